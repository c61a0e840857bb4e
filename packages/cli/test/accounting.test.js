// Every block is counted once, and nothing short of a whole, clean run passes.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { project, until } from '../../../test/support/project.js';
import { assertPassed, failures, IMPORT, launch, LOG, logged, oneBlock, results } from './command.js';

/** A file whose one block passes, and whose fixture is disposed by `dispose`. */
const disposing = (scope, dispose) =>
  project({
    'a.test.js': `${IMPORT} ${LOG} import { existsSync } from 'node:fs';
      export const S = suite('S').has('x', () => 1, { scope: '${scope}', eager: true, async dispose() { ${dispose} } });
      S.test('block', (self, t) => t.pass());`,
  });

describe('the verdict', { concurrency: 2 }, () => {
  test('with no detailed reporter, for which workers abridge a pass, each status still counts as itself', async () => {
    const p = project({
      'a.test.js': `${IMPORT} export const S = suite('S'); let tries = 0;
        S.test('passes', (self, t) => t.pass());
        S.test('fails', (self, t) => t.fail());
        S.test('skips', { skip: 'why' }, (self, t) => t.pass());
        S.test('known', { todo: 'why' }, (self, t) => t.fail());
        S.test('wavers', { retry: 1 }, (self, t) => t.ok(tries++));
        S.test('passes too', (self, t) => t.pass());`,
    });
    const { code, stdout } = await p.rolecall();
    assert.equal(code, 1);
    assert.match(stdout, /^Blocks +1 failed, 3 passed, 1 known failure, 1 skipped$/m);
    assert.match(stdout, /flaky/i);
  });

  test('a run that a timer starts after the last block is seen through', async () => {
    const late =
      "const L = suite('L'); L.test('late', async (self, t) => { await new Promise((go) => setTimeout(go, 200)); t.pass(); });";
    assertPassed(
      await results(project({ 'a.test.js': oneBlock('setTimeout(() => runMe(L), 100)', late) })),
      2,
    );
  });

  test('a run that is still going when its file ends is reported as failed', async () => {
    const p = disposing(
      'worker',
      "const L = suite('L'); L.test('late', { timeout: 100_000 }, () => new Promise(() => {})); runMe(L, 'run');",
    );
    const { code, blocks } = await results(p, ['--isolation=process']);
    assert.deepEqual([code, blocks], [1, ['pass testing with S > block', 'fail run > late']]);
  });

  test('a worker that exits with 0 before it has disposed everything fails the command', async () => {
    const moments = { modules: 'Outside any run', none: 'After a.test.js had ended' };
    for (const [isolation, moment] of Object.entries(moments)) {
      const { code, report } = await results(disposing('worker', 'process.reallyExit(0)'), [
        '--isolation',
        isolation,
      ]);
      assert.deepEqual([code, failures(report)], [1, `${moment}, the worker exited with code 0.`]);
    }
  });

  test('a bail-out fails its file, even from a block that may fail', async () => {
    const p = project({
      'a.test.js': `${IMPORT} export const S = suite('S'); S.test('known', { todo: 'why' }, (self, t) => t.bail('no database'));`,
    });
    const { code, file } = await results(p);
    assert.deepEqual([code, file('a.test.js').ok], [1, false]);
  });

  test(
    'a signal fails the report, even after every block has passed',
    { skip: process.platform === 'win32' },
    async () => {
      const p = disposing(
        'run',
        "log('disposing'); while (!existsSync('go')) await new Promise((go) => setTimeout(go, 10));",
      );
      const command = launch(p);
      await until(() => logged(p).length > 0);
      command.child.kill('SIGINT');
      p.write('go', '');
      const { code, report } = await command.results();
      assert.deepEqual([code, failures(report)], [130, 'The tests were cut short: stopped by SIGINT.']);
    },
  );
});
