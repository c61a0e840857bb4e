// A Standard Schema does not say why a key is missing from its output. The libraries' own definitions do, so a
// reader for each library takes a schema apart into these few terms.
import { awaited, type Task } from '../async/task.js';
import type { Schema, Verdict } from './schema.js';

/** A schema that builds its output member by member. */
export interface Container {
  kind: 'container';
  /** The schemas for the member at `key`. */
  schemasFor(key: unknown): unknown[];
  /** A record's or a Map's, which may rename its keys. */
  keySchema?: unknown;
  /** Whether the schema meant to leave out `key`, as opposed to not listing it. */
  removes(key: PropertyKey): boolean;
  /** arktype copies instances too, with their prototype but without their private members. */
  copiesInstances?: boolean;
}

export type Leaf =
  | Container
  /** The user's code or fallback made the output. */
  | { kind: 'transform' }
  /** The output is a wrapper that checks each call. */
  | { kind: 'function' };

export type Definition =
  | Leaf
  /** Each of these schemas saw the value: a wrapper, a pipe or an intersection. */
  | { kind: 'all'; schemas: readonly unknown[] }
  /** The first of these schemas that accepts the value made the output. If none does, a fallback did. */
  | { kind: 'first'; schemas: readonly unknown[] };

export const TRANSFORM: Leaf = { kind: 'transform' };

export const all = (...schemas: unknown[]): Definition => ({ kind: 'all', schemas });

type Fields = Record<PropertyKey, unknown>;

export const objectOf = (fields: Fields, rest: unknown): Container => ({
  kind: 'container',
  schemasFor: (key) => [Object.hasOwn(fields, key as PropertyKey) ? fields[key as PropertyKey] : rest],
  removes: (key) => Object.hasOwn(fields, key),
});

export const listOf = (items: readonly unknown[], rest: unknown): Container => ({
  kind: 'container',
  schemasFor: (index) => [items[index as number] ?? rest],
  removes: () => false,
});

export const recordOf = (keySchema: unknown, values: unknown): Container => ({
  kind: 'container',
  schemasFor: () => [values],
  keySchema,
  removes: () => false,
});

export const verdictOf = (schema: unknown, input: unknown): Task<Verdict> =>
  awaited((schema as Schema)['~standard'].validate(input));
