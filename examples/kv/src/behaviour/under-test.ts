import { z } from 'zod';
import type { Store } from '../store.js';

const METHODS = ['get', 'has', 'set', 'delete', 'clear', 'keys'];

export const storeSchema = z.custom<Store>(
  (value) => METHODS.every((name) => typeof Object(value)[name] === 'function'),
  `a Store has the methods ${METHODS.join(', ')}`,
);

export async function fill(store: Store, keys: string[]): Promise<void> {
  for (const key of keys) await store.set(key, `value of ${key}`);
}

/** The keys in the store's own order. */
export async function list(store: Store, prefix?: string): Promise<string[]> {
  const keys = [];
  for await (const key of store.keys(prefix)) keys.push(key);
  return keys;
}

/** The keys whatever their order, so that only the blocks about order and repeats depend on those. */
export async function keySet(store: Store, prefix?: string): Promise<Set<string>> {
  return new Set(await list(store, prefix));
}
