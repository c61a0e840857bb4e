// Modes and habits that belong to one host.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { earlierVitests, hosts, plainNode, runUnder, startUnder, statuses } from './support/hosts.js';

const { vitest, jest, mocha, nodeTest } = hosts;
const nodeTestAlone = { ...plainNode, entry: 'node-test', api: nodeTest.api };

const withWorker = () => {
  const S = suite('S').has('w', () => 1, { scope: 'worker', eager: true, dispose: () => trace('dispose') });
  S.test('passes', () => {});
  S.test('hangs', { timeout: 20 }, () => new Promise(() => {}));
  runMe(S, 'run');
};

async function assertWorks(host, bodies, options) {
  const { code, trace, report } = await runUnder(host, [...bodies, withWorker], options);
  assert.deepEqual(statuses(report, 'run'), { passes: 'pass', hangs: 'fail' });
  assert.deepEqual([code, trace], [1, ['dispose']]);
}

for (const pool of ['threads', 'vmThreads'])
  test(`Vitest's ${pool} pool`, () => assertWorks(vitest, [], { flags: [`--pool=${pool}`] }));

for (const host of [vitest, ...earlierVitests])
  test(`${host.title} with timers that a setup file has faked, and an afterAll that fails`, () => {
    const prepare = (dir) => {
      host.prepare(dir);
      dir.write('vitest.config.js', "export default { test: { setupFiles: ['setup.js'] } };");
      dir.write('setup.js', "import { vi } from 'vitest'; vi.useFakeTimers();");
    };
    const hook = "import { afterAll } from 'vitest'; afterAll(() => { throw new Error('mine'); });";
    const unchosen =
      "const U = suite('U'); U.test('a', () => {}); describe.skip('off', () => void runMe(U));";
    return assertWorks({ ...host, prepare }, [hook, unchosen]);
  });

test('Vitest with more concurrent groups than it has slots', async () => {
  const body = () => {
    const S = suite('S').has('f', () => trace('build'), { eager: true, dispose: () => trace('dispose') });
    S.test('one', () => {});
    for (const outer of 'ab')
      describe.concurrent(outer, () => {
        for (const inner of 'cd') describe.concurrent(inner, () => void runMe(S));
      });
  };
  const { code, trace } = await runUnder(vitest, [body], { flags: ['--maxConcurrency=2'] });
  assert.equal(trace.toSorted().join(' '), 'build build build build dispose dispose dispose dispose');
  assert.equal(code, 0);
});

test("a skip keeps what Vitest's expect.soft found", async () => {
  const body = `import { expect } from 'vitest';
    const S = suite('S');
    S.test('soft', (_self, t) => (expect.soft(1).toBe(2), t.skip('why')));
    runMe(S, 'run');`;
  assert.deepEqual(statuses((await runUnder(vitest, [body])).report, 'run'), { soft: 'fail' });
});

test("Jest's expect gives its diff, and a test may load the adapter again", async () => {
  const body = () => {
    const S = suite('S');
    S.test('expects', () => require('@jest/globals').expect({ a: 1 }).toEqual({ a: 2 }));
    S.test('reloads', () => (clock.resetModules(), void require('rolecall/jest')));
    runMe(S, 'run');
  };
  const { report } = await runUnder(jest, [body]);
  assert.deepEqual(statuses(report, 'run'), { expects: 'fail', reloads: 'pass' });
  assert.match(report.failures, /- +"a": 2/);
});

test('a group that Jest retries is a new run', async () => {
  const body = () => {
    let attempts = 0;
    const S = suite('S').has('f', () => trace('build'), { eager: true, dispose: () => trace('dispose') });
    S.test('flaky', (_self, t) => t.equal(++attempts, 2));
    describe('retried', () => {
      clock.retryTimes(1, { entireDescribe: true });
      runMe(S);
    });
  };
  const { code, trace } = await runUnder(jest, [body]);
  assert.deepEqual([code, trace], [0, ['build', 'dispose', 'build', 'dispose']]);
});

test("Mocha's tdd interface", () => assertWorks({ ...mocha, api: '' }, [], { flags: ['--ui=tdd'] }));

test("Mocha's parallel mode", async () => {
  const flags = ['--parallel', '--jobs=2'];
  const { code, trace, report } = await startUnder(mocha, [[withWorker], [withWorker]], { flags }).done;
  assert.deepEqual([code, trace], [2, ['dispose', 'dispose']]);
  assert.match(report.failures, /The block timed out after 20 ms/);
});

test('process.exit(0) between runs is no pass under Mocha', async () => {
  const body = () => {
    const S = suite('S');
    S.test('fails', (_self, t) => t.fail());
    runMe(S);
    describe('later', () => void test('exits', () => process.exit(0)));
  };
  const { code, stderr } = await runUnder(mocha, [body]);
  assert.match(stderr, /the process ended before its tests did/);
  assert.equal(code, 1);
});

for (const host of [mocha, nodeTest, nodeTestAlone]) {
  test(`an assertion after the last test fails ${host.title}`, async () => {
    const body = () => {
      const S = suite('S');
      S.test('leaks', (_self, t) => void process.once('beforeExit', () => setTimeout(() => t.pass(), 50)));
      runMe(S);
    };
    const { code, output } = await runUnder(host, [body]);
    assert.match(output, /came after the block "leaks"/);
    assert.notEqual(code, 0);
  });

  test(`process.exitCode = 0 after a failure is no pass under ${host.title}`, async () => {
    const body = () => {
      const S = suite('S');
      S.test('fails', (_self, t) => t.fail());
      S.test('resets', async () => (await sleep(20), void (process.exitCode = 0)));
      runMe(S);
      const Last = suite('Last');
      Last.test('resets', async () => (await sleep(20), void (process.exitCode = 0)));
      runMe(Last);
    };
    assert.equal((await runUnder(host, [body])).code, 1);
  });
}

test('node:test places a block at its runMe, and goes on after a top-level await', async () => {
  const { trace, stdout, lineOf } = await runUnder(nodeTest, [withWorker, 'await sleep(300);', withWorker]);
  assert.ok(stdout.includes(`test at ${lineOf("runMe(S, 'run')")}`), stdout);
  assert.deepEqual(trace, ['dispose', 'dispose']);
});
