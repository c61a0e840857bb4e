import { ignore, isThenable } from '../async/task.js';
import type { Schema } from './schema.js';

/**
 * A Standard Schema does not say whether a key that is missing from its output was stripped or transformed away.
 * The libraries' own definitions do: zod 4 has `_zod.def`, zod 3 `_def`, and in valibot it is the schema itself.
 */
export interface Definition {
  type?: unknown;
  typeName?: string;
  effect?: { type: string };
  transform?: unknown;
  shape?: Fields | (() => Fields);
  entries?: Fields;
  items?: unknown[];
  options?: unknown[];
  pipe?: unknown[];
  getter?: (input: unknown) => unknown;
  [wrapped: string]: unknown;
}

type Fields = Record<PropertyKey, unknown>;

/** Where a definition keeps the schemas that see the same value as it does. */
const INNER = ['innerType', 'schema', 'wrapped', 'in', 'out', 'left', 'right'];
const TRANSFORMS = new Set<unknown>(['transform', 'raw_transform', 'preprocess']);

export function transforms({ type, effect, transform }: Definition): boolean {
  return TRANSFORMS.has(effect?.type ?? type) || transform !== undefined;
}

/** z.function() hands back a wrapper that checks each call. */
export function wrapsFunction({ type, typeName }: Definition): boolean {
  return type === 'function' || typeName === 'ZodFunction';
}

function mayAccept(schema: unknown, input: unknown): boolean {
  const verdict = (schema as Schema)['~standard'].validate(input);
  if (!isThenable(verdict)) return !verdict.issues;
  verdict.then(ignore, ignore);
  return true;
}

/** Schemas whose definitions do not depend on the value, which nearly all are. */
const plain = new WeakMap<object, Definition[]>();

/** The definitions that may have made a value of `input`. */
export function definitionsOf(schema: unknown, input: unknown): Definition[] {
  const holder = schema as { _zod?: { def: Definition }; _def?: Definition; reference?: unknown } | undefined;
  const definition =
    holder?._zod?.def ?? holder?._def ?? (holder?.reference ? (holder as Definition) : undefined);
  if (!definition) return [];
  const known = plain.get(definition);
  if (known) return known;
  const of = (schemas: unknown[]): Definition[] => schemas.flatMap((inner) => definitionsOf(inner, input));
  if (transforms(definition)) return [definition];
  if (definition.pipe) return of(definition.pipe);
  if (Array.isArray(definition.options)) {
    const all = of(definition.options);
    // One member's transform must not cost another member's value its identity.
    return all.some(transforms) ? of([definition.options.find((option) => mayAccept(option, input))]) : all;
  }
  // zod 3 keeps what is branded under `type`.
  const branded = definition.typeName === 'ZodBranded' ? definition.type : undefined;
  const inner = of([...INNER.map((key) => definition[key]), branded, definition.getter?.(input)]);
  if (inner.length > 0) return inner;
  if (!definition.getter) plain.set(definition, [definition]);
  return [definition];
}

/** The definitions for `input`, the member at `key` of an object, an array, a Set or a Map. */
export function childrenOf(definitions: Definition[], key: PropertyKey, input: unknown): Definition[] {
  return definitions.flatMap(({ shape, entries, items, element, valueType, item, value, typeName, type }) => {
    const fields = typeof shape === 'function' ? shape() : (shape ?? entries);
    const listed = fields?.[key] ?? (typeof key === 'number' ? items?.[key] : undefined);
    const every = element ?? valueType ?? item ?? value ?? (typeName === 'ZodArray' ? type : undefined);
    return definitionsOf(listed ?? every, input);
  });
}
