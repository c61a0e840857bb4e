import util, { inspect, isDeepStrictEqual, types } from 'node:util';
import type { ValueInspector } from '../value-inspector.js';

export const values: ValueInspector = {
  isPromise: types.isPromise,
  isNativeError: types.isNativeError,
  isRegExp: types.isRegExp,
  isDate: types.isDate,
  isMap: (value): value is Map<unknown, unknown> => types.isMap(value),
  isSet: (value): value is Set<unknown> => types.isSet(value),
  isBoxedPrimitive: types.isBoxedPrimitive,
  isTypedArray: types.isTypedArray,
  isUint8Array: types.isUint8Array,
  isTextClass: (prototype) =>
    prototype === util.MIMEType?.prototype || prototype === util.MIMEParams?.prototype,
  // Only `inspect` can tell for a large array without listing every index.
  mayHaveNamedProperties: (array) =>
    array.length < 32 ||
    inspect(array, { maxArrayLength: 0, depth: 0, customInspect: false, showHidden: false }).includes(':'),
  isSameBytes: isDeepStrictEqual,
  isSameKey: isDeepStrictEqual,
  customText: (object) => (inspect.custom in object ? inspect(object, { breakLength: Infinity }) : undefined),
};
