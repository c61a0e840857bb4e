// util.isDeepStrictEqual can settle neither answer for a whole value: it rejects another realm's objects, and
// accepts any two promises or URLSearchParams, however deep they lie. So it is asked only about leaves.
import { platform } from '../platform/platform.js';
import {
  contentsOf,
  isEnumerable,
  isIndex,
  keysOf,
  ownKeysOf,
  type Contents,
  type Properties,
} from './contents.js';
import { Pairs } from './pairs.js';
import type { Step } from './paths.js';
import { isObject, isSamePrototype } from './realms.js';
import { shownStateOf, type ShownState } from './shown-state.js';
import { unpaired } from './unpaired.js';

/** Stands for the side that lacks a property, an element or an entry. */
export const ABSENT = Symbol('absent');

export interface Mismatch {
  path: Step[];
  actual: unknown;
  expected: unknown;
  reason: 'value' | 'class' | 'opaque';
}

/** Members that are still to be compared. Frames replace recursion, so a long linked list cannot overflow. */
interface Frame {
  actual: object;
  expected: object;
  /** Without keys, the members are the indexes below `end`. */
  keys: readonly unknown[] | undefined;
  /** Entries and shown state are read from Maps. */
  kind: 'properties' | 'entries' | 'shown';
  next: number;
  end: number;
}

type Verdict = Omit<Mismatch, 'path'> | undefined;

const MAX_DEPTH = 1_000_000;
/** Each level of private state takes several calls to read. */
const MAX_SHOWN_DEPTH = 100_000;

/** Where two values first differ, if they do. */
export const findMismatch = (
  actual: unknown,
  expected: unknown,
  trustsPrivate = false,
): Mismatch | undefined => new Comparison(trustsPrivate).run(actual, expected);

class Comparison {
  /** Pairs that are equal or still being compared. Meeting one again ends a cycle, or saves the work. */
  #met = new Pairs();
  /** Whether two instances are equal when their class shows nothing of its private state. */
  #trustsPrivate: boolean;

  constructor(trustsPrivate: boolean) {
    this.#trustsPrivate = trustsPrivate;
  }

  run(actual: unknown, expected: unknown): Mismatch | undefined {
    const frames: Frame[] = [];
    const { mark } = this.#met;
    let verdict = this.#enter(actual, expected, frames);
    while (!verdict && frames.length > 0) {
      const frame = frames[frames.length - 1]!;
      if (frame.next === frame.end) {
        frames.pop();
        continue;
      }
      const key = frame.keys ? frame.keys[frame.next++] : frame.next++;
      verdict = this.#enter(member(frame, frame.actual, key), member(frame, frame.expected, key), frames);
    }
    if (!verdict) return undefined;
    // What a failed trial of two Set members assumed must not count for the next.
    this.#met.revertTo(mark);
    return { path: frames.filter((frame) => frame.next > 0).map(currentStep), ...verdict };
  }

  #enter(actual: unknown, expected: unknown, frames: Frame[]): Verdict {
    if (Object.is(actual, expected)) return undefined;
    if (!isObject(actual) || !isObject(expected)) return { actual, expected, reason: 'value' };
    if (!this.#met.add(actual, expected)) return undefined;
    checkDepth(frames, MAX_DEPTH);
    if (!isSameClass(actual, expected)) return { actual, expected, reason: 'class' };
    const shown = shownStateOf(actual);
    const wanted = shownStateOf(expected);
    if (shown === 'opaque' || wanted === 'opaque') {
      if (!this.#trustsPrivate) return { actual, expected, reason: 'opaque' };
    } else if (shown ?? wanted) {
      checkDepth(frames, MAX_SHOWN_DEPTH);
      frames.push(shownFrame(shown ?? new Map(), wanted ?? new Map()));
    }
    if (Array.isArray(actual)) return enterArrays(actual, expected as unknown[], frames);

    const has = contentsOf(actual);
    const wants = contentsOf(expected);
    if (has.kind === 'opaque' || has.kind !== wants.kind) return { actual, expected, reason: 'opaque' };
    if (has.kind === 'elements') return enterElements(actual, expected, has, wants as typeof has, frames);
    if (has.kind === 'key') {
      return platform.values.isSameKey!(actual, expected) ? undefined : { actual, expected, reason: 'value' };
    }
    if (has.kind === 'value' && !Object.is(has.value, (wants as typeof has).value)) {
      return { actual, expected, reason: 'value' };
    }
    frames.push(properties(actual, expected));
    if (has.kind === 'fields') frames.push(properties(has.fields, (wants as typeof has).fields));
    if (has.kind === 'set') return this.#compareSets(has.set, (wants as typeof has).set);
    if (has.kind === 'map') return this.#enterMaps(has.map, (wants as typeof has).map, frames);
    return undefined;
  }

  #compareSets(actual: Set<unknown>, expected: Set<unknown>): Verdict {
    const [extra, missing] = unpaired(
      [...actual].filter((item) => !expected.has(item)),
      [...expected].filter((item) => !actual.has(item)),
      (one, other) => !this.run(one, other),
    );
    if (extra.length + missing.length === 0) return undefined;
    return { actual: new Set(extra), expected: new Set(missing), reason: 'value' };
  }

  #enterMaps(actual: Map<unknown, unknown>, expected: Map<unknown, unknown>, frames: Frame[]): Verdict {
    const keyedByObjects = (map: Map<unknown, unknown>) => [...map].filter(([key]) => isObject(key));
    const [extra, missing] = unpaired(
      keyedByObjects(actual),
      keyedByObjects(expected),
      (one, other) => !this.run(one, other),
    );
    if (extra.length + missing.length > 0) {
      return { actual: new Map(extra), expected: new Map(missing), reason: 'value' };
    }
    const keys = [...new Set([...expected.keys(), ...actual.keys()])].filter((key) => !isObject(key));
    frames.push({ actual, expected, keys, kind: 'entries', next: 0, end: keys.length });
    return undefined;
  }
}

function checkDepth(frames: Frame[], limit: number): void {
  if (frames.length <= limit) return;
  throw new RangeError(
    'Cannot compare values that are nested so deeply. Does a getter make new ones for ever?',
  );
}

function shownFrame(actual: ShownState, expected: ShownState): Frame {
  const keys = [...new Set([...expected.keys(), ...actual.keys()])];
  return { actual, expected, keys, kind: 'shown', next: 0, end: keys.length };
}

function isSameClass(actual: object, expected: object): boolean {
  const { toString } = Object.prototype;
  if (toString.call(actual) !== toString.call(expected)) return false;
  if (isSamePrototype(Object.getPrototypeOf(actual), Object.getPrototypeOf(expected))) return true;
  // Fake timers make dates of a subclass, and name the real Date as their constructor.
  return (
    platform.values.isDate(actual) &&
    isSamePrototype(actual.constructor.prototype, expected.constructor.prototype)
  );
}

function member({ kind, keys }: Frame, owner: object, key: unknown): unknown {
  if (kind !== 'properties') {
    const map = owner as Map<unknown, unknown>;
    return map.has(key) ? map.get(key) : ABSENT;
  }
  const name = key as PropertyKey;
  if (keys) return Object.hasOwn(owner, name) ? (owner as Properties)[name] : ABSENT;
  const value = (owner as Properties)[name];
  return value === undefined && !Object.hasOwn(owner, name) ? ABSENT : value;
}

function currentStep({ keys, kind, next }: Frame): Step {
  const key = keys ? keys[next - 1] : next - 1;
  if (kind === 'shown') return { member: key as string };
  return kind === 'entries' ? { entry: key } : (key as PropertyKey);
}

const frameOf = (actual: object, expected: object, keys: PropertyKey[] | undefined, end: number): Frame => ({
  actual,
  expected,
  keys,
  kind: 'properties',
  next: 0,
  end,
});

function properties(actual: object, expected: object): Frame {
  const has = ownKeysOf(actual);
  const wants = ownKeysOf(expected);
  if (
    has.length === wants.length &&
    has.every((key, at) => key === wants[at] || isEnumerable(expected, key))
  ) {
    return frameOf(actual, expected, has, has.length);
  }
  // Copies, so that a non-enumerable property cannot stand in for an enumerable one.
  const keys = [...new Set([...wants, ...has])];
  return frameOf({ ...actual }, { ...expected }, keys, keys.length);
}

/** Listing an array's keys makes a string of every index, which a full array with nothing else can do without. */
function hasOnlyElements(array: unknown[]): boolean {
  if (Object.values(array).length !== array.length) return false;
  for (let at = 0; at < array.length; at++) if (array[at] === undefined && !(at in array)) return false;
  return Object.getOwnPropertySymbols(array).length === 0;
}

function enterArrays(actual: unknown[], expected: unknown[], frames: Frame[]): Verdict {
  if (hasOnlyElements(actual) && hasOnlyElements(expected)) {
    frames.push(frameOf(actual, expected, undefined, Math.max(actual.length, expected.length)));
  } else {
    frames.push(frameOf(actual, expected, ['length'], 1), properties(actual, expected));
  }
  return undefined;
}

type Elements = Extract<Contents, { kind: 'elements' }>;

function enterElements(
  actual: object,
  expected: object,
  has: Elements,
  wants: Elements,
  frames: Frame[],
): Verdict {
  if (hasNamedProperties(actual) || hasNamedProperties(expected)) {
    const named = (object: object) =>
      Object.fromEntries(
        keysOf(object).flatMap((key) => (isIndex(key) ? [] : [[key, Reflect.get(object, key)]])),
      );
    frames.push(properties(named(actual), named(expected)));
  }
  const bytes = ({ elements: { buffer, byteOffset, byteLength } }: Elements) =>
    new Uint8Array(buffer, byteOffset, byteLength);
  if (!platform.values.isSameBytes(bytes(has), bytes(wants))) {
    const end = Math.max(has.elements.length, wants.elements.length);
    let next = 0;
    while (next < end && Object.is(has.elements[next], wants.elements[next])) next++;
    frames.push({ ...frameOf(has.elements, wants.elements, undefined, end), next });
  }
  return undefined;
}

const hasNamedProperties = (object: object): boolean =>
  !platform.values.isTypedArray(object) || platform.values.mayHaveNamedProperties(object);
