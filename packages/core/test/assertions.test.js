import assert from 'node:assert/strict';
import { test } from 'node:test';
import { capture, quietly, skip, suite } from 'rolecall';
import { z } from 'zod';
import { block, messages, noop, passes, sleep, statuses, throwing, tracing } from './support/running.js';

const boom = () => {
  throw Object.assign(new TypeError('boom'), { code: 'E' });
};
const rejecting = async () => boom();
const promise = Promise.resolve(1);
const global = /a/g;

/** For each assertion, argument lists that pass and argument lists that fail. */
const TABLE = {
  ok: [
    [[1], [[]]],
    [[0], [''], [promise]],
  ],
  notOk: [
    [[0], [null]],
    [[1], [promise]],
  ],
  equal: [
    [
      [NaN, NaN],
      [promise, promise],
    ],
    [
      [0, -0],
      [{}, {}],
      [1, '1'],
    ],
  ],
  notEqual: [
    [
      [0, -0],
      [{}, {}],
    ],
    [
      [NaN, NaN],
      [promise, 1],
    ],
  ],
  deepEqual: [
    [[{ a: [1] }, { a: [1] }]],
    [
      [[1], ['1']],
      [{ a: undefined }, {}],
    ],
  ],
  notDeepEqual: [
    [[[1], [2]]],
    [
      [[1], [1]],
      [promise, {}],
    ],
  ],
  match: [
    [
      ['a', global],
      ['a', global],
      [{ a: 1, b: 2 }, { a: 1 }],
    ],
    [
      ['b', /a/],
      [undefined, /undefined/],
      [{ a: 1 }, { a: 2 }],
      ['a', 'a'],
    ],
  ],
  doesNotMatch: [
    [
      ['b', /a/],
      [{ a: 1 }, { a: 2 }],
    ],
    [
      ['a', /a/],
      [undefined, /a/],
      [promise, { a: 1 }],
    ],
  ],
  instanceOf: [
    [
      [[], Array],
      [new TypeError(), Error],
    ],
    [
      [{}, Array],
      [{}, undefined],
    ],
  ],
  valid: [
    [[1, z.number()]],
    [
      ['1', z.number()],
      [1, {}],
      [1, z.number().refine(async () => true)],
    ],
  ],
  throws: [
    [
      undefined,
      TypeError,
      Error,
      /boom/,
      /^TypeError: boom$/,
      { code: 'E' },
      (error) => error.code === 'E',
    ].map((expected) => [boom, expected]),
    [
      [noop, undefined],
      [rejecting, undefined],
      [undefined, undefined],
      ...[RangeError, class Other {}, /bang/, { code: 'F' }, new TypeError('bang'), () => 'yes'].map(
        (expected) => [boom, expected],
      ),
    ],
  ],
  doesNotThrow: [[[noop]], [[boom], [rejecting], [5]]],
  rejects: [
    [
      [rejecting, undefined],
      [rejecting, TypeError],
      [() => Promise.reject(), undefined],
    ],
    [
      [promise, undefined],
      [noop, undefined],
      [5, undefined],
      [rejecting, /bang/],
    ],
  ],
  pass: [[[]], []],
  fail: [[], [[]]],
};

for (const [operator, [passing, failing]] of Object.entries(TABLE)) {
  test(`t.${operator} records a named point, returns its verdict and lets the block go on`, async () => {
    for (const [ok, cases] of [
      [true, passing],
      [false, failing],
    ]) {
      for (const [index, args] of cases.entries()) {
        let returned;
        const result = await block(async (self, t) => (returned = await t[operator](...args, 'named')));
        const [point, ...others] = result.assertions;
        assert.deepEqual(
          [index, returned, point.ok, point.name, result.status, others, result.errors],
          [index, ok, ok, 'named', ok ? 'pass' : 'fail', [], []],
        );
      }
    }
  });
}

const helper = (t) => t.deepEqual({ n: 1 }, { n: 2 });

test('a failure has both values, a diff and the line, which names it if nothing else does', async () => {
  const [point] = (await block((self, t) => helper(t))).assertions;
  assert.equal(point.name, 'const helper = (t) => t.deepEqual({ n: 1 }, { n: 2 });');
  assert.deepEqual(
    [point.actual, point.expected, point.at.file],
    ['{ n: 1 }', '{ n: 2 }', import.meta.filename],
  );
  assert.match(point.diff, /n: 2[^]*n: 1/);
  assert.match(point.stack, /^at helper .*\nat .*assertions\.test\.js/);
});

test('an assertion library that throws gets its diff and its line', async () => {
  const [error] = (await block(() => assert.deepEqual([1], [2]))).errors;
  assert.deepEqual([error.name, error.actual, error.expected], ['AssertionError', '[ 1 ]', '[ 2 ]']);
  assert.ok(error.diff && error.at.file === import.meta.filename);
});

test('causes and the members of an AggregateError are kept', async () => {
  const inner = new Error('inner');
  inner.cause = new AggregateError([new Error('first'), 'second'], 'both', { cause: inner });
  const [error] = (await block(() => Promise.reject(inner))).errors;
  assert.match(error.causes[0].causes.map(({ message }) => message).join(), /^first,.*second.$/);
});

test('t.throws and t.rejects take a lone string as the name, and let a skip through', async () => {
  const named = await block(async (self, t) => [t.throws(boom, 'a'), await t.rejects(rejecting, 'b')]);
  assert.deepEqual(
    named.assertions.map(({ name }) => name),
    ['a', 'b'],
  );
  assert.match(messages(await block((self, t) => t.throws(boom, 'boom', 'name')))[0], /cannot take a string/);
  assert.equal((await block((self, t) => t.throws(() => skip('no')))).status, 'skip');
  assert.equal((await block((self, t) => t.rejects(async () => skip('no')))).status, 'skip');
  assert.deepEqual(messages(await block((self, t) => t.rejects(boom))), ['boom']);
});

test('t.rejects and t.subtest may be returned, from a block, a subtest or quietly()', async () => {
  for (const last of [(t) => t.rejects(rejecting), (t) => t.subtest('inner', noop)]) {
    for (const body of [last, (t) => t.subtest('outer', last), () => quietly(last)])
      assert.equal((await block((self, t) => body(t))).status, 'pass');
  }
});

test('t.rejects or t.subtest without await fails the block, and its own result is kept', async () => {
  const calls = [
    (t) => t.rejects(sleep(5)),
    (t) => t.subtest('s', (inner) => sleep(5).then(() => inner.fail())),
  ];
  for (const call of calls) {
    const result = await block((self, t) => void call(t));
    assert.match(messages(result)[0], /was not awaited/);
    assert.deepEqual(
      result.assertions.map(({ ok }) => ok),
      [false],
    );
    const nested = await block((self, t) => t.subtest('outer', (inner) => void call(inner)));
    assert.match(messages(nested.assertions[0].subtest)[0], /was not awaited/);
  }
});

test('a subtest is one point, with a plan, a skip and cleanups of its own', async () => {
  const { trace, step } = tracing();
  const body = async (self, t) => {
    trace.push(
      await t.subtest('passes', (inner) => [inner.cleanup(step('cleanup')), inner.pass(), inner.pass()]),
    );
    trace.push(await t.subtest('fails', (inner) => inner.subtest('deeper', (deeper) => deeper.fail())));
    trace.push(await t.subtest('throws', boom));
    trace.push(await t.subtest('short', (inner) => inner.plan(1)));
    trace.push(await t.subtest('skips', (inner) => inner.skip('no')));
  };
  const result = await block(body, { plan: 5 });
  assert.deepEqual(trace, ['cleanup', true, false, false, false, true]);
  assert.deepEqual([result.status, result.errors, result.assertions[4].skip], ['fail', [], 'no']);
});

test('the cleanups of a subtest that never ends run with those of its block', async () => {
  const { trace, step } = tracing();
  const stuck = (inner) => new Promise(() => inner.cleanup(step('cleanup')));
  const result = await block((self, t) => t.subtest('stuck', stuck), { timeout: 5 });
  assert.deepEqual([trace, result.assertions[0].ok], [['cleanup'], false]);
});

test('cleanups run latest first, all of them, and from setup after teardown', async () => {
  const { trace, step } = tracing();
  const Suite = suite('S');
  Suite.before('setup', (self, t) => t.cleanup(step('from setup')));
  Suite.after('teardown', step('teardown'));
  Suite.test('a', (self, t) => {
    t.cleanup(step('first'));
    t.cleanup(throwing('broke'));
    t.cleanup(() => sleep(5).then(step('last')));
  });
  assert.deepEqual(statuses(await capture(Suite)), ['fail']);
  assert.deepEqual(trace, ['last', 'first', 'teardown', 'from setup']);
});

test('using t after its block has ended fails the run, and names that block', async () => {
  const object = { n: 1 };
  const uses = [
    (t) => t.pass(),
    (t) => t.fail(),
    (t) => t.plan(1),
    (t) => t.subtest('s', noop),
    (t) => t.override(object, 'n', 2),
  ];
  for (const use of uses) {
    let kept;
    const Suite = suite('S');
    Suite.test('first', (self, t) => void (kept = t));
    Suite.test('second', () => use(kept));
    const run = await capture(Suite);
    assert.deepEqual([run.ok, statuses(run), object.n], [false, ['pass', 'pass'], 1]);
    assert.match(messages(run)[0], /came after the block "first" of "testing with S" had ended/);
  }
});

test('a cleanup that is added too late runs at once', async () => {
  let kept;
  const { trace, step } = tracing();
  await block((self, t) => void (kept = t));
  kept.cleanup(step('cleanup'));
  assert.deepEqual(trace, ['cleanup']);
});

test('t.note keeps its place, and t.bail stops the run after cleaning up', async () => {
  const { trace, step, disposing } = tracing();
  const Suite = suite('S').has('db', noop, disposing('db', { eager: true }));
  Suite.after('teardown', step('teardown'));
  Suite.test('a', { retry: 2 }, (self, t) => [
    step('a')(),
    t.pass(),
    t.note('hello'),
    t.bail('no disk'),
    t.pass(),
  ]);
  Suite.test('b', step('b'));
  const run = await capture(Suite);
  assert.deepEqual(
    [run.ok, statuses(run), trace],
    [false, ['fail', 'skip'], ['a', 'teardown', 'dispose db']],
  );
  assert.deepEqual(
    [messages(run.blocks[0]), run.blocks[0].notes],
    [['Bailed out: no disk'], [{ text: 'hello', after: 1 }]],
  );
  assert.match(run.blocks[1].reason, /bailed out \(no disk\)/);
});

test('t.override is undone exactly, however the block ends', async () => {
  class Clock {
    own = 1;
    now() {}
    get zone() {
      return 'UTC';
    }
  }
  const endings = [noop, boom, () => skip('no'), () => new Promise(noop)];
  for (const end of endings) {
    const clock = Object.defineProperty(new Clock(), 'lazy', { get: noop, configurable: true });
    const before = Object.getOwnPropertyDescriptors(clock);
    const keys = ['own', 'now', 'zone', 'lazy', 'own'];
    let during;
    const body = (self, t) => {
      for (const [index, key] of keys.entries()) t.override(clock, key, index);
      during = keys.map((key) => clock[key]);
      return end();
    };
    await block(body, { timeout: 20 });
    assert.deepEqual([during, Object.getOwnPropertyDescriptors(clock)], [[4, 1, 2, 3, 4], before]);
  }
});

test('t.override in setup lasts for the run', async () => {
  const object = { n: 1 };
  const Suite = suite('S');
  Suite.before('setup', (self, t) => t.override(object, 'n', 2));
  Suite.each([1, 2], 'reads', () => assert.equal(object.n, 2));
  Suite.after('teardown', () => assert.equal(object.n, 2));
  await passes(Suite);
  assert.equal(object.n, 1);
});

test('t.override refuses what it cannot replace', async () => {
  const refused = async (...args) => messages(await block((self, t) => t.override(...args)))[0];
  assert.match(await refused({ fetch: noop }, 'fecth', noop), /no member "fecth"\. Did you mean "fetch"\?/);
  assert.match(await refused(Object.freeze({ n: 1 }), 'n', 2), /frozen/);
  assert.match(await refused(await import('node:os'), 'homedir', noop), /ES module's namespace/);
  assert.match(await refused(null, 'n', 2), /needs an object/);
});

test('quietly drops passes, returns the value, and throws at the first failure', async () => {
  const { trace, step } = tracing();
  assert.equal(await quietly((t) => (t.pass(), t.cleanup(step('cleanup')), 'value')), 'value');
  const result = await block(() => quietly((t) => [t.equal(1, 2, 'same id'), step('went on')()]));
  assert.deepEqual([result.assertions, trace], [[], ['cleanup']]);
  assert.deepEqual([result.errors[0].expected, result.errors[0].at.file], ['2', import.meta.filename]);
  assert.match(messages(result)[0], /^same id: /);

  await assert.rejects(quietly(boom), /boom/);
  await assert.rejects(
    quietly((t) => t.plan(1)),
    /Planned 1/,
  );
  await assert.rejects(
    quietly((t) => t.subtest('s', boom)),
    /boom/,
  );
  await assert.rejects(
    quietly((t) => [t.cleanup(boom), t.fail()]),
    AggregateError,
  );
  assert.equal((await block(() => quietly((t) => t.skip('no')))).status, 'skip');
});

test('what ended one block does not end another in silence', async () => {
  let stop;
  const catching = (self, t) =>
    assert.throws(
      () => t.fail('first'),
      (thrown) => Boolean((stop = thrown)),
    );
  await block(catching, { stopOnFailure: true });
  assert.deepEqual(messages(await block(() => Promise.reject(stop))), ['The assertion "first" failed.']);
});

test('an assertion after the end of a capture amends its result', async () => {
  let kept;
  const Suite = suite('S');
  Suite.test('a', (self, t) => void (kept = t));
  const run = await passes(Suite);
  kept.pass();
  assert.deepEqual([run.ok, run.errors.length], [false, 1]);
});

test('the members of t work once they are taken off it', async () => {
  const seen = [];
  const result = await block(async (self, t) => {
    const { equal, plan, subtest, cleanup, name } = t;
    plan(3);
    cleanup(() => seen.push(name));
    equal(t.equal, equal, 'one function');
    await subtest('inner', ({ ok }) => ok(true));
    equal(1, 2, 'fails');
  });
  assert.deepEqual(
    [result.assertions.map(({ ok }) => ok), result.errors, seen],
    [[true, true, false], [], ['b']],
  );
  assert.match(result.assertions[2].at.file, /assertions\.test\.js$/);
});
