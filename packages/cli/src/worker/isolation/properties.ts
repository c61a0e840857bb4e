// Watches the properties of globalThis, of the language's built-ins and of Node's modules, with their classes.
import { isProxy } from 'node:util/types';
import type { Change, Watcher } from './change.js';

// Taken before a test can replace them.
const {
  apply,
  defineProperty,
  deleteProperty,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  isExtensible,
  ownKeys,
  setPrototypeOf,
} = Reflect;
const { is } = Object;

type Key = string | symbol;
type Descriptor = PropertyDescriptor | undefined;

interface Snapshot {
  target: object;
  name: string;
  /** Whether a key is one that Node or rolecall changes as it runs, or that must not be read. */
  isVolatile(key: Key): boolean;
  keys: Key[];
  /** Nothing for a volatile key. */
  descriptors: Descriptor[];
  prototype: object | null;
  extensible: boolean;
}

/** How far below a module's exports plain objects are watched, as `util.inspect.styles` is. */
const DEPTH = 3;
const FUNCTION_KEYS = new Set<Key>(['name', 'length', 'prototype', 'arguments', 'caller']);
/** What is watched in another way, or is Node's own record of what it has done. */
const NOT_ENTERED =
  /^(process\.(env|moduleLoadList|mainModule|config)|module\.(Module\.)?_(cache|pathCache)|.*\.(sockets|freeSockets|requests|workers))$/;
/** Accessors that only show what the last match found, or that lead to what is watched anyway. */
const NOT_FOLLOWED = /^globalThis\.RegExp$|\.prototype$/;

const never = (): boolean => false;
/** Reading `caller` walks the stack. */
const isFunctionsOwn = (key: Key): boolean => key === 'caller' || key === 'arguments' || key === 'length';
const isRolecalls = (key: Key): boolean =>
  typeof key === 'symbol' && key.description?.startsWith('rolecall.') === true;
const isProcessState = (key: Key): boolean =>
  typeof key === 'symbol'
    ? key.description === 'shapeMode'
    : /^(_events|_eventsCount|_exiting|ppid)$/.test(key);
const isInstanceState = (key: Key): boolean =>
  typeof key === 'symbol' || /^(_(?!write)|total[A-Z]|bytesWritten$|pos$)/.test(key);

function isPresentIn(target: object): (key: Key) => boolean {
  const keys = new Set(ownKeys(target));
  return (key) => keys.has(key);
}

const VOLATILE = new Map<object, Snapshot['isVolatile']>([
  [globalThis, isRolecalls],
  [process, isProcessState],
]);

function isSame(a: Descriptor, b: Descriptor): boolean {
  if (a === undefined || b === undefined) return a === b;
  return (
    is(a.value, b.value) &&
    a.get === b.get &&
    a.set === b.set &&
    a.writable === b.writable &&
    a.enumerable === b.enumerable &&
    a.configurable === b.configurable
  );
}

/** A descriptor that a polluted Object.prototype cannot add to. */
const bare = (descriptor: PropertyDescriptor): PropertyDescriptor =>
  ({ __proto__: null, ...descriptor }) as PropertyDescriptor;

function put(target: object, key: Key, old: Descriptor): boolean {
  if (!old) return deleteProperty(target, key);
  // Some of Node's, such as process.title, only look like data.
  if (old.writable && getOwnPropertyDescriptor(target, key)?.writable) Reflect.set(target, key, old.value);
  return isSame(old, getOwnPropertyDescriptor(target, key)) || defineProperty(target, key, bare(old));
}

const nameOf = (owner: string, key: Key): string =>
  typeof key === 'string' ? `${owner}.${key}` : `${owner}[${String(key)}]`;

function isPlain(value: object): boolean {
  const prototype = getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype || Array.isArray(value);
}

/** Whether a function is a class or has members, and so is worth a look after each file. */
function hasMembers(value: Function): boolean {
  const prototype: unknown = getOwnPropertyDescriptor(value, 'prototype')?.value;
  if (ownKeys(value).some((key) => !FUNCTION_KEYS.has(key))) return true;
  return (
    Object(prototype) === prototype && (ownKeys(prototype as object).length > 1 || /^[A-Z]/.test(value.name))
  );
}

export class Properties implements Watcher {
  readonly #snapshots = new Map<object, Snapshot>();
  /** Accessors that cannot be wrapped, so their values are compared. */
  readonly #polled: { target: object; key: Key; name: string; value: unknown }[] = [];
  /** The calls of setters since the last look. */
  #assigned: Change[] = [];
  #isNative = false;

  /** Watches an object, its prototypes, and the classes and plain objects under it. */
  watch(value: unknown, name: string, depth = 0, isPrototype = false): void {
    if (
      Object(value) !== value ||
      this.#snapshots.has(value as object) ||
      isProxy(value) ||
      NOT_ENTERED.test(name)
    )
      return;
    const target = value as object;
    const isFunction = typeof value === 'function';
    if (isFunction && depth > 0 && !isPrototype && !hasMembers(value)) return;
    const isInstance = !isFunction && !isPrototype && depth > 0 && target !== process && !isPlain(target);
    const isVolatile =
      VOLATILE.get(target) ??
      (isInstance
        ? isInstanceState
        : isFunction
          ? isFunctionsOwn
          : isPrototype && this.#isNative
            ? isPresentIn(target)
            : never);
    const snapshot: Snapshot = {
      target,
      name,
      isVolatile,
      keys: [],
      descriptors: [],
      prototype: getPrototypeOf(target),
      extensible: isExtensible(target),
    };
    this.#snapshots.set(target, snapshot);
    if (!isPrototype && !NOT_FOLLOWED.test(name))
      for (const key of ownKeys(target)) if (!isVolatile(key)) this.#followAccessor(snapshot, key, depth);
    retake(snapshot);

    this.watch(snapshot.prototype, `the prototype of ${name}`, depth, true);
    // The one singleton that only a prototype's getter leads to.
    if (isInstance && 'subtle' in target) this.watch(target.subtle, `${name}.subtle`, depth);
    if (depth >= DEPTH && !isFunction) return;
    snapshot.keys.forEach((key, i) => {
      const member: unknown = snapshot.descriptors[i]?.value;
      if (isFunction && key === 'prototype') this.watch(member, `${name}.prototype`, depth, true);
      else if (isPrototype ? key === 'constructor' : !isInstance || key === 'options')
        this.watch(member, nameOf(name, key), target === globalThis ? 1 : depth + 1);
    });
  }

  /**
   * The same, for what C++ has made with V8's own accessors. On a prototype those look like data, and reading one there
   * can crash the process. So only the members that are added to such a prototype are watched.
   */
  watchNative(value: unknown, name: string): void {
    this.#isNative = true;
    try {
      this.watch(value, name);
    } finally {
      this.#isNative = false;
    }
  }

  has(target: object): boolean {
    return this.#snapshots.has(target);
  }

  look(only?: ReadonlySet<object>): Change[] {
    const changes = this.#assigned;
    this.#assigned = [];
    const snapshots = only
      ? [...only].map((target) => this.#snapshots.get(target))
      : this.#snapshots.values();
    for (const snapshot of snapshots)
      if (snapshot && !isIntact(snapshot)) changes.push(...differences(snapshot));
    for (const polled of this.#polled) {
      const { target, key, name, value } = polled;
      polled.value = Reflect.get(target, key);
      if (!is(value, polled.value))
        changes.push({ target, key, name, undo: () => Reflect.set(target, key, value) });
    }
    return changes;
  }

  /** What an accessor hides is watched from its first read, and its setter is undone by calling it again. */
  #followAccessor(snapshot: Snapshot, key: Key, depth: number): void {
    const { target } = snapshot;
    const { get, set, configurable } = getOwnPropertyDescriptor(target, key)!;
    if (!get || typeof key === 'symbol') return;
    const name = nameOf(snapshot.name, key);
    if (!configurable) {
      if (!set || name === 'process.exitCode') return;
      const value: unknown = Reflect.get(target, key);
      this.#polled.push({ target, key, name, value });
      return this.watch(value, name, depth + 1);
    }
    let isWatched = false;
    const read = (self: unknown): unknown => {
      if (isWatched) return apply(get, self, []);
      const before = getOwnPropertyDescriptor(target, key);
      const value: unknown = apply(get, self, []);
      const after = getOwnPropertyDescriptor(target, key);
      // One of Node's lazy properties has replaced itself with its value.
      const at = snapshot.keys.indexOf(key);
      if (!isSame(before, after) && at >= 0) snapshot.descriptors[at] = after;
      isWatched = true;
      this.watch(value, name, target === globalThis ? 1 : depth + 1);
      return value;
    };
    const write = (self: unknown, value: unknown): void => {
      const old = read(self);
      const before = getOwnPropertyDescriptor(target, key);
      apply(set!, self, [value]);
      // A setter that redefines the property is seen at the next look.
      if (self !== target || !isSame(before, getOwnPropertyDescriptor(target, key))) return;
      const undo = (): boolean => (apply(set!, self, [old]), true);
      this.#assigned.push({ target, key, name, undo });
    };
    defineProperty(target, key, {
      get(this: unknown) {
        return read(this);
      },
      ...(set && {
        set(this: unknown, value: unknown) {
          write(this, value);
        },
      }),
    });
  }
}

function retake(snapshot: Snapshot): void {
  const { target, isVolatile } = snapshot;
  snapshot.keys = ownKeys(target);
  snapshot.descriptors = snapshot.keys.map((key) =>
    isVolatile(key) ? undefined : getOwnPropertyDescriptor(target, key),
  );
  snapshot.prototype = getPrototypeOf(target);
  snapshot.extensible = isExtensible(target);
}

/** It runs for every watched object after every file. */
function isIntact({ target, keys, descriptors, prototype, extensible }: Snapshot): boolean {
  const present = ownKeys(target);
  if (
    present.length !== keys.length ||
    getPrototypeOf(target) !== prototype ||
    isExtensible(target) !== extensible
  )
    return false;
  for (let i = 0; i < keys.length; i++) {
    if (present[i] !== keys[i]) return false;
    if (descriptors[i] && !isSame(descriptors[i], getOwnPropertyDescriptor(target, keys[i]!))) return false;
  }
  return true;
}

function differences(snapshot: Snapshot): Change[] {
  const { target, name, prototype, extensible } = snapshot;
  const byKey = (): Map<Key, Descriptor> =>
    new Map(snapshot.keys.map((key, i) => [key, snapshot.descriptors[i]]));
  const before = byKey();
  retake(snapshot);
  const after = byKey();
  const changes: Change[] = [...new Set([...before.keys(), ...after.keys()])]
    .filter((key) => !isSame(before.get(key), after.get(key)))
    .map((key) => ({ target, key, name: nameOf(name, key), undo: () => put(target, key, before.get(key)) }));
  if (snapshot.prototype !== prototype)
    changes.push({
      target,
      key: undefined,
      name: `the prototype of ${name}`,
      undo: () => setPrototypeOf(target, prototype),
    });
  if (snapshot.extensible !== extensible) changes.push({ target, key: null, name, undo: never });
  return changes;
}
