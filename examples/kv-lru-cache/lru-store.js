/** @import { Json, SetOptions, Store } from '@example/kv' */
const { LRUCache } = require('lru-cache');

/** @implements {Store} */
class LruStore {
  /** @type {LRUCache<string, { value: Json }>} The box is for null, which the cache's types rule out. */
  #cache = new LRUCache({ max: 1000 });

  /** @param {string} key */
  async get(key) {
    return this.#cache.get(key)?.value;
  }

  /** @param {string} key */
  async has(key) {
    return this.#cache.has(key);
  }

  /**
   * @param {string} key
   * @param {Json} value
   * @param {SetOptions} [options]
   */
  async set(key, value, options) {
    this.#cache.set(key, { value }, { ttl: options?.ttl });
  }

  /** @param {string} key */
  async delete(key) {
    this.#cache.delete(key);
  }

  async clear() {
    this.#cache.clear();
  }

  async *keys(prefix = '') {
    for (const key of this.#cache.keys()) if (key.startsWith(prefix)) yield key;
  }
}

module.exports = { LruStore };
