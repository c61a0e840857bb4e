import type { Json, Store } from '@example/kv';
import { createStorage } from 'unstorage';

export class UnstorageStore implements Store {
  readonly #storage = createStorage<Json>();

  async get(key: string) {
    // getItem gives null both for a stored null and for an unknown key.
    return (await this.has(key)) ? this.#storage.getItem(key) : undefined;
  }

  has(key: string) {
    return this.#storage.hasItem(key);
  }

  set(key: string, value: Json) {
    return this.#storage.setItem(key, value);
  }

  delete(key: string) {
    return this.#storage.removeItem(key);
  }

  clear() {
    return this.#storage.clear();
  }

  async *keys(prefix = '') {
    yield* (await this.#storage.getKeys()).filter((key) => key.startsWith(prefix));
  }
}
