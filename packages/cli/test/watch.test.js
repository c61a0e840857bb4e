import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { rmSync } from 'node:fs';
import { describe, test } from 'node:test';
import { bin, project, until } from '../../../test/support/project.js';
import { IMPORT, LOG, logged, oneBlock } from './command.js';

describe('--watch', { concurrency: 2, skip: process.platform !== 'linux' }, () => {
  test('notices what was missing, what a folder gains or loses, and what the config imports', async (t) => {
    const p = project({
      'a.test.ts': oneBlock("log('a' + await import('./src/later.js').then(({ v }) => v, () => 0))", LOG),
      'b.test.js': oneBlock(
        "log('b' + fs.readdirSync('cases').length + fs.existsSync('flag'))",
        `${LOG} import fs from 'node:fs';`,
      ),
      'cases/one.txt': '',
      'rolecall.config.js': "import './shared.js'; export default {};",
      'shared.js': '',
    });
    const { child, printed } = p.start(process.execPath, [bin, '--watch', '-j1']);
    t.after(() => child.kill('SIGKILL'));
    const steps = [
      [() => {}, ['a0', 'b1false']],
      [() => p.write('src/later.ts', 'export const v = 1;'), ['a1']],
      [() => p.write('cases/two.txt', ''), ['b2false']],
      [() => rmSync(p.path('cases/one.txt')), ['b1false']],
      [() => p.write('flag', ''), ['b1true']],
      [() => p.write('shared.js', '// changed'), ['a1', 'b1true']],
    ];
    for (const [index, [change, expected]] of steps.entries()) {
      const before = logged(p).length;
      change();
      await printed('Watching for changes', index + 1);
      assert.deepEqual(logged(p).slice(before), expected, String(change));
    }
  });

  /** util-linux's `script` gives the command a terminal. */
  function onTerminal(t, p) {
    const env = { ...process.env, ROLECALL_UPDATE: undefined, NODE_TEST_CONTEXT: undefined };
    const child = spawn('script', ['-qefc', `exec "${process.execPath}" "${bin}" --watch -j1`, '/dev/null'], {
      cwd: p.dir,
      env,
    });
    t.after(() => child.kill());
    let screen = '';
    child.stdout.on('data', (text) => (screen += text));
    return {
      press: (keys) => child.stdin.write(keys),
      waiting: (times) =>
        until(
          () => screen.split('q quit').length > times,
          () => screen,
        ),
      code: new Promise((done) => child.on('close', done)),
    };
  }

  test('takes keys on a terminal', async (t) => {
    const blocks = (file, ...names) => `${IMPORT} ${LOG} export const S = suite('S');
      for (const name of ${JSON.stringify(names)})
        S.test(name, (_, t) => { const update = process.env.ROLECALL_UPDATE ?? ''; log('${file} ' + name + update); t.ok(name !== 'stale' || update); });`;
    const p = project({ 'a.test.js': blocks('a', 'one', 'quick'), 'b.test.js': blocks('b', 'stale') });
    const { press, waiting, code } = onTerminal(t, p);
    const all = ['a one', 'a quick', 'b stale'];
    const steps = [
      ['', all],
      ['f', ['b stale']],
      ['tquix\x7fck\r', ['a quick']],
      ['\r', ['a quick']],
      ['a', all],
      ['pb.test\r', ['b stale']],
      ['u', ['b stalesnapshots']],
      ['f', []],
    ];
    for (const [index, [keys, expected]] of steps.entries()) {
      const before = logged(p).length;
      press(keys);
      await waiting(index + 1);
      assert.deepEqual(logged(p).slice(before), expected, keys);
    }
    press('q');
    assert.equal(await code, 0);
  });

  test('still stops at Ctrl-C, in the middle of a run', async (t) => {
    const p = project({
      'a.test.js': oneBlock(
        "t.cleanup(() => log('cleaned')); log('in'); await new Promise(() => setInterval(() => {}, 50))",
        LOG,
      ),
    });
    const { press, code } = onTerminal(t, p);
    await until(() => p.has('log'));
    press('\x03');
    assert.deepEqual([await code, logged(p)], [130, ['in', 'cleaned']]);
  });
});
