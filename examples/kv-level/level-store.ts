import type { Json, Store } from '@example/kv';
import { MemoryLevel } from 'memory-level';

export class LevelStore implements Store {
  readonly #db = new MemoryLevel<string, Json>({ valueEncoding: 'json' });

  get(key: string) {
    return this.#db.get(key);
  }

  has(key: string) {
    return this.#db.has(key);
  }

  set(key: string, value: Json) {
    return this.#db.put(key, value);
  }

  delete(key: string) {
    return this.#db.del(key);
  }

  clear() {
    return this.#db.clear();
  }

  async *keys(prefix = '') {
    for await (const key of this.#db.keys({ gte: prefix })) {
      if (!key.startsWith(prefix)) return;
      yield key;
    }
  }

  close() {
    return this.#db.close();
  }
}
