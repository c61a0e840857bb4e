import { role } from 'rolecall';
import { z } from 'zod';
import { fill, keySet, list, storeSchema } from './under-test.js';

/** Listing keys. Set `ordered` if the store lists them in ascending order. */
export const Iteration = role('Iteration').requires({
  store: storeSchema,
  ordered: z.boolean().default(false),
});

Iteration.test('starts with no keys', async ({ store }, t) => {
  t.deepEqual(await list(store), [], 'empty');
});

Iteration.test('lists all of 150 keys', { timeout: 30_000 }, async ({ store }, t) => {
  const keys = Array.from({ length: 150 }, (_, index) => `key${index}`);
  await fill(store, keys);
  t.deepEqual(await keySet(store), new Set(keys), 'none is missing');
});

Iteration.test('lists no key twice', async ({ store }, t) => {
  await fill(store, ['a', 'b', 'a']);
  t.deepEqual((await list(store)).sort(), ['a', 'b'], 'once each');
});

Iteration.test('lists the keys with a prefix', async ({ store }, t) => {
  await fill(store, ['car', 'cart', 'cat', 'scar']);
  t.deepEqual(await keySet(store, 'car'), new Set(['car', 'cart']), 'car');
  t.deepEqual(await keySet(store, 'dog'), new Set(), 'dog');
});

Iteration.test('takes a prefix literally', async ({ store }, t) => {
  await fill(store, ['a*1', 'a.1', 'a[b]1', 'ab1']);
  for (const prefix of ['a*', 'a.', 'a[b]']) {
    t.deepEqual(await keySet(store, prefix), new Set([`${prefix}1`]), prefix);
  }
});

Iteration.test('can be read while it lists', async ({ store }, t) => {
  await fill(store, ['a', 'b', 'c']);
  const values = [];
  for await (const key of store.keys()) {
    values.push(await store.get(key));
    // A timeout cannot interrupt a loop that never leaves the microtask queue.
    if (values.length > 20) throw new Error('The listing of three keys does not end.');
  }
  t.deepEqual(new Set(values), new Set(['value of a', 'value of b', 'value of c']), 'every value');
});

Iteration.test('lists a key of 1,000 characters whole', { since: '1.1' }, async ({ store }, t) => {
  const key = 'a'.padStart(1000, '-');
  await fill(store, [key]);
  t.deepEqual(await list(store), [key], 'not cut short');
});

Iteration.test('lists keys in order', { when: 'ordered' }, async ({ store }, t) => {
  await fill(store, ['b', 'a10', 'c', 'a2', 'B']);
  t.deepEqual(await list(store), ['B', 'a10', 'a2', 'b', 'c'], 'by character code');
});
