// Options for many blocks, capabilities, final fixtures, wide marks and pins.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { capture, role, suite } from 'rolecall';
import { z } from 'zod';
import { runFile } from './support/files.js';
import { messages, never, noop, passes, refusal, statuses, throwing } from './support/running.js';

const fails = (self, t) => t.fail('it fails');
const verdicts = (run) => Object.fromEntries(run.blocks.map(({ name, status }) => [name, status]));

test('defaults reach what a class declares, composes and nests: tags add up, and the nearest wins', async () => {
  const Inner = role('Inner');
  Inner.test('own', { tags: ['block'], link: 'https://example.com/block', since: '1.10', skip: false }, noop);
  Inner.test('bare', { link: undefined }, noop);
  Inner.defaults({ link: 'https://example.com/first', since: '1.2' });
  Inner.defaults({ tags: ['inner'], link: 'https://example.com/inner' });
  const Beside = role('Beside');
  Beside.test('beside', noop);
  const Outer = role('Outer');
  Outer.defaults({ tags: ['outer', 'inner'], link: 'https://example.com/outer', since: '1.9', skip: 'off' });
  Outer.nest('in', Inner, {}, { tags: ['nest'], link: 'https://example.com/nest' });
  Outer.test('outer', noop);
  const { blocks } = await capture(suite('S').with(Outer, Beside));
  assert.deepEqual(
    blocks.map(({ status, tags, link, since }) => [status, tags?.join(), link?.slice(20), since]),
    [
      ['pass', 'block,inner,nest,outer', 'block', '1.10'],
      ['skip', 'inner,nest,outer', 'inner', '1.9'],
      ['skip', 'outer,inner', 'outer', '1.9'],
      ['pass', undefined, undefined, undefined],
    ],
  );
  assert.deepEqual((await passes(Inner)).blocks[1].tags, ['inner']);
});

test('a default time limit, retry and plan are in force', async () => {
  let tries = 0;
  const Role = role('R');
  Role.test('hangs', never);
  Role.test('is flaky', { timeout: 5000 }, (self, t) => t.equal(++tries, 2));
  Role.test('asserts nothing', { timeout: 5000 }, noop);
  const Suite = suite('S').with(Role);
  Suite.defaults({ timeout: 5, retry: 1, plan: 1 });
  const run = await capture(Suite);
  assert.deepEqual(statuses(run), ['fail', 'pass', 'fail']);
  assert.match(messages(run.blocks[0])[0], /timed out after 5 ms/);
});

test('every when must hold, the outermost first, and the run lists its capabilities', async () => {
  const flag = z.boolean().default(false);
  const Inner = role('Inner').requires({ ttl: flag, own: flag });
  Inner.test('renamed', { when: 'ttl' }, noop);
  Inner.test('own', { when: 'own' }, noop);
  const Role = role('R')
    .requires({ on: flag, expires: flag, unasked: flag })
    .has('lazy', async () => true);
  Role.defaults({ when: 'on' });
  Role.test('expires', { when: 'expires' }, noop);
  Role.test('lazy', { when: 'lazy' }, noop);
  Role.test('guarded', { when: (self) => self.on || assert.fail('asked') }, noop);
  Role.test('marked', { when: 'unasked', skip: 'off' }, noop);
  Role.nest('in', Inner, { ttl: 'expires' });
  const why = (run) => run.blocks.map(({ reason }) => reason ?? 'ran').join();
  assert.equal(why(await capture(Role)), 'needs on,needs on,needs on,off,needs on,needs on');
  const run = await capture(Role, { on: true, unasked: true });
  assert.equal(why(run), 'needs expires,ran,ran,off,needs ttl,needs own');
  assert.deepEqual(run.capabilities, {
    on: true,
    expires: false,
    lazy: true,
    'in > own': false,
    unasked: true,
  });

  const Slip = Role.with();
  Slip.test('slip', { when: 'expries' }, noop);
  assert.match(
    await refusal(Slip),
    /{ when: "expries" } \(marks.test.js:\d+\) names no fixture .* "expires"\?$/,
  );
});

test('the new options are checked', () => {
  const S = suite('S');
  for (const link of [
    'javascript:alert(1)',
    'ftp://example.com',
    '/path',
    'https://',
    'https://a.example/\n',
  ])
    assert.throws(() => S.test('a', { link }, noop), /"link" .* must be an http or https address/);
  for (const since of [1.2, 'v1', '1.', '1.0-beta', ''])
    assert.throws(() => S.defaults({ since }), /"since" of .defaults\(\) must be a string of dotted numbers/);
  assert.throws(() => S.test('a', { when: true }, noop), /a function or a fixture's name/);
  assert.throws(() => S.defaults({ unhandledRejections: true }), /must be "ignore" or "fail"/);
  assert.throws(() => S.defaults(), /needs options/);
  assert.throws(() => S.todo('a', 'why', { error: 'text' }), /"error" of .todo\("a"\) must be a RegExp/);
  assert.throws(() => S.skip('a', 'why', { flaky: true }), /takes no options/);
  assert.throws(() => S.skip({ tags: ['a'] }, 'why'), /a block's name, a RegExp, a role or { tag }/);
  assert.throws(() => S.pin(role('R'), 1.1), /dotted numbers, such as '1.2', and is 1.1/);
  assert.throws(() => S.pin('R', '1'), /first argument of .pin\(\) is 'R', not a role/);
  S.with();
  for (const call of [() => S.defaults({}), () => S.pin(S, '1'), () => S.knownFailures('a.json')])
    assert.throws(call, /already derived from/);
});

test('only unhandled rejections are ignored, and only in the blocks that ask for it', async () => {
  const { failed, stderr } = await runFile(`
    const late = async () => { const p = Promise.reject(new Error('left')); await sleep(5); p.catch(() => {}); };
    const R = role('R');
    R.defaults({ unhandledRejections: 'ignore' });
    R.test('rejects', () => void Promise.reject(new Error('left')));
    R.test('handles it late', late);
    R.test('throws', () => (setTimeout(() => { throw new Error('thrown'); }), sleep(20)));
    R.test('opts out', { unhandledRejections: 'fail' }, late);
    R.test('leaves one behind', () => void sleep(10).then(late));
    const Captured = role('Captured');
    Captured.test('a', { unhandledRejections: 'ignore' }, late);
    S.nest('in', R);
    S.test('is running then', () => sleep(50));
    S.test('captures', async (self, t) => t.ok((await capture(Captured)).ok));
    S.test('outside', late);
    runMe(S, 'run');`);
  assert.deepEqual(failed, [
    'Error: thrown',
    'in > throws',
    'Error: left',
    'in > opts out',
    'Error: left',
    'outside',
    'run',
  ]);
  assert.equal(stderr, '');
});

test('a fixture that an ignoring block built still answers for its later rejections', async () => {
  const { failed } = await runFile(`
    let go;
    const T = S.has('server', () => void new Promise((resolve) => (go = resolve)).then(() => Promise.reject(new Error('its own'))));
    T.test('builds it', { unhandledRejections: 'ignore' }, (self) => void self.server);
    T.test('uses it', () => (go(), sleep(5)));
    runMe(T, 'run');`);
  assert.deepEqual(failed, ['Error: its own', 'uses it', 'run']);
});

test('a final fixture cannot be overridden or passed, in any order', async () => {
  const Role = role('Role')
    .has('db', () => 'early')
    .has('db', (self, previous) => `${previous()} final`, { final: true });
  Role.test('a', (self, t) => t.equal(self.db, 'early final'));
  const Other = role('Other').has('db', noop);
  const both = (side) =>
    RegExp(
      `^The fixture "db" is final in role "Role" \\(marks.test.js:\\d+\\), and ${side} \\(\\S+\\) would replace it.\n[^\n]*$`,
    );
  assert.match(await refusal(suite('S').with(Role).has('db', noop)), both('suite "S"'));
  assert.match(await refusal(suite('S').has('db', noop).with(Role)), both('suite "S"'));
  assert.match(await refusal(suite('S').with(Other, Role)), both('role "Other"'));
  assert.match(await refusal(suite('S').with(Role, Other)), both('role "Other"'));
  assert.match(await refusal(Role.has('db', noop, { final: false })), both('role "Role"'));
  class Method extends suite('S').with(Role) {
    db() {}
  }
  assert.match(await refusal(Method), both('suite "S"'));
  assert.match(await refusal(Role, { db: 1 }), both('an argument of the run'));
  assert.equal((await capture(new Role({ db: 'early final' }))).ok, false);
  await passes(suite('S').with(Role, role('Again').with(Role), role('User').requires({ db: z.string() })));
});

test('a clash between two calls of one factory shows both calls', async () => {
  const make = (options) => role('Made').has('db', noop, options);
  const wrapped = (options) => make(options);
  const line = Number(/:(\d+):/.exec(new Error().stack)[1]);
  for (const options of [{}, { final: true }]) {
    const first = wrapped(options);
    const second = wrapped(options);
    const calls = `called twice, at (marks.test.js:${line + 2}) and at (marks.test.js:${line + 3}), and`;
    assert.ok((await refusal(suite('S').with(first, second))).includes(calls));
  }
  assert.match(await refusal(suite('S').with(make(), make())), /called twice, both at \(marks.test.js:\d+\)/);
  const unrelated = suite('S').with(role('A').has('db', noop), role('B').has('db', noop));
  assert.doesNotMatch(await refusal(unrelated), /called twice/);
});

function collections() {
  const Sized = role('Sized');
  Sized.test('size', noop);
  const Set = role('Set').with(Sized);
  Set.test('reverse keys', { tags: ['order'] }, fails);
  const Map = role('Map').with(Sized);
  Map.test('reverse entries', { tags: ['order'] }, noop);
  Map.nest('keys', Set);
  const Suite = suite('S').with(Map);
  Suite.test('mine', noop);
  return { Sized, Set, Map, Suite };
}

test('a mark takes a pattern, a role or a tag', async () => {
  const skipped = async (which) => {
    const classes = collections();
    classes.Suite.skip(which(classes), 'why');
    const { blocks } = await capture(classes.Suite);
    return blocks.flatMap(({ name, reason }) => (reason === 'why' ? name : [])).join();
  };
  assert.equal(await skipped(() => /reverse/g), 'reverse entries,keys > reverse keys');
  assert.equal(await skipped(() => /^keys > /), 'keys > size,keys > reverse keys');
  assert.equal(await skipped(() => ({ tag: 'order' })), 'reverse entries,keys > reverse keys');
  assert.equal(await skipped(({ Set }) => Set), 'keys > size,keys > reverse keys');
  assert.equal(await skipped(({ Sized }) => Sized), 'size,keys > size');
  assert.equal(await skipped(({ Map }) => Map), 'size,reverse entries,keys > size,keys > reverse keys');
  assert.equal(await skipped(() => 'size'), 'size');
});

test('a mark that matches nothing is an error', async () => {
  const refused = (which) => {
    const { Suite } = collections();
    Suite.todo(which, 'why');
    return refusal(Suite);
  };
  assert.match(await refused(/^nothing/), /^.todo\(\/\^nothing\/\) \(marks.test.js:\d+\) matches no block/);
  assert.match(await refused({ tag: 'ordre' }), /matches no block. Did you mean "order"/);
  assert.match(await refused(collections().Set), /.todo\(role "Set"\) .* matches no block/);
  assert.match(await refused('keys'), /To mark the whole nest, use a RegExp/);
  assert.match(await refused('reverse keys'), /Did you mean "keys > reverse keys"/);
});

test("a role's wide mark leaves alone the roles that it is composed with, and what an author switched off", async () => {
  const [A, B] = [role('A'), role('B')];
  A.test('slow a', fails);
  A.test('slow and off', { skip: 'hangs' }, never);
  A.todo(/slow/, 'why');
  B.test('slow b', fails);
  assert.deepEqual(statuses(await capture(suite('S').with(A, B))), ['todo', 'skip', 'fail']);
});

test('a wide todo makes known failures of what fails, and is stale when all ran and none failed', async () => {
  const marked = (mark) => {
    const { Suite } = collections();
    mark(Suite);
    return capture(Suite);
  };
  const mixed = await marked((S) => S.todo(/reverse/, 'no order'));
  assert.deepEqual([mixed.ok, statuses(mixed)], [true, ['pass', 'pass', 'pass', 'todo', 'pass']]);
  const stale = await marked((S) => (S.todo(/reverse/, 'no order'), S.todo(/size/, 'unsized')));
  assert.equal(stale.ok, false);
  assert.match(
    messages(stale).join(),
    /^Every block under .todo\(\/size\/\) \(marks.test.js:\d+\) passes.*unsized.*mark.$/,
  );
  const overruled = await marked(
    (S) => (S.todo(/reverse/, 'no order'), S.todo('keys > reverse keys', 'exact')),
  );
  assert.match(messages(overruled)[0], /Every block under .todo\(\/reverse\/\)/);
  const notAllRan = await marked((S) => {
    S.test('reverse later', { when: () => false }, noop);
    S.todo(/reverse/, 'no order');
    S.skip('keys > reverse keys', 'off');
  });
  assert.equal(notAllRan.ok, true);
});

test('error excuses only what matches, and flaky accepts a pass', async () => {
  const S = suite('S').has('leak', noop, { scope: 'test', dispose: throwing('ENOSPC') });
  const blocks = {
    thrown: throwing('ENOSPC: full'),
    named: (self, t) => t.ok(false, 'no ENOSPC'),
    'in a subtest': (self, t) => t.subtest('group', (t) => t.fail('ENOSPC')),
    other: throwing('EACCES'),
    'also another': (self, t) => (t.fail('ENOSPC'), t.fail('wrong value')),
    'another in a subtest': (self, t) => t.subtest('group', (t) => (t.fail('ENOSPC'), t.fail('wrong'))),
    disposal: (self) => void self.leak,
    passes: noop,
  };
  for (const [name, body] of Object.entries(blocks)) {
    S.test(name, body);
    S.todo(name, 'disk', { error: /ENOSPC/g });
  }
  S.test('flaky pass', noop);
  S.test('flaky failure', fails);
  S.test('wide flaky pass', noop);
  S.todo('flaky pass', 'racy', { flaky: true });
  S.todo('flaky failure', 'racy', { flaky: true });
  S.todo(/^wide/, 'racy', { flaky: true });
  const run = await capture(S);
  assert.equal(statuses(run).join(), 'todo,todo,todo,fail,fail,fail,fail,fail,pass,todo,pass');
  assert.deepEqual(run.errors, []);
  assert.equal(
    run.blocks[3].notes[0].text,
    'It is marked todo (disk) only for failures that match /ENOSPC/g.',
  );
});

function revised() {
  const Keys = role('Keys');
  Keys.test('old', noop);
  Keys.test('new', { since: '1.10' }, fails);
  const Extra = role('Extra');
  Extra.defaults({ since: '1.2' });
  Extra.test('limits', noop);
  const Core = role('Core');
  Core.test('limits', fails);
  const Store = role('Store').with(Extra, Core);
  Store.test('at the pin', { since: '1.9.0' }, fails);
  return { Keys, Store };
}

test('under a pin, later blocks run and their failures are known; a plain name means the earliest', async () => {
  const { Keys, Store } = revised();
  const Whole = role('Whole').with(Store);
  Whole.nest('keys', Keys);
  Whole.nest('copy', Store);
  const Suite = suite('S').with(Whole);
  Suite.test('mine', { since: '9' }, fails);
  Suite.pin(Whole, '1.1');
  Suite.pin(Whole, '1.9');
  Suite.todo('limits', 'too long');
  Suite.todo('copy > limits', 'too long');
  const run = await capture(Suite);
  assert.deepEqual(verdicts(run), {
    'Extra: limits': 'pass',
    'Core: limits': 'todo',
    'at the pin': 'fail',
    'keys > old': 'pass',
    'keys > new': 'todo',
    'copy > Extra: limits': 'pass',
    'copy > Core: limits': 'todo',
    'copy > at the pin': 'fail',
    mine: 'fail',
  });
  assert.deepEqual(
    [run.blocks[4].reason, run.pins],
    ['added in 1.10, and Whole is pinned to 1.9', { Whole: '1.9' }],
  );
  assert.equal(verdicts(await capture(Whole))['keys > new'], 'fail');

  const Wrong = suite('S').with(Store);
  Wrong.pin(Keys, '1');
  assert.match(await refusal(Wrong), /^.pin\(Keys\) \(marks.test.js:\d+\) matches no block/);
});
