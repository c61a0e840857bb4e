// What each assertion decides. A check returns nothing when it passes, and else says what is wrong.
import { ignore } from '../async/task.js';
import type { Diagnostic } from '../events/results.js';
import { difference } from '../failures/lazy-difference.js';
import { platform } from '../platform/platform.js';
import { describeIssues, isSchema } from '../schemas/schema.js';
import { isDeepEqual, isInstanceOf } from '../values/equality.js';
import type { DiffOptions } from '../values/options.js';
import { matchPartial } from '../values/partial.js';
import { show } from '../values/show.js';

const { isNativeError, isPromise, isRegExp } = platform.values;

export type Finding = Diagnostic | undefined;

function wrong(message: string, actual: unknown, expected: string): Diagnostic {
  return { message, expected, actual: show(actual) };
}

/** A promise is truthy and unlike any plain value, so a forgotten `await` would pass many checks. */
function unawaited(actual: unknown, expected?: unknown): Finding {
  if (isPromise(actual) === isPromise(expected)) return undefined;
  return {
    message: `The ${isPromise(actual) ? 'actual' : 'expected'} value is a promise. Add await before it.`,
  };
}

export function truthy(value: unknown, wanted: boolean): Finding {
  if (isPromise(value)) return unawaited(value);
  const kind = wanted ? 'a truthy value' : 'a falsy value';
  return Boolean(value) === wanted ? undefined : wrong(`Expected ${kind}.`, value, kind);
}

export function equal(actual: unknown, expected: unknown, diff: DiffOptions | undefined): Finding {
  if (Object.is(actual, expected)) return undefined;
  return {
    message: 'The values are not equal.',
    ...difference(actual, expected, diff),
    ...unawaited(actual, expected),
  };
}

export function deepEqual(actual: unknown, expected: unknown, diff: DiffOptions | undefined): Finding {
  if (isDeepEqual(actual, expected)) return undefined;
  return {
    message: 'The values are not deeply equal.',
    ...difference(actual, expected, diff),
    ...unawaited(actual, expected),
  };
}

export function unequal(
  actual: unknown,
  expected: unknown,
  same: (a: unknown, b: unknown) => boolean,
): Finding {
  if (!same(actual, expected)) return unawaited(actual, expected);
  return wrong('The values are equal, and should differ.', actual, `anything but ${show(expected)}`);
}

export function match(
  actual: unknown,
  pattern: unknown,
  wanted: boolean,
  diff: DiffOptions | undefined,
): Finding {
  if (isPromise(actual)) return unawaited(actual);
  if (typeof pattern !== 'object' || pattern === null || isPromise(pattern)) {
    return {
      message: `The pattern must be a RegExp or a partial object, and is ${show(pattern)}. For an exact value use t.equal.`,
    };
  }
  if (isRegExp(pattern)) {
    if (typeof actual !== 'string')
      return wrong('Only a string can be matched against a RegExp.', actual, 'a string');
    // search() ignores lastIndex, so a global pattern gives the same answer each time.
    if (actual.search(pattern) >= 0 === wanted) return undefined;
    return wrong(
      wanted ? 'The text does not match.' : 'The text matches, and should not.',
      actual,
      `${wanted ? '' : 'no '}text matching ${pattern}`,
    );
  }
  const { ok, relevant } = matchPartial(actual, pattern);
  if (ok === wanted) return undefined;
  if (wanted) return { message: 'The value does not match.', ...difference(relevant, pattern, diff) };
  return wrong('The value matches, and should not.', actual, `nothing like ${show(pattern)}`);
}

export function instanceOf(value: unknown, type: unknown): Finding {
  if (typeof type !== 'function')
    return { message: `The second argument must be a class, and is ${show(type)}.` };
  if (isInstanceOf(value, type)) return undefined;
  return {
    ...wrong(`Expected an instance of ${type.name}.`, value, `an instance of ${type.name}`),
    ...unawaited(value),
  };
}

export function valid(value: unknown, schema: unknown): Finding {
  if (!isSchema(schema))
    return {
      message: `The second argument must be a zod schema or another Standard Schema, and is ${show(schema)}.`,
    };
  if (isPromise(value)) return unawaited(value);
  const verdict = schema['~standard'].validate(value);
  if (isPromise(verdict)) {
    verdict.catch(ignore);
    return {
      message: 'The schema is async, or one of its refinements threw. Use await schema.parseAsync(value).',
    };
  }
  return (
    verdict.issues &&
    wrong(
      `The value is not valid: ${describeIssues(verdict.issues)}`,
      value,
      'a value that the schema accepts',
    )
  );
}

function isErrorClass(type: Function): boolean {
  for (let link: unknown = type; typeof link === 'function'; link = Object.getPrototypeOf(link)) {
    if (link.name === 'Error') return true;
  }
  // Of all functions that a user writes, only a class has a prototype that cannot be replaced.
  return Object.getOwnPropertyDescriptor(type, 'prototype')?.writable === false;
}

export function thrownError(error: unknown, expected: unknown, diff: DiffOptions | undefined): Finding {
  if (expected === undefined) return undefined;
  const message = 'Something was thrown, but not what was expected.';
  const summary = isNativeError(error) ? `${error.name}: ${error.message}` : error;
  if (isRegExp(expected)) {
    const texts = [summary, (error as { message?: unknown } | null | undefined)?.message];
    if (texts.some((text) => typeof text === 'string' && text.search(expected) >= 0)) return undefined;
    return wrong(message, summary, `an error matching ${expected}`);
  }
  if (typeof expected === 'function') {
    if (expected.prototype && isInstanceOf(error, expected)) return undefined;
    if (isErrorClass(expected)) return wrong(message, summary, `an instance of ${expected.name}`);
    return expected.call({}, error) === true
      ? undefined
      : wrong(message, summary, 'an error for which the test returns true');
  }
  const pattern = isNativeError(expected)
    ? { ...expected, name: expected.name, message: expected.message }
    : expected;
  const finding = match(error, pattern, true, diff);
  return finding?.diff ? { ...finding, message } : finding;
}
