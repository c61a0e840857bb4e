import type { Json, SetOptions, Store } from '@example/kv';
import { Keyv } from 'keyv';

export class KeyvStore implements Store {
  readonly #keyv = new Keyv<Json>();

  get(key: string) {
    return this.#keyv.get(key);
  }

  has(key: string) {
    return this.#keyv.has(key);
  }

  async set(key: string, value: Json, options?: SetOptions) {
    await this.#keyv.set(key, value, options?.ttl);
  }

  async delete(key: string) {
    await this.#keyv.delete(key);
  }

  clear() {
    return this.#keyv.clear();
  }

  async *keys(prefix = '') {
    // Only some of Keyv's back ends have an iterator. The default one does.
    for await (const [key] of this.#keyv.iterator!(undefined)) if (key.startsWith(prefix)) yield key;
  }
}
