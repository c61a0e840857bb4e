// tape's assertions. tape's rules give each verdict, and rolecall's nearest assertion only describes a failure.
import type { TestContext } from 'rolecall';
import { show } from '../engine.js';
import { deepEqual } from './deep-equal.js';
import type { Assertions, Extra } from './types.js';

export interface Result {
  ok: boolean;
  name: unknown;
  extra?: Extra | undefined;
  /** Records the failure with its values. Returns true if rolecall sees no failure in them. */
  describe?: (t: TestContext, name: string) => boolean;
}

type Predicate = (actual: unknown, expected: unknown) => boolean;

const strictlyDeep: Predicate = (actual, expected) => deepEqual(actual, expected, true);
const looselyDeep: Predicate = (actual, expected) => deepEqual(actual, expected, false);
const loosely: Predicate = (actual, expected) => actual == expected;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
const isRegExp = (value: unknown): value is RegExp =>
  Object.prototype.toString.call(value) === '[object RegExp]';

function thrownBy(fn: () => unknown): { error: unknown } | undefined {
  try {
    fn();
    return undefined;
  } catch (error) {
    return { error };
  }
}

/** tape makes a caught error's message enumerable, which its deep comparisons then see. */
function exposeMessage(error: unknown): void {
  if (!isObject(error) || !('message' in error) || Object.keys(error).includes('message')) return;
  const { message } = error;
  if (Reflect.deleteProperty(error, 'message')) Reflect.set(error, 'message', message);
}

function hasProperties(error: unknown, expected: Record<string, unknown>): boolean {
  if (!isObject(error)) return false;
  const keys = [...Object.keys(expected), ...(expected instanceof Error ? ['name', 'message'] : [])];
  if (keys.length === 0) throw new TypeError('The object that t.throws() expects must not be empty.');
  return keys.every((key) => {
    const [actual, wanted] = [error[key], expected[key]];
    if (typeof actual === 'string' && isRegExp(wanted) && wanted.test(actual)) return true;
    return key in error && strictlyDeep(actual, wanted);
  });
}

function isExpected(error: unknown, expected: unknown): boolean {
  if (isRegExp(expected)) return expected.test(String(error));
  if (typeof expected !== 'function') return !isObject(expected) || hasProperties(error, expected);
  if (expected.prototype !== undefined && error instanceof expected) return true;
  return !Object.prototype.isPrototypeOf.call(Error, expected) && expected.call({}, error) === true;
}

function describeError(error: unknown): Result['describe'] & {} {
  return (t, name) =>
    t.doesNotThrow(() => {
      throw error;
    }, name);
}

/** Makes the assertions of one test, which hand each result to `record`. */
export function assertions(record: (result: Result) => void): Assertions {
  const verdict =
    (ok: boolean, skip?: true): Assertions['pass'] =>
    (name = '(unnamed assert)', extra) =>
      record({ ok, name, extra: skip ? { skip, ...extra } : extra });

  const comparison =
    (holds: Predicate, wanted: boolean, usual: string): Assertions['equal'] =>
    (...args) => {
      if (args.length < 2) throw new TypeError('A comparison takes two values: the actual and the expected.');
      const [actual, expected, name = usual, extra] = args;
      const describe: Result['describe'] = (t, title) => {
        if (!wanted) return t.notEqual(actual, actual, title);
        return holds === Object.is || holds === loosely
          ? t.equal(actual, expected, title)
          : t.deepEqual(actual, expected, title);
      };
      record({ ok: holds(actual, expected) === wanted, name, extra, describe });
    };

  const matching =
    (wanted: boolean): Assertions['match'] =>
    (actual, pattern, message, extra) => {
      const method = wanted ? 'match' : 'doesNotMatch';
      if (typeof actual !== 'string' || !isRegExp(pattern)) {
        const misuse = `t.${method}() takes a string and a RegExp, and got ${show(actual)} and ${show(pattern)}`;
        return record({ ok: false, name: message ?? misuse, extra });
      }
      record({
        ok: pattern.test(actual) === wanted,
        name: message ?? `should ${wanted ? '' : 'not '}match ${String(pattern)}`,
        extra,
        describe: (t, name) => t[method](actual, pattern, name),
      });
    };

  const ok: Assertions['ok'] = (value, name = 'should be truthy', extra) =>
    record({ ok: Boolean(value), name, extra, describe: (t, title) => t.ok(value, title) });
  const notOk: Assertions['ok'] = (value, name = 'should be falsy', extra) =>
    record({ ok: !value, name, extra, describe: (t, title) => t.notOk(value, title) });
  const error: Assertions['error'] = (value, name = value ? String(value) : 'no error', extra) =>
    record({ ok: !value, name, extra, describe: describeError(value) });

  const throws = (fn: () => unknown, second?: unknown, third?: unknown, extra?: Extra): void => {
    const [expected, name = 'should throw'] =
      typeof second === 'string' ? [undefined, second] : [second, third];
    const caught = thrownBy(fn);
    exposeMessage(caught?.error);
    record({
      ok: caught !== undefined && isExpected(caught.error, expected),
      name,
      extra,
      describe: (t, title) => (caught ? t.equal(caught.error, expected, title) : t.throws(() => {}, title)),
    });
  };
  const doesNotThrow = (fn: () => unknown, second?: unknown, third?: unknown, extra?: Extra): void => {
    const name = (typeof second === 'string' ? second : third) ?? 'should not throw';
    const caught = thrownBy(fn);
    record({ ok: !caught, name, extra, describe: describeError(caught?.error) });
  };

  const named = <Name extends string, Fn>(fn: Fn, ...names: Name[]): Record<Name, Fn> =>
    Object.fromEntries(names.map((name) => [name, fn])) as Record<Name, Fn>;
  const equal = comparison(Object.is, true, 'should be strictly equal');
  const notEqual = comparison(Object.is, false, 'should not be strictly equal');
  const same = comparison(strictlyDeep, true, 'should be deeply equivalent');
  const notSame = comparison(strictlyDeep, false, 'should not be deeply equivalent');

  return {
    pass: verdict(true),
    fail: verdict(false),
    skip: verdict(true, true),
    ...named(ok, 'ok', 'true', 'assert'),
    ...named(notOk, 'notOk', 'false', 'notok'),
    ...named(error, 'error', 'ifError', 'ifErr', 'iferror'),
    ...named(equal, 'equal', 'equals', 'isEqual', 'strictEqual', 'strictEquals', 'is'),
    ...named(notEqual, 'notEqual', 'notEquals', 'isNotEqual', 'doesNotEqual', 'isInequal'),
    ...named(notEqual, 'notStrictEqual', 'notStrictEquals', 'isNot', 'not'),
    ...named(comparison(loosely, true, 'should be loosely equal'), 'looseEqual', 'looseEquals'),
    ...named(comparison(loosely, false, 'should not be loosely equal'), 'notLooseEqual', 'notLooseEquals'),
    ...named(same, 'deepEqual', 'deepEquals', 'isEquivalent', 'same'),
    ...named(notSame, 'notDeepEqual', 'notDeepEquals', 'notEquivalent', 'notDeeply', 'notSame'),
    ...named(notSame, 'isNotDeepEqual', 'isNotDeeply', 'isNotEquivalent', 'isInequivalent'),
    deepLooseEqual: comparison(looselyDeep, true, 'should be loosely deeply equivalent'),
    notDeepLooseEqual: comparison(looselyDeep, false, 'should not be loosely deeply equivalent'),
    throws,
    doesNotThrow,
    match: matching(true),
    doesNotMatch: matching(false),
  };
}
