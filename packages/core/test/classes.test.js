import assert from 'node:assert/strict';
import { test } from 'node:test';
import { capture, does, role, suite } from 'rolecall';
import { z } from 'zod';
import { inside, messages, names, noop, passes, refusal, statuses, tracing } from './support/running.js';

const REGISTRATIONS = {
  test: ['late', noop],
  each: [[1], 'late', noop],
  before: ['setup', noop],
  after: ['setup', noop],
  around: ['setup', noop],
  skip: ['a', 'why'],
  todo: ['a', 'why'],
};

function withBlocks(Class, ...blocks) {
  for (const name of blocks) Class.test(name, noop);
  return Class;
}

test('declarations return a new class, and registrations nothing', () => {
  for (const begin of [role, suite]) {
    const Base = begin('Base');
    for (const [method, args] of Object.entries(REGISTRATIONS))
      assert.equal(begin('Other')[method](...args), undefined);
    for (const Derived of [Base.requires({}), Base.has('a', noop), Base.with(role('R'))]) {
      assert.equal(Object.getPrototypeOf(Derived), Base);
      assert.equal(Derived.name, 'Base');
    }
    assert.ok(new Base() instanceof Base);
    assert.equal('a' in new Base(), false);
  }
});

test('a class that was derived from, composed or run refuses registrations, and says why', async () => {
  const closers = [
    [(Class) => Class.has('x', noop), /already derived from by \.has\("x"\) \(classes.test.js:\d+\)/],
    [(Class) => Class.requires({}), /derived from by \.requires\(\)[^]*keep its result/],
    [(Class) => Class.with(), /derived from by \.with\(\)/],
    [(Class) => suite('User').with(Class), /composed into "User"/],
    [(Class) => capture(Class), /Role "R" was already run/],
    [(Class) => class Child extends Class {}.test('b', noop), /extended by class Child/],
  ];
  for (const [close, why] of closers) {
    const Class = withBlocks(role('R'), 'a');
    await close(Class);
    for (const [method, args] of Object.entries(REGISTRATIONS))
      assert.throws(() => Class[method](...args), why);
  }
});

test('what one consumer registers reaches neither the role nor another consumer', async () => {
  const Shared = withBlocks(role('Shared'), 'a');
  const [One, Two] = [suite('One').with(Shared), suite('Two').with(Shared)];
  One.test('b', noop);
  One.skip('a', 'not here');
  assert.deepEqual(statuses(await capture(One)), ['skip', 'pass']);
  assert.deepEqual(names(await passes(Two)), ['a']);
  assert.deepEqual(names(await passes(Shared)), ['a']);
});

test('subclasses inherit blocks, and override methods and fixtures', async () => {
  const seen = [];
  class Finder extends role('Finder').has('dir', () => 'base') {
    find() {
      return `found in ${this.dir}`;
    }
    static {
      this.test('finds', (self) => seen.push(self.find()));
    }
  }
  class Loud extends Finder.has('dir', () => 'loud') {
    find() {
      return super.find().toUpperCase();
    }
  }
  assert.equal((await passes(Finder)).description, 'testing with Finder');
  assert.equal((await passes(Loud)).description, 'testing with Loud');
  assert.deepEqual(seen, ['found in base', 'FOUND IN LOUD']);
});

test('does() follows composition and inheritance, on classes and instances', () => {
  const [Inner, Other] = [role('Inner'), role('Inner')];
  const Outer = role('Outer').with(Inner);
  class Suite extends suite('S').with(Outer) {}
  for (const subject of [Suite, new Suite()])
    assert.deepEqual(
      [Inner, Outer, Suite, Other].map((Role) => does(subject, Role)),
      [true, true, true, false],
    );
  for (const subject of [Inner, {}, null, undefined, 'Outer', Date])
    assert.equal(does(subject, Outer), false);
  assert.throws(() => does(Suite, 'Outer'), /second argument of does\(\) is .Outer., not a role/);
});

test('blocks and hooks keep their order, and a role reached twice counts once', async () => {
  const { trace, step } = tracing();
  const make = (name, Class) => {
    Class.before('setup', step(name));
    return withBlocks(Class, name);
  };
  const Shared = make('shared', role('Shared'));
  const [Left, Right] = ['left', 'right'].map((name) => make(name, role(name).with(Shared)));
  const Suite = make('last', make('first', suite('S')).with(Left, Right, Shared).with(Left));
  const order = ['first', 'shared', 'left', 'right', 'last'];
  assert.deepEqual(names(await passes(Suite)), order);
  assert.deepEqual(trace, order);
});

test('two blocks of one name are an error in one role, and both run in two', async () => {
  const A = withBlocks(role('A'), 'same', 'alone');
  assert.throws(() => A.test('same', noop), /already has a block named "same" \(classes.test.js:\d+\)/);
  assert.throws(() => A.has('x', noop).test('same', noop), /already has a block named "same"/);
  const run = await passes(suite('S').with(A, withBlocks(role('B'), 'same')));
  assert.deepEqual(names(run), ['A: same', 'alone', 'B: same']);
  assert.deepEqual(
    run.blocks.map((block) => block.role),
    ['A', 'A', 'B'],
  );
});

test('"Role: name" always addresses a block, and a bare name must be clear', async () => {
  const [A, B] = [withBlocks(role('A'), 'same', 'alone'), withBlocks(role('B'), 'same')];
  const Suite = suite('S').with(A, B);
  Suite.skip('B: same', 'no');
  Suite.skip('A: alone', 'no');
  assert.deepEqual(statuses(await capture(Suite)), ['pass', 'skip', 'skip']);

  const Vague = suite('S').with(A, B);
  Vague.todo('same', 'which?');
  assert.match(await refusal(Vague), /several roles\. Write "A: same" or "B: same"/);

  const Marking = withBlocks(role('Marking'), 'same');
  Marking.skip('same', 'its own');
  assert.deepEqual(statuses(await capture(suite('S').with(B, Marking))), ['pass', 'skip']);
});

test('a mark that matches no block is an error', async () => {
  for (const kind of ['skip', 'todo']) {
    const Suite = withBlocks(suite('S'), 'expires keys');
    Suite[kind]('expires key', 'why');
    assert.match(await refusal(Suite), /matches no block\. Did you mean "expires keys"\?/);
  }
});

test("a class's own fixture wins over a composed one, whichever came first", async () => {
  const Role = role('R').has('value', () => 'role');
  const own = (self, previous) => `own over ${previous()}`;
  for (const Suite of [suite('S').has('value', own).with(Role), suite('S').with(Role).has('value', own)])
    await inside(Suite, (self) => assert.equal(self.value, 'own over role'));
});

test('unrelated providers of a fixture are an error, unless the composer or an override settles it', async () => {
  const [A, B] = ['A', 'B'].map((name) => role(name).has('value', () => name));
  assert.match(
    await refusal(suite('S').with(A, B)),
    /Role "A" \(classes.test.js:\d+\) and role "B" \(.*\) both provide "value"[^]*Add \.has\('value', …\) to suite "S"/,
  );
  const reads = (Suite, value) => inside(Suite, (self) => assert.equal(self.value, value));
  await reads(
    suite('S')
      .with(A, B)
      .has('value', () => 'own'),
    'own',
  );
  const Better = role('Better')
    .with(A)
    .has('value', () => 'better');
  await reads(suite('S').with(A, Better), 'better');
  await reads(suite('S').with(Better, A), 'better');
});

test('a suite with no blocks fails', async () => {
  const run = await capture(suite('Empty'));
  assert.equal(run.ok, false);
  assert.match(messages(run)[0], /Suite "Empty" \(.*\) has no blocks/);
});

test('bad declarations say what is wrong', () => {
  const { test: detached } = suite('S');
  const cases = [
    [() => role(''), /name in role\(name\) must be a string/],
    [() => detached('a', noop), /Call this method on its class/],
    [(S) => S.with(undefined), /Argument 1 of \.with\(\) is undefined, not a role\. Check its import/],
    [(S) => S.with(role('R'), class {}), /Argument 2 .* Make one with role\(name\)/],
    [(S) => S.requires(z.object({})), /takes names with schemas.* got a schema/],
    [(S) => S.requires({ port: Number }), /needs a schema for "port"/],
    [(S) => S.has('a', 1), /\.has\("a"\) needs a function/],
    [(S) => S.has('then', noop), /cannot be named "then"/],
    [(S) => S.has('a', noop, { eagre: true }), /no option "eagre"\. Did you mean "eager"\?/],
    [(S) => S.has('a', noop, { scope: 'file' }), /must be "run", "test" or "worker"/],
    [(S) => S.test('a'), /needs a function/],
    [(S) => S.test('a', function* () {}), /generator function, whose body would never run/],
    [(S) => S.test('a', noop, { timeout: 1 }), /options before the function/],
    [(S) => S.test('a', { timeout: NaN }, noop), /number of ms above 0/],
    [(S) => S.test('a', { skip: true }, noop), /a string that gives the reason/],
    [(S) => S.test('a', { when: false }, noop), /"when" .* must be a function/],
    [(S) => S.before('setup', noop, { own: true }), /only an eachTest hook has blocks/],
    [(S) => S.before(noop), /"setup", "eachTest", "teardown" or a method's name/],
    [(S) => S.skip('a', noop), /marks a block that exists/],
    [(S) => S.todo('a'), /The reason in \.todo\("a", reason\)/],
  ];
  for (const [declare, message] of cases) assert.throws(() => declare(suite('S')), message);
});

test('.each makes a block of each row, named by its label', async () => {
  const seen = [];
  const Suite = suite('S');
  const rows = [{ description: 'zero', skip: 'data', only: true }, 'text', [1, 2], null, 'text'];
  Suite.each(rows, 'row', (self, t, row) => seen.push(row));
  Suite.each(
    new Set([5, 6]),
    (row, index) => `${index}: ${row}`,
    { plan: 1 },
    (self, t) => t.pass(),
  );
  assert.deepEqual(names(await passes(Suite)), [
    'row (zero)',
    'row (text)',
    'row ([ 1, 2 ])',
    'row (null)',
    'row (text) #2',
    '0: 5',
    '1: 6',
  ]);
  assert.deepEqual(seen, rows);
});

test('.each gives its options to every row, and one failed row leaves the others alone', async () => {
  const Suite = suite('S');
  Suite.each([1, 0, 1], 'makes', { plan: 1 }, (self, t, row) => row && t.pass());
  assert.deepEqual(statuses(await capture(Suite)), ['pass', 'fail', 'pass']);
});

test('.each refuses what would test nothing', () => {
  assert.throws(() => suite('S').each([], 'a', noop), /got no rows/);
  assert.throws(() => suite('S').each(Promise.resolve([1]), 'a', noop), /takes its rows first/);
  assert.throws(() => suite('S').each([1], noop, noop), /name of row 1 of \.each\(\) must be a string/);
  assert.throws(() => suite('S').each([1], 'a'), /needs a function/);
});
