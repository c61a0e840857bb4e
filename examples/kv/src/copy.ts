import type { Store } from './store.js';

/**
 * Writes the entries of `source` whose keys begin with `prefix` to `target`, without their expiry.
 *
 * @example
 * await copy(oldStore, newStore, 'user:');
 */
export async function copy(source: Store, target: Store, prefix?: string): Promise<void> {
  for await (const key of source.keys(prefix)) {
    const value = await source.get(key);
    if (value !== undefined) await target.set(key, value);
  }
}
