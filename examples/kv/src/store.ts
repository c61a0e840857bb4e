export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export interface SetOptions {
  /** Forget the entry after this many milliseconds. A store that has no expiry ignores it. */
  ttl?: number;
}

/** JSON values under keys, which are any strings that are not empty. `./behaviour` spells out the rest. */
export interface Store {
  get(key: string): Promise<Json | undefined>;
  has(key: string): Promise<boolean>;
  set(key: string, value: Json, options?: SetOptions): Promise<void>;
  delete(key: string): Promise<void>;
  clear(): Promise<void>;
  keys(prefix?: string): AsyncIterable<string>;
}
