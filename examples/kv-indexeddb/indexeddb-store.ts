import type { Json, SetOptions, Store } from '@example/kv';

interface Entry {
  key: string;
  value: Json;
  expires: number;
}

const ENTRIES = 'entries';

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.addEventListener('success', () => resolve(request.result));
    request.addEventListener('error', () => reject(request.error));
  });
}

/** One object store, in a database of its own. */
export class IndexedDbStore implements Store {
  private constructor(private readonly database: IDBDatabase) {}

  static async open(name: string) {
    const request = indexedDB.open(name);
    request.addEventListener('upgradeneeded', () =>
      request.result.createObjectStore(ENTRIES, { keyPath: 'key' }),
    );
    return new IndexedDbStore(await resultOf(request));
  }

  static async destroy(name: string) {
    await resultOf(indexedDB.deleteDatabase(name));
  }

  close() {
    this.database.close();
  }

  #read<T>(ask: (entries: IDBObjectStore) => IDBRequest<T>) {
    return resultOf(ask(this.database.transaction(ENTRIES).objectStore(ENTRIES)));
  }

  /** A write counts once its transaction is complete, which is later than its request succeeds. */
  #write(change: (entries: IDBObjectStore) => void) {
    return new Promise<void>((resolve, reject) => {
      const transaction = this.database.transaction(ENTRIES, 'readwrite');
      transaction.addEventListener('complete', () => resolve());
      transaction.addEventListener('abort', () => reject(transaction.error));
      change(transaction.objectStore(ENTRIES));
    });
  }

  async get(key: string) {
    const entry = await this.#read<Entry | undefined>((entries) => entries.get(key));
    return entry && entry.expires > Date.now() ? entry.value : undefined;
  }

  async has(key: string) {
    return (await this.get(key)) !== undefined;
  }

  set(key: string, value: Json, { ttl = Infinity }: SetOptions = {}) {
    return this.#write((entries) => entries.put({ key, value, expires: Date.now() + ttl } satisfies Entry));
  }

  delete(key: string) {
    return this.#write((entries) => entries.delete(key));
  }

  clear() {
    return this.#write((entries) => entries.clear());
  }

  /** Reads them at once, since a cursor's transaction would end while the caller awaits something else. */
  async *keys(prefix = '') {
    const found = await this.#read<Entry[]>((entries) => entries.getAll(IDBKeyRange.lowerBound(prefix)));
    for (const { key, expires } of found) {
      if (key.startsWith(prefix) && expires > Date.now()) yield key;
    }
  }
}
