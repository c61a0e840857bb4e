// --watch and --inspect-brk.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { bin, project, runtimes, unlessInstalled } from '../../../test/support/project.js';
import { LOG, logged, oneBlock, oneRequiringBlock } from './command.js';

describe('the tools of a working day', { concurrency: 2 }, () => {
  test(
    '--watch reruns the files that a change affects',
    { skip: process.platform === 'win32' },
    async (t) => {
      const p = project({
        'a.test.ts': oneBlock("log('a' + value)", `${LOG} import { value } from './outer.js';`),
        'b.test.cjs': oneRequiringBlock(
          "log('b' + require('./b.cjs') + require('fs').readFileSync('data.txt'))",
          LOG,
        ),
        'outer.ts': "export * from './inner.js';",
        'inner.ts': 'export const value = 1;',
        'b.cjs': 'module.exports = 1;',
        'data.txt': 'x',
        'tsconfig.json': '{ "extends": "./base.json" }',
        'base.json': '{ "compilerOptions": {} }',
      });
      const { child, printed, done } = p.start(process.execPath, [bin, '--watch', '-j1']);
      t.after(() => child.kill('SIGKILL'));
      const steps = [
        [undefined, undefined, ['a1', 'b1x']],
        ['inner.ts', 'export const value = 2;', ['a2']],
        ['b.cjs', 'module.exports = 2;', ['b2x']],
        ['data.txt', 'y', ['b2y']],
        ['inner.ts', "export * from './missing.js';", []],
        ['missing.ts', 'export const value = 3;', ['a3']],
        ['c.test.js', oneBlock("log('c')", LOG), ['c']],
        ['base.json', '{ "compilerOptions": { "strict": true } }', ['a3', 'b2y', 'c']],
      ];
      for (const [index, [name, text, expected]] of steps.entries()) {
        const before = logged(p).length;
        if (name) p.write(name, text);
        await printed('Watching for changes', index + 1);
        assert.deepEqual(logged(p).slice(before), expected, name);
      }
      child.kill('SIGINT');
      assert.equal((await done).code, 130);
    },
  );

  test(
    '--inspect-brk waits for a debugger, and runs in one process with no time limit',
    { skip: unlessInstalled(runtimes.node24) },
    async (t) => {
      const file = oneBlock('log(process.pid); debugger', LOG);
      const p = project({ 'a.test.ts': file, 'b.test.ts': file });
      const { child, printed, done } = p.start(process.execPath, [
        bin,
        '--inspect-brk=0',
        '--timeout=1',
        '-j2',
      ]);
      t.after(() => child.kill('SIGKILL'));
      let stderr = '';
      child.stderr.on('data', (text) => (stderr += text));
      await printed('For help');
      assert.deepEqual(logged(p), []);

      // Node 20 has no WebSocket.
      const client = `const socket = new WebSocket(process.argv[1]), maps = new Map();
      let id = 0;
      const send = (method) => socket.send(JSON.stringify({ id: ++id, method }));
      socket.onopen = () => ['Runtime.enable', 'Debugger.enable', 'Runtime.runIfWaitingForDebugger'].forEach(send);
      socket.onmessage = ({ data }) => {
        const { method, params } = JSON.parse(data);
        if (method === 'Debugger.scriptParsed') maps.set(params.scriptId, params.sourceMapURL);
        if (method === 'Runtime.executionContextDestroyed') socket.close();
        if (method !== 'Debugger.paused') return;
        const map = maps.get(params.callFrames[0].location.scriptId);
        if (map) console.log(JSON.parse(atob(map.split(',')[1])).sources[0]);
        setTimeout(send, 50, 'Debugger.resume');
      };`;
      const debugged = await p.run(runtimes.node24, [
        '-e',
        client,
        /ws:\/\/127\.0\.0\.1:\S+/.exec(stderr)[0],
      ]);
      assert.match(debugged.stdout, /\/a.test.ts\n.*\/b.test.ts\n$/);
      assert.deepEqual([(await done).code, logged(p).length, new Set(logged(p)).size], [0, 2, 1]);
    },
  );
});
