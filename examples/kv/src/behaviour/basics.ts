import { role, type TestContext } from 'rolecall';
import type { Json, Store } from '../store.js';
import { fill, storeSchema } from './under-test.js';

/** Reading, writing and deleting. */
export const Basics = role('Basics').requires({ store: storeSchema });

async function keepsValues(store: Store, t: TestContext, values: Json[]) {
  for (const value of values) {
    await store.set('a', value);
    t.deepEqual(await store.get('a'), value, JSON.stringify(value));
  }
}

async function keepsApart(store: Store, t: TestContext, keys: string[]) {
  await fill(store, keys);
  for (const key of keys) t.equal(await store.get(key), `value of ${key}`, key.slice(-20));
}

Basics.test('reads what it wrote', async ({ store }, t) => {
  await store.set('a', 'apple');
  t.equal(await store.get('a'), 'apple', 'get');
  t.equal(await store.has('a'), true, 'has');
});

Basics.test('has nothing under an unknown key', async ({ store }, t) => {
  for (const key of ['a', 'constructor', '__proto__']) {
    t.equal(await store.get(key), undefined, `get ${key}`);
    t.equal(await store.has(key), false, `has ${key}`);
  }
});

Basics.test('replaces a value whole', ({ store }, t) => keepsValues(store, t, [{ old: 1 }, { new: 2 }]));

Basics.test('deletes one key', async ({ store }, t) => {
  await fill(store, ['a', 'ab']);
  await store.delete('a');
  t.equal(await store.has('a'), false, 'it is gone');
  t.equal(await store.has('ab'), true, 'its neighbour stays');
});

Basics.test('lets an unknown key be deleted', async ({ store }, t) => {
  await store.delete('a');
  t.equal(await store.has('a'), false, 'still unknown');
});

Basics.test('clears every key', async ({ store }, t) => {
  await fill(store, ['a', 'b']);
  await store.clear();
  t.deepEqual([await store.has('a'), await store.has('b')], [false, false], 'both are gone');
});

const JSON_VALUES = { link: 'https://www.rfc-editor.org/rfc/rfc8259#section-3' };

Basics.test('keeps nested values', JSON_VALUES, ({ store }, t) =>
  keepsValues(store, t, [{ list: [1.5, 'two', { three: null }], empty: {} }, [[], ['naïve 🍎\n']]]),
);

Basics.test('keeps 0, false and ""', JSON_VALUES, ({ store }, t) => keepsValues(store, t, [0, false, '']));

Basics.test('keeps null', JSON_VALUES, ({ store }, t) => keepsValues(store, t, [null]));

Basics.test('keeps strings that look like JSON', ({ store }, t) =>
  keepsValues(store, t, ['42', 'true', '{"a":1}', '"quoted"']),
);

Basics.test('keeps fields of any name', ({ store }, t) =>
  keepsValues(store, t, [{ constructor: 1, length: 2, toJSON: 3 }]),
);

Basics.test('keeps a copy of a value', async ({ store }, t) => {
  const written = ['apple'];
  await store.set('a', written);
  written.push('changed after set');
  const read = await store.get('a');
  if (Array.isArray(read)) read.push('changed after get');
  t.deepEqual(await store.get('a'), ['apple'], 'unchanged');
});

Basics.test('tells keys apart by case and accent', ({ store }, t) => keepsApart(store, t, ['e', 'E', 'é']));

Basics.test('tells keys apart by punctuation', ({ store }, t) =>
  keepsApart(store, t, ['a/b', 'a:b', 'a.b', 'a b', 'a?b', 'a?c']),
);

Basics.test('accepts keys of 1,000 characters', ({ store }, t) =>
  keepsApart(store, t, ['a'.padStart(1000, '-'), 'b'.padStart(1000, '-')]),
);

Basics.test('keeps one of several concurrent writes', async ({ store }, t) => {
  const values = ['a'.repeat(5000), 'b'.repeat(50), 'c'];
  await Promise.all(values.map((value) => store.set('a', value)));
  t.ok(values.includes(String(await store.get('a'))), 'one of them, whole');
});
