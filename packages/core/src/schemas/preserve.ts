import { drive, type Task } from '../async/task.js';
import { keysOf } from '../values/contents.js';
import { hasProperties, isObject } from '../values/realms.js';
import { changedCopy, isPlain, type Data } from './changed-copy.js';
import { TRANSFORM, verdictOf, type Container } from './definitions.js';
import { resolve } from './resolution.js';

type Entries = Map<unknown, unknown>;

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

const schemasFor = (containers: Container[], key: unknown): unknown[] =>
  containers.flatMap((container) => container.schemasFor(key));

const isSameList = (one: unknown[], other: unknown[]): boolean =>
  one.length === other.length && one.every((item, i) => Object.is(item, other[i]));

/** Only an object or a function has anything that a schema could lose. */
const mayHaveLost = (input: unknown, output: unknown): boolean =>
  input !== output && hasProperties(input) && hasProperties(output);

/** What the key schemas make of `key`. */
function* renamed(key: unknown, containers: Container[]): Task<unknown> {
  for (const { keySchema } of containers) {
    const verdict = keySchema ? yield* verdictOf(keySchema, key) : undefined;
    if (verdict && !verdict.issues) key = yield* reconcile(key, verdict.value, [keySchema]);
  }
  return key;
}

function* preserveItems(input: unknown[], output: unknown[], containers: Container[]): Task<unknown[]> {
  const items = [...output];
  for (const [i, item] of output.entries()) {
    if (mayHaveLost(input[i], item)) items[i] = yield* reconcile(input[i], item, schemasFor(containers, i));
  }
  return isSameList(items, input) ? input : items;
}

function* preserveObject(input: Data, output: Data, containers: Container[]): Task<Data> {
  const isRecord = containers.some(({ keySchema }) => keySchema);
  /** For each key of a record's output, the input's key that it came from. */
  const sources = new Map<unknown, PropertyKey>();
  const removed: PropertyKey[] = [];
  for (const key of keysOf(input)) {
    const made = isRecord ? yield* renamed(key, containers) : key;
    const name = typeof made === 'number' ? String(made) : made;
    if (isRecord) sources.set(name, key);
    if (Object.hasOwn(output, key)) continue;
    if (name !== key || (containers.at(-1)!.removes(key) && input[key] !== undefined)) removed.push(key);
  }
  const changed = new Map<PropertyKey, unknown>();
  for (const key of keysOf(output)) {
    const source = sources.get(key) ?? key;
    const given = input[source];
    let value = output[key];
    if (mayHaveLost(given, value)) value = yield* reconcile(given, value, schemasFor(containers, key));
    if (source !== key || !Object.is(value, given)) changed.set(key, value);
  }
  return changed.size + removed.length === 0 ? input : changedCopy(input, changed, removed);
}

function* preserveMap(input: Entries, output: Entries, containers: Container[]): Task<Entries> {
  const keySchemas = containers.map(({ keySchema }) => keySchema);
  // Keys that are objects were copied, so they are paired by position, and the others by name.
  const objectEntries = [...input].filter(([key]) => isObject(key)).values();
  const byName: Entries = new Map();
  for (const [key, value] of input) if (!isObject(key)) byName.set(yield* renamed(key, containers), value);
  const entries: Entries = new Map();
  for (const [key, value] of output) {
    const [source, given] = byName.has(key) ? [key, byName.get(key)] : (objectEntries.next().value ?? []);
    entries.set(
      yield* reconcile(source, key, keySchemas),
      yield* reconcile(given, value, schemasFor(containers, key)),
    );
  }
  return isSameList([...entries].flat(), [...input].flat()) ? input : entries;
}

function* preserveSet(input: Set<unknown>, output: Set<unknown>, containers: Container[]): Task<unknown> {
  const members = [...input];
  // Members that a transform made equal have merged, so positions no longer pair them.
  if (output.size !== input.size) return output;
  const kept = yield* preserveItems(members, [...output], containers);
  return kept === members ? input : new Set(kept);
}

function* reconcile(input: unknown, output: unknown, schemas: unknown[]): Task<unknown> {
  if (!mayHaveLost(input, output)) return output;
  const leaves = yield* resolve(schemas, input);
  if (leaves.includes(TRANSFORM)) return output;
  if (typeof output === 'function') return leaves.some(({ kind }) => kind === 'function') ? input : output;
  const tag = tagOf(output);
  if (tag === 'Date') return tagOf(input) === tag && Number(input) === Number(output) ? input : output;

  const containers = leaves.filter((leaf) => leaf.kind === 'container');
  if (containers.length === 0 || Array.isArray(input) !== Array.isArray(output)) return output;
  if (Array.isArray(input)) return yield* preserveItems(input, output as unknown[], containers);
  const isCopy =
    isPlain(output as object) ||
    (containers.some(({ copiesInstances }) => copiesInstances) &&
      Object.getPrototypeOf(input) === Object.getPrototypeOf(output));
  if (isCopy) return yield* preserveObject(input as Data, output as Data, containers);
  if (tag !== tagOf(input)) return output;
  if (tag === 'Map') return yield* preserveMap(input as Entries, output as Entries, containers);
  if (tag === 'Set') return yield* preserveSet(input as Set<unknown>, output as Set<unknown>, containers);
  return output;
}

function* boxed(input: unknown, output: unknown, schema: unknown): Task<{ value: unknown }> {
  return { value: yield* reconcile(input, output, [schema]) };
}

/**
 * What a fixture holds after `schema` turned `input` into `output`: the input itself, except where data changed.
 * Only an async schema makes it wait.
 */
export function preserved(
  input: unknown,
  output: unknown,
  schema: unknown,
): { value: unknown } | Promise<{ value: unknown }> {
  return mayHaveLost(input, output) ? drive(boxed(input, output, schema)) : { value: output };
}

/** `preserved`, for a schema that has just answered without waiting. */
export function preserve(input: unknown, output: unknown, schema: unknown): unknown {
  const result = preserved(input, output, schema);
  if ('value' in result) return result.value;
  throw new Error('A part of the schema is asynchronous. Use a synchronous schema.');
}
