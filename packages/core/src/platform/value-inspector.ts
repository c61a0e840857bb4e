/** What a value is, whichever realm made it and whatever prototype it was given. */
export interface ValueInspector {
  isPromise(value: unknown): value is Promise<unknown>;
  isNativeError(value: unknown): value is Error;
  isRegExp(value: unknown): value is RegExp;
  isDate(value: unknown): value is Date;
  isMap(value: unknown): value is Map<unknown, unknown>;
  isSet(value: unknown): value is Set<unknown>;
  isBoxedPrimitive(value: unknown): boolean;
  isTypedArray(value: unknown): value is NodeJS.TypedArray;
  isUint8Array(value: unknown): value is Uint8Array;
  /** Whether this is the prototype of a runtime's class that has no tag, and whose text is all that it holds. */
  isTextClass(prototype: object): boolean;
  /** False only if a typed array certainly has nothing but its elements. */
  mayHaveNamedProperties(array: NodeJS.TypedArray): boolean;
  isSameBytes(one: Uint8Array, other: Uint8Array): boolean;
  /** Compares two cryptographic keys, where the runtime can do that on the spot. */
  readonly isSameKey: ((one: object, other: object) => boolean) | undefined;
  /** How an object asks to be shown, if it does. */
  customText(object: object): string | undefined;
}
