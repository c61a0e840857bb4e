// What a host's own features do to a run: filters, limits, retries, concurrency, several files and signals.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { until } from '../../../test/support/project.js';
import {
  browsers,
  earlierVitests,
  hosts,
  runUnder,
  startUnder,
  statuses,
  variants,
} from './support/hosts.js';

const twoRuns = () => {
  const S = suite('S')
    .has('worker', () => trace('build worker'), {
      scope: 'worker',
      eager: true,
      dispose: () => trace('dispose worker'),
    })
    .has('run', () => trace('build'), { eager: true, dispose: () => trace('dispose') });
  S.before('setup', (self) => trace(`setup ${self.description}`));
  S.after('teardown', (self) => trace(`teardown ${self.description}`));
  S.before('eachTest', () => trace('in'));
  S.after('eachTest', () => trace('out'));
  S.test('one', () => sleep(60));
  S.test('two', () => sleep(60));
  S.test('three', () => sleep(60));
  describe('left', () => void runMe(S, 'first'));
  describe('right', () => void runMe(S, 'second'));
};
const runOf = (name, blocks) => [
  'build',
  `setup ${name}`,
  ...Array(blocks).fill(['in', 'out']).flat(),
  `teardown ${name}`,
  'dispose',
];
const withWorker = (...runs) => ['build worker', ...runs.flat(), 'dispose worker'];

/** Flags for a limit below the length of a block, and for all the disorder that the host offers. */
const HOSTILE = {
  vitest: ['--testTimeout=20', '--hookTimeout=20', '--sequence.concurrent', '--sequence.shuffle.tests'],
  jest: ['--testTimeout=20', '--randomize'],
  mocha: ['--timeout=20', '--check-leaks'],
  'node-test': [],
  bun: ['--timeout=20', '--concurrent', '--randomize'],
};

const RETRYING = {
  vitest: { flags: ['--retry=1'], code: '' },
  jest: { flags: [], code: 'clock.retryTimes(1);' },
  mocha: { flags: ['--retries=1'], code: '' },
  bun: { flags: ['--retry=1'], code: '' },
};

/** Failures that no block has. Each must be enough to fail the host. */
const LONE_FAILURES = {
  'In teardown: broke': () => {
    const S = suite('S');
    S.after('teardown', () => Promise.reject(new Error('broke')));
    S.test('passes', () => {});
    runMe(S);
  },
  'While disposing a fixture: broke': () => {
    const dispose = () => Promise.reject(new Error('broke'));
    const S = suite('S').has('w', () => 1, { scope: 'worker', eager: true, dispose });
    S.test('passes', () => {});
    runMe(S);
  },
  'came after the block "leaks" of "first" had ended': () => {
    let leaked;
    const [First, Second] = [suite('First'), suite('Second')];
    First.test('leaks', (_self, t) => void (leaked = t));
    Second.test('passes', () => void leaked.pass());
    runMe(First, 'first');
    runMe(Second);
  },
};

for (const host of [...Object.values(hosts), earlierVitests[0]]) {
  describe(host.title, { skip: host.skip }, () => {
    test('runs one block with its hooks, and nothing of a run that has none chosen', async () => {
      const other = () => {
        const Other = suite('Other').has('f', () => trace('wrong'), { eager: true });
        Other.test('other', () => trace('wrong'));
        runMe(Other);
      };
      const { code, trace, report } = await runUnder(host, [twoRuns, other], { flags: host.filter('two') });
      assert.deepEqual(trace, withWorker(runOf('first', 1), runOf('second', 1)));
      assert.equal(statuses(report, 'first').two, 'pass');
      assert.equal(code, 0);
    });

    test('builds nothing when only its own tests run, and disposes what capture built there', async () => {
      const native = () => {
        const S = suite('S').has('w', () => 1, { scope: 'worker', dispose: () => trace('dispose captured') });
        S.test('reads', (self) => void self.w);
        test('native', async () => (trace((await capture(S)).ok), sleep(200)));
      };
      const { code, trace } = await runUnder(host, [twoRuns, native], { flags: host.filter('native') });
      assert.deepEqual(trace, ['true', 'dispose captured']);
      assert.equal(code, 0);
    });

    test('obeys ROLECALL_GREP, and a runMe may be awaited', async () => {
      const awaited = "const A = suite('A'); A.test('a', () => trace('wrong')); await runMe(A);";
      const bodies = host.extension === 'cjs' ? [twoRuns] : [twoRuns, awaited];
      const { code, trace, report } = await runUnder(host, bodies, { env: { ROLECALL_GREP: '^second > t' } });
      assert.deepEqual(trace, withWorker(runOf('second', 2)));
      assert.deepEqual(statuses(report, 'second'), { one: 'skip', two: 'pass', three: 'pass' });
      assert.equal(code, 0);
    });

    test('passes, with the life cycle intact, under its limits, concurrency and shuffling', async () => {
      const excused = () => {
        const S = suite('Excused');
        S.test('known', { todo: 'why' }, (_self, t) => t.fail());
        S.test('skipped', (_self, t) => t.skip('why'));
        runMe(S);
      };
      const body = host === hosts.nodeTest ? `describe('all', { concurrency: true }, ${twoRuns});` : twoRuns;
      const { code, trace, output } = await runUnder(host, [body, excused], { flags: HOSTILE[host.entry] });
      const order = trace[2] === 'setup first' ? ['first', 'second'] : ['second', 'first'];
      assert.deepEqual(trace, withWorker(...order.map((name) => runOf(name, 3))));
      assert.equal(code, 0, output);
    });

    test('disposes worker fixtures when files share a process', async () => {
      const flags = host.entry === 'vitest' ? ['--no-isolate', '--no-file-parallelism'] : [];
      const file = () => {
        const S = suite('S').has('w', () => trace('build'), {
          scope: 'worker',
          dispose: () => trace('dispose'),
        });
        S.test('reads', (self) => void self.w);
        runMe(S);
      };
      const { code, trace } = await startUnder(host, [[file], [file]], { flags }).done;
      assert.deepEqual(trace.toSorted(), ['build', 'build', 'dispose', 'dispose']);
      assert.equal(code, 0);
    });

    const retrying = RETRYING[host.entry];
    if (retrying) {
      test('retries a block inside its run, and cannot retry a leak or a setup error away', async () => {
        const body = () => {
          let [attempts, disposals] = [0, 0];
          const dispose = () => (disposals++ === 0 ? Promise.reject(new Error('leaked')) : undefined);
          const S = suite('S').has('f', () => 1, { scope: 'test', dispose });
          S.before('setup', () => trace('setup'));
          S.test('flaky', (_self, t) => (trace('attempt'), t.equal(++attempts, 2)));
          S.test('leaks', (self) => void self.f);
          let tries = 0;
          S.test('then skips', (_self, t) => (tries++ === 0 ? t.fail() : t.skip('why')));
          runMe(S, 'retried');
          const Broken = suite('Broken');
          Broken.before('setup', () => Promise.reject(new Error('no connection')));
          Broken.test('one', () => {});
          runMe(Broken);
        };
        const { trace, report } = await runUnder(host, [retrying.code, body], { flags: retrying.flags });
        assert.deepEqual(trace, ['setup', 'attempt', 'attempt']);
        const { flaky, leaks, 'then skips': thenSkips } = statuses(report, 'retried');
        assert.match(thenSkips, /fail$/);
        assert.match(flaky, /pass$/);
        assert.doesNotMatch(leaks, /pass/);
        assert.match(report.failures, /In setup: no connection/);
      });
    }

    test('does not lose a block whose "when" a hook has changed', async () => {
      const body = () => {
        const R = role('R').requires({ able: z.boolean().default(false) });
        R.before('setup', (self) => void (self.able = true));
        R.test('alone', { when: (self) => self.able }, () => trace('alone'));
        const S = suite('S').requires({ able: z.boolean().default(false) });
        S.test('enables', (self) => void (self.able = true));
        S.test('enabled', { when: (self) => self.able }, () => trace('enabled'));
        let ready = false;
        const Waiting = suite('Waiting');
        Waiting.test('awaited', { when: () => ready }, () => trace('awaited'));
        runMe(R);
        runMe(S);
        describe('native', () => void test('prepares', () => void (ready = true)));
        runMe(Waiting);
      };
      const { code, trace, report } = await runUnder(host, [body]);
      if (host.shows.skip === 'skip')
        return assert.deepEqual([code, trace], [0, ['alone', 'enabled', 'awaited']]);
      assert.deepEqual([code, trace], [1, ['alone']]);
      assert.match(report.failures, /The block "awaited" did not run/);
      assert.match(report.failures, /The block "enabled" did not run\. Its "when" was false .* with \.has/);
    });

    test('disposes everything at a signal', async () => {
      const body = () => {
        const fixture = (scope) => [scope, () => 1, { scope, eager: true, dispose: () => trace(scope) }];
        const S = suite('S')
          .has(...fixture('worker'))
          .has(...fixture('run'))
          .has(...fixture('test'));
        S.after('teardown', () => trace('teardown'));
        S.test('waits', { timeout: 50_000 }, () => (trace(process.pid), new Promise(() => {})));
        S.test('next', () => trace('wrong'));
        runMe(S);
      };
      const started = startUnder(host, [[body]]);
      await until(() => started.trace().length > 0);
      process.kill(Number(started.trace()[0]), 'SIGTERM');
      const { code, trace, output } = await started.done;
      assert.deepEqual(trace.slice(1), ['test', 'teardown', 'run', 'worker']);
      assert.match(output, /The tests were cut short: stopped by SIGTERM/);
      assert.notEqual(code, 0);
    });
  });
}

for (const host of [...Object.values(hosts), ...variants, ...Object.values(browsers)]) {
  describe(`${host.title}, with no failed test`, { skip: host.skip }, () => {
    for (const [message, body] of Object.entries(LONE_FAILURES)) {
      test(`fails for nothing but: ${message}`, async () => {
        const { code, report } = await runUnder(host, [body]);
        assert.ok(report.failures.includes(message), report.failures);
        assert.ok(report.tests.every(({ status }) => status === 'pass'));
        assert.equal(code, 1);
      });
    }
  });
}
