import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { project } from '../../../test/support/project.js';
import { assertPassed, failures, IMPORT, ISOLATIONS, oneBlock, results } from './command.js';

/** Three blocks and a second run, of which the block "middle" does `body`. */
const around = (body, timeout) => `${IMPORT} import fs from 'node:fs';
  const S = suite('S');
  S.test('first', (self, t) => t.pass());
  S.test('middle', { timeout: ${timeout} }, async (self, t) => { ${body} });
  S.test('last', (self, t) => t.pass());
  runMe(S, 'one'); runMe(S, 'two');`;

describe('a worker that dies', { concurrency: 3 }, () => {
  const deaths = {
    'a busy loop': ['for (;;);', /timed out: it kept the event loop busy past the limit of 100 ms/],
    'a busy loop that prints': [
      "for (;;) { console.log('.'); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50); }",
      /timed out/,
    ],
    SIGKILL: ["process.kill(process.pid, 'SIGKILL')", /the worker was killed by SIGKILL/],
    'an exit past the guard': ['process.reallyExit(0)', /the worker exited with code 0/],
    'no more memory': ['const all = []; for (;;) all.push(new Array(1e5).fill(1));', /ran out of memory/],
    'a write to its journal': [
      "fs.writeSync(3, 'noise\\n'); await new Promise(() => {})",
      /results became unreadable/,
    ],
  };
  for (const [index, [name, [body, cause]]] of Object.entries(deaths).entries()) {
    const isolation = ISOLATIONS[index % 3];
    test(`of ${name} fails its file, names the block and leaves the rest, under ${isolation}`, async () => {
      const p = project({
        'a.test.js': around(body, name.includes('busy') ? 100 : 60_000),
        'b.test.js': oneBlock(),
      });
      const nodeFlags = ['--max-old-space-size=64'];
      const { code, blocks, file } = await results(p, ['-j1', '--isolation', isolation], { nodeFlags });
      assert.deepEqual([code, file('a.test.js').ok, file('b.test.js').ok], [1, false, true]);
      assert.deepEqual(blocks, [
        'pass one > first',
        ...['one > middle', 'one > last', 'two > first', 'two > middle', 'two > last'].map(
          (each) => `fail ${each}`,
        ),
        'pass run > block',
      ]);
      assert.match(failures(file('a.test.js')), /^While the block "middle" was running, /);
      assert.match(failures(file('a.test.js')), cause);
    });
  }
});

describe('a failure outside the blocks', { concurrency: 2 }, () => {
  const cases = {
    throws: [oneBlock('', "throw new Error('on load');"), /on load/],
    exits: [`${oneBlock()} try { process.exit(0); } catch {}`, /process.exit\(0\) was called/],
    dies: [oneBlock('', 'process.reallyExit(0);'), /Outside any run, the worker exited with code 0/],
    'dies-late': [oneBlock('setTimeout(() => process.reallyExit(0), 300)'), /the worker exited with code 0/],
    'never-loads': [`${oneBlock()} await new Promise(() => {});`, /a promise that can never settle/],
    'late-throw': [oneBlock("setTimeout(() => { throw new Error('late'); }, 1200)"), /late/],
    'late-run': [oneBlock("setTimeout(() => runMe(suite('Empty')), 100)"), /Empty/],
    'exit-code': [oneBlock('process.exitCode = 3'), /process.exitCode was left at 3/],
    signal: [
      oneBlock("process.kill(process.pid, 'SIGTERM'); await new Promise(() => {})"),
      /received SIGTERM/,
    ],
  };
  for (const isolation of ISOLATIONS) {
    test(`fails that file alone, under ${isolation}`, async () => {
      const files = Object.entries(cases).map(([name, [text]]) => [`${name}.test.js`, text]);
      const p = project({ ...Object.fromEntries(files), 'z.test.js': oneBlock() });
      const { code, file, report } = await results(p, ['-j1', '--isolation', isolation]);
      for (const [name, [, message]] of Object.entries(cases)) {
        assert.equal(file(`${name}.test.js`).ok, false, name);
        assert.match(failures(file(`${name}.test.js`)), message);
      }
      assert.deepEqual([code, file('z.test.js').ok, report.errors], [1, true, []]);
    });
  }

  const listeners = {
    throws: ["throw new Error('never called')", /never called/],
    exits: [
      'process.exit(3)',
      /An exit listener ended the file with code 3/,
      /After a.test.js had ended, the worker exited with code 3/,
    ],
    'sets the exit code': [
      'process.exitCode = 4',
      /An exit listener ended the file with code 4/,
      /After a.test.js had ended, the worker exited with code 4/,
    ],
  };
  for (const [name, [body, reused, alone = reused]] of Object.entries(listeners)) {
    test(`fails the command when an exit listener ${name}`, async () => {
      const p = project({
        'a.test.js': oneBlock(`process.on('exit', () => { ${body}; })`),
        'b.test.js': oneBlock(),
      });
      for (const [isolation, message] of Object.entries({ modules: reused, process: alone })) {
        const { code, report } = await results(p, ['-j1', '--isolation', isolation]);
        assert.equal(code, 1);
        assert.match(failures(report), message);
      }
    });
  }

  test('fails every file when a preloaded module throws', async () => {
    const p = project({
      'setup.ts': "throw new Error('no setup');",
      'a.test.js': oneBlock(),
      'b.test.js': oneBlock(),
    });
    const { report } = await results(p, ['-j1', '--preload', './setup.ts']);
    assert.deepEqual(report.files.map(failures), ['no setup', 'no setup']);
  });
});

describe('what a test may do', { concurrency: 2 }, () => {
  test('handle a signal of its own, and replace fs for a whole run', async () => {
    const p = project({
      'signal.test.js': oneBlock(
        "await new Promise((go) => { process.once('SIGTERM', go); process.kill(process.pid, 'SIGTERM'); })",
      ),
      'fs.test.cts': `${IMPORT} import fs from 'node:fs';
        export const S = suite('S');
        S.before('setup', (self, t) => {
          for (const name of ['writeSync', 'readFileSync', 'fstatSync']) t.override(fs, name, () => { throw new Error(name); });
        });
        S.test('one', (self, t) => t.pass());
        S.test('two', (self, t) => t.pass());`,
    });
    assertPassed(await results(p, ['-j1']), 3);
  });

  test('print anything: it is kept with its block, and changes no result', async () => {
    const p = project({
      'a.test.js': `${IMPORT} import { execFileSync } from 'node:child_process';
        console.log('on load');
        export const S = suite('S');
        S.before('setup', () => console.log('in setup'));
        S.test('one', (self, t) => { console.log('not ok 1'); console.error('{"type":"error"}'); t.pass(); });
        S.test('two', (self, t) => { execFileSync(process.execPath, ['-p', '"child"'], { stdio: 'inherit' }); t.pass(); });`,
    });
    const ended = await results(p);
    assertPassed(ended, 2);
    const {
      output,
      runs: [run],
    } = ended.file('a.test.js');
    assert.deepEqual(
      [output, run.output, ...run.blocks.map((block) => block.output)],
      ['on load\n', 'in setup\n', 'not ok 1\n{"type":"error"}\n', 'child\n'],
    );
  });

  test('print far more than there is memory for: the cut is marked', async () => {
    const p = project({
      'a.test.js': `${IMPORT} export const S = suite('S');
        const flood = () => { for (let i = 0; i < 20; i++) process.stdout.write('x'.repeat(100_000)); };
        for (let i = 0; i < 150; i++) S.test('floods ' + i, (self, t) => { flood(); t.pass(); });
        S.test('fails', (self, t) => { flood(); t.fail(); });`,
    });
    const nodeFlags = ['--max-old-space-size=128'];
    const { file } = await results(p, ['--timeout=60000', '--reporter=tap=out.tap'], { nodeFlags });
    const cuts = file('a.test.js').runs[0].blocks.map(
      ({ output }) => /cut after (\d+) characters]\n$/.exec(output)[1],
    );
    assert.deepEqual([cuts.length, cuts[0], cuts[149], cuts[150]], [151, '1000000', '2000', '1000000']);
  });
});
