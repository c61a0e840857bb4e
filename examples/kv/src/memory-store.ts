import type { Json, SetOptions, Store } from './store.js';

export type Entries = Map<string, { json: string; expires: number }>;

/**
 * The reference store. It has every capability: its entries last as long as the map that it is given.
 *
 * @example
 * await new MemoryStore().set('session', { user: 7 }, { ttl: 60_000 });
 */
export class MemoryStore implements Store {
  constructor(protected readonly entries: Entries = new Map()) {}

  #live(key: string) {
    const entry = this.entries.get(key);
    return entry && entry.expires > Date.now() ? entry : undefined;
  }

  async get(key: string): Promise<Json | undefined> {
    const entry = this.#live(key);
    return entry && JSON.parse(entry.json);
  }

  async has(key: string) {
    return this.#live(key) !== undefined;
  }

  async set(key: string, value: Json, { ttl = Infinity }: SetOptions = {}) {
    this.entries.set(key, { json: JSON.stringify(value), expires: Date.now() + ttl });
  }

  async delete(key: string) {
    this.entries.delete(key);
  }

  async clear() {
    this.entries.clear();
  }

  async *keys(prefix = '') {
    yield* [...this.entries.keys()].filter((key) => key.startsWith(prefix) && this.#live(key)).sort();
  }
}
