import { findMismatch } from './mismatch.js';
import { ancestry, builtInName, hasProperties, isObject, isSamePrototype } from './realms.js';

/** Strict, structural equality. It throws what a getter throws, so that neither answer is a guess. */
export const isDeepEqual = (actual: unknown, expected: unknown): boolean =>
  Object.is(actual, expected) ||
  (isObject(actual) && isObject(expected) && findMismatch(actual, expected) === undefined);

/** `isDeepEqual`, except that private state which nothing shows is taken to be the same. */
export const isIndistinguishable = (one: unknown, other: unknown): boolean =>
  findMismatch(one, other, true) === undefined;

/** `instanceof`, which also accepts the same built-in class of another realm. */
export function isInstanceOf(value: unknown, type: Function): boolean {
  if (value instanceof type) return true;
  const { prototype } = type;
  if (!hasProperties(value) || !hasProperties(prototype) || !builtInName(prototype)) return false;
  return ancestry(value).some((ancestor) => isSamePrototype(ancestor, prototype));
}
