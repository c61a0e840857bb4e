import { role } from 'rolecall';
import { copy } from '../copy.js';
import type { Json, Store } from '../store.js';
import { Basics } from './basics.js';
import { Iteration } from './iteration.js';
import { fill, keySet, storeSchema } from './under-test.js';

/**
 * Moving from one store to another. Provide `source` and `target`, both empty for each block. Set `ordered` if
 * the source lists its keys in order.
 *
 * @example
 * const Migration = suite('migration')
 *   .with(Copying)
 *   .has('source', () => new MemoryStore(), { scope: 'test' })
 *   .has('target', () => new MyStore(), { scope: 'test' });
 */
export const Copying = role('Copying')
  .requires({ source: storeSchema, target: storeSchema })
  .has('sample', (): Record<string, Json> => ({ a: 'apple', b: [0, false], c: { ripe: true } }), {
    final: true,
  });

// A copy lists one store and writes the other.
Copying.nest('source', Iteration, { store: 'source' });
Copying.nest('target', Basics, { store: 'target' });

async function contents(store: Store) {
  const found: Record<string, Json | undefined> = {};
  for (const key of await keySet(store)) found[key] = await store.get(key);
  return found;
}

Copying.test('copies every entry', async ({ source, target, sample }, t) => {
  for (const [key, value] of Object.entries(sample)) await source.set(key, value);
  await copy(source, target);
  t.deepEqual(await contents(target), sample, 'the target has them');
  t.deepEqual(await contents(source), sample, 'the source still has them');
});

Copying.test('copies only the keys with a prefix', async ({ source, target }, t) => {
  await fill(source, ['car', 'cart', 'dog']);
  await copy(source, target, 'car');
  t.deepEqual(await keySet(target), new Set(['car', 'cart']), 'no others');
});

Copying.test('replaces only the entries that it copies', async ({ source, target }, t) => {
  await fill(target, ['a', 'b']);
  await source.set('a', 'apple');
  await copy(source, target);
  t.deepEqual(await contents(target), { a: 'apple', b: 'value of b' }, 'the other stays');
});
