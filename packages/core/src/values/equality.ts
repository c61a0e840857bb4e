import { isDeepStrictEqual } from 'node:util';

export const isDeepEqual = (actual: unknown, expected: unknown): boolean =>
  isDeepStrictEqual(actual, expected);

export const isInstanceOf = (value: unknown, type: Function): boolean => value instanceof type;
