// The driver as the command and the host adapters use it.
import assert from 'node:assert/strict';
import { createHook } from 'node:async_hooks';
import { test } from 'node:test';
import { role, suite } from 'rolecall';
import { layerOf, ProgressTracker, Run, Session, workerFixtures } from '../../../dist/core.mjs';
import { messages, names, never, noop, sleep, statuses, throwing, tracing } from './support/running.js';

const request = (target, ...rest) => ({ target, rest, site: undefined });

function open(settings = {}) {
  const events = [];
  const session = new Session(settings, new workerFixtures.constructor(), (event) => events.push(event));
  return { session, events, run: (...args) => session.runMe(request(...args)) };
}

function suiteOf(blocks, Suite = suite('S')) {
  for (const [name, body] of Object.entries(blocks)) Suite.test(name, body);
  return Suite;
}

test('events are plain data in order, and give the default limits', async () => {
  const { events, run } = open();
  const Suite = suiteOf({ a: noop });
  Suite.before('setup', noop);
  await run(Suite);
  assert.deepEqual(
    events.map(({ type, ms }) => ms ?? type),
    ['run:queued', 30_000, 'run:start', 'run:setup', 'block:start', 5000, 'block:end', 'run:end'],
  );
  assert.deepEqual(structuredClone(events), events);
});

test('wherever the events stop, the tracker reports every block once and fails the run', async () => {
  const { events, run } = open();
  const Suite = suiteOf({ a: noop, b: noop });
  await Promise.all([run(Suite), run(Suite)]);
  for (let count = 2; count < events.length; count++) {
    const tracker = new ProgressTracker();
    const all = structuredClone(events.slice(0, count));
    for (const event of all) tracker.take(event);
    for (const event of tracker.abandon('it died')) {
      tracker.take(event);
      all.push(event);
    }
    assert.deepEqual(
      all.flatMap(({ block }) => block?.name ?? []),
      ['a', 'b', 'a', 'b'],
    );
    assert.equal(all.at(-1).run.ok, false);
  }
});

test('a host may run some of the blocks, or none', async () => {
  for (const chosen of [[], [1]]) {
    const { trace, step, disposing } = tracing();
    const Suite = suiteOf(
      { a: step('a'), b: step('b') },
      suite('S').has('db', noop, disposing('db', { eager: true })),
    );
    const run = new Run(request(Suite), open().session);
    await run.begin();
    for (const index of chosen) await run.block(run.planned.chosen[index]);
    assert.deepEqual([(await run.end()).ok, trace], [true, [...chosen.map(() => 'b'), 'dispose db']]);
  }
});

test('finding a name early builds nothing that would need disposal', () => {
  const { trace, step } = tracing();
  const Suite = suite('S')
    .has('plain', () => 'plain')
    .has('db', step('built'), { dispose: noop });
  const early = (name, build) => {
    const Named = Suite.has('description', (self) => self[name]);
    const run = new Run(request(Named), open().session);
    return run.planned.nameEarly(build) && run.description;
  };
  assert.deepEqual(
    [early('plain', true), early('plain', false), early('db', true), trace],
    ['plain', false, false, []],
  );
});

test('failFast skips what follows a failed block or run', async () => {
  const blocks = open({ failFast: true });
  assert.deepEqual(statuses(await blocks.run(suiteOf({ a: throwing('broke'), b: noop }))), ['fail', 'skip']);
  const runs = open({ failFast: true });
  const Suite = suiteOf({ a: noop });
  Suite.after('teardown', throwing('broke'));
  assert.deepEqual(
    [...statuses(await runs.run(Suite)), ...statuses(await runs.run(Suite))],
    ['pass', 'skip'],
  );
});

test('a global pattern chooses the same blocks each time', async () => {
  const { run } = open({ grep: /> a/g });
  assert.deepEqual(names(await run(suiteOf({ a1: noop, a2: noop, b: noop }))), ['a1', 'a2']);
});

test('untimed switches off the limits of blocks, builders and disposers', async () => {
  const slow = () => sleep(15);
  const Suite = suite('S').has('db', slow, { eager: true, dispose: slow, timeout: 1 });
  Suite.test('a', { timeout: 1 }, slow);
  assert.equal((await open({ untimed: true }).run(Suite)).ok, true);
});

test('a value that arrives after disposal has given up is disposed then', async () => {
  let arrive;
  const { trace, disposing } = tracing();
  const Suite = suite('S').has('db', () => new Promise((resolve) => (arrive = resolve)), disposing('db'));
  const run = await open({ timeout: 100 }).run(suiteOf({ a: (self) => void self.db }, Suite));
  assert.match(messages(run).join(), /"db" was still being built 100 ms after/);
  arrive();
  await sleep();
  assert.deepEqual(trace, ['dispose db']);
});

test("the runner's own roles come first", async () => {
  const { trace, step } = tracing();
  const [Outer, Suite] = [role('Outer'), suiteOf({ a: noop })];
  Suite.before('eachTest', step('suite'));
  Outer.before('eachTest', step('outer'));
  await open({ roles: [layerOf(Outer)] }).run(Suite);
  assert.deepEqual(trace, ['outer', 'suite']);
});

test('after an interruption nothing more is set up', async () => {
  const { trace, step } = tracing();
  const { session, run } = open();
  const Suite = suiteOf({ a: step('block') });
  Suite.before('setup', () => (setImmediate(() => session.interrupt('stopped')), never()));
  Suite.after('setup', step('setup'));
  Suite.after('teardown', step('teardown'));
  assert.deepEqual(messages(await run(Suite)), ['Not finished: stopped.']);
  assert.deepEqual([statuses(await run(Suite)), trace], [['skip'], ['teardown']]);
});

test('passing synchronous blocks make no promise or timer, and format no stack', async (t) => {
  const Suite = suite('S').has('n', () => 1, { scope: 'test', eager: true, dispose: noop });
  Suite.before('eachTest', noop);
  Suite.each(Array(2000).keys(), 'row', (self, inner) => inner.equal(self.n, 1));
  const { session, run } = open();
  session.settings.startedAsyncWork = () => false;
  let made = 0;
  const hook = createHook({ init: () => made++ }).enable();
  const { prepareStackTrace } = Error;
  t.after(() => (Error.prepareStackTrace = prepareStackTrace));
  Error.prepareStackTrace = () => String(made++);
  assert.equal((await run(Suite)).ok, true);
  hook.disable();
  // The surrounding test runner makes a few of its own.
  assert.ok(made < 1000, `${made} for 2000 blocks`);
});

test('an interruption between two steps starts neither a builder, a hook nor the block', async () => {
  const STEPS = ['first builder', 'second builder', 'first hook', 'second hook'];
  for (const [index, last] of STEPS.entries()) {
    const trace = [];
    const { session, run } = open();
    const step = (name) => () => void (trace.push(name), name === last && session.interrupt('stopped'));
    const each = { eager: true, scope: 'test' };
    const Suite = suite('S').has('a', step(STEPS[0]), each).has('b', step(STEPS[1]), each);
    for (const name of STEPS.slice(2)) Suite.before('eachTest', step(name));
    Suite.test('a', step('block'));
    assert.deepEqual([statuses(await run(Suite)), trace], [['skip'], STEPS.slice(0, index + 1)]);
  }
});

test('a run that is called for while worker fixtures are disposed waits, and builds its own', async () => {
  const trace = [];
  let builds = 0;
  const options = { scope: 'worker', dispose: (n) => sleep(5).then(() => trace.push(`dispose ${n}`)) };
  const Suite = suite('S')
    .has('a', () => ++builds, options)
    .has('b', () => ++builds, options);
  Suite.test('reads', (self) => trace.push(`read ${self.a} and ${self.b}`));
  const { session, run } = open();
  await run(Suite);
  await Promise.all([session.disposeWorkerFixtures(), run(Suite)]);
  assert.deepEqual(trace, ['read 1 and 2', 'dispose 2', 'dispose 1', 'read 3 and 4']);
});

test('an adopted block can restart its time limit, and take its own stray errors', async () => {
  const { session, events, run } = open({ timeout: 1000 });
  const control = (t) => t[Symbol.for('rolecall.step.v1')];
  const taken = [];
  const Suite = suite('S');
  Suite.test('longer', { timeout: 1 }, (self, t) => (control(t).restartLimit(Infinity), sleep(20)));
  Suite.test('shorter', async (self, t) => (await sleep(), control(t).restartLimit(5), never()));
  Suite.test('stray', (self, t) => {
    control(t).onStray((thrown) => taken.push(thrown));
    session.stray('theirs', 'uncaughtException');
  });
  const result = await run(Suite);
  assert.deepEqual([statuses(result), taken], [['pass', 'fail', 'pass'], ['theirs']]);
  assert.match(messages(result.blocks[1])[0], /timed out after 5 ms/);
  assert.deepEqual(
    events.flatMap(({ ms }) => ms ?? []),
    [30_000, 1, Infinity, 1000, 5, 1000],
  );
});

test('worker fixtures can be listed, and disposed one by one with their dependents', async () => {
  const { session, run } = open();
  const { trace, disposing } = tracing();
  const worker = (name) => disposing(name, { scope: 'worker', eager: true });
  const Suite = suite('S')
    .has('a', noop, worker('a'))
    .has('b', (self) => self.a, worker('b'))
    .has('c', noop, worker('c'));
  await run(suiteOf({ a: noop }, Suite));
  await session.disposeWorkerFixtures(({ name }) => name === 'a');
  assert.deepEqual(
    [trace, session.workers.list().map(({ name }) => name)],
    [['dispose b', 'dispose a'], ['c']],
  );
});
