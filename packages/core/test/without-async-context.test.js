// A browser cannot tell which builder reads a fixture after an `await`. The browser build needs no page for this.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { capture, role, suite } from '../../../dist/browser/index.mjs';
import { sleep, tracing } from './support/running.js';

async function inside(Suite, body, args) {
  const Derived = Suite.with();
  Derived.test('inside', body);
  const run = await capture(Derived, args);
  assert.ok(run.ok, JSON.stringify(run, null, 2));
}

const later = (read) => async (self) => (await sleep(), read(self));

test('a value is cleared with what its builder read after an await, and disposed before it', async () => {
  const { trace, disposing } = tracing();
  const Suite = suite('S')
    .has('port', () => 1, disposing('port'))
    .has('other', () => 2, disposing('other'))
    .has(
      'url',
      later((self) => `:${self.port}`),
      disposing('url'),
    );
  await inside(Suite, async (self) => {
    await self.url;
    void self.other;
    await self.clear('other');
    assert.ok(self.isBuilt('url'), 'what was read once it was built is no dependency');
    await self.clear('port');
    assert.deepEqual(trace, ['dispose other', 'dispose url', 'dispose port']);
  });
});

test('builders that run side by side neither form a cycle nor lose a dependency', async () => {
  const { trace, disposing } = tracing();
  const Suite = suite('S')
    .has('slow', () => sleep(10), disposing('slow'))
    .has(
      'reader',
      later((self) => self.slow),
      disposing('reader'),
    );
  await inside(Suite, async (self) => {
    await Promise.all([self.slow, self.reader, self.slow, self.reader]);
    await self.clear('slow');
    assert.deepEqual(trace, ['dispose reader', 'dispose slow']);
  });
});

test('a value that read a test-scoped one after an await ends with the block', async () => {
  let count = 0;
  const Suite = suite('S')
    .has('n', () => ++count, { scope: 'test' })
    .has(
      'copy',
      later((self) => self.n),
    );
  for (const n of [1, 2]) Suite.test(`block ${n}`, async (self, t) => t.equal(await self.copy, n));
  assert.ok((await capture(Suite)).ok);
});

test('an eager builder waits for a later eager fixture that it reads after an await', async () => {
  const Suite = suite('S')
    .has(
      'first',
      later((self) => self.second + 1),
      { eager: true },
    )
    .has(
      'second',
      later(() => 1),
      { eager: true },
    );
  await inside(Suite, (self) => assert.equal(self.first, 2));
});

test('a worker fixture is shared only by runs that agree on what it read after an await', async () => {
  let builds = 0;
  const Suite = suite('S')
    .has('port', () => 0, { scope: 'worker' })
    .has(
      'server',
      later((self) => (builds++, self.port)),
      { scope: 'worker' },
    );
  for (const port of [1, 1, 2])
    await inside(Suite, async (self) => assert.equal(await self.server, port), { port });
  assert.equal(builds, 2);
});

test("a nest's async binding is cleared with what it read of the outer instance after an await", async () => {
  const seen = [];
  const anything = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } };
  const Inner = role('Inner').requires({ n: anything });
  for (const name of ['a', 'b']) Inner.test(name, ({ n }) => void seen.push(n));
  let count = 0;
  const Suite = suite('S').has('n', () => ++count, { scope: 'test' });
  Suite.nest('in', Inner, { n: later((self) => self.n * 10) });
  assert.deepEqual([(await capture(Suite)).ok, seen], [true, [10, 20]]);
});
