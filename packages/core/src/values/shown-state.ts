// State that is out of reach (#private, in a WeakMap, not enumerable) is known by what its class shows of it.
// Whether a member shows such state is found by trying it on a copy that has the public properties alone.
import { ignore } from '../async/task.js';
import { platform } from '../platform/platform.js';
import { contentsOf, keysOf, type Properties } from './contents.js';
import {
  declaresPrivateFields,
  membersOf,
  publicCopy,
  readMember,
  type Member,
  type Reading,
} from './members.js';
import { isObject } from './realms.js';

/** By a label such as `get cents` or `toJSON()`. */
export type ShownState = ReadonlyMap<string, unknown>;

/** `opaque` if there is private state, and no way to read any of it. */
type Shown = ShownState | 'opaque' | undefined;

interface Entry extends Reading {
  member: Member;
  /** Instances in the value that were made by reading it, and which may show more. */
  made: object[];
  /** Whether the public copy gave another answer. */
  isPrivate: boolean;
}

/** For each class that was left through a member that makes instances: that member, and how often. */
type Route = ReadonlyMap<object, { member: Member | undefined; count: number }>;

/** A member that makes this many instances of its class, each from the last, is taken to do so for ever. */
const MAX_CHAIN = 32;
const MAX_NESTING = 500;

/** What instances that were made by reading show. It depends on the route to them, so it is worked out then. */
const derived = new WeakMap<object, Shown>();

export function shownStateOf(object: object): Shown {
  if (membersOf(object) === undefined) return undefined;
  return derived.has(object) ? derived.get(object) : expand(object, new Map());
}

/** `negated` or `clone` leads on without end, so within its own class only one member at a time is followed. */
function expand(object: object, route: Route): Shown {
  const prototype = Object.getPrototypeOf(object) as object;
  const taken = route.get(prototype);
  const state = new Map<string, unknown>();
  for (const { label, value, member, made, isPrivate } of entriesOf(object)) {
    const follow = (next: Member | undefined): void => {
      const count = (taken?.count ?? 0) + 1;
      if (count > MAX_CHAIN) throw member;
      const longer = new Map(route).set(prototype, { member: next, count });
      for (const instance of made) derived.set(instance, expand(instance, longer));
    };
    if (made.length > 0) {
      if (taken && taken.member !== member) continue;
      if (!isPrivate) {
        follow(undefined);
        if (!made.some((instance) => derived.get(instance) instanceof Map)) continue;
      }
      try {
        follow(member);
      } catch (thrown) {
        if (taken || thrown !== member) throw thrown;
        follow(undefined);
      }
    }
    state.set(label, value);
  }
  if (state.size > 0) return state;
  const showsNothing = !taken && keysOf(object).length === 0 && contentsOf(object).kind === 'ordinary';
  return showsNothing && !Array.isArray(object) && declaresPrivateFields(object) ? 'opaque' : undefined;
}

function entriesOf(object: object): Entry[] {
  const inherited = membersOf(object)!.filter(({ key }) => !Object.hasOwn(object, key));
  if (inherited.length === 0) return [];
  const copy = publicCopy(object);
  const uses = inherited.map((member) => useOfPublicData(copy, member));
  // One that writes is a counter, a cache or a method that binds itself on first use.
  const members = inherited.filter((_, at) => uses[at] !== 'writes');
  if (declaresPrivateFields(object)) return read(object, members);
  // Reading can empty a queue, so public objects are left alone until private state has shown itself.
  const harmless = inherited.filter((_, at) => uses[at] === undefined);
  const entries = read(object, harmless);
  const isPartial = harmless.length < members.length && entries.some(({ isPrivate }) => isPrivate);
  return isPartial ? read(object, members) : entries;
}

const STOP = Symbol('stop');

/** Whether a member first writes a public property, or reaches into a public object. It is stopped before it does. */
function useOfPublicData(copy: object, member: Member): 'writes' | 'reaches' | undefined {
  let use: 'writes' | 'reaches' | undefined;
  const stop = (found: typeof use): never => {
    use ??= found;
    throw STOP;
  };
  const guarded = new Proxy(copy, {
    get: (_, key, receiver) =>
      Object.hasOwn(copy, key) && isObject(Reflect.get(copy, key))
        ? stop('reaches')
        : Reflect.get(copy, key, receiver),
    defineProperty: () => stop('writes'),
    deleteProperty: () => stop('writes'),
  });
  discard(readOnCopy(guarded, member).value);
  return use;
}

/** Most reads of a copy throw, and taking the stack would be most of their cost. */
function readOnCopy(copy: object, member: Member): Reading {
  const { stackTraceLimit } = Error;
  Reflect.set(Error, 'stackTraceLimit', 0);
  try {
    return readMember(copy, member);
  } finally {
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}

/** An async getter that fails on a copy must not end the block with an unhandled rejection. */
function discard(value: unknown): void {
  if (platform.values.isPromise(value)) value.catch(ignore);
}

const usedUp = (object: object): TypeError =>
  new TypeError(
    `Iterating an instance of ${object.constructor.name} used up its items, so it cannot be compared. Compare an array of them: [...value].`,
  );

function read(object: object, members: Member[]): Entry[] {
  const readings = members.map((member) => readMember(object, member));
  const copy = publicCopy(object);
  return members.flatMap((member, at) => {
    const reading = readings[at]!;
    const madeBeside = (owner: object): object[] | undefined => {
      const other = (owner === object ? readMember : readOnCopy)(owner, member);
      if (other.value !== reading.value) discard(other.value);
      if (owner === object && other.yielded! < reading.yielded!) throw usedUp(object);
      if (other.label !== reading.label) return undefined;
      return newInstances(reading.value, other.value, new Map([[object, owner]]));
    };
    const madeOnCopy = madeBeside(copy);
    if (madeOnCopy?.length === 0) return [];
    const made = madeBeside(object);
    if (made) return [{ ...reading, member, made, isPrivate: !madeOnCopy }];
    // What differs from one reading to the next, such as a new closure or the time, is not state.
    discard(reading.value);
    return [];
  });
}

/** If two readings agree in all that is public: the instances in the first that the second has not. */
function newInstances(first: unknown, second: unknown, met: Map<object, object>): object[] | undefined {
  const made: object[] = [];
  const agree = (one: unknown, other: unknown, depth: number): boolean => {
    if (Object.is(one, other)) return true;
    if (!isObject(one) || !isObject(other) || depth > MAX_NESTING) return false;
    if (met.get(one) === other) return true;
    met.set(one, other);
    if (Object.getPrototypeOf(one) !== Object.getPrototypeOf(other)) return false;
    if (membersOf(one) !== undefined) made.push(one);
    const [parts, others] = [publicParts(one), publicParts(other)];
    if (!parts || parts.length !== others?.length) return false;
    return parts.every((part, at) => agree(part, others[at], depth + 1));
  };
  try {
    return agree(first, second, 0) ? made : undefined;
  } catch {
    return undefined;
  }
}

function publicParts(object: object): unknown[] | undefined {
  const contents = contentsOf(object);
  switch (contents.kind) {
    case 'ordinary':
      return Array.isArray(object)
        ? Object.values(object)
        : keysOf(object).flatMap((key) => [key, (object as Properties)[key]]);
    case 'value':
      return [contents.value];
    case 'fields':
      return Object.values(contents.fields);
    case 'map':
      return [...contents.map].flat();
    case 'set':
      return [...contents.set];
    case 'elements':
      return [...contents.elements];
    default:
      return undefined;
  }
}
