// tape's API, used rightly and wrongly. tape itself says what each verdict is.
const soon = (fn) => setTimeout(fn, 1);
const raise = (error) => () => {
  throw error;
};
const coded = () => Object.assign(new TypeError('bad key'), { code: 'KEY', list: [1] });

const VALUES = [
  [1, 1],
  [1, '1'],
  [NaN, NaN],
  [0, -0],
  [null, undefined],
  [[1], [1]],
  [[1], ['1']],
  [{}, []],
];
const COMPARISONS =
  `equal equals isEqual strictEqual strictEquals is notEqual notEquals isNotEqual doesNotEqual
  isInequal notStrictEqual notStrictEquals isNot not looseEqual looseEquals notLooseEqual notLooseEquals deepEqual
  deepEquals isEquivalent same notDeepEqual notDeepEquals notEquivalent notDeeply notSame isNotDeepEqual isNotDeeply
  isNotEquivalent isInequivalent deepLooseEqual notDeepLooseEqual`.split(/\s+/);
const CHECKS = 'ok true assert notOk false notok error ifError ifErr iferror'.split(' ');
const EXPECTED = [
  undefined,
  'a name',
  TypeError,
  RangeError,
  Error,
  /^TypeError: bad/,
  /^bad/,
  { code: 'KEY' },
  { code: 'OTHER' },
  { message: /key$/, list: [1] },
  { list: ['1'] },
  { absent: undefined },
  new TypeError('bad key'),
  new Error('bad key'),
  () => true,
  () => 1,
  (error) => Object.keys(error).includes('message'),
];

module.exports = (test) => {
  for (const name of COMPARISONS) for (const pair of VALUES) test(name, async (t) => t[name](...pair));
  for (const name of CHECKS)
    for (const value of [0, 'a', new Error('e'), Promise.resolve()]) test(name, async (t) => t[name](value));
  for (const expected of EXPECTED)
    for (const fn of [raise(coded()), raise('text'), raise(undefined), () => {}])
      for (const name of ['throws', 'doesNotThrow']) test(name, async (t) => t[name](fn, expected));
  for (const name of ['match', 'doesNotMatch'])
    for (const args of [
      ['a', /a/],
      ['a', /b/],
      [1, /1/],
      ['a', 'a'],
    ])
      test(name, async (t) => t[name](...args));

  test('one value to compare', async (t) => t.equal(undefined));
  test('pass', (t) => (t.pass(), t.end()));
  test('fail', (t) => (t.fail(), t.end()));
  test('no assertions', (t) => t.end());
  test('detached members', ({ ok, end, plan }) => (plan(1), ok(true), end()));
  test('skipped assertions', async (t) => (t.skip('a'), t.ok(false, 'b', { skip: true })));
  test('a skipped assertion counts', (t) => (t.plan(1), t.skip('a')));
  test('comment', async (t) => t.comment('# note'));
  test('custom assertion', async (t) =>
    t.assertion(function (value) {
      this.equal(value, 2);
    }, 1));
  test('name and count', async (t) => (t.equal(t.name, 'name and count'), t.equal(t.assertCount, 1)));
  test(async (t) => t.pass('anonymous'));

  test('ends later', (t) => void soon(t.end));
  test('ends with an error', (t) => void soon(() => t.end(new Error('e'))));
  test('ends twice', (t) => (t.end(), t.end()));
  test('asserts after its end', (t) => (t.end(), t.pass()));
  test('ends early in an async function', async (t) => (t.end(), await new Promise(soon)));
  test('rejects', () => Promise.reject(new Error('e')));
  test('rejects with nothing', () => Promise.reject());
  test('no function');

  test('plan met', (t) => (t.plan(2), t.pass(), void soon(t.pass)));
  test('plan met, then ended', (t) => (t.plan(1), t.pass(), t.end()));
  test('plan replaced', (t) => (t.plan(5), t.plan(1), t.pass()));
  test('plan short', (t) => (t.plan(2), t.pass(), t.end()));
  test('plan short when the promise resolves', async (t) => t.plan(1));
  test('plan exceeded', (t) => (t.plan(1), t.pass(), t.pass()));
  test('plan exceeded after an await', async (t) => (t.plan(1), t.pass(), await new Promise(soon), t.pass()));
  test('plan of none', (t) => (t.plan(0), t.end()));
  test('gives that time to finish', (t) => void setTimeout(t.end, 50));

  test('timeout option', { timeout: 10 }, () => {});
  test('timeoutAfter', (t) => t.timeoutAfter(10));
  test('a limit covers subtests', { timeout: 10 }, (t) =>
    t.test('slow', (st) => void setTimeout(st.end, 200)),
  );
  test('gives that time to finish', (t) => void setTimeout(t.end, 300));
  test('in time', { timeout: 60_000 }, (t) => void soon(t.end));

  test('skip option', { skip: true }, (t) => t.fail());
  test.skip('skip', (t) => t.fail());
  test('skip false', { skip: false }, async (t) => t.fail());
  test('todo that passes', { todo: true }, async (t) => t.pass());
  test('a subtest of a todo counts', { todo: true }, (t) => t.test('inner', async (st) => st.fail()));

  const order = [];
  test('subtests', (t) => {
    t.teardown(async () => (await new Promise(soon), order.push('teardown 1')));
    t.teardown(() => order.push('teardown 2'));
    t.on('end', () => order.push('end'));
    t.test('a', (a) => {
      a.teardown(() => order.push('teardown a'));
      a.test('deep', (deep) => void soon(() => (order.push('deep'), deep.end())));
      order.push('a');
    });
    t.test('skipped', { skip: true }, (st) => st.fail());
    t.test('b', async () => void order.push('b'));
    order.push('parent');
  });
  test('order', async (t) =>
    t.same(order, ['parent', 'a', 'deep', 'teardown a', 'b', 'teardown 1', 'teardown 2', 'end']));
  test('a subtest fails', (t) => (t.test('inner', async (st) => st.fail()), t.end()));
  test('a subtest counts for the plan', (t) => (
    t.plan(2),
    t.test('inner', (st) => st.end()),
    void soon(t.pass)
  ));
  test('a subtest breaks the plan', (t) => (t.plan(2), t.test('inner', (st) => st.end()), t.end()));
  test('a subtest after an await', async (t) => {
    t.test('first', (st) => st.end());
    await new Promise(soon);
    t.test('second', async (st) => st.fail());
  });
  test('gives that time to finish', (t) => void setTimeout(t.end, 50));
  test('a teardown throws', async (t) => t.teardown(raise(new Error('e'))));
  test('a teardown is no function', async (t) => t.teardown(1));

  const target = { add: (a, b) => a + b, size: 1 };
  test('capture', async (t) => {
    const results = t.capture(target, 'add', (a) => (a ? a : raise(new Error('e'))()));
    t.equal(target.add(1, 2), 1);
    t.throws(() => target.add(0));
    t.same(results(), [
      { args: [1, 2], receiver: target, returned: 1 },
      { args: [0], receiver: target, threw: true },
    ]);
    t.same(results(), []);
    t.capture(target, 'absent');
    t.equal(target.absent(), undefined);
  });
  test('captureFn', async (t) => {
    const add = t.captureFn(target.add);
    t.equal(add.call(target, 1, 2), 3);
    t.same(add.calls, [{ args: [1, 2], receiver: target, returned: 3 }]);
  });
  test('intercept', async (t) => {
    const results = t.intercept(target, 'size', { value: 2, writable: true });
    target.size += 1;
    t.same(results(), [
      { type: 'get', success: true, value: 2, args: [], receiver: target },
      { type: 'set', success: true, value: 3, args: [3], receiver: target },
    ]);
    results.restore();
    t.intercept(target, 'size', { value: 4 });
    t.throws(() => (target.size = 5), TypeError);
    t.intercept(target, 'other', { get: () => 6 });
    t.equal(target.other, 6);
    t.throws(() => t.intercept(target, 'size', { value: 1, get() {} }), TypeError);
  });
  test('spies are undone', async (t) => (
    t.same(Object.keys(target), ['add', 'size']),
    t.equal(target.size, 1)
  ));
};
