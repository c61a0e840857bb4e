import assert from 'node:assert/strict';
import { test } from 'node:test';
import { capture, role, suite } from 'rolecall';
import { z } from 'zod';
import {
  inside,
  messages,
  never,
  noop,
  passes,
  phased,
  sleep,
  statuses,
  throwing,
  tracing,
} from './support/running.js';

test('disposal goes latest first, and each disposer is awaited', async () => {
  const trace = [];
  const options = { dispose: (ms) => sleep(ms).then(() => trace.push(ms)) };
  const Suite = suite('S')
    .has('a', () => 1, options)
    .has('b', () => 15, options)
    .has('c', () => 8, options);
  await inside(Suite, (self) => [self.c, self.a, self.b]);
  assert.deepEqual(trace, [15, 1, 8]);
});

test('a dependent goes first even if it was ready first', async () => {
  const { trace, disposing } = tracing();
  const Suite = suite('S')
    .has('slow', () => sleep(5), disposing('slow'))
    .has('holder', (self) => ({ slow: self.slow }), disposing('holder'));
  await inside(Suite, (self) => self.holder.slow);
  assert.deepEqual(trace, ['dispose holder', 'dispose slow']);
});

test('clearing takes dependents first, also those that read after an await, and leaves the rest', async () => {
  const { trace, disposing } = tracing();
  const Suite = suite('S')
    .has('base', noop, disposing('base'))
    .has('db', (self) => self.base, disposing('db'))
    .has('table', async (self) => (await sleep(), self.db), disposing('table'))
    .has('row', async (self) => self.table, disposing('row'))
    .has('other', noop, disposing('other'));
  await inside(Suite, async (self) => {
    const row = self.row;
    // This read overlaps the builders, and is no dependency of theirs.
    void self.other;
    await row;
    await Promise.all([self.clear('other'), self.clear('db'), self.clear('db')]);
    assert.deepEqual(trace, ['dispose other', 'dispose row', 'dispose table', 'dispose db']);
    assert.deepEqual(
      ['base', 'db', 'row'].map((name) => self.isBuilt(name)),
      [true, false, false],
    );
  });
  assert.deepEqual(trace.slice(4), ['dispose base']);
});

test('what a value reads after it was built is no dependency', async () => {
  const Suite = suite('S')
    .has('port', noop)
    .has('server', (self) => ({ request: sleep().then(() => self.port) }));
  await inside(Suite, async (self) => {
    await self.server.request;
    await self.clear('port');
    assert.ok(self.isBuilt('server'));
  });
});

test("a role's fixture follows the scope that its consumer chose, in its place in the order", async () => {
  const { trace, disposing } = tracing();
  const Role = role('R')
    .requires({ db: z.custom() })
    .has('table', (self) => self.db, disposing('table'));
  Role.each([1, 2], 'reads', (self) => [self.db, self.other, self.table]);
  const each = { scope: 'test' };
  await passes(Role.has('db', noop, disposing('db', each)).has('other', noop, disposing('other', each)));
  const once = ['dispose table', 'dispose other', 'dispose db'];
  assert.deepEqual(trace, [...once, ...once]);
});

test('a fixture first built in teardown, a cleanup or a disposer is disposed', async () => {
  const { trace, disposing } = tracing();
  let instance;
  const Suite = suite('S')
    .has('inTeardown', noop, { dispose: () => instance.inDisposer })
    .has('inDisposer', noop, disposing('inDisposer'))
    .has('inCleanup', noop, disposing('inCleanup', { scope: 'test' }));
  Suite.after('teardown', (self) => (instance = self).inTeardown);
  await inside(Suite, (self, t) => t.cleanup(() => self.inCleanup));
  assert.deepEqual(trace, ['dispose inCleanup', 'dispose inDisposer']);
  assert.throws(() => instance.inCleanup, /read after its run had ended/);
});

test('a cleanup that a disposer adds is run', async () => {
  const { trace, step } = tracing();
  const Suite = suite('S')
    .has('run', () => [], { dispose: ([t]) => t.cleanup(step('run')) })
    .has('each', () => [], { dispose: ([t]) => t.cleanup(step('each')), scope: 'test' });
  Suite.before('setup', (self, t) => self.run.push(t));
  await inside(Suite, (self, t) => self.each.push(t));
  assert.deepEqual(trace, ['each', 'run']);
});

test('a fixture that is still being built is waited for, and goes before what it then reads', async () => {
  for (const timeout of [undefined, 1]) {
    const { trace, disposing } = tracing();
    const Suite = suite('S')
      .has('late', async (self) => (await sleep(30), self.base), disposing('late', { timeout }))
      .has('base', noop, disposing('base'));
    await inside(Suite, (self) => void self.late.catch(noop));
    assert.deepEqual(trace, ['dispose late', 'dispose base']);
  }
});

test('a value that fails its schema is disposed all the same', async () => {
  const { trace, disposing } = tracing();
  const Suite = suite('S').has('n', () => 'text', disposing('n', { schema: z.number() }));
  await inside(Suite, (self) => assert.throws(() => self.n, /value built/));
  assert.deepEqual(trace, ['dispose n']);
});

test('a value that an override hands on, with the same disposer, is disposed once', async () => {
  const { trace, disposing } = tracing();
  const options = disposing('db');
  const Suite = suite('S')
    .has('db', () => ({}), options)
    .has('db', (self, previous) => previous(), options);
  await inside(Suite, (self) => self.db);
  assert.deepEqual(trace, ['dispose db']);
});

test('disposers that throw or hang fail the run, and stop no other', async () => {
  const { trace, disposing } = tracing();
  const Suite = suite('S')
    .has('a', noop, disposing('a', { eager: true }))
    .has('b', noop, { eager: true, dispose: never, timeout: 50 })
    .has('c', noop, { eager: true, dispose: throwing('c broke') });
  Suite.test('passes', noop);
  const run = await capture(Suite);
  assert.deepEqual([run.ok, statuses(run), trace], [false, ['pass'], ['dispose a']]);
  assert.match(
    phased(run).join('\n'),
    /^dispose: c broke\ndispose: Disposing the fixture "b" timed out after 50 ms/,
  );
});

test('clear rejects with every failure of its disposers', async () => {
  const Suite = suite('S')
    .has('a', noop, { dispose: throwing('a broke') })
    .has('b', (self) => self.a, { dispose: throwing('b broke') });
  await inside(Suite, async (self) => {
    void self.b;
    await assert.rejects(self.clear('b'), /b broke/);
    void self.b;
    await assert.rejects(self.clear('a'), (error) => messages(error).join() === 'b broke,a broke');
  });
});

test('a builder that passes its own time limit is reported once', async () => {
  const { trace, disposing } = tracing();
  const Suite = suite('S').has('db', () => sleep(60), disposing('db', { eager: true, timeout: 5 }));
  Suite.test('a', noop);
  const run = await capture(Suite);
  assert.equal(run.errors.length, 1);
  assert.match(phased(run)[0], /^fixture: Building the fixture "db" timed out after 5 ms/);
  assert.deepEqual(trace, ['dispose db']);
});

test('a disposer that builds its own fixture again is stopped', async () => {
  let instance;
  const Suite = suite('S').has('db', noop, { dispose: () => instance.db });
  Suite.test('a', (self) => (instance = self).db);
  assert.match(messages(await capture(Suite)).join(), /built again each time that it is disposed/);
});

test('fixtures that hold each other are disposed without a deadlock', async () => {
  const trace = [];
  const options = { dispose: (value) => sleep().then(() => trace.push(value.name)) };
  const Suite = suite('S')
    .has('a', (self) => ({ name: 'a', b: self.b }), options)
    .has('b', async (self) => (await sleep(), { name: 'b', a: self.a }), options)
    .has('c', (self) => ({ name: 'c', a: self.a }), options);
  await inside(Suite, (self) => self.c.a.b.then(() => self.clear('a')));
  assert.deepEqual(trace, ['c', 'a', 'b']);
});

test('what an instance built before its run, worker fixtures included, ends with that run', async () => {
  const { trace, disposing } = tracing();
  const Suite = suite('S')
    .has('shared', noop, disposing('shared', { scope: 'worker' }))
    .has('own', (self) => self.shared, disposing('own'));
  Suite.test('a', (self) => assert.ok(self.isBuilt('own')));
  const instance = new Suite();
  void instance.own;
  await passes(instance);
  assert.deepEqual(trace, ['dispose own', 'dispose shared']);
});

test('a worker fixture is shared by runs that would build the same thing', async () => {
  let builds = 0;
  const seen = [];
  const Server = role('Server')
    .has('port', () => 80, { scope: 'worker' })
    .has('server', async (self) => `${++builds} on ${self.port}`, { scope: 'worker', eager: true });
  const run = (Suite, args) => inside(Suite, (self) => seen.push(self.server), args);
  await run(suite('A').with(Server));
  await run(suite('B').with(Server));
  await run(Server, { port: 81 });
  await run(Server, { port: 82 });
  await run(Server, { port: 81 });
  await run(Server.has('port', () => 83));
  assert.deepEqual(seen, ['1 on 80', '1 on 80', '2 on 81', '3 on 82', '2 on 81', '4 on 83']);
});

test('rebuilding a worker fixture replaces the value that an earlier run left', async () => {
  let builds = 0;
  const disposed = [];
  const Role = role('R').has('n', () => ++builds, { scope: 'worker', dispose: (n) => disposed.push(n) });
  await inside(Role, (self) => self.n);
  await inside(Role, async (self) => assert.deepEqual([await self.rebuild('n'), disposed], [2, [1]]));
});

test('a worker fixture may read only worker fixtures', async () => {
  const Suite = suite('S')
    .has('dir', noop)
    .has('server', async (self) => (await sleep(), self.dir), { scope: 'worker' });
  await inside(Suite, (self) =>
    assert.rejects(self.server, /worker fixture "server" .* read "dir", which lasts for only one run/),
  );
});

test('a clear waits for a disposal that is already under way', async () => {
  const { trace, step } = tracing();
  const Suite = suite('S').has('db', noop, { eager: true, dispose: () => sleep(5).then(step('disposed')) });
  await inside(Suite, (self) => (void self.clear('db'), self.clear('db').then(step('cleared'))));
  assert.deepEqual(trace, ['disposed', 'cleared']);
});

test('"latest" means the latest to be ready', async () => {
  const { trace, disposing } = tracing();
  const Suite = suite('S')
    .has('slow', () => sleep(5), disposing('slow'))
    .has('quick', noop, disposing('quick'));
  await inside(Suite, (self) => Promise.all([self.slow, self.quick]));
  assert.deepEqual(trace, ['dispose slow', 'dispose quick']);
});

test("a builder that reads another instance's fixture does not depend on it", async () => {
  const other = new (suite('Other').has('config', noop))();
  await inside(
    suite('S').has('db', () => other.config),
    async (self) => {
      void self.db;
      await other.clear('config');
      assert.ok(self.isBuilt('db'));
    },
  );
});

test('clearing a worker fixture clears the worker fixtures that read it', async () => {
  let builds = 0;
  const trace = [];
  const options = { scope: 'worker', dispose: (value) => sleep().then(() => trace.push(value)) };
  const Role = role('R')
    .has('server', () => `server ${++builds}`, options)
    .has('client', (self) => `client of ${self.server}`, options);
  await inside(Role, (self) => self.client);
  await inside(Role, async (self) => {
    await self.clear('server');
    assert.deepEqual(trace, ['client of server 1', 'server 1']);
    assert.equal(self.client, 'client of server 2');
  });
});

test('a worker fixture whose dependents are being disposed is not handed to another run', async () => {
  let builds = 0;
  let seen;
  const reading = () => inside(Role, async (self) => (seen = await self.slow));
  const Role = role('R')
    .has('slow', () => sleep().then(() => ++builds), { scope: 'worker' })
    .has('holder', (self) => ({ slow: self.slow }), { scope: 'worker', dispose: reading });
  await inside(Role, (self) => self.holder.slow.then(() => self.clear('slow')));
  assert.equal(seen, 2);
});
