import assert from 'node:assert/strict';
import { test } from 'node:test';
import { capture, role, skip, suite } from 'rolecall';
import { z } from 'zod';
import {
  messages,
  never,
  noop,
  passes,
  phased,
  sleep,
  statuses,
  throwing,
  tracing,
} from './support/running.js';

/** A suite of two blocks with two hooks of each kind at each point. `acts` says what else a step does. */
async function traced(acts = {}) {
  const trace = [];
  const step = (name) => (self, t) => (trace.push(name), acts[name]?.(self, t));
  const Suite = suite('S')
    .has('each', step('build each'), { eager: true, scope: 'test', dispose: step('dispose each') })
    .has('run', step('build run'), { eager: true, dispose: step('dispose run') });
  for (const point of ['teardown', 'eachTest', 'setup']) {
    for (const n of [1, 2]) {
      Suite.after(point, step(`after ${point} ${n}`));
      Suite.around(point, async (self, t, run) => {
        await step(`enter ${point} ${n}`)(self, t);
        await run();
        await step(`leave ${point} ${n}`)(self, t);
      });
      Suite.before(point, step(`before ${point} ${n}`));
    }
  }
  for (const name of ['one', 'two'])
    Suite.test(name, (self, t) => (t.cleanup(step('cleanup')), step(name)(self, t)));
  return { run: await capture(Suite), trace };
}

const pair = (kind, point) => [`${kind} ${point} 1`, `${kind} ${point} 2`];
const pass = (point, ...centre) => [
  ...pair('before', point),
  ...pair('enter', point),
  ...centre,
  ...pair('leave', point).reverse(),
  ...pair('after', point),
];
const whole = (name) => ['build each', ...pass('eachTest', name), 'cleanup', 'dispose each'];
const END = [...pass('teardown'), 'dispose run'];
const ALL = ['build run', ...pass('setup'), ...whole('one'), ...whole('two'), ...END];
const framed = (...each) => ['build run', ...pass('setup'), ...each, ...each, ...END];

test('a run goes through its steps in the stated order', async () => {
  const { run, trace } = await traced();
  assert.deepEqual([run.ok, trace], [true, ALL]);
});

test('a throw ends its block, and everything else runs', async () => {
  const { run, trace } = await traced({ one: throwing('broke') });
  assert.deepEqual([run.ok, statuses(run), trace], [false, ['fail', 'pass'], ALL]);
});

test('if setup throws, the error is shown once, every block fails, and only teardown follows', async () => {
  const reached = {
    'before setup 1': ['before setup 1'],
    'enter setup 2': [...pair('before', 'setup'), ...pair('enter', 'setup'), 'leave setup 1'],
    'after setup 1': pass('setup').slice(0, -1),
  };
  for (const [name, steps] of Object.entries(reached)) {
    const { run, trace } = await traced({ [name]: throwing('broke') });
    assert.deepEqual(trace, ['build run', ...steps, ...END]);
    assert.deepEqual([phased(run), statuses(run)], [['setup: broke'], ['fail', 'fail']]);
    assert.deepEqual([run.blocks[0].errors, run.blocks[0].reason], [[], 'not run: setup failed']);
  }
});

test('a failed assertion in setup or teardown fails the run and stops nothing', async () => {
  for (const phase of ['setup', 'teardown']) {
    const { run, trace } = await traced({ [`before ${phase} 1`]: (self, t) => t.fail() });
    assert.deepEqual([run.ok, statuses(run), trace], [false, ['pass', 'pass'], ALL]);
    assert.equal(run.assertions[0].phase, phase);
  }
});

test('after hooks run when a before hook or an eager builder has thrown, and the block does not', async () => {
  const after = pair('after', 'eachTest');
  const hook = await traced({ 'before eachTest 1': throwing('broke') });
  assert.deepEqual(hook.trace, framed('build each', 'before eachTest 1', ...after, 'dispose each'));
  assert.deepEqual(phased(hook.run.blocks[0]), ['eachTest: broke']);
  const builder = await traced({ 'build each': throwing('broke') });
  assert.deepEqual(builder.trace, framed('build each', ...after));
  assert.deepEqual(phased(builder.run.blocks[1]), ['fixture: broke']);
});

test('every error is kept with its phase, the first first', async () => {
  const inBlock = { one: 'block', 'leave eachTest 2': 'eachTest', 'after eachTest 1': 'eachTest' };
  Object.assign(inBlock, { 'after eachTest 2': 'eachTest', cleanup: 'cleanup', 'dispose each': 'dispose' });
  const inRun = { 'before teardown 1': 'teardown', 'after teardown 1': 'teardown', 'dispose run': 'dispose' };
  const acts = Object.keys({ ...inBlock, ...inRun }).map((name) => [name, throwing(name)]);
  const { run, trace } = await traced(Object.fromEntries(acts));
  const listed = (phases) => Object.entries(phases).map(([name, phase]) => `${phase}: ${name}`);
  assert.deepEqual([phased(run.blocks[0]), phased(run), trace], [listed(inBlock), listed(inRun), ALL]);
});

test('a teardown hook that fails before run() keeps no other from running', async () => {
  const { trace } = await traced({ 'enter teardown 1': throwing('broke') });
  assert.deepEqual(
    trace,
    ALL.filter((step) => step !== 'leave teardown 1'),
  );
});

test('skip() skips the block or the run that it is called in, and still cleans up', async () => {
  const cases = {
    one: ['skip', 'pass'],
    'before eachTest 2': ['skip', 'skip'],
    'build each': ['skip', 'skip'],
  };
  for (const [name, expected] of Object.entries({ ...cases, 'after setup 1': ['skip', 'skip'] })) {
    const { run, trace } = await traced({ [name]: () => skip('no database') });
    assert.deepEqual([run.ok, statuses(run), run.blocks[0].reason], [true, expected, 'no database']);
    assert.deepEqual(trace.slice(-END.length), END);
  }
});

test('skip() never hides a failure, and is an error where it comes too late', async () => {
  const failThenSkip = (self, t) => (t.fail(), t.skip('never mind'));
  assert.deepEqual(statuses((await traced({ one: failThenSkip })).run), ['fail', 'pass']);
  assert.equal((await traced({ 'before setup 1': failThenSkip })).run.ok, false);
  const hidden = await traced({ one: throwing('broke'), 'after eachTest 1': () => skip('never mind') });
  assert.equal(hidden.run.blocks[0].status, 'fail');
  const unwinding = await traced({ 'enter setup 2': () => skip('no'), 'leave setup 1': throwing('broke') });
  assert.deepEqual(statuses(unwinding.run), ['fail', 'fail']);
  for (const name of ['cleanup', 'after teardown 1', 'dispose run'])
    assert.equal((await traced({ [name]: () => skip('late') })).run.ok, false, name);
});

test('a hook that cleans up may read the fixture that skipped or failed, and adds no second error', async () => {
  for (const wrap of [(build) => build, (build) => async () => build()]) {
    for (const scope of ['run', 'test']) {
      const running = (build) => {
        const Suite = suite('S')
          .has('db', wrap(build), { eager: true, scope })
          .has('table', async () => 1, { eager: true, scope });
        const point = scope === 'run' ? 'teardown' : 'eachTest';
        Suite.after(point, (self) => self.db.close());
        Suite.after(point, (self) => self.table.drop());
        Suite.test('a', noop);
        return capture(Suite);
      };
      const skipped = await running(() => skip('no database'));
      assert.deepEqual([skipped.ok, statuses(skipped)], [true, ['skip']]);
      const failed = await running(throwing('refused'));
      assert.deepEqual([...messages(failed), ...messages(failed.blocks[0])], ['refused']);
    }
  }
  const Lazy = suite('S').has('db', () => skip('no database'));
  Lazy.before('setup', (self) => self.db);
  Lazy.after('teardown', (self) => self.db);
  Lazy.test('a', noop);
  assert.equal((await capture(Lazy)).ok, true);
});

test("a lazy builder's skip() skips each block that reads it", async () => {
  const Suite = suite('S').has('db', async () => skip('no database'));
  Suite.each([true, false, true], 'reads', (self, t, reads) => reads && self.db);
  assert.deepEqual(statuses(await capture(Suite)), ['skip', 'pass', 'skip']);
});

async function wrapped(hook, body = noop, options = {}) {
  const Suite = suite('S');
  Suite.around('eachTest', hook, options);
  Suite.test('a', body);
  return (await capture(Suite)).blocks[0];
}

test('an around hook must call run() exactly once', async () => {
  assert.match(
    messages(await wrapped(noop))[0],
    /around\('eachTest'\) hook of suite "S" never called run\(\)/,
  );
  const { trace, step } = tracing();
  const twice = await wrapped((self, t, run) => run().then(run), step('block'));
  assert.match(messages(twice)[0], /called run\(\) twice/);
  assert.deepEqual(trace, ['block']);
  for (const point of ['setup', 'teardown']) {
    const Suite = suite('S');
    Suite.around(point, noop);
    Suite.test('a', noop);
    assert.match(messages(await capture(Suite))[0], /never called run\(\)/);
  }
});

test("an around hook cannot swallow its block's failure, nor leave before it", async () => {
  const late = () => sleep(5).then(throwing('broke'));
  for (const hook of [(self, t, run) => run().catch(noop), (self, t, run) => void run()])
    assert.deepEqual(phased(await wrapped(hook, late)), ['block: broke']);
});

test("an around hook's time limit leaves out what it wraps, and holds again afterwards", async () => {
  const slow = () => sleep(250);
  const [quick, stuck] = await Promise.all([
    wrapped((self, t, run) => run(), slow, { timeout: 150 }),
    wrapped((self, t, run) => run().then(never), slow, { timeout: 150 }),
  ]);
  assert.equal(quick.status, 'pass');
  assert.match(messages(stuck)[0], /hook of suite "S" timed out after 150 ms/);
});

test("{ own: true } limits a hook to its role's blocks", async () => {
  const seen = [];
  const Role = role('R');
  Role.before('eachTest', (self, t) => seen.push(`own ${t.name}`), { own: true });
  Role.after('eachTest', (self, t) => seen.push(`all ${t.name}`));
  const Extended = Role.has('x', noop);
  Extended.test('a', noop);
  const Suite = suite('S').with(Extended);
  Suite.test('b', noop);
  await passes(Suite);
  assert.deepEqual(seen, ['own a', 'all a', 'all b']);
});

test("an eachTest hook's assertions belong to its block, but not to the block's plan", async () => {
  const Suite = suite('S');
  Suite.before('setup', (self, t) => t.pass(t.name));
  Suite.before('eachTest', (self, t) => t.pass('hook'));
  Suite.test('a', { plan: 1 }, (self, t) => t.pass('body'));
  const run = await passes(Suite, 'the run');
  const points = ({ assertions }) => assertions.map(({ name }) => name);
  assert.deepEqual([points(run), points(run.blocks[0])], [['the run'], ['hook', 'body']]);
});

test('each run has a new instance, unless it is given one', async () => {
  const seen = [];
  const Suite = suite('S').requires({ n: z.number() });
  Suite.test('a', (self) => seen.push([self, self.n, self.description]));
  const instance = new Suite({ n: 3 });
  for (const args of [[Suite, { n: 1 }], [Suite, { n: 2 }], [instance, 'named', { n: 4 }], [instance]])
    await passes(...args);
  assert.deepEqual(
    seen.map(([self, ...rest]) => `${self === instance} ${rest}`),
    ['false 1,testing with S', 'false 2,testing with S', 'true 4,named', 'true 3,testing with S'],
  );
  assert.notEqual(seen[0][0], seen[1][0]);
});

test('a wrong call is a failed result, never a rejection', async () => {
  const Suite = suite('S');
  Suite.test('a', noop);
  const cases = [
    [[undefined], /must be a suite, a role or an instance of one, and is undefined\. Check its import/],
    [[class {}], /must be a suite/],
    [[Suite, 5], /a description, an object of arguments, or both/],
    [[Suite, {}, 'name'], /in that order/],
  ];
  for (const [args, message] of cases) {
    const run = await capture(...args);
    assert.equal(run.ok, false);
    assert.match(messages(run)[0], message);
  }
});

test('a result is plain data', async () => {
  const { run } = await traced({ one: (self, t) => t.deepEqual(new Map(), 1n), two: throwing('broke') });
  assert.deepEqual(JSON.parse(JSON.stringify(run)), run);
});

test('an eager builder that failed for one block has no bearing on the next', async () => {
  let builds = 0;
  const Suite = suite('S').has('n', () => builds++ || skip('not yet'), { eager: true, scope: 'test' });
  Suite.test('a', noop);
  Suite.test('b', async (self) => (await self.clear('n'), assert.equal(self.n, 2)));
  assert.deepEqual(statuses(await capture(Suite)), ['skip', 'pass']);
});
