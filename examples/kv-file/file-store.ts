import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Json, SetOptions, Store } from '@example/kv';

/** One file for each key. Names are in hex, which means the same on every file system. */
export class FileStore implements Store {
  private constructor(private readonly dir: string) {}

  static async open(dir: string) {
    await mkdir(dir, { recursive: true });
    return new FileStore(dir);
  }

  #path(key: string) {
    return join(this.dir, `${Buffer.from(key).toString('hex')}.json`);
  }

  async #files() {
    return (await readdir(this.dir)).filter((name) => name.endsWith('.json')).sort();
  }

  async get(key: string): Promise<Json | undefined> {
    try {
      const { value, expires = Infinity } = JSON.parse(await readFile(this.#path(key), 'utf8'));
      return expires > Date.now() ? value : undefined;
    } catch (error) {
      if (error instanceof Error && 'code' in error && error.code === 'ENOENT') return undefined;
      throw error;
    }
  }

  async has(key: string) {
    return (await this.get(key)) !== undefined;
  }

  async set(key: string, value: Json, { ttl }: SetOptions = {}) {
    // Renaming is atomic, so nobody reads half of a write.
    const draft = join(this.dir, randomUUID());
    try {
      await writeFile(draft, JSON.stringify({ value, expires: ttl && Date.now() + ttl }));
      await rename(draft, this.#path(key));
    } finally {
      await rm(draft, { force: true });
    }
  }

  async delete(key: string) {
    await rm(this.#path(key), { force: true });
  }

  async clear() {
    for (const name of await this.#files()) await rm(join(this.dir, name));
  }

  async *keys(prefix = '') {
    for (const name of await this.#files()) {
      const key = Buffer.from(name.replace('.json', ''), 'hex').toString();
      if (key.startsWith(prefix) && (await this.has(key))) yield key;
    }
  }
}
