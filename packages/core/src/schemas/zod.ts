import { all, listOf, objectOf, recordOf, TRANSFORM, type Definition } from './definitions.js';

type Fields = Record<PropertyKey, unknown>;

/** zod 4's `_zod.def`, or zod 3's `_def`. */
interface ZodDefinition {
  type?: unknown;
  typeName?: string;
  effect?: { type: string };
  checks?: { _zod?: { def: { check: string } } }[];
  shape: Fields | (() => Fields);
  items: unknown[];
  options: unknown[];
  getter(): unknown;
  [part: string]: unknown;
}

export function zodDefinition(schema: object): Definition | undefined {
  const { _zod, _def } = schema as { _zod?: { def: ZodDefinition }; _def?: ZodDefinition };
  const def = _zod?.def ?? (_def?.typeName ? _def : undefined);
  if (!def) return undefined;
  if (def.checks?.some((check) => check._zod?.def.check === 'overwrite')) return TRANSFORM;
  switch (def.typeName?.slice('Zod'.length).toLowerCase() ?? def.type) {
    case 'object':
      return objectOf(typeof def.shape === 'function' ? def.shape() : def.shape, def.catchall);
    case 'array':
      return listOf([], def.element ?? def.type);
    case 'tuple':
      return listOf(def.items, def.rest);
    case 'set':
      return listOf([], def.valueType);
    case 'record':
    case 'map':
      return recordOf(def.keyType, def.valueType);
    case 'union':
    case 'discriminatedunion':
      return { kind: 'first', schemas: def.options };
    case 'catch':
      return { kind: 'first', schemas: [def.innerType] };
    case 'intersection':
      return all(def.left, def.right);
    case 'pipe':
    case 'pipeline':
      // A codec is a pipe with a transform of its own.
      return def.transform ? TRANSFORM : all(def.in, def.out);
    case 'effects':
      return def.effect?.type === 'refinement' ? all(def.schema) : TRANSFORM;
    case 'transform':
      return TRANSFORM;
    case 'function':
      return { kind: 'function' };
    case 'branded':
      return all(def.type);
    case 'lazy':
      return all(def.getter());
    default:
      return all(def.innerType);
  }
}
