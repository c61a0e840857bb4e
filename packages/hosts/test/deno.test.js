// What Deno does beyond the table of scenarios.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { runtimes } from '../../../test/support/project.js';
import { deno, runUnder, statuses } from './support/hosts.js';

describe('Deno', { skip: deno.skip }, () => {
  test('disposes worker fixtures under a filter, also those of a run inside a describe', async () => {
    const body = () => {
      const S = suite('S').has('w', () => trace('build'), {
        scope: 'worker',
        dispose: () => trace('dispose'),
      });
      S.test('reads', (self) => (self.w, trace(self.description)));
      describe('chosen outer', () => void runMe(S, 'inner'));
      runMe(S, 'chosen');
      runMe(S, 'other');
    };
    const { code, trace, output } = await runUnder(deno, [body], { flags: ['--filter=chosen'] });
    assert.deepEqual([code, trace], [0, ['build', 'inner', 'chosen', 'dispose']], output);
  });

  test('fails a block that calls Deno.exit', async () => {
    const body = () => {
      const S = suite('S');
      S.test('exits', () => Deno.exit(0));
      S.test('next', () => {});
      runMe(S, 'run');
    };
    const { code, report } = await runUnder(deno, [body]);
    assert.deepEqual([code, statuses(report, 'run')], [1, { exits: 'fail', next: 'pass' }]);
  });

  test('shows what fails after an unhandled rejection, also where a native test came first', async () => {
    const body = () => {
      test('native', () => {});
      const S = suite('S');
      S.test(
        'rejects',
        async (_self, t) => (Promise.reject(new Error('dropped')), await sleep(20), t.fail('later')),
      );
      runMe(S);
    };
    const { report } = await runUnder(deno, [body]);
    assert.match(report.failures, /1\. later.*2\. Uncaught: dropped/s);
  });

  test('does not lose a block whose "when" has changed', async () => {
    const body = () => {
      let ready = false;
      const S = suite('S');
      S.test('awaited', { when: () => ready }, () => {});
      test('prepares', () => void (ready = true));
      runMe(S);
    };
    const { code, output } = await runUnder(deno, [body]);
    assert.match(output, /The block "awaited" did not run/);
    assert.equal(code, 1);
  });

  const failing = "const S = suite('S'); S.test('fails', (_self, t) => t.fail()); runMe(S);";

  test("deno test refuses the core's runMe, whose failures it would not count", async () => {
    const { code, output } = await runUnder(deno, [failing], { entry: '' });
    assert.match(output, /from 'rolecall\/node-test'/);
    assert.equal(code, 1);
  });

  test("deno run takes the core's runMe, and refuses the one that it would never run", async () => {
    const denoRun = { ...deno, command: (files) => [runtimes.deno, ['run', '--allow-all', ...files]] };
    const core = await runUnder(denoRun, [failing], { entry: '' });
    assert.match(core.stdout, /not ok 1 - fails/);
    const hosted = await runUnder(denoRun, [failing]);
    assert.match(hosted.stderr, /Import runMe from 'rolecall', or run the file with "deno test"/);
    assert.deepEqual([core.code, hosted.code], [1, 1]);
  });
});
