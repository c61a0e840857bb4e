// What must come out the same under every host. `declare` is copied as text into a test file: see `testFile`.
// `blocks` gives each verdict, where `ruled out` is a skip that is known before the run. Each of `once` must be in
// the host's failures exactly once, each of `lines` is source whose place must be there, and `says` is any output.
// `never` is what the failures must not have, and `underBun` replaces `blocks` and `never` there.
// `needsNode` keeps a scenario out of the browser.

export const lifeCycle = [
  {
    group: 'order',
    declare: () => {
      const made = (name) => () => (trace(`build ${name}`), name);
      const dispose = (name) => trace(`dispose ${name}`);
      const S = suite('S')
        .has('eager', made('eager'), { eager: true, dispose })
        .has('lazy', made('lazy'), { dispose })
        .has('unused', made('unused'), { dispose })
        .has('fresh', made('fresh'), { scope: 'test', eager: true, dispose });
      for (const point of ['setup', 'eachTest', 'teardown']) {
        S.before(point, () => trace(`before ${point}`));
        S.around(
          point,
          async (_self, _t, run) => (trace(`into ${point}`), await run(), trace(`out of ${point}`)),
        );
        S.after(point, () => trace(`after ${point}`));
      }
      S.test('first', (self, t) => (t.cleanup(() => trace('cleanup')), trace(`first ${self.lazy}`)));
      S.test('second', async (_self, t) => (await sleep(5), t.note('a note of mine'), trace('second')));
      runMe(S, 'order');
    },
    blocks: { first: 'pass', second: 'pass' },
    says: ['a note of mine'],
  },
  {
    group: 'named by a builder',
    declare: () => {
      const S = suite('S')
        .has('how', () => 'a builder')
        .has('description', (self) => `named by ${self.how}`);
      S.test('runs', (self) => trace(self.description));
      runMe(S);
    },
    blocks: { runs: 'pass' },
  },
  {
    group: 'skips',
    declare: () => {
      const R = role('R').requires({ able: z.boolean().default(false) });
      R.test('marked', { skip: 'not today' }, () => trace('wrong'));
      R.test('by a default', { when: (self) => self.able }, () => trace('wrong'));
      const S = suite('S')
        .with(R)
        .has('built', () => (trace('build'), false), { scope: 'test', dispose: () => trace('dispose') });
      S.test('by a builder', { when: (self) => self.built }, () => trace('wrong'));
      S.test('from inside', (self, t) => (self.built, t.skip('no network here')));
      S.test('after a failure', (_self, t) => (t.fail('failed before the skip'), t.skip('too late')));
      runMe(S, 'skips');
    },
    blocks: {
      marked: 'ruled out',
      'by a default': 'ruled out',
      'by a builder': 'skip',
      'from inside': 'skip',
      'after a failure': 'fail',
    },
    says: ['no network here', 'its "when" condition is false'],
  },
  {
    group: 'all marked',
    declare: () => {
      const S = suite('S').has('eager', () => trace('wrong'), { eager: true });
      S.before('setup', () => trace('wrong'));
      S.test('marked', { skip: 'not today' }, () => trace('wrong'));
      runMe(S, 'all marked');
    },
    blocks: { marked: 'ruled out' },
  },
  {
    group: 'skipped in setup',
    declare: () => {
      const S = suite('S').has('db', () => skip('no database here'), { eager: true });
      S.test('one', () => trace('wrong'));
      S.test('two', () => trace('wrong'));
      runMe(S, 'skipped in setup');
    },
    blocks: { one: 'skip', two: 'skip' },
    says: ['no database here'],
  },
  {
    group: 'todo',
    declare: () => {
      const S = suite('S');
      S.test('fails', { todo: 'needs a newer driver' }, (_self, t) => (trace('ran'), t.ok(false)));
      S.test('passes', { todo: 'stale' }, () => {});
      runMe(S, 'todo');
    },
    blocks: { fails: 'todo', passes: 'fail' },
    once: ['is marked todo (stale). Remove the mark.'],
    says: ['needs a newer driver'],
  },
  {
    group: 'retry',
    declare: () => {
      let attempts = 0;
      const S = suite('S');
      S.test('flaky', { retry: 2 }, (_self, t) => (trace('attempt'), t.equal(++attempts, 2)));
      runMe(S, 'retry');
    },
    blocks: { flaky: 'pass' },
    says: ['flaky: passed on attempt 2'],
  },
  {
    group: 'soft assertions',
    declare: () => {
      const S = suite('S');
      S.test('all are shown', async (_self, t) => {
        t.deepEqual({ fruit: 'apple' }, { fruit: 'pear' }, 'fruit');
        t.equal(40 + 1, 42);
        await t.subtest('outer', (inner) => {
          inner.ok(0, 'nested');
        });
        throw new TypeError('then a throw', { cause: new Error('its cause') });
      });
      S.test('of a library', () => {
        deepStrictEqual({ tree: 'oak' }, { tree: 'elm' }, 'trees differ');
      });
      S.test('in a table', { diff: { style: 'table', titles: ['wanted', 'found'] } }, (_self, t) => {
        t.equal('a\nb', 'a\nc');
      });
      runMe(S, 'soft assertions');
    },
    blocks: { 'all are shown': 'fail', 'of a library': 'fail', 'in a table': 'fail' },
    once: [
      "-  fruit: 'pear'",
      "+  fruit: 'apple'",
      'outer > nested',
      'TypeError: then a throw',
      'Caused by: its cause',
      "-  tree: 'elm'",
    ],
    says: [/t\.equal\(40 \+ 1, 42\);\s+The values are not equal/, /\| *wanted *\|.*found/],
    lines: ["'apple'", '40 + 1', 'inner.ok', 'then a throw', "'oak'", "runMe(S, 'soft assertions')"],
  },
  {
    group: 'values from Node',
    needsNode: true,
    declare: () => {
      const S = suite('S');
      S.test('compare as usual', (_self, t) => {
        t.deepEqual(deserialize(serialize({ list: [1], map: new Map([[1, new Date(0)]]) })), {
          list: [1],
          map: new Map([[1, new Date(0)]]),
        });
        t.throws(() => readFileSync('missing'), Error);
        t.throws(() => readFileSync('missing'), { code: 'ENOENT' });
        t.throws(() => new URL('?'), TypeError);
        t.instanceOf(Buffer.from(''), Uint8Array);
      });
      runMe(S, 'values from Node');
    },
    blocks: { 'compare as usual': 'pass' },
  },
  {
    group: 'a read after an await',
    declare: () => {
      let version = 0;
      const S = suite('S')
        .has('base', () => ++version)
        .has('derived', async (self) => (await sleep(1), `from ${self.base}`), {
          eager: true,
          dispose: (value) => trace(`dispose ${value}`),
        });
      S.test('is a dependency', async (self, t) => {
        await self.rebuild('base');
        trace('rebuilt');
        t.equal(await self.rebuild('derived'), 'from 2');
      });
      runMe(S, 'a read after an await');
    },
    blocks: { 'is a dependency': 'pass' },
  },
  {
    group: 'nests',
    declare: () => {
      let count = 0;
      const Inner = role('Inner')
        .requires({ list: z.array(z.number()), able: z.boolean().default(false) })
        .has('own', () => 1, { eager: true, dispose: () => trace('dispose own') });
      Inner.before('eachTest', (_self, t) => trace(`inner hook of ${t.name}`));
      Inner.after('teardown', () => trace('teardown'));
      Inner.test('reads', (self) => trace(`read ${self.list}`));
      Inner.test('follows', (self, t) => t.deepEqual(self.list, [count]));
      const S = suite('S')
        .requires({ views: z.boolean().default(false) })
        .has('source', () => [++count], { scope: 'test', dispose: () => trace('dispose source') });
      S.before('eachTest', (_self, t) => trace(`outer hook of ${t.name}`));
      S.nest('alias', Inner, { list: 'source' });
      S.test('between', () => trace('between'));
      S.nest('derived', Inner, { list: async (self) => (await sleep(1), [...self.source]) });
      S.nest('off', Inner, { list: () => trace('wrong') }, { when: 'views' });
      runMe(S, 'nests');
    },
    blocks: {
      'alias > reads': 'pass',
      'alias > follows': 'pass',
      between: 'pass',
      'derived > reads': 'pass',
      'derived > follows': 'pass',
      'off > reads': 'ruled out',
      'off > follows': 'ruled out',
    },
  },
  {
    group: 'capabilities in a nest',
    declare: () => {
      const Inner = role('Inner').requires({ able: z.boolean() });
      Inner.test('needs it', { when: 'able' }, () => trace('ran'));
      const S = suite('S')
        .requires({ yes: z.boolean().default(true), no: z.boolean().default(false) })
        .has('built', () => false);
      for (const able of ['yes', 'no', 'built']) S.nest(able, Inner, { able });
      runMe(S, 'capabilities in a nest');
    },
    blocks: { 'yes > needs it': 'pass', 'no > needs it': 'ruled out', 'built > needs it': 'skip' },
    says: ['needs able'],
  },
  {
    group: 'marks and pins',
    declare: () => {
      const R = role('R');
      R.test('wide failure', (_self, t) => t.fail());
      R.test('wide pass', () => {});
      R.test('stale pass', () => {});
      R.test('another error', () => Promise.reject(new Error('not the one expected')));
      R.test('later', { since: '2' }, (_self, t) => t.fail());
      const S = suite('S').with(R);
      S.todo(/^wide/, 'some fail');
      S.todo(/^stale/, 'none fails');
      S.todo('another error', 'the disk', { error: /ENOSPC/ });
      S.pin(R, '1');
      runMe(S, 'marks and pins');
    },
    blocks: {
      'wide failure': 'todo',
      'wide pass': 'pass',
      'stale pass': 'pass',
      'another error': 'fail',
      later: 'todo',
    },
    once: ['Every block under .todo(/^stale/)', 'not the one expected'],
    says: ['added in 2, and R is pinned to 1'],
  },
  {
    group: 'ignored rejections',
    declare: () => {
      const S = suite('S');
      S.defaults({ unhandledRejections: 'ignore' });
      S.test('is left', () => void Promise.reject(new Error('left on purpose')));
      S.test('is handled late', async () => {
        const rejected = Promise.reject(new Error('left for a while'));
        await sleep(10);
        await rejected.catch(() => trace('handled'));
      });
      S.test(
        'comes after the block',
        () => void sleep(20).then(() => Promise.reject(new Error('left behind'))),
      );
      S.after('teardown', () => sleep(60));
      runMe(S, 'ignored rejections');
    },
    blocks: { 'is left': 'pass', 'is handled late': 'pass', 'comes after the block': 'pass' },
    never: ['left on purpose', 'left for a while', 'left behind'],
    // It tells no listener of a rejection, and fails the test itself.
    underBun: { 'is left': 'fail', 'is handled late': 'fail', 'comes after the block': 'pass' },
  },
  {
    group: 'cases',
    declare: () => {
      const S = suite('S');
      S.each(combinations({ n: [1, 2] }), 'row', (_self, t, { n }) => t.equal(n, 1));
      compareSections(
        S,
        parseSpec('=== same\n--- a: x\n--- b: x\n=== other\n--- a: x\n--- b: y\n'),
        'a',
        'b',
      );
      runMe(S, 'cases');
    },
    blocks: { 'row (n=1)': 'pass', 'row (n=2)': 'fail', same: 'pass', other: 'fail' },
  },
  {
    group: 'override',
    declare: () => {
      const S = suite('S');
      S.test('replaces', (_self, t) => (t.override(Math, 'random', () => 2), t.equal(Math.random(), 2)));
      S.test('restores', (_self, t) => t.ok(Math.random() < 1));
      runMe(S, 'override');
    },
    blocks: { replaces: 'pass', restores: 'pass' },
  },
  {
    group: 'ready-made roles',
    needsNode: true,
    declare: () => {
      const home = process.cwd();
      let used;
      const S = suite('S')
        .with(FailOnWarnings, TempDir, InTempDir, HttpServer)
        .has('handler', () => (_request, response) => response.writeHead(204).end());
      S.test('enters a directory', (self, t) => t.equal(process.cwd(), (used = self.tempDir)));
      S.test('removes it', (_self, t) => t.notOk(existsSync(used)));
      S.test('serves', async ({ url }, t) => {
        t.equal((await new Promise((resolve) => get(url, resolve))).resume().statusCode, 204);
      });
      S.test('emits a warning', () => process.emitWarning('an emitted warning'));
      S.test('prints a warning', () => console.warn('a printed warning'));
      S.after('teardown', () => trace(`home again: ${process.cwd() === home}`));
      runMe(S, 'ready-made roles');
    },
    blocks: {
      'enters a directory': 'pass',
      'removes it': 'pass',
      serves: 'pass',
      'emits a warning': 'fail',
      'prints a warning': 'fail',
    },
    says: ['an emitted warning', 'a printed warning'],
  },
];
