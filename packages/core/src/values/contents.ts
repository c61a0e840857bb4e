// What built-in objects hold besides their properties. Comparing and printing both read it here, so they agree.
import { platform } from '../platform/platform.js';
import { ancestry, builtInName, ownValue } from './realms.js';

export type Properties = Record<PropertyKey, unknown>;

export type Contents =
  | { kind: 'ordinary' }
  /** Its state cannot be read, or not without waiting for it or using it up. */
  | { kind: 'opaque' }
  /** A cryptographic key, which only the runtime can compare. */
  | { kind: 'key' }
  | { kind: 'value'; value: unknown }
  | { kind: 'fields'; fields: Properties }
  | { kind: 'map'; map: Map<unknown, unknown> }
  | { kind: 'set'; set: Set<unknown> }
  | { kind: 'elements'; elements: NodeJS.TypedArray };

type Reader = (object: never) => Contents;

const ORDINARY: Contents = { kind: 'ordinary' };
const ordinary = (): Contents => ORDINARY;
const opaque = (): Contents => ({ kind: 'opaque' });
const key = (): Contents => ({ kind: platform.values.isSameKey ? 'key' : 'opaque' });
const holding = (value: unknown): Contents => ({ kind: 'value', value });
const text = (object: object): Contents => holding(String(object));
const boxed = (object: object): Contents => holding(object.valueOf());
const pairs = (object: Iterable<unknown>): Contents => ({ kind: 'fields', fields: { entries: [...object] } });
const buffer = (object: ArrayBuffer): Contents => ({ kind: 'elements', elements: new Uint8Array(object) });

const fields =
  (...names: string[]) =>
  (object: Properties): Contents => ({
    kind: 'fields',
    fields: Object.fromEntries(names.filter((name) => name in object).map((name) => [name, object[name]])),
  });

const error = fields('name', 'message', 'cause', 'errors', 'error', 'suppressed');

/** By the name of a native class, or the `Symbol.toStringTag` of one that Node writes in JavaScript. */
const READERS: Record<string, Reader> = {
  Array: ordinary,
  EventTarget: ordinary,
  Number: boxed,
  String: boxed,
  Boolean: boxed,
  BigInt: boxed,
  Symbol: boxed,
  Date: (date: Pick<Date, 'getTime'>) =>
    holding(platform.values.isDate(date) ? Date.prototype.getTime.call(date) : date.getTime()),
  RegExp: fields('source', 'flags', 'lastIndex'),
  Error: error,
  DOMException: error,
  // A subclass may override its iterator, while a proxy can be read through nothing else.
  Map: (map: Map<unknown, unknown>) => ({
    kind: 'map',
    map: new Map(platform.values.isMap(map) ? Map.prototype.entries.call(map) : map),
  }),
  Set: (set: Set<unknown>) => ({
    kind: 'set',
    set: new Set(platform.values.isSet(set) ? Set.prototype.values.call(set) : set),
  }),
  ArrayBuffer: buffer,
  SharedArrayBuffer: buffer,
  DataView: (view: DataView) => ({
    kind: 'elements',
    elements: new Uint8Array(view.buffer, view.byteOffset, view.byteLength),
  }),
  WeakRef: (ref: WeakRef<object>) => ({ kind: 'fields', fields: { target: ref.deref() } }),
  URL: text,
  URLSearchParams: text,
  Headers: pairs,
  FormData: pairs,
  Request: fields(
    ...'method url headers body cache credentials integrity keepalive mode redirect referrer'.split(' '),
  ),
  Response: fields('status', 'statusText', 'type', 'url', 'redirected', 'headers', 'body'),
  AbortController: fields('signal'),
  AbortSignal: fields('aborted', 'reason'),
  TextEncoder: ordinary,
  TextDecoder: fields('encoding', 'fatal', 'ignoreBOM'),
  KeyObject: key,
  CryptoKey: key,
  'Intl.Locale': text,
};

const OPAQUE_TAG =
  /^(Blob|File|Hash|Hmac|(Readable|Writable|Transform)Stream|(Async)?Generator|.+ Iterator|Iterator Helper)$/;

function readerNamed(name: unknown): Reader | undefined {
  if (typeof name !== 'string') return undefined;
  if (Object.hasOwn(READERS, name)) return READERS[name];
  if (name.startsWith('Temporal.')) return text;
  if (name.startsWith('Intl.')) {
    return (format: Intl.Collator) => ({ kind: 'fields', fields: { ...format.resolvedOptions() } });
  }
  return OPAQUE_TAG.test(name) ? opaque : undefined;
}

/** Whether the runtime provides the class that owns `prototype`, natively or not. */
export const isBuiltIn = (prototype: object): boolean =>
  builtInName(prototype) !== undefined ||
  readerNamed(ownValue(prototype, Symbol.toStringTag)) !== undefined ||
  platform.values.isTextClass(prototype);

function findReader(object: object): Reader {
  let isNative = false;
  for (const prototype of ancestry(object)) {
    const name = builtInName(prototype);
    // A native class that is not listed, such as Promise or an addon's, keeps its state out of reach.
    if (isNative && (name === 'Object' || name === 'EventTarget')) return opaque;
    const reader = readerNamed(name) ?? readerNamed(ownValue(prototype, Symbol.toStringTag));
    if (name === 'Object') break;
    if (reader) return reader;
    if (platform.values.isTextClass(prototype)) return text;
    isNative ||= name !== undefined;
  }
  return unlessDisguised;
}

/** A built-in that was given another prototype still has its state. */
function unlessDisguised(object: object): Contents {
  const { isNativeError, isDate, isRegExp, isMap, isSet, isPromise, isBoxedPrimitive } = platform.values;
  if (isNativeError(object)) return error(object as never);
  return [isDate, isRegExp, isMap, isSet, isPromise, isBoxedPrimitive].some((is) => is(object))
    ? opaque()
    : ORDINARY;
}

const readers = new WeakMap<object, Reader>();

export function contentsOf(object: object): Contents {
  const prototype = Object.getPrototypeOf(object);
  if (prototype === Object.prototype || prototype === Array.prototype) return ORDINARY;
  if (prototype === null) return unlessDisguised(object);
  if (platform.values.isTypedArray(object)) return { kind: 'elements', elements: object };
  let reader = readers.get(prototype);
  if (!reader) readers.set(prototype, (reader = findReader(object)));
  try {
    return reader(object as never);
  } catch {
    // It inherits from a built-in without being one, as a bare proxy of a Date does.
    return opaque();
  }
}

export const isEnumerable = (object: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(object, key);

/** Own enumerable keys, symbols included. */
export function keysOf(object: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(object);
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (isEnumerable(object, symbol)) keys.push(symbol);
  }
  return keys;
}

/** Node and Deno write these in JavaScript, and some versions keep their state under enumerable symbols. */
const WEB_CLASS =
  /^\[object (DOMException|URL|URLSearchParams|Headers|FormData|Request|Response|Abort(Controller|Signal)|Text(En|De)coder)\]$/;

/** `keysOf`, less the runtime's own symbols. */
export function ownKeysOf(object: object): PropertyKey[] {
  const keys = keysOf(object);
  const hasInternals =
    typeof keys.at(-1) === 'symbol' && WEB_CLASS.test(Object.prototype.toString.call(object));
  return hasInternals ? Object.keys(object) : keys;
}

export const isIndex = (key: PropertyKey): boolean =>
  typeof key === 'string' && String(Number(key) >>> 0) === key;
