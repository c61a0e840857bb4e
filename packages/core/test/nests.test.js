import assert from 'node:assert/strict';
import { test } from 'node:test';
import { capture, does, role, skip, suite } from 'rolecall';
import { z } from 'zod';
import {
  messages,
  names,
  noop,
  passes,
  refusal,
  sleep,
  statuses,
  throwing,
  tracing,
} from './support/running.js';

function withBlocks(Class, blocks) {
  for (const [name, body] of Object.entries(blocks)) Class.test(name, body);
  return Class;
}

/** `Outer`, with one nest of a role that requires `value` and has these blocks. */
function nesting(Outer, blocks, bindings, Inner = role('Inner').requires({ value: z.custom() })) {
  Outer.nest('in', withBlocks(Inner, blocks), bindings);
  return Outer;
}

const counter =
  (start = 0) =>
  () =>
    ++start;
const reasons = (run) => run.blocks.map(({ status, reason }) => (reason ? `${status}: ${reason}` : status));

test('a role is nested twice, where it was called, each time on an instance of its own', async () => {
  const selves = new Set();
  class Store extends role('Store').requires({ store: z.string() }).has('db', counter()) {
    #calls = 0;
    call() {
      return ++this.#calls;
    }
  }
  Store.test('a', (self, t) => (selves.add(self), t.note(`${self.store} ${self.db} ${self.call()}`)));
  Store.test('b', (self, t) => (selves.add(self), t.note(`${t.name}, ${self.description}, ${self.source}`)));
  const Copying = role('Copying').requires({ source: z.string(), target: z.string() });
  Copying.test('first', (self) => void selves.add(self));
  Copying.nest('source', Store, { store: 'source' });
  Copying.test('between', noop);
  Copying.nest('target', Store, { store: 'target' });
  const Suite = suite('S').with(Copying).has('db', throwing('not for the nest'));
  const run = await passes(Suite, 'run', { source: 'S', target: 'T' });
  assert.deepEqual(
    run.blocks.map(({ name, role, nests, notes }) => [name, role, nests, notes?.[0].text]),
    [
      ['first', 'Copying', undefined, undefined],
      ['source > a', 'Store', ['source'], 'S 1 1'],
      ['source > b', 'Store', ['source'], 'source > b, run > source, undefined'],
      ['between', 'Copying', undefined, undefined],
      ['target > a', 'Store', ['target'], 'T 2 1'],
      ['target > b', 'Store', ['target'], 'target > b, run > target, undefined'],
    ],
  );
  assert.deepEqual([selves.size, does(Suite, Store)], [3, false]);
});

test('its setup and teardown go around its blocks, and the outer eachTest hooks around its own', async () => {
  const { trace, step, disposing } = tracing();
  const traced = (name) => {
    const Class = role(name)
      .has('whole', step(`build ${name}`), disposing(name, { eager: true }))
      .has('each', noop, disposing(`each ${name}`, { scope: 'test', eager: true }));
    Class.before('setup', step(`set up ${name}`));
    Class.around('eachTest', async (self, t, run) => (trace.push(`${name} (`), await run(), trace.push(')')));
    Class.after('teardown', step(`tear down ${name}`));
    return Class;
  };
  const [A, B, C] = ['A', 'B', 'C'].map(traced);
  C.test('c', step('c'));
  B.nest('C', C);
  B.test('b', step('b'));
  A.nest('B', B);
  A.test('a', step('a'));
  assert.deepEqual(names(await passes(A)), ['B > C > c', 'B > b', 'a']);
  const expected = `build A,set up A,build B,set up B,build C,set up C,
    A (,B (,C (,c,),),),dispose each C,dispose each B,dispose each A,tear down C,dispose C,
    A (,B (,b,),),dispose each B,dispose each A,tear down B,dispose B,
    A (,a,),dispose each A,tear down A,dispose A`;
  assert.equal(trace.join(), expected.replace(/\n +/g, ''));
});

test("an outer hook for a role's own blocks goes around the nests that this role declares", async () => {
  const { trace } = tracing();
  const Inner = withBlocks(role('Inner'), { a: noop });
  const Owner = role('Owner');
  Owner.before('eachTest', (self, t) => trace.push(t.name), { own: true });
  Owner.nest('mine', Inner);
  const Suite = suite('S').with(Owner);
  Suite.nest('theirs', Inner);
  await passes(Suite);
  assert.deepEqual(trace, ['mine > a']);
});

test('a string binding is the outer fixture: reading, assigning, clearing and rebuilding reach it', async () => {
  const { trace } = tracing();
  let outer;
  const Outer = suite('S').has('count', counter(), { dispose: (n) => trace.push(`dispose ${n}`) });
  Outer.before('setup', (self) => void (outer = self));
  const Inner = role('Inner')
    .requires({ value: z.number() })
    .has('twice', (self) => self.value * 2, { dispose: (n) => trace.push(`dispose twice ${n}`) });
  const blocks = {
    'is lazy': (self, t) => t.deepEqual([self.isBuilt('value'), outer.isBuilt('count')], [false, false]),
    reads: (self, t) => t.deepEqual([self.twice, outer.count, self.isBuilt('value')], [2, 1, true]),
    async clears(self, t) {
      await self.clear('value');
      t.deepEqual([outer.isBuilt('count'), trace.splice(0)], [false, ['dispose twice 2', 'dispose 1']]);
    },
    rebuilds: async (self, t) => t.deepEqual([await self.rebuild('value'), outer.count], [2, 2]),
    assigns(self, t) {
      self.value = 10;
      t.deepEqual([outer.count, self.value], [10, 10]);
      outer.count = 20;
      t.deepEqual([self.value, self.twice], [20, 40]);
      t.throws(() => (self.value = 'text'), /not what role "Inner"/);
      t.equal(outer.count, 20);
    },
    async 'follows a clear from outside'(self, t) {
      await outer.clear('count');
      t.deepEqual([trace.splice(0), self.twice], [['dispose twice 40', 'dispose 2'], 6]);
    },
  };
  await passes(nesting(Outer, blocks, { value: 'count' }, Inner));
  assert.deepEqual(trace, ['dispose twice 6', 'dispose 3']);
});

test('an alias of an alias reaches the outermost, and each schema changes only what its role reads', async () => {
  const Innermost = role('Innermost').requires({ text: z.coerce.string() });
  Innermost.test('a', async (self, t) => {
    t.equal(self.text, '1');
    self.text = 7;
    t.equal(self.text, '7');
  });
  Innermost.test('b', async (self, t) => t.equal(await self.rebuild('text'), '2'));
  const Middle = role('Middle').requires({ n: z.number() });
  Middle.nest('in', Innermost, { text: 'n' });
  const Suite = suite('S').has('n', counter());
  Suite.nest('middle', Middle);
  Suite.test('outer', (self, t) => t.equal(self.n, 2));
  await passes(Suite);
});

for (const [kind, wrap] of Object.entries({
  plain: (read) => read,
  async: (read) => async (self) => (await sleep(), read(self)),
  promising: (read) => (self) => sleep().then(() => read(self)),
})) {
  test(`a ${kind} function is a builder on the outer self, and is cleared with what it read`, async () => {
    const seen = [];
    const look = (self) => void seen.push(self.value);
    const builds = counter();
    const Inner = withBlocks(role('Inner').requires({ value: z.string() }), { a: look, b: look });
    const Suite = suite('S')
      .has('each', () => [], { scope: 'test' })
      .has('whole', () => 'whole');
    const pushes = counter();
    Suite.before('eachTest', (self) => void self.each.push(pushes()));
    Suite.nest('each', Inner, { value: wrap((self) => self.each.join()) });
    Suite.nest('whole', Inner, { value: wrap((self) => `${self.whole} ${builds()}`) });
    await passes(Suite);
    assert.deepEqual(seen, ['1', '2', 'whole 1', 'whole 1']);
  });
}

test('clearing or assigning a function binding leaves the outer fixture alone', async () => {
  const builds = counter();
  const Outer = suite('S').has('n', counter());
  const blocks = {
    async a(self, t) {
      t.equal(await self.rebuild('value'), '1.2');
      self.value = 'mine';
      await self.clear('value');
      t.throws(() => self.value, /"value" is bound .* to an async value.*\n.*await self.rebuild\('value'\)/);
    },
    b: (self, t) => t.equal(self.value, '1.3'),
  };
  await passes(nesting(Outer, blocks, { value: async (self) => `${self.n}.${builds()}` }));
});

test('async outer fixtures are plain values in a nest, for its setup and its eager fixtures too', async () => {
  const later = (value) => async () => (await sleep(), value);
  const Inner = role('Inner')
    .requires({ lazy: z.string(), each: z.string(), made: z.string() })
    .has('both', (self) => `${self.each} ${self.made}`, { eager: true })
    .has('own', later('replaced'));
  Inner.before('setup', (self, t) => t.deepEqual([self.lazy, self.made], ['lazy', 'made each']));
  Inner.test('a', async (self, t) => {
    t.deepEqual([self.lazy, self.both, await self.own.then(String)], ['lazy', 'each made each', 'lazy']);
    t.equal(await self.rebuild('each'), 'each');
  });
  Inner.test('b', (self, t) => t.equal(self.both, 'each made each'));
  const Suite = suite('S')
    .has('lazy', later('lazy'))
    .has('each', later('each'), { scope: 'test', eager: true });
  Suite.nest('in', Inner, { made: async (self) => (await sleep(), `made ${self.each}`), own: 'lazy' });
  await passes(Suite);
});

test('an outer argument that has a then method is not awaited', async () => {
  // oxlint-disable-next-line no-thenable
  const value = { then: throwing('awaited') };
  const Outer = suite('S').requires({ value: z.custom() });
  await passes(nesting(Outer, { a: (self, t) => t.ok(self.value === value) }), { value });
});

test("an unbound requirement takes the outer fixture, a consumer's too, else its default or its own builder", async () => {
  const Inner = role('Inner')
    .requires({ size: z.number().default(1), own: z.string() })
    .has('own', () => 'inner');
  Inner.test('a', (self, t) => t.note(`${self.size} ${self.own}`));
  const Outer = role('Outer').has('own', () => 'outer');
  Outer.nest('in', Inner);
  const note = async (...args) => (await passes(...args)).blocks[0].notes[0].text;
  assert.equal(await note(Outer), '1 inner');
  assert.equal(await note(suite('S').with(Outer).has('size', counter(4))), '5 inner');
  assert.equal(await note(Outer.requires({ size: z.number().optional() })), '1 inner');
  assert.equal(await note(new (Outer.has('size', noop))({ size: 9 })), '9 inner');
});

test('if its setup fails or skips, only its own blocks do, and it is still torn down', async () => {
  const { trace, step, disposing } = tracing();
  const nested = (name, setup) => {
    const Inner = role(name).has('x', noop, disposing(name, { eager: true }));
    Inner.before('setup', setup);
    Inner.after('teardown', (self, t) => t.ok(name !== 'skips', 'left clean'));
    Inner.test('a', step(name));
    Inner.test('b', { skip: 'marked' }, noop);
    return [name, Inner];
  };
  const Suite = suite('S');
  Suite.nest(...nested('fails', throwing('no database')));
  Suite.nest(...nested('skips', () => skip('not here')));
  Suite.nest(...nested('runs', noop));
  const run = await capture(Suite);
  const marked = 'skip: marked';
  assert.deepEqual(reasons(run), [
    'fail: not run: the setup of the nest "fails" failed',
    marked,
    'skip: not here',
    marked,
    'pass',
    marked,
  ]);
  assert.deepEqual(messages(run), ['no database\nThis was in the nest "fails".']);
  assert.deepEqual(
    run.assertions.map(({ name, ok, phase }) => `${name} ${ok} ${phase}`),
    [
      'fails > left clean true teardown',
      'skips > left clean false teardown',
      'runs > left clean true teardown',
    ],
  );
  assert.deepEqual(trace, ['dispose fails', 'dispose skips', 'runs', 'dispose runs']);
});

test('if none of its blocks is to run, nothing of it is built', async () => {
  const { trace, step } = tracing();
  class Inner extends role('Inner').requires({ value: z.custom() }).has('x', step('built'), { eager: true }) {
    field = step('constructed')();
  }
  Inner.before('setup', step('setup'));
  Inner.after('teardown', step('teardown'));
  Inner.test('a', step('block'));
  const bindings = { value: step('bound') };
  const Middle = role('Middle').has('able', async () => false, { scope: 'test', eager: true });
  Middle.nest('in', Inner, bindings, { when: (self) => self.able });
  const Suite = suite('S').has('views', () => false);
  Suite.nest('option', Inner, bindings, { skip: 'off' });
  Suite.nest('capability', Inner, bindings, { when: 'views' });
  Suite.nest('marked', Inner, bindings);
  Suite.nest('middle', Middle);
  Suite.skip('marked > a', 'by name');
  assert.deepEqual(reasons(await capture(Suite)), [
    'skip: off',
    'skip: needs views',
    'skip: by name',
    'skip: its "when" condition is false (able is false)',
  ]);
  const Broken = Suite.with();
  Broken.nest('runs', Inner, bindings);
  Broken.before('setup', throwing('no'));
  assert.equal((await capture(Broken)).blocks.at(-1).reason, 'not run: setup failed');
  assert.deepEqual(trace, []);
});

test('a nest whose own role needs a capability that is off builds nothing', async () => {
  const { trace, step } = tracing();
  const Inner = role('Inner')
    .requires({ durable: z.boolean().default(false) })
    .has('disk', step('built'), { eager: true });
  Inner.defaults({ when: 'durable' });
  Inner.after('teardown', step('teardown'));
  Inner.test('a', step('block'));
  const Suite = suite('S').requires({ safe: z.boolean() });
  Suite.nest('default', Inner);
  Suite.nest('bound', Inner, { durable: 'safe' });
  const run = await capture(Suite, { safe: false });
  assert.deepEqual(reasons(run), ['skip: needs durable', 'skip: needs durable']);
  assert.deepEqual([trace, run.capabilities], [[], { 'default > durable': false, safe: false }]);
  await capture(Suite, { safe: true });
  assert.deepEqual(trace, ['built', 'block', 'teardown']);
});

test("what a nest's teardown builds of the outer test scope does not reach the next block", async () => {
  const Inner = role('Inner').requires({ value: z.custom() });
  Inner.after('teardown', (self) => void self.value.push('used'));
  const Suite = nesting(
    suite('S').has('value', () => [], { scope: 'test' }),
    { a: noop },
    {},
    Inner,
  );
  Suite.test('next', (self, t) => t.deepEqual(self.value, []));
  await passes(Suite);
});

test('a worker fixture in a nest is shared where its inputs are the same, and goes before them', async () => {
  const { trace } = tracing();
  const worker = { scope: 'worker', eager: true, dispose: (value) => trace.push(`stop ${value}`) };
  const start = (value) => (trace.push(`start ${value}`), value);
  const Inner = role('Inner')
    .requires({ host: z.string() })
    .has('client', async (self) => start(`client of ${self.host}`), worker);
  Inner.test('a', (self, t) => t.equal(self.client, `client of ${self.host}`));
  const Suite = suite('S')
    .has('one', async () => start('one'), worker)
    .has('two', () => start('two'), { ...worker, eager: false });
  for (const [name, host] of Object.entries({ a: 'one', b: 'two', c: 'one', d: 'two' }))
    Suite.nest(name, Inner, { host });
  Suite.test('clears', (self) => self.clear('one', 'two'));
  await passes(Suite);
  assert.equal(
    trace.join(),
    'start one,start client of one,start two,start client of two,stop client of two,stop two,stop client of one,stop one',
  );
  const Short = suite('S').has('host', () => 'h');
  Short.nest('in', Inner);
  assert.match(
    messages(await capture(Short))[0],
    /worker fixture "client" .* read "host", which lasts for only/,
  );
});

test('nests and blocks whose names would be the same are told apart', async () => {
  const Inner = withBlocks(role('Inner'), { a: noop });
  const [A, B] = [role('A'), role('B')];
  A.nest('keys', Inner);
  B.nest('keys', Inner);
  const Suite = suite('S').with(A, B, role('Again').with(A));
  Suite.nest('x', Inner);
  Suite.test('x > a', noop);
  Suite.skip('B: keys > a', 'no');
  const run = await capture(Suite);
  assert.deepEqual(names(run), ['A: keys > a', 'B: keys > a', 'x > a', 'S: x > a']);
  assert.deepEqual(statuses(run), ['pass', 'skip', 'pass', 'pass']);
});

test('a wrong binding is refused before anything runs, and names the fixture', async () => {
  const Inner = role('Inner').requires({ store: z.string() }).has('db', noop, { final: true });
  Inner.test('a', noop);
  const refused = (...rest) => {
    const Suite = suite('S').has('source', () => 's');
    Suite.nest('in', ...rest);
    return refusal(Suite);
  };
  assert.match(
    await refused(Inner),
    /^Role "Inner" requires the fixture "store" \(nests.test.js:\d+\), and .nest\("in"\) \(nests.test.js:\d+\) does not provide it.\nBind it/,
  );
  assert.match(
    await refused(Inner, { stroe: 'source' }),
    /binds "stroe", and role "Inner" has no such .* "store"\?/,
  );
  assert.match(
    await refused(Inner, { store: 'sorce' }),
    /^[^]*binds "store" to "sorce".* "source"\?\n[^\n]*$/,
  );
  assert.match(
    await refused(Inner, { store: 'source', db: noop }),
    /"db" is final in role "Inner".* a binding/,
  );
  assert.match(await refused(Inner, { store: 'source', when: 'source' }), /Block options come fourth/);
  assert.match(
    await refused(Inner, { store: 'source' }, { when: 'store' }),
    /"store" }.* no fixture of suite "S"/,
  );
  assert.match(await refused(role('Empty')), /"Empty" .* has no blocks.*\n.* before nesting it/);

  const Wrong = suite('S').has('n', () => 1, { eager: true });
  Wrong.nest('string', Inner, { store: 'n' });
  Wrong.nest('function', Inner, { store: () => 1 });
  for (const block of (await capture(Wrong)).blocks)
    assert.match(
      messages(block)[0],
      /value that .nest\(\) \(nests.test.js:\d+\) binds for the fixture "store" is not/,
    );
});

test('a wrong call of .nest throws', () => {
  const Inner = withBlocks(role('Inner'), { a: noop });
  const S = suite('S');
  assert.throws(() => S.nest(Inner), /The name in .nest\(name, Role\) must be a string/);
  assert.throws(() => S.nest('a', undefined), /second argument of .nest\("a"\) is undefined, not a role/);
  assert.throws(() => S.nest('a', Inner, 'x'), /takes its bindings third/);
  assert.throws(() => S.nest('a', Inner, { on: true }), /binding "on" .* write { on: \(\) => value }/);
  assert.throws(() => S.nest('a', Inner, {}, { tag: 'x' }), /no option "tag". Did you mean "tags"/);
  S.nest('a', Inner);
  assert.throws(() => S.nest('a', Inner), /already has a nest named "a" \(nests.test.js:\d+\)/);
  assert.throws(() => Inner.test('b', noop), /already nested in "S"/);
  assert.throws(() => S.nest('b', S), /Suite "S" cannot nest itself/);
  assert.throws(() => Inner.nest('b', S), /Role "Inner" cannot nest suite "S", which already contains it/);
});

test('nests go 50 deep, and hold a million blocks at most', async () => {
  const wrapped = (Inner, ...labels) => {
    const Outer = role('Outer').requires({ value: z.number() });
    for (const name of labels) Outer.nest(name, Inner);
    return Outer;
  };
  const Leaf = role('Leaf').requires({ value: z.number() });
  Leaf.test('a', (self, t) => t.equal(self.value, 1));
  let Deep = Leaf;
  for (let i = 0; i < 50; i++) Deep = wrapped(Deep, 'n');
  assert.deepEqual(names(await passes(Deep, { value: 1 })), [`${'n > '.repeat(50)}a`]);
  assert.throws(() => wrapped(Deep, 'n'), /would make nests 51 deep, and the limit is 50/);
  assert.throws(() => {
    for (let Wide = Leaf; ;) Wide = wrapped(Wide, 'a', 'b');
  }, /would hold 1048576 blocks, and the limit is 1000000/);
});

test('a class may have statics and fixtures with the names of the newer registrations', async () => {
  const words = ['nest', 'defaults', 'pin', 'knownFailures'];
  class Old extends words.reduce((Class, word) => Class.has(word, () => word), role('Old')) {
    static defaults = { size: 1 };
    static pin = 1234;
    static nest = throwing('called');
    static get knownFailures() {
      return [];
    }
  }
  Old.test('a', (self, t) => t.deepEqual([...words.map((word) => self[word]), Old.pin], [...words, 1234]));
  const Suite = suite('S').with(Old);
  Suite.nest('again', Old);
  await passes(Suite);
  await passes(Old.has('more', noop));
});
