// tape's deep equality, which is neither Node's nor rolecall's. It ignores symbol keys, an array's length, an error's
// cause and the value in a boxed primitive, and compares the objects in a Set loosely even when it is strict.

type Entry = readonly [key: unknown, value: unknown];
type Equal = (a: unknown, b: unknown) => boolean;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** A test for a built-in type by one of its own members, so that it holds across realms and for subclasses. */
function brand<Type extends object>(prototype: Type, key: keyof Type): (value: object) => value is Type {
  const { get, value: method } = Object.getOwnPropertyDescriptor(prototype, key)!;
  return (value): value is Type => {
    try {
      (get ?? method).call(value);
      return true;
    } catch {
      return false;
    }
  };
}

const isDate = brand(Date.prototype, 'getTime');
const isRegExp = brand(RegExp.prototype, 'source');
const isSet = brand<Set<unknown>>(Set.prototype, 'size');
const isMap = brand<Map<unknown, unknown>>(Map.prototype, 'size');

const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

function haveSameElements(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  return a.length === b.length && Array.prototype.every.call(a, (element, index) => element === b[index]);
}

/** Whether each entry of `a` can be paired with one of `b`. Primitive keys that both have go first. */
function haveSameEntries(
  a: Map<unknown, unknown>,
  b: Map<unknown, unknown>,
  keys: Equal,
  values: Equal,
): boolean {
  if (a.size !== b.size) return false;
  const paired = new Set(
    [...a.keys()].filter((key) => !isObject(key) && b.has(key) && values(a.get(key), b.get(key))),
  );
  const rest = (map: Map<unknown, unknown>): Entry[] => [...map].filter(([key]) => !paired.has(key));
  const unpaired = rest(a);
  return rest(b).every(([key, value]) => {
    const index = unpaired.findIndex((entry) => keys(entry[0], key) && values(entry[1], value));
    return index >= 0 && unpaired.splice(index, 1);
  });
}

export function deepEqual(actual: unknown, expected: unknown, isStrict: boolean): boolean {
  /** The pairs that are being compared. One that comes up again is part of a cycle. */
  const open = new Map<object, object[]>();

  function equal(a: unknown, b: unknown, strict: boolean): boolean {
    if (Object.is(a, b)) return strict || a === b;
    if (Object(a) !== a && Object(b) !== b) return !strict && a == b;
    if (!isObject(a) || !isObject(b)) return false;
    const partners = open.get(a) ?? [];
    if (partners.includes(b)) return true;
    open.set(a, [...partners, b]);
    const result = equalObjects(a, b, strict);
    open.set(a, partners);
    return result;
  }

  function equalObjects(a: object, b: object, strict: boolean): boolean {
    const same: Equal = (x, y) => equal(x, y, strict);
    const tag = tagOf(a);
    if (tag !== tagOf(b) || a instanceof Error !== b instanceof Error) return false;
    if (strict && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
    if (a instanceof Error && b instanceof Error && (a.name !== b.name || a.message !== b.message))
      return false;
    if (ArrayBuffer.isView(a) && tag !== 'DataView')
      return haveSameElements(a as Uint8Array, b as Uint8Array);
    if (tag === 'ArrayBuffer' || tag === 'SharedArrayBuffer')
      return haveSameElements(new Uint8Array(a as ArrayBuffer), new Uint8Array(b as ArrayBuffer));

    const keys = Object.keys(a);
    const others = new Set(Object.keys(b));
    if (keys.length !== others.size) return false;
    if (!keys.every((key) => others.has(key) && same(Reflect.get(a, key), Reflect.get(b, key)))) return false;

    // Each of the tests below throws for a value of another type, which is slow.
    if (tag === 'Object' || tag === 'Array') return true;
    if (isDate(a)) return isDate(b) && a.getTime() === b.getTime();
    if (isRegExp(a)) return isRegExp(b) && a.source === b.source && a.flags === b.flags;
    if (isMap(a)) return isMap(b) && haveSameEntries(a, b, same, same);
    if (!isSet(a)) return true;
    const members: Equal = (x, y) => equal(x, y, strict && !isObject(x));
    return isSet(b) && haveSameEntries(new Map(a.entries()), new Map(b.entries()), members, () => true);
  }

  return equal(actual, expected, isStrict);
}
