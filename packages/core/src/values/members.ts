// The members through which a class can show its state: getters, conversions and its iterator.
import { platform } from '../platform/platform.js';
import { isBuiltIn, type Properties } from './contents.js';
import { ancestry, isObject, ownValue } from './realms.js';

export interface Member {
  key: PropertyKey;
  kind: 'getter' | 'conversion' | 'iterator';
  label: string;
}

export interface Reading {
  label: string;
  /** What the member gave, or threw. */
  value: unknown;
  /** How many items an iterator gave. */
  yielded?: number;
}

/** An iterator may have no end. */
export const MAX_ITEMS = 100_000;

/** Ends the label of an iterator that had more items than were read. */
export const CUT = ` up to ${MAX_ITEMS} items`;

const CONVERSIONS = new Set<PropertyKey>(['toJSON', 'valueOf', 'toString', Symbol.toPrimitive]);

interface ClassDescription {
  members: Member[];
  hasPrivateFields: boolean;
}

const classes = new WeakMap<object, ClassDescription>();

const nameOf = (key: PropertyKey): string => (typeof key === 'symbol' ? `[${key.description}]` : String(key));

function memberOf(key: PropertyKey, { get, value }: PropertyDescriptor): Member | undefined {
  if (key === 'constructor' || key === Symbol.toStringTag) return undefined;
  if (get) return { key, kind: 'getter', label: `get ${nameOf(key)}` };
  if (typeof value !== 'function' || (key !== Symbol.iterator && !CONVERSIONS.has(key))) return undefined;
  return { key, kind: key === Symbol.iterator ? 'iterator' : 'conversion', label: `${nameOf(key)}()` };
}

/** Nothing but a class's text tells. An instance field has no `static` before it, and a method has `(` after it. */
function hasPrivateFields(prototype: object): boolean {
  const type = ownValue(prototype, 'constructor');
  const source = typeof type === 'function' ? Function.prototype.toString.call(type) : '';
  const declared = source.matchAll(/(?:[{;}\n]|\*\/)[ \t]*(#[^\s=;(){}]+)[ \t]*[=;}\r\n]/g);
  return source.startsWith('class') && [...declared].some(([, name]) => source.includes(`.${name}`));
}

function describe(object: object, prototype: object): ClassDescription {
  let description = classes.get(prototype);
  if (!description) {
    const chain = ancestry(object);
    const builtIn = chain.findIndex(isBuiltIn);
    const written = builtIn < 0 ? chain : chain.slice(0, builtIn);
    const members = new Map<PropertyKey, Member | undefined>();
    for (const owner of written) {
      // Like an error's stack, the time at which an event was made is not part of what it says.
      if (ownValue(owner, Symbol.toStringTag) === 'Event') members.set('timeStamp', undefined);
      for (const key of Reflect.ownKeys(owner)) {
        if (!members.has(key)) members.set(key, memberOf(key, Object.getOwnPropertyDescriptor(owner, key)!));
      }
    }
    description = {
      members: [...members.values()].filter((member) => member !== undefined),
      hasPrivateFields: written.some(hasPrivateFields),
    };
    classes.set(prototype, description);
  }
  return description;
}

/** Inherited members too, less those of built-in classes. Nothing for an object that needs no more than its keys. */
export function membersOf(object: object): Member[] | undefined {
  const prototype = Object.getPrototypeOf(object) as object | null;
  if (prototype === Object.prototype || prototype === Array.prototype || prototype === null) return undefined;
  const description = describe(object, prototype);
  // A Buffer's members show only its bytes.
  if (ArrayBuffer.isView(object) && !description.hasPrivateFields) return undefined;
  return description.members.length > 0 || description.hasPrivateFields ? description.members : undefined;
}

export const declaresPrivateFields = (object: object): boolean =>
  describe(object, Object.getPrototypeOf(object) as object).hasPrivateFields;

/** An object of the same class with all that is public, and nothing else. */
export function publicCopy(object: object): object {
  const { isDate, isMap, isSet } = platform.values;
  let copy: object = {};
  if (Array.isArray(object)) copy = [];
  else if (isMap(object)) copy = new Map(Map.prototype.entries.call(object));
  else if (isSet(object)) copy = new Set(Set.prototype.values.call(object));
  else if (isDate(object)) copy = new Date(Date.prototype.getTime.call(object));
  for (const key of Reflect.ownKeys(object)) {
    const property = Object.getOwnPropertyDescriptor(object, key)!;
    // An error's message and stack are public, though not enumerable.
    if (property.enumerable || (ERROR_KEYS.has(key) && platform.values.isNativeError(object))) {
      const value = Reflect.get(object, key);
      Object.defineProperty(copy, key, { value, enumerable: true, writable: true, configurable: true });
      if (!property.enumerable) Object.defineProperty(copy, key, { enumerable: false });
    }
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(object));
}

const ERROR_KEYS = new Set<PropertyKey>(['name', 'message', 'stack', 'cause', 'errors']);

const isIterator = (value: unknown): value is Iterator<unknown> =>
  isObject(value) && typeof (value as Properties).next === 'function';

/** `start` is called twice, since an iterator that it does not make anew would be used up by reading it. */
function iterate(label: string, start: () => unknown, isUnordered: boolean): Reading {
  const iterator = start();
  if (!isIterator(iterator) || iterator === start()) return { label, value: iterator };
  const items: unknown[] = [];
  for (const item of { [Symbol.iterator]: () => iterator }) {
    if (items.length === MAX_ITEMS) return { label: label + CUT, value: items, yielded: MAX_ITEMS };
    items.push(item);
  }
  return { label, value: isUnordered ? new Set(items) : items, yielded: items.length };
}

export function readMember(object: object, { key, kind, label }: Member): Reading {
  const get = (): unknown => (object as Properties)[key];
  const call = (...args: unknown[]): unknown => Reflect.apply(get() as Function, object, args);
  try {
    if (kind === 'iterator') {
      return iterate(label, call, platform.values.isMap(object) || platform.values.isSet(object));
    }
    if (kind === 'conversion') return { label, value: key === Symbol.toPrimitive ? call('default') : call() };
    const value = get();
    return isIterator(value) && Symbol.iterator in value ? iterate(label, get, false) : { label, value };
  } catch (thrown) {
    return { label: `${label} throws`, value: thrown };
  }
}
