import assert from 'node:assert/strict';
import { test } from 'node:test';
import { capture, role, skip, suite } from 'rolecall';
import { z } from 'zod';
import {
  block,
  messages,
  never,
  noop,
  phased,
  refusal,
  sleep,
  statuses,
  throwing,
  tracing,
} from './support/running.js';

test('when is asked once the eager fixtures are built, and false is a skip that runs no hook', async () => {
  const { trace, step, disposing } = tracing();
  const Suite = suite('S').has('able', async () => true, disposing('able', { eager: true, scope: 'test' }));
  Suite.after('eachTest', step('hook'));
  Suite.test('yes', { when: (self) => self.able }, step('yes'));
  Suite.test('no', { when: (self) => !self.able }, step('no'));
  Suite.test('no, later', { when: async () => false }, step('no'));
  Suite.test('broken', { when: throwing('broke') }, step('no'));
  const run = await capture(Suite);
  assert.deepEqual(statuses(run), ['pass', 'skip', 'skip', 'fail']);
  assert.equal(run.blocks[1].reason, 'its "when" condition is false (able is true)');
  assert.deepEqual(trace, ['yes', 'hook', ...Array(4).fill('dispose able')]);
});

test('a run whose blocks are all marked skip builds nothing', async () => {
  const { trace, step } = tracing();
  const Suite = suite('S').has('db', step('built'), { eager: true });
  Suite.before('setup', step('setup'));
  Suite.after('teardown', step('teardown'));
  Suite.test('a', { skip: 'not now' }, step('block'));
  const run = await capture(Suite);
  assert.deepEqual([run.ok, statuses(run), run.blocks[0].reason, trace], [true, ['skip'], 'not now', []]);
});

test('a todo block runs and may fail, and fails the run if it passes', async () => {
  const Role = role('R');
  Role.test('throws', throwing('known'));
  Role.test('asserts', { todo: 'bug' }, (self, t) => t.fail());
  const Known = suite('S').with(Role);
  Known.todo('throws', 'other bug');
  const run = await capture(Known);
  assert.deepEqual([run.ok, statuses(run), run.blocks[0].reason], [true, ['todo', 'todo'], 'other bug']);

  const fixed = await block(noop, { todo: 'bug' });
  assert.equal(fixed.status, 'fail');
  assert.deepEqual(messages(fixed), ['The block passes, but is marked todo (bug). Remove the mark.']);
  assert.equal((await block(() => skip('no'), { todo: 'bug' })).status, 'skip');
  assert.equal((await block((self, t) => t.bail('no'), { todo: 'bug' })).status, 'fail');
});

test('neither todo nor retry excuses a failed disposal', async () => {
  for (const options of [{ todo: 'bug' }, { retry: 1 }]) {
    let tries = 0;
    const Suite = suite('S').has('db', noop, { scope: 'test', dispose: throwing('leak') });
    Suite.test('a', options, (self) => tries++ || self.db);
    assert.deepEqual([statuses(await capture(Suite)), tries], [['fail'], 1]);
  }
});

test('only skips the other blocks, and is an error when CI is set', async (t) => {
  const { env } = process;
  t.after(() => (process.env = env));
  const Suite = suite('S');
  Suite.test('a', noop);
  Suite.test('b', { only: true }, noop);
  for (const CI of [undefined, '', 'false', '0']) {
    process.env = { CI };
    assert.deepEqual(statuses(await capture(Suite)), ['skip', 'pass']);
  }
  process.env = { CI: 'true' };
  assert.match(await refusal(Suite), /"b" \(block-options.test.js:\d+\) is marked "only", and CI is set/);
});

test('plans add up, and count from the first call', async () => {
  const planned = async (body, options) => messages(await block((self, t) => body(t), options));
  assert.deepEqual(await planned((t) => [t.pass(), t.plan(1), t.pass(), t.plan(1), t.pass()]), []);
  assert.deepEqual(await planned((t) => [t.plan(1), t.pass()], { plan: 1 }), [
    'Planned 2 assertions, and made 1.',
  ]);
  assert.deepEqual(await planned((t) => t.pass(), { plan: 0 }), ['Planned 0 assertions, and made 1.']);
  assert.deepEqual(await planned(throwing('broke'), { plan: 1 }), ['broke']);
  assert.deepEqual(await planned((t) => t.skip('no'), { plan: 1 }), []);
  assert.match((await planned((t) => t.plan(1.5)))[0], /takes a whole number/);
});

test("a hook's error or skip does not hide a plan that was not met", async () => {
  for (const hook of [throwing('broke'), () => skip('no')]) {
    const Suite = suite('S');
    Suite.after('eachTest', hook);
    Suite.test('a', { plan: 1 }, noop);
    assert.equal(phased((await capture(Suite)).blocks[0]).at(-1), 'block: Planned 1 assertion, and made 0.');
  }
  const Suite = suite('S');
  Suite.before('setup', (self, t) => t.plan(1));
  Suite.test('a', noop);
  assert.deepEqual(phased(await capture(Suite)), ['setup: Planned 1 assertion, and made 0.']);
});

test('a timeout ends the block, aborts t.signal and cleans up', async () => {
  const { trace, step } = tracing();
  const body = (self, t) => {
    t.cleanup(step('cleanup'));
    return new Promise((resolve, reject) =>
      t.signal.addEventListener('abort', () => (step('abort')(), reject(t.signal.reason))),
    );
  };
  const result = await block(body, { timeout: 10 });
  assert.match(messages(result).join('\n'), /^The block timed out after 10 ms\.[^\n]*$/);
  assert.deepEqual(trace, ['abort', 'cleanup']);
});

test('synchronous work that overruns its limit fails too, and a huge limit does not overflow', async () => {
  const busy = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  assert.match(messages(await block(busy, { timeout: 5 }))[0], /timed out after 5 ms/);
  for (const timeout of [Infinity, 2 ** 40])
    assert.equal((await block(() => sleep(5), { timeout })).status, 'pass');
});

test('what a block or its subtest throws after timing out fails the run, and names that block', async () => {
  for (const nested of [false, true]) {
    let release;
    const late = () => new Promise((resolve) => (release = resolve)).then(throwing('the real cause'));
    const Suite = suite('S');
    Suite.test('slow', { timeout: 5 }, (self, t) => (nested ? t.subtest('inner', late) : late()));
    Suite.test('next', () => (release(), sleep()));
    const run = await capture(Suite, 'run');
    assert.deepEqual(statuses(run), ['fail', 'pass']);
    assert.deepEqual(messages(run), ['After the end of the block "slow" of "run": the real cause']);
  }
});

test('retry repeats a failed block with its hooks and new test fixtures', async () => {
  let tries = 0;
  const { trace, step } = tracing();
  const Suite = suite('S').has('n', () => ++tries, { scope: 'test' });
  Suite.before('eachTest', step('hook'));
  Suite.test('third time', { retry: 5 }, (self, t) => t.equal(self.n, 3));
  Suite.test('never', { retry: 1 }, throwing('broke'));
  const run = await capture(Suite);
  assert.deepEqual([statuses(run), trace.length], [['pass', 'fail'], 5]);
  assert.deepEqual(
    run.blocks.map(({ attempts }) => attempts.length),
    [2, 1],
  );
});

test('retry covers a timeout, and a skip on a later attempt hides nothing', async () => {
  let tries = 0;
  assert.equal((await block(() => tries++ || never(), { retry: 1, timeout: 100 })).status, 'pass');
  const hidden = await block(() => (tries++ > 2 ? skip('no') : assert.fail('broke')), { retry: 1 });
  assert.deepEqual([hidden.status, messages(hidden)], ['fail', ['broke']]);
});

test('stopOnFailure ends the block at its first failed assertion, also from a subtest', async () => {
  const bodies = [
    (t) => t.fail(),
    (t) => t.subtest('s', (inner) => inner.fail()),
    (t) => t.subtest('s', throwing('x')),
  ];
  for (const body of bodies) {
    const result = await block(async (self, t) => [t.pass(), await body(t), t.pass()], {
      stopOnFailure: true,
      plan: 3,
    });
    assert.deepEqual([result.status, result.assertions.length, result.errors], ['fail', 2, []]);
  }
});

test('a todo block is not retried', async () => {
  let tries = 0;
  const result = await block(() => tries++ || assert.fail('known'), { todo: 'bug', retry: 1 });
  assert.deepEqual([result.status, tries], ['todo', 1]);
});

test("a block's short limit does not bind its hooks and cleanups", async () => {
  const Suite = suite('S');
  Suite.before('eachTest', (self, t) => (t.cleanup(() => sleep(200)), sleep(200)));
  Suite.test('a', { timeout: 150 }, noop);
  assert.deepEqual(statuses(await capture(Suite)), ['pass']);
});

test('an assertion after a timeout fails the run, even while the hooks of its block still run', async () => {
  let kept;
  const Suite = suite('S');
  Suite.after('eachTest', () => kept.pass('late'));
  Suite.test('a', { timeout: 5, todo: 'slow' }, (self, t) => ((kept = t), never()));
  assert.match(messages(await capture(Suite)).join(), /"late" came after the block "a" .* had timed out/);
});

test('blocks from a long loop keep its line, and so does a block with the same text after it', async () => {
  const Suite = suite('S');
  const line = () => Number(/:(\d+):\d+\)?$/.exec(new Error().stack.split('\n')[2])[1]);
  for (let i = 0; i < 1000; i++) Suite.test(`row ${i}`, (self, t) => t.ok(t.name < 'row 999'));
  const loop = line() - 1;
  Suite.test('the next', (self, t) => t.ok(t.name < 'row 999'));
  const { blocks } = await capture(Suite);
  assert.deepEqual(
    blocks.slice(-2).map(({ at }) => at.line),
    [loop, loop + 2],
  );
});

test('a capability that is known to be off skips its block before an eager fixture can fail it', async () => {
  const Suite = suite('S')
    .requires({ expires: z.boolean().default(false) })
    .has('store', () => assert.fail('no store'), { scope: 'test', eager: true });
  Suite.test('expires', { when: 'expires' }, () => {});
  const [off] = (await capture(Suite)).blocks;
  assert.deepEqual([off.status, off.reason], ['skip', 'needs expires']);
  const [on] = (await capture(Suite, { expires: true })).blocks;
  assert.equal(on.errors[0].message, 'no store');
});
