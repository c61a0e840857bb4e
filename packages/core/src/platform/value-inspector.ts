/** What a value is, whichever realm made it. */
export interface ValueInspector {
  isPromise(value: unknown): value is Promise<unknown>;
  isNativeError(value: unknown): value is Error;
  isRegExp(value: unknown): value is RegExp;
}
