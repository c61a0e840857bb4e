import { childrenOf, definitionsOf, transforms, wrapsFunction, type Definition } from './definitions.js';

type Data = Record<PropertyKey, unknown>;
type Collection = Map<unknown, unknown> | Set<unknown>;

function isObject(value: unknown): value is Data {
  return typeof value === 'object' && value !== null;
}

function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function reconcileMember(input: unknown, output: unknown, parents: Definition[], key: PropertyKey): unknown {
  return Object.is(input, output) ? input : reconcile(input, output, childrenOf(parents, key, input));
}

function preserveItems(input: unknown[], output: unknown[], definitions: Definition[]): unknown[] {
  const items = output.map((item, i) => reconcileMember(input[i], item, definitions, i));
  return items.length === input.length && items.every((item, i) => Object.is(item, input[i])) ? input : items;
}

function preserveObject(input: Data, output: Data, definitions: Definition[]): Data {
  const changes: { key: PropertyKey; value: unknown }[] = [];
  // Object.keys is served from a cache, and Reflect.ownKeys is not.
  for (const key of (Object.keys(output) as PropertyKey[]).concat(Object.getOwnPropertySymbols(output))) {
    const given = input[key];
    const value = reconcileMember(given, output[key], definitions, key);
    if (!Object.is(value, given)) changes.push({ key, value });
  }
  if (changes.length === 0) return input;
  const properties: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(input);
  for (const { key, value } of changes)
    properties[key] = { value, enumerable: true, writable: true, configurable: true };
  const copy = Object.create(Object.getPrototypeOf(input) as object | null, properties) as Data;
  return isPlain(input) ? copy : overlay(input, copy, new Set(changes.map(({ key }) => key)));
}

/** A copy of an instance has none of its #private members, so all but the `changed` keys still go to the instance. */
function overlay(instance: Data, copy: Data, changed: ReadonlySet<PropertyKey>): Data {
  return new Proxy(copy, {
    get(_, key) {
      if (changed.has(key)) return copy[key];
      const member = instance[key];
      const isMethod = typeof member === 'function' && key !== 'constructor' && !Object.hasOwn(instance, key);
      return isMethod ? member.bind(instance) : member;
    },
    set: (_, key, value) => Reflect.set(changed.has(key) ? copy : instance, key, value),
  });
}

function preserveMap(input: Collection, output: Collection, definitions: Definition[]): Collection {
  const [keys, values] = [[...input.keys()], [...input.values()]];
  const newKeys = preserveItems(keys, [...output.keys()], []);
  const newValues = preserveItems(values, [...output.values()], definitions);
  return newKeys === keys && newValues === values
    ? input
    : new Map(newKeys.map((key, i) => [key, newValues[i]]));
}

function preserveSet(input: Collection, output: Collection, definitions: Definition[]): Collection {
  const items = [...input.values()];
  const kept = preserveItems(items, [...output.values()], definitions);
  return kept === items ? input : new Set(kept);
}

function reconcile(input: unknown, output: unknown, definitions: Definition[]): unknown {
  if (Object.is(input, output) || definitions.some(transforms)) return output;
  if (typeof input === 'function' && definitions.some(wrapsFunction)) return input;
  if (!isObject(input) || !isObject(output)) return output;
  if (Array.isArray(output)) return Array.isArray(input) ? preserveItems(input, output, definitions) : output;
  if (isPlain(output)) return Array.isArray(input) ? output : preserveObject(input, output, definitions);

  const tag = tagOf(output);
  if (tag !== tagOf(input)) return output;
  if (tag === 'Date') return Number(input) === Number(output) ? input : output;
  if (tag !== 'Map' && tag !== 'Set') return output;
  const [before, after] = [input, output] as unknown as [Collection, Collection];
  return (tag === 'Map' ? preserveMap : preserveSet)(before, after, definitions);
}

/** What a fixture holds after `schema` turned `input` into `output`: the input itself, except where data changed. */
export function preserve(input: unknown, output: unknown, schema: unknown): unknown {
  return Object.is(input, output) ? input : reconcile(input, output, definitionsOf(schema, input));
}
