import type { Json, SetOptions, Store } from '@example/kv';
import { createClient } from '@redis/client';

/** The keys of one Redis database that start with `namespace`. */
export class RedisStore implements Store {
  readonly #client;
  readonly #namespace;

  private constructor(url: string, namespace: string) {
    this.#client = createClient({ url });
    this.#namespace = namespace;
  }

  static async connect(url: string, namespace: string) {
    const store = new RedisStore(url, namespace);
    await store.#client.connect();
    return store;
  }

  async get(key: string): Promise<Json | undefined> {
    const json = await this.#client.get(this.#namespace + key);
    return json === null ? undefined : JSON.parse(json);
  }

  async has(key: string) {
    return (await this.#client.exists(this.#namespace + key)) === 1;
  }

  async set(key: string, value: Json, { ttl }: SetOptions = {}) {
    const options = ttl ? ({ expiration: { type: 'PX', value: ttl } } as const) : {};
    await this.#client.set(this.#namespace + key, JSON.stringify(value), options);
  }

  async delete(key: string) {
    await this.#client.del(this.#namespace + key);
  }

  async clear() {
    for await (const key of this.keys()) await this.delete(key);
  }

  async *keys(prefix = '') {
    const literal = (this.#namespace + prefix).replace(/[\\*?[\]]/g, '\\$&');
    for await (const page of this.#client.scanIterator({ MATCH: `${literal}*` })) {
      yield* page.map((key) => key.slice(this.#namespace.length));
    }
  }

  close() {
    return this.#client.close();
  }
}
