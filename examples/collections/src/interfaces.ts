import { z } from 'zod';

/** What the roles use of a Set. */
export interface SetLike extends Iterable<unknown> {
  readonly size: number;
  add(value: unknown): unknown;
  has(value: unknown): boolean;
  delete(value: unknown): boolean;
  clear(): void;
  forEach(visit: (value: unknown) => void): void;
}

/** What the roles use of a Map. */
export interface MapLike extends Iterable<[unknown, unknown]> {
  readonly size: number;
  get(key: unknown): unknown;
  set(key: unknown, value: unknown): unknown;
  has(key: unknown): boolean;
  delete(key: unknown): boolean;
  clear(): void;
  keys(): Iterable<unknown>;
  values(): Iterable<unknown>;
  entries(): Iterable<[unknown, unknown]>;
  forEach(visit: (value: unknown, key: unknown, map: unknown) => void): void;
}

const withMethods = <T>(methods: string[]) =>
  z.custom<T>(
    (value) => methods.every((name) => typeof Object(value)[name] === 'function'),
    `it needs the methods ${methods.join(', ')}`,
  );

const SHARED = ['has', 'delete', 'clear', 'forEach'];

export const setSchema = withMethods<SetLike>(['add', ...SHARED]);
export const mapSchema = withMethods<MapLike>(['get', 'set', 'keys', 'values', 'entries', ...SHARED]);

/** The capability of listing in the order of insertion. */
export const ordered = z.boolean().default(true);

/** The options that tie a block to a clause of the language's specification. */
export const clause = (id: string) => ({ link: `https://tc39.es/ecma262/#sec-${id}` });
