import { MemoryStore, type Json, type SetOptions } from '@example/kv';

/** Stores with one fault each, and the blocks that must notice it. */
export const BROKEN: { fault: string; caughtBy: string[]; Store: typeof MemoryStore }[] = [
  {
    fault: 'takes a falsy value for a missing one',
    caughtBy: ['keeps 0, false and ""', 'keeps null'],
    Store: class extends MemoryStore {
      async get(key: string) {
        return (await super.get(key)) || undefined;
      }
    },
  },
  {
    fault: 'deletes by prefix',
    caughtBy: ['deletes one key', 'acts as a Map does, whatever the calls'],
    Store: class extends MemoryStore {
      async delete(key: string) {
        for await (const found of this.keys(key)) await super.delete(found);
      }
    },
  },
  {
    fault: 'does not clear',
    caughtBy: ['clears every key', 'acts as a Map does, whatever the calls'],
    Store: class extends MemoryStore {
      async clear() {}
    },
  },
  {
    fault: 'lists only its first page',
    caughtBy: ['lists all of 150 keys'],
    Store: class extends MemoryStore {
      async *keys(prefix?: string) {
        let count = 0;
        for await (const key of super.keys(prefix)) if (++count <= 100) yield key;
      }
    },
  },
  {
    fault: 'takes a prefix for a pattern',
    caughtBy: ['takes a prefix literally'],
    Store: class extends MemoryStore {
      async *keys(prefix = '') {
        for await (const key of super.keys()) if (new RegExp(`^${prefix}`).test(key)) yield key;
      }
    },
  },
  {
    fault: 'lists keys as they were written',
    caughtBy: ['lists keys in order'],
    Store: class extends MemoryStore {
      async *keys(prefix = '') {
        for (const key of this.entries.keys()) if (key.startsWith(prefix) && (await this.has(key))) yield key;
      }
    },
  },
  {
    fault: 'ignores ttl',
    caughtBy: ['forgets an entry after its time', 'lists no expired key'],
    Store: class extends MemoryStore {
      set(key: string, value: Json) {
        return super.set(key, value);
      }
    },
  },
  {
    fault: 'keeps the expiry of a replaced entry',
    caughtBy: ['drops the expiry of a replaced entry'],
    Store: class extends MemoryStore {
      set(key: string, value: Json, options?: SetOptions) {
        const old = this.entries.get(key);
        return super.set(key, value, old ? { ttl: old.expires - Date.now() } : options);
      }
    },
  },
  {
    fault: 'cannot write a key again once it is deleted',
    caughtBy: ['acts as a Map does, whatever the calls'],
    Store: class extends MemoryStore {
      deleted = new Set<string>();
      async set(key: string, value: Json, options?: SetOptions) {
        if (!this.deleted.has(key)) await super.set(key, value, options);
      }
      delete(key: string) {
        this.deleted.add(key);
        return super.delete(key);
      }
      clear() {
        this.deleted.clear();
        return super.clear();
      }
    },
  },
  {
    fault: 'opens empty',
    caughtBy: ['keeps entries when reopened', 'keeps deletions when reopened'],
    Store: class extends MemoryStore {
      constructor() {
        super(new Map());
      }
    },
  },
];
