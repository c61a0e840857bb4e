// `describe`, `it` and the hooks, under the names that Mocha, Jest and Vitest have for them.
import { show, suggest, type Site } from '../engine.js';
import { callerSite, unsupported } from '../errors.js';
import type { Collector } from './collector.js';
import type { Dialect } from './dialect.js';
import { isAsyncFunction } from './functions.js';
import { readRows, rowTitle } from './tables.js';
import { SKIPPED, type HookKind, type Options } from './tree.js';
import type { DescribeApi, Runner, TestOptions } from './types.js';

type Kind = 'describe' | 'it';
type Declarers = Omit<DescribeApi, 'onTestFinished' | 'onTestFailed'>;

const NOT_MOCHA: Runner[] = ['jest', 'vitest'];

/** What each does, and the runners that have it. Blocks run one at a time and in order, so three do nothing. */
const MODIFIERS: Record<string, [Options, Runner[]]> = {
  skip: [{ skip: SKIPPED }, []],
  only: [{ only: true }, []],
  todo: [{ skip: 'todo' }, NOT_MOCHA],
  failing: [{ fails: true }, ['jest']],
  fails: [{ fails: true }, ['vitest']],
  concurrent: [{}, NOT_MOCHA],
  sequential: [{}, ['vitest']],
  shuffle: [{}, ['vitest']],
};

const COUNTS: Record<string, keyof Options> = { timeout: 'timeout', retry: 'retries', repeats: 'repeats' };

/** Vitest's options object. `meta` and `tags` are for its reports and filters. */
function readOptions(title: string, given: TestOptions): Options {
  const options: Options = {};
  for (const [key, value] of Object.entries(given)) {
    if (Object.hasOwn(MODIFIERS, key)) Object.assign(options, value ? MODIFIERS[key]![0] : {});
    else if (key === 'meta' || key === 'tags') continue;
    else if (key === 'retry' && Object.keys(Object(value)).join() === 'count')
      Object.assign(options, readOptions(title, { retry: value.count }));
    else if (Object.hasOwn(COUNTS, key) && (value === undefined || typeof value === 'number'))
      Object.assign(options, { [COUNTS[key]!]: value });
    else {
      const hint = suggest(key, Object.keys({ ...COUNTS, ...MODIFIERS }));
      unsupported(
        `the option ${key}: ${show(value)}, which "${title}" has`,
        key in COUNTS ? 'Give a number.' : hint,
      )();
    }
  }
  return options;
}

function titleOf(name: unknown): string {
  if (name === undefined || name === null)
    throw new TypeError(`A test or a group needs a name, and got ${show(name)}.`);
  return typeof name === 'function' ? name.name : String(name);
}

/** `fn` with a row's arguments first. Its length says whether it wants one more: `done`, or the context. */
function withArguments(fn: unknown, args: readonly unknown[], takesMore: boolean): unknown {
  if (typeof fn !== 'function' || String(Reflect.get(fn, Symbol.toStringTag)).includes('Generator'))
    return fn;
  const bound = function (this: unknown, ...more: unknown[]): unknown {
    return fn.call(this, ...args, ...(takesMore ? more : []));
  };
  return Object.defineProperties(bound, {
    length: { value: takesMore ? Math.max(fn.length - args.length, 0) : 0 },
    [Symbol.toStringTag]: { value: isAsyncFunction(fn) ? 'AsyncFunction' : 'Function' },
  });
}

export function declarers(collector: Collector, dialect: Dialect): Declarers {
  /** Sorts out `(fn, timeout?)`, `(fn, options)` and `(options, fn)`. */
  function readArguments(title: string, second: unknown, third: unknown): [Options, unknown] {
    const isOptions = (value: unknown): value is TestOptions => typeof value === 'object' && value !== null;
    const [given, fn] = isOptions(second) ? [second, third] : [third, second];
    if (!isOptions(given)) return [typeof given === 'number' ? { timeout: given } : {}, fn];
    dialect.narrow('vitest');
    return [readOptions(title, given), fn];
  }

  function add(kind: Kind, title: string, options: Options, fn: unknown, site: Site): unknown {
    return kind === 'it'
      ? collector.addTest(title, options, fn, site)
      : collector.addGroup(title, options, fn, site, all.test);
  }

  function table(kind: Kind, preset: Options, method: 'each' | 'for') {
    return (given: unknown, ...cells: unknown[]) => {
      dialect.narrow(...(method === 'for' ? (['vitest'] as const) : NOT_MOCHA));
      const rows = readRows(`${kind}.${method}()`, given, cells);
      if (rows.length === 0 && !dialect.is('vitest'))
        throw new Error(
          `${kind}.each() got no rows, which Jest refuses. For Vitest, pass { runner: 'vitest' }.`,
        );
      const spread = method === 'each' && rows.every((row) => Array.isArray(row));
      return (name: unknown, second?: unknown, third?: unknown): void => {
        const site = callerSite();
        const [options, fn] = readArguments(titleOf(name), second, third);
        const takesMore = kind === 'it' && (method === 'for' || !dialect.is('vitest'));
        for (const [index, row] of rows.entries()) {
          const title = rowTitle(titleOf(name), Array.isArray(row) ? row : [row], index);
          const body = withArguments(fn, spread ? (row as unknown[]) : [row], takesMore);
          add(kind, title, { ...preset, ...options }, body, site);
        }
      };
    };
  }

  function declarer(kind: Kind, preset: Options, runners: Runner[] = []): Function {
    const declare = function (name: unknown, second?: unknown, third?: unknown): unknown {
      dialect.narrow(...runners);
      const [options, fn] = readArguments(titleOf(name), second, third);
      return add(kind, titleOf(name), { ...preset, ...options }, fn, callerSite());
    };
    for (const [name, [options, having]] of Object.entries(MODIFIERS)) {
      const get = (): Function =>
        declarer(kind, { ...preset, ...options }, having.length > 0 ? having : runners);
      Object.defineProperty(declare, name, { get, configurable: true });
    }
    const skipIf = (condition: unknown): Function =>
      declarer(kind, condition ? { ...preset, skip: SKIPPED } : preset, ['vitest']);
    const noFixtures = "Vitest finds a test's fixtures by parsing its source, which rolecall never does.";
    return Object.assign(declare, {
      each: table(kind, preset, 'each'),
      for: table(kind, preset, 'for'),
      skipIf,
      runIf: (condition: unknown) => skipIf(!condition),
      extend: unsupported('test.extend()', noFixtures),
      override: unsupported('test.override()', noFixtures),
      scoped: unsupported('test.scoped()', noFixtures),
    });
  }

  function hook(kind: HookKind, runners: Runner[] = []): Function {
    return (first: unknown, second?: unknown) => {
      dialect.narrow(...runners);
      return typeof first === 'string'
        ? collector.addHook(kind, first, {}, second)
        : collector.addHook(
            kind,
            `${kind} hook`,
            typeof second === 'number' ? { timeout: second } : {},
            first,
          );
    };
  }

  const noAround = (name: string) => unsupported(`${name}()`, 'Only hooks before and after can be adopted.');
  const all: Record<keyof Declarers | 'aroundEach' | 'aroundAll', Function> = {
    describe: declarer('describe', {}),
    suite: declarer('describe', {}, ['mocha', 'vitest']),
    context: declarer('describe', {}, ['mocha']),
    xdescribe: declarer('describe', { skip: SKIPPED }, ['mocha', 'jest']),
    xcontext: declarer('describe', { skip: SKIPPED }, ['mocha']),
    fdescribe: declarer('describe', { only: true }, ['jest']),
    it: declarer('it', {}),
    test: declarer('it', {}),
    specify: declarer('it', {}, ['mocha']),
    xit: declarer('it', { skip: SKIPPED }, ['mocha', 'jest']),
    xspecify: declarer('it', { skip: SKIPPED }, ['mocha']),
    xtest: declarer('it', { skip: SKIPPED }, ['jest']),
    fit: declarer('it', { only: true }, ['jest']),
    before: hook('beforeAll', ['mocha']),
    suiteSetup: hook('beforeAll', ['mocha']),
    beforeAll: hook('beforeAll', NOT_MOCHA),
    after: hook('afterAll', ['mocha']),
    suiteTeardown: hook('afterAll', ['mocha']),
    afterAll: hook('afterAll', NOT_MOCHA),
    beforeEach: hook('beforeEach'),
    setup: hook('beforeEach', ['mocha']),
    afterEach: hook('afterEach'),
    teardown: hook('afterEach', ['mocha']),
    aroundEach: noAround('aroundEach'),
    aroundAll: noAround('aroundAll'),
  };
  const { describe, suite, beforeAll, beforeEach, afterEach, afterAll, aroundEach, aroundAll } = all;
  for (const test of [all.it, all.test])
    Object.assign(test, {
      describe,
      suite,
      beforeAll,
      beforeEach,
      afterEach,
      afterAll,
      aroundEach,
      aroundAll,
    });
  return all as unknown as Declarers;
}
