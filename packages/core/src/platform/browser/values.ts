import type { ValueInspector } from '../value-inspector.js';

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

const getterOf = (prototype: object, key: PropertyKey): (() => unknown) =>
  Object.getOwnPropertyDescriptor(prototype, key)!.get!;

/** A built-in's own method throws for any object that is not of its kind. */
const isAcceptedBy =
  <Kind>(method: () => unknown) =>
  (value: unknown): value is Kind => {
    if (typeof value !== 'object' || value === null) return false;
    try {
      method.call(value);
      return true;
    } catch {
      return false;
    }
  };

const hasSource = isAcceptedBy<RegExp>(getterOf(RegExp.prototype, 'source'));
const isDate = isAcceptedBy<Date>(Date.prototype.getTime);
const isMap = isAcceptedBy<Map<unknown, unknown>>(getterOf(Map.prototype, 'size'));
const isSet = isAcceptedBy<Set<unknown>>(getterOf(Set.prototype, 'size'));
const typedArrayName = getterOf(Object.getPrototypeOf(Uint8Array.prototype), Symbol.toStringTag);
const { isError } = Error as { isError?: (value: unknown) => boolean };

/** Throwing is slow, so an object is tried only if its tag or its class says that it may be of the kind. */
function mayBe(value: unknown, type: Function): boolean {
  try {
    return typeof value === 'object' && (value instanceof type || tagOf(value) === type.name);
  } catch {
    return false;
  }
}

export const values: ValueInspector = {
  // Every method of a promise would mark it as handled, so its tag has to do.
  isPromise: (value): value is Promise<unknown> => mayBe(value, Promise),
  isNativeError: (value): value is Error => isError?.(value) ?? mayBe(value, Error),
  isRegExp: (value): value is RegExp => mayBe(value, RegExp) && hasSource(value),
  isDate: (value): value is Date => mayBe(value, Date) && isDate(value),
  isMap: (value): value is Map<unknown, unknown> => mayBe(value, Map) && isMap(value),
  isSet: (value): value is Set<unknown> => mayBe(value, Set) && isSet(value),
  isBoxedPrimitive: (value) =>
    typeof value === 'object' && /^(Number|String|Boolean|BigInt|Symbol)$/.test(tagOf(value)),
  isTypedArray: (value): value is NodeJS.TypedArray => typedArrayName.call(value) !== undefined,
  isUint8Array: (value): value is Uint8Array => typedArrayName.call(value) === 'Uint8Array',
  isTextClass: () => false,
  mayHaveNamedProperties: () => true,
  isSameBytes: (one, other) => one.length === other.length && one.every((byte, at) => byte === other[at]),
  isSameKey: undefined,
  customText: () => undefined,
};
