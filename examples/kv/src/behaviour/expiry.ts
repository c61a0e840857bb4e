import { role } from 'rolecall';
import { z } from 'zod';
import { keySet, storeSchema } from './under-test.js';

/** The `ttl` option. Set `expires` if the store honours it. */
export const Expiry = role('Expiry').requires({ store: storeSchema, expires: z.boolean().default(false) });

Expiry.defaults({ when: 'expires' });

// No block expects a SHORT entry to be still there, or a LONG one to be gone, so no delay can fail one.
const SHORT = { ttl: 20 };
const LONG = { ttl: 3_600_000 };
const outliveShort = () => new Promise((resolve) => setTimeout(resolve, SHORT.ttl * 3));

Expiry.test('keeps an entry until its time', async ({ store }, t) => {
  await store.set('a', 'apple', LONG);
  await outliveShort();
  t.equal(await store.get('a'), 'apple', 'still there');
});

Expiry.test('forgets an entry after its time', async ({ store }, t) => {
  // A key for each question, as asking one may be what removes the entry.
  await store.set('a', 'apple', SHORT);
  await store.set('b', 'banana', SHORT);
  await outliveShort();
  t.equal(await store.get('a'), undefined, 'get');
  t.equal(await store.has('b'), false, 'has');
});

Expiry.test('lists no expired key', async ({ store }, t) => {
  await store.set('a', 'apple', SHORT);
  await store.set('b', 'banana', LONG);
  await outliveShort();
  t.deepEqual(await keySet(store), new Set(['b']), 'only the live one');
});

Expiry.test('drops the expiry of a replaced entry', async ({ store }, t) => {
  await store.set('a', 'apple', SHORT);
  await store.set('a', 'apricot');
  await outliveShort();
  t.equal(await store.get('a'), 'apricot', 'still there');
});
