import assert from 'node:assert/strict';
import { test } from 'node:test';
import { capture, role, suite } from 'rolecall';
import { z } from 'zod';
import { inside, messages, noop, passes, refusal, sleep, throwing, tracing } from './support/running.js';

const counter =
  (count = 0) =>
  () =>
    ++count;
const asyncCounter =
  (count = 0) =>
  async () =>
    ++count;

test('a fixture is built on first read and cached, even if it is undefined', async () => {
  const { trace, step } = tracing();
  const Suite = suite('S').has('lazy', step('built')).has('unread', step('never'));
  await inside(Suite, (self) => {
    assert.deepEqual([self.isBuilt('lazy'), trace], [false, []]);
    assert.deepEqual([self.lazy, self.lazy, self.isBuilt('lazy')], [undefined, undefined, true]);
  });
  assert.deepEqual(trace, ['built']);
});

test('a builder that failed is tried again at the next read', async () => {
  const next = counter();
  const flaky = () => (next() % 2 ? assert.fail('not yet') : 'built');
  const Suite = suite('S')
    .has('sync', flaky)
    .has('async', async () => flaky());
  await inside(Suite, async (self) => {
    assert.throws(() => self.sync, /not yet/);
    assert.equal(self.sync, 'built');
    await assert.rejects(self.async, /not yet/);
    assert.equal(await self.async, 'built');
  });
});

test('an override keeps the schema, scope, eager and readonly, unless it restates them', async () => {
  const options = { schema: z.number(), scope: 'test', eager: true, readonly: true };
  const Base = role('Base').has('n', () => 0, options);
  const seen = [];
  const look = async (Suite) => {
    Suite.each([1, 2], 'reads', (self) => seen.push([self.isBuilt('n'), self.n]));
    Suite.test('assigns', (self) => (self.n = 9));
    return messages((await capture(Suite)).blocks[2]).join();
  };
  assert.match(await look(Base.has('n', asyncCounter())), /"n" \(.*\) is readonly/);
  assert.equal(await look(Base.has('n', counter(), { scope: 'run', eager: false, readonly: false })), '');
  assert.deepEqual(seen.join(' '), 'true,1 true,2 false,1 true,1');
  assert.match(await look(Base.has('n', () => 'text')), /value built .* role "Base"/);
});

test('previous() builds the replaced value once, and only if called', async () => {
  const { trace, disposing } = tracing();
  const Base = role('Base').has('n', counter(), disposing('base'));
  await inside(
    Base.has('n', () => 'new'),
    (self) => assert.equal(self.n, 'new'),
  );
  assert.deepEqual(trace, []);
  const Chain = Base.has('n', (self, previous) => [previous(), previous()], disposing('middle'));
  await inside(
    Chain.has('n', (self, previous) => previous().join()),
    (self) => assert.equal(self.n, '1,1'),
  );
  assert.deepEqual(trace, ['dispose middle', 'dispose base']);
});

test('previous() refuses when there is nothing to build, or nothing would dispose it', async () => {
  const First = suite('S').has('n', (self, previous) => previous);
  await inside(First, (self) => assert.throws(self.n, /overrides no other builder/));
  await inside(
    First.has('n', (self, previous) => previous),
    async (self) => {
      const kept = self.n;
      await self.clear('n');
      assert.throws(kept, /its value has been disposed since/);
    },
  );
});

test('run scope lasts for one run, and test scope for one block', async () => {
  const seen = [];
  const Suite = suite('S').has('run', counter()).has('each', counter(), { scope: 'test' });
  Suite.each([1, 2], 'reads', (self) => seen.push(`${self.run}/${self.each}/${self.each}`));
  await passes(Suite);
  await passes(Suite);
  assert.deepEqual(seen, ['1/1/1', '1/2/2', '2/3/3', '2/4/4']);
});

test('a lazy async fixture reads as a promise, and readers share one build', async () => {
  const Suite = suite('S').has('db', asyncCounter());
  await inside(Suite, async (self) => {
    const reads = [self.db, self.db];
    assert.equal(self.isBuilt('db'), false);
    assert.deepEqual(await Promise.all(reads), [1, 1]);
    assert.ok(self.db instanceof Promise && self.isBuilt('db'));
  });
  await inside(Suite, (self) => self.db.then((db) => assert.equal(db, 'passed')), { db: 'passed' });
});

test('an eager fixture is built before the hooks of its scope, and again after a clear', async () => {
  const trace = [];
  const Suite = suite('S')
    .has('each', asyncCounter(10), { eager: true, scope: 'test' })
    .has('run', asyncCounter(), { eager: true });
  Suite.before('setup', (self) => trace.push(self.run, self.isBuilt('each')));
  Suite.before('eachTest', (self) => trace.push(self.run, self.each));
  Suite.test('clears', (self) => self.clear('run'));
  Suite.test('next', noop);
  await passes(Suite);
  assert.deepEqual(trace, [1, false, 1, 11, 2, 12]);
});

test('eager fixtures settle a requirement that is provided further down first, building each once', async () => {
  const { trace, step } = tracing();
  const Role = role('R')
    .requires({ db: z.string() })
    .has('table', async (self) => (step('table')(), `table in ${self.db}`), { eager: true });
  const Suite = suite('S')
    .with(Role)
    .has('dir', async () => (step('dir')(), 'dir'), { eager: true })
    .has('db', async (self) => (step('db')(), `db in ${self.dir}`), { eager: true });
  await inside(Suite, (self) => assert.equal(self.table, 'table in db in dir'));
  assert.deepEqual(trace, ['dir', 'db', 'table']);
});

test('an eager builder may read ahead, through a lazy fixture or after an await', async () => {
  const Suite = suite('S')
    .has('first', (self) => self.between, { eager: true })
    .has('between', (self) => self.second)
    .has('second', async (self) => (await sleep(), self.third), { eager: true })
    .has('third', () => sleep().then(() => 3), { eager: true });
  await inside(Suite, (self) => assert.equal(self.first, 3));
});

test('reading an async eager fixture that is not built is a clear error', async () => {
  const Suite = suite('S')
    .has('db', asyncCounter(), { eager: true })
    .has('tx', asyncCounter(), { eager: true, scope: 'test' });
  Suite.before('setup', (self) => assert.throws(() => self.tx, /"tx" .* not built now[^]*eachTest hook/));
  await inside(Suite, async (self) => {
    await self.clear('db');
    assert.throws(() => self.db, /eager fixture "db" .* is async[^]*await self\.rebuild\('db'\)/);
    assert.deepEqual([await self.rebuild('db'), self.db, self.tx], [2, 2, 1]);
  });
});

test('a requirement is met by a builder anywhere, an argument, a default or optionality', async () => {
  const Role = role('R').requires({
    before: z.number(),
    beside: z.number(),
    passed: z.number(),
    defaulted: z.number().default(4),
    optional: z.number().optional(),
  });
  const Suite = suite('S')
    .has('before', () => 1)
    .with(
      Role,
      role('Other').has('beside', () => 2),
    );
  const reads = ({ before, beside, passed, defaulted, optional }) =>
    assert.deepEqual([before, beside, passed, defaulted, optional], [1, 2, 3, 4, undefined]);
  await inside(Suite, reads, { passed: 3, defaulted: undefined });
});

test('all unmet requirements are reported together, each with its role', async () => {
  const A = role('A').requires({ store: z.custom(), shared: z.string().optional() });
  const B = role('B').requires({ port: z.coerce.string(), shared: z.string() });
  const text = await refusal(suite('S').with(A, B));
  assert.match(
    text,
    /Role "A" requires the fixture "store" \(fixtures.test.js:\d+\), and suite "S" does not provide it\.\nAdd \.has\('store', …\) to the suite, or pass \{ store \} to runMe\(\)\./,
  );
  assert.match(text, /Role "B" requires the fixture "port"/);
  assert.match(text, /"shared".* It is also required by role "B"/);
});

test('a .has whose result was dropped is pointed out', async () => {
  const Suite = suite('S').requires({ port: z.number() });
  Suite.has('port', () => 1);
  assert.match(await refusal(Suite), /returned a new class, which is not the one being run/);
});

test('a lazy async provider of a requirement is told to be eager', async () => {
  const Role = role('R').requires({ db: z.number() });
  assert.match(await refusal(Role.has('db', async () => 1)), /Add \{ eager: true \}/);
  await inside(
    Role.has('db', () => Promise.resolve(1)),
    (self) => assert.throws(() => self.db, /eager: true/),
  );
});

test('an argument wins over a builder, outlasts a clear and is never disposed', async () => {
  const { trace, step, disposing } = tracing();
  const db = {};
  const Suite = suite('S').has('db', step('built'), disposing('db', { eager: true, scope: 'test' }));
  Suite.test('first', noop);
  const body = async (self) => {
    await self.clear('db');
    assert.ok(self.isBuilt('db') && self.db === db && (await self.rebuild('db')) === db);
  };
  await inside(Suite, body, { db });
  assert.deepEqual(trace, []);
});

test('a promised argument is awaited, and one that merely has a then method is not', async () => {
  const Role = role('R').requires({ value: z.custom() });
  await inside(Role, (self) => assert.equal(self.value, 1), { value: Promise.resolve(1) });
  // oxlint-disable-next-line unicorn/no-thenable
  const query = { then: throwing('was run') };
  await inside(Role, (self) => assert.equal(self.value, query), { value: query });
});

test('an unknown or ill-typed argument is an error', async () => {
  const Suite = suite('S').has('compress', () => false, { schema: z.boolean() });
  assert.match(await refusal(Suite, { compres: true }), /no fixture "compres".* Did you mean "compress"\?/);
  assert.match(await refusal(Suite, { compress: 1 }), /argument for the fixture "compress" .*\nIt is 1\./);
});

test('assignment validates and replaces, and the old value is disposed at the next clear', async () => {
  const disposed = [];
  const Suite = suite('S')
    .has('n', counter(), { schema: z.number(), dispose: (n) => disposed.push(n) })
    .has('double', (self) => self.n * 2);
  await inside(Suite, async (self) => {
    assert.equal(self.double, 2);
    self.n = 50;
    assert.throws(() => (self.n = 'text'), /value assigned for the fixture "n"/);
    assert.deepEqual([self.n, self.double, disposed], [50, 2, []]);
    await self.clear('n');
    assert.deepEqual([self.double, disposed], [4, [1]]);
  });
  assert.deepEqual(disposed, [1, 2]);
});

test('a value assigned to a test-scoped fixture lasts for its block', async () => {
  const Suite = suite('S').has('n', () => 1, { scope: 'test' });
  Suite.test('assigns', (self) => (self.n = 2));
  await inside(Suite, (self) => assert.equal(self.n, 1));
});

test('a cycle shows its chain, whether builders wait or not', async () => {
  const sync = (name) => (self) => self[name];
  const waiting = (name) => async (self) => (await sleep(), self[name]);
  for (const reading of [sync, waiting]) {
    for (const eager of [false, true]) {
      const Suite = suite('S')
        .has('a', reading('b'), { eager })
        .has('b', reading('c'), { eager })
        .has('c', reading('a'), { eager });
      Suite.test('reads', (self) => self.a);
      const run = await capture(Suite);
      assert.match(
        messages(eager ? run : run.blocks[0]).join(),
        /^These fixtures form a cycle: a → b → c → a\./,
      );
    }
  }
  const Mutual = suite('S').has('a', waiting('b')).has('b', waiting('a')).has('own', sync('own'));
  await inside(Mutual, async (self) => {
    await assert.rejects(Promise.all([self.a, self.b]), /cycle/);
    assert.throws(() => self.own, /own → own[^]*call previous\(\)/);
  });
});

test('the description comes from the name, a builder or the call', async () => {
  class Body extends role('Digest').requires({ algorithm: z.string().default('md5') }) {
    static {
      this.test('a', noop);
    }
  }
  const Built = Body.has('description', async (self, previous) => `${previous()}: ${self.algorithm}`);
  class Sub extends role('Digest').has('description', (self, previous) => previous()) {
    static {
      this.test('a', noop);
    }
  }
  const described = async (...args) => (await passes(...args)).description;
  assert.equal(await described(Body), 'testing with Digest');
  assert.equal(await described(Sub), 'testing with Digest');
  assert.equal(await described(Built, { algorithm: 'sha1' }), 'testing with Digest: sha1');
  assert.equal(await described(Built, 'given'), 'given');
  assert.equal(await described(Built, { description: 'passed' }), 'passed');
  assert.match(await refusal(Body.has('description', () => 5)), /description must be a string/);
});

test('clear, rebuild and isBuilt refuse an unknown fixture', async () => {
  await inside(suite('S').has('store', noop), async (self) => {
    assert.throws(() => self.clear('stor'), /no fixture "stor" to clear\. Did you mean "store"\?/);
    assert.throws(() => self.isBuilt('stor'), /no fixture "stor"/);
    await assert.rejects(self.rebuild('stor'), /no fixture "stor"/);
    assert.throws(() => self.clear(), /needs the names/);
    assert.throws(() => self.clear.call(undefined, 'store'), /once destructured/);
  });
});
