// Scenarios in which something goes wrong, in the form of those in scenarios.js.

export const faults = [
  {
    group: 'setup throws',
    declare: () => {
      const S = suite('S').has('db', () => 1, { eager: true, dispose: () => trace('dispose') });
      S.before('setup', () => Promise.reject(new Error('no connection')));
      S.after('teardown', () => (trace('teardown'), Promise.reject(new Error('nothing to close'))));
      S.test('one', () => trace('wrong'));
      S.test('two', () => trace('wrong'));
      runMe(S, 'setup throws');
    },
    blocks: { one: 'fail', two: 'fail' },
    once: ['In setup: no connection', 'In teardown: nothing to close', 'not run: setup failed'],
  },
  {
    group: 'a nest fails',
    declare: () => {
      const Inner = role('Inner')
        .requires({ fault: z.string() })
        .has('db', () => 1, { eager: true, dispose: () => trace('dispose') });
      Inner.before('setup', ({ fault }) => fault === 'setup' && Promise.reject(new Error('no socket')));
      Inner.before('setup', ({ fault }) => fault === 'skip' && skip('no such service'));
      Inner.after('teardown', ({ fault }, t) => t.ok(fault !== 'teardown', 'left tidy'));
      Inner.test('one', ({ fault }) => trace(fault === 'teardown' ? 'ran' : 'wrong'));
      const S = suite('S');
      for (const fault of ['setup', 'skip', 'teardown']) S.nest(fault, Inner, { fault: () => fault });
      S.test('last', () => trace('last'));
      runMe(S, 'a nest fails');
    },
    blocks: { 'setup > one': 'fail', 'skip > one': 'skip', 'teardown > one': 'pass', last: 'pass' },
    once: [
      'In setup: no socket',
      'In teardown: teardown > left tidy',
      'the setup of the nest "setup" failed',
    ],
  },
  {
    group: 'unmet',
    declare: () => {
      const R = role('Store').requires({ store: z.string() });
      R.before('setup', () => trace('wrong'));
      R.test('marked', { skip: 'not today' }, () => trace('wrong'));
      runMe(suite('S').with(R), 'unmet');
    },
    blocks: { marked: 'fail' },
    once: ['Role "Store" requires the fixture "store"'],
  },
  {
    group: 'no blocks',
    declare: () => {
      runMe(suite('Hollow'), 'no blocks');
      runMe(undefined);
    },
    blocks: { 'can be run': 'fail' },
    once: ['"Hollow"', 'The first argument must be a suite'],
  },
  {
    group: 'the run fails',
    declare: () => {
      const S = suite('S')
        .has('a', () => 1, { eager: true, dispose: () => trace('dispose a') })
        .has('b', () => 1, { eager: true, timeout: 20, dispose: () => new Promise(() => {}) })
        .has('c', () => 1, { eager: true, dispose: () => Promise.reject(new Error('stuck valve')) });
      S.before('setup', (_self, t) => t.ok(false, 'asserted early'));
      S.after('teardown', (_self, t) => t.ok(false, 'asserted last'));
      S.test('passes', () => trace('ran'));
      runMe(S, 'the run fails');
    },
    blocks: { passes: 'pass' },
    once: [
      'In setup: asserted early',
      'In teardown: asserted last',
      'While disposing a fixture: stuck valve',
    ],
    says: [/"b".* 20 ms/],
  },
  {
    group: 'odd throws',
    declare: () => {
      const S = suite('S');
      S.test('undefined', () => {
        throw undefined;
      });
      S.test('a string', () => Promise.reject('just words'));
      S.test('unreadable', () => {
        const { proxy, revoke } = Proxy.revocable({}, {});
        revoke();
        throw proxy;
      });
      S.test('in a cleanup', (_self, t) => t.cleanup(() => Promise.reject(null)));
      runMe(S, 'odd throws');
    },
    blocks: { undefined: 'fail', 'a string': 'fail', unreadable: 'fail', 'in a cleanup': 'fail' },
    once: ['was thrown: undefined', "was thrown: 'just words'", 'was thrown: null'],
  },
  {
    group: 'hangs',
    declare: () => {
      const S = suite('S').has('f', () => 1, { scope: 'test', eager: true, dispose: () => trace('dispose') });
      S.test('for ever', { timeout: 30 }, () => new Promise(() => {}));
      S.test('next', () => trace('next'));
      runMe(S, 'hangs');
    },
    blocks: { 'for ever': 'fail', next: 'pass' },
    once: ['The block timed out after 30 ms'],
  },
  {
    group: 'exits',
    needsNode: true,
    declare: () => {
      const S = suite('S');
      S.test('plainly', () => (process.exit(0), trace('wrong')));
      S.test('in a try', () => {
        try {
          process.exit(0);
        } catch {
          trace('caught');
        }
      });
      S.test('from a timer', () => (setTimeout(() => process.exit(0)), sleep(20)));
      S.test('next', () => trace('next'));
      S.after('teardown', () => process.exit(7));
      runMe(S, 'exits');
    },
    blocks: { plainly: 'fail', 'in a try': 'fail', 'from a timer': 'fail', next: 'pass' },
    once: ['process.exit(7) was called'],
    says: ['process.exit(0) was called'],
  },
  {
    group: 'strays',
    declare: () => {
      const S = suite('S').has('f', () => 1, { scope: 'test', eager: true, dispose: () => trace('dispose') });
      S.test('from a timer', async (_self, t) => {
        setTimeout(() => {
          throw new Error('thrown by a timer');
        });
        await sleep(30);
        t.fail('failed after the stray');
        trace('went on');
      });
      S.test('a rejection', () => void Promise.reject(new Error('never handled')));
      S.test('in a todo', { todo: 'no excuse' }, (_self, t) => {
        void Promise.reject(new Error('not excused'));
        t.fail('as expected');
      });
      S.test('next', () => trace('next'));
      runMe(S, 'strays');
    },
    blocks: { 'from a timer': 'fail', 'a rejection': 'fail', 'in a todo': 'fail', next: 'pass' },
    once: ['thrown by a timer', 'failed after the stray', 'never handled', 'not excused'],
  },
  {
    group: 'a stray in teardown',
    declare: () => {
      const dispose = async () => (
        await sleep(20),
        trace('dispose'),
        Promise.reject(new Error('then a leak'))
      );
      const S = suite('S').has('f', () => 1, { eager: true, dispose });
      S.after('teardown', () => void Promise.reject(new Error('dropped in teardown')));
      S.test('passes', () => {});
      runMe(S, 'a stray in teardown');
    },
    blocks: { passes: 'pass' },
    once: ['dropped in teardown', 'then a leak'],
  },
  {
    group: 'late',
    declare: () => {
      let early;
      const S = suite('S');
      S.test('leaks its t', (_self, t) => void (early = t));
      S.test('is running then', () => void early.ok(true, 'overdue'));
      S.test('lacks an await', (_self, t) => void t.rejects(sleep(5)));
      runMe(S, 'late');
    },
    blocks: { 'leaks its t': 'pass', 'is running then': 'pass', 'lacks an await': 'fail' },
    once: ['"overdue" came after the block "leaks its t" of "late" had ended', 't.rejects() was not awaited'],
  },
  {
    group: 'fake timers',
    declare: () => {
      const faker = typeof clock === 'undefined' ? undefined : clock;
      const S = suite('S');
      S.before('setup', () => void faker?.useFakeTimers());
      S.after('teardown', () => (faker?.useRealTimers(), trace('teardown')));
      S.test('hangs', { timeout: 40 }, () => new Promise(() => {}));
      S.test('jumps ahead', { timeout: 1000 }, async () => {
        await Promise.resolve();
        faker?.advanceTimersByTime?.(60_000);
        await Promise.resolve();
      });
      S.test('replaces globals', (_self, t) => {
        for (const name of ['setTimeout', 'setImmediate', 'Date'])
          if (name in globalThis) t.override(globalThis, name, undefined);
        if (globalThis.process?.stdout) t.override(process.stdout, 'write', () => true);
        t.fail('seen all the same');
      });
      runMe(S, 'fake timers');
    },
    blocks: { hangs: 'fail', 'jumps ahead': 'pass', 'replaces globals': 'fail' },
    once: ['The block timed out after 40 ms', 'seen all the same'],
  },
  {
    group: 'shares a worker fixture',
    declare: () => {
      const Server = role('Server').has('server', () => (trace('start server'), 1), {
        scope: 'worker',
        dispose: () => (trace('stop server'), Promise.reject(new Error('the server will not stop'))),
      });
      Server.test('reads it', (self) => trace(`read ${self.server}`));
      runMe(Server, 'makes a worker fixture');
      runMe(Server, 'shares a worker fixture');
    },
    blocks: { 'reads it': 'pass' },
    once: ['the server will not stop'],
  },
  {
    group: 'bails',
    declare: () => {
      const S = suite('S');
      S.before('setup', () => trace('setup'));
      S.after('teardown', () => trace('teardown'));
      S.test('gives up', (_self, t) => t.bail('the disk is full'));
      S.test('next', () => trace('wrong'));
      runMe(S, 'bails');
      runMe(S, 'after the bail');
    },
    blocks: { 'gives up': 'fail', next: 'skip' },
    once: ['Bailed out: the disk is full'],
    says: ['not run: bailed out (the disk is full)'],
  },
];
