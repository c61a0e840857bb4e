// The kinds of function that a suite may hand over.
import { show } from '../engine.js';

const kindOf = (fn: Function): string => String(Reflect.get(fn, Symbol.toStringTag));

export const isAsyncFunction = (fn: Function): boolean => kindOf(fn) === 'AsyncFunction';

export function checkFunction(what: string, fn: unknown): asserts fn is Function {
  if (typeof fn !== 'function') throw new TypeError(`${what} needs a function, and got ${show(fn)}.`);
  if (kindOf(fn).includes('Generator'))
    throw new TypeError(`rolecall/adopt does not support a generator function, which ${what} has.`);
}
