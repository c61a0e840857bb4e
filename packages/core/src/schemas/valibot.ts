import { awaited, type Task } from '../async/task.js';
import { all, listOf, objectOf, recordOf, TRANSFORM, type Definition } from './definitions.js';

/** A schema, or an action in a pipe. */
interface ValibotItem {
  kind: string;
  type: string;
  pipe?: ValibotItem[];
  entries?: Record<PropertyKey, unknown>;
  items?: unknown[];
  options: unknown[];
  getter(input: unknown): unknown;
  '~run'(dataset: { value: unknown }, config: object): unknown;
  [part: string]: unknown;
}

export const isValibot = (schema: object): schema is ValibotItem => '~run' in schema && 'reference' in schema;

/** valibot calls these transformations, but they change only the type. */
const TYPE_ONLY = new Set(['brand', 'flavor', 'guard', 'readonly']);

const isTransform = ({ kind, type, pipe }: ValibotItem): boolean =>
  pipe ? pipe.some(isTransform) : kind === 'transformation' && !TYPE_ONLY.has(type);

/** The schema inside v.fallback() is out of reach, but the fallback is read from `this` when it is needed. */
function* usesFallback(schema: ValibotItem, input: unknown): Task<boolean> {
  let isUsed = false;
  yield* awaited({ ...schema, fallback: () => (isUsed = true) }['~run']({ value: input }, {}));
  return isUsed;
}

export function* valibotDefinition(schema: ValibotItem, input: unknown): Task<Definition> {
  if (isTransform(schema) || ('fallback' in schema && (yield* usesFallback(schema, input)))) return TRANSFORM;
  if (schema.pipe) return all(...schema.pipe);
  if (schema.entries) return objectOf(schema.entries, schema.rest);
  if (schema.items) return listOf(schema.items, schema.rest);
  switch (schema.type) {
    case 'array':
      return listOf([], schema.item);
    case 'set':
      return listOf([], schema.value);
    case 'record':
    case 'map':
      return recordOf(schema.key, schema.value);
    case 'union':
    case 'variant':
      return { kind: 'first', schemas: schema.options };
    case 'intersect':
      return all(...schema.options);
    case 'lazy':
      return all(yield* awaited(schema.getter(input)));
    default:
      return all(schema.wrapped);
  }
}
