import { isDeepEqual } from './equality.js';

/** Whether `actual` has all that `pattern` lists. On a mismatch, `relevant` is the part of it worth showing. */
export function matchPartial(actual: unknown, pattern: object): { ok: boolean; relevant: unknown } {
  const relevant = Object.fromEntries(Object.keys(pattern).map((key) => [key, Object(actual)[key]]));
  return { ok: isDeepEqual(relevant, { ...pattern }), relevant };
}
