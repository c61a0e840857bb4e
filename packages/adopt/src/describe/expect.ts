// A suite's `expect` is always its own runner's. This file finds it, and does the runner's share of its work.
import { locate, type Site } from '../engine.js';
import { unsupported } from '../errors.js';
import type { Dialect } from './dialect.js';
import { watched } from './matchers.js';

/** What Jest's and Vitest's `expect` both keep. */
interface Counts {
  assertionCalls: number;
  expectedAssertionsNumber: number | null;
  isExpectingAssertions: boolean;
  testPath?: string | undefined;
}

interface Expect {
  (...args: unknown[]): unknown;
  getState?(): Counts;
  setState?(state: Counts): void;
}

const NO_COUNTS: Counts = { assertionCalls: 0, expectedAssertionsNumber: null, isExpectingAssertions: false };

/** The `expect` of the runner that is installed for the code at `site`. A browser has none. */
function installedExpect(runner: 'vitest' | 'jest', site: Site): unknown {
  const file = locate(site)?.file;
  try {
    const require = globalThis.process.getBuiltinModule('module').createRequire(file!);
    if (runner === 'jest') return require('expect').expect;
    // Vitest's entry point for require() only throws.
    const manifest = require.resolve('vitest/package.json');
    const entry: string = require(manifest).exports['.'].import.default;
    return require(manifest.replace(/package\.json$/, entry)).expect;
  } catch {
    return undefined;
  }
}

/** Outside Vitest, its `expect` throws when asked for the test file, which every custom or asymmetric matcher does. */
function detach(expect: Expect | undefined): Expect | undefined {
  try {
    void expect?.getState?.().testPath;
  } catch {
    expect?.setState?.({ ...NO_COUNTS, testPath: undefined });
  }
  return expect;
}

function rethrow(thrown: unknown): never {
  throw thrown;
}

export class Expectations {
  /** What the suite calls. The real one is found on first use. */
  readonly expect: unknown;
  /** Takes the failures of `expect.soft`. */
  onSoftFailure: ((thrown: unknown) => void) | undefined;
  readonly #dialect: Dialect;
  readonly #sites: () => Site[];
  readonly #global: unknown = Reflect.get(globalThis, 'expect');
  /** The async matchers that have not settled. */
  readonly #pending = new Set<Promise<unknown>>();
  #found: Expect | undefined;

  /** `sites` are the places from which the runner's package may be within reach. */
  constructor(given: unknown, dialect: Dialect, sites: () => Site[]) {
    this.#found = detach(given as Expect | undefined);
    this.#dialect = dialect;
    this.#sites = sites;
    const soft = (...args: unknown[]): unknown => this.#chain(args, this.onSoftFailure);
    const poll = unsupported('expect.poll()', 'It works only inside Vitest. Skip the test.');
    this.expect = new Proxy(() => {}, {
      apply: (_, __, args: unknown[]) => this.#chain(args),
      get: (_, key) => (key === 'soft' ? soft : key === 'poll' ? poll : Reflect.get(this.#real(), key)),
    });
  }

  /** The promises of the async matchers that are still at work. Vitest waits for them at the end of a test. */
  takeUnawaited(): Promise<unknown>[] {
    const pending = [...this.#pending];
    this.#pending.clear();
    return pending;
  }

  resetCounts(): void {
    this.#found?.setState?.(NO_COUNTS);
  }

  /** How the test broke its `expect.assertions()` or `expect.hasAssertions()`, if it did. */
  miscount(): string | undefined {
    const counts = this.#found?.getState?.() ?? NO_COUNTS;
    const { assertionCalls: made, expectedAssertionsNumber: planned } = counts;
    if (typeof planned === 'number' && made !== planned)
      return `The test called expect.assertions(${planned}), and made ${made}.`;
    return counts.isExpectingAssertions && made === 0
      ? 'The test called expect.hasAssertions(), and made none.'
      : undefined;
  }

  #chain(args: unknown[], record?: (thrown: unknown) => void): unknown {
    const real = this.#real();
    const chain = real(...args);
    // One that keeps no state, such as chai's, expects nothing of a runner.
    if (!real.getState && !record) return chain;
    const onPromise = (promise: Promise<unknown>): Promise<unknown> => {
      const given: Promise<unknown> = promise.finally(() => this.#pending.delete(given));
      this.#pending.add(given);
      return given;
    };
    return watched(chain, { onFailure: record ?? rethrow, onPromise });
  }

  #real(): Expect {
    if (this.#found) return this.#found;
    const dialect = this.#dialect;
    const installed = (runner: 'vitest' | 'jest'): unknown =>
      dialect.mayBe(runner)
        ? this.#sites().reduce<unknown>((found, site) => found ?? installedExpect(runner, site), undefined)
        : undefined;
    // The global one may be that of a host other than the suite's runner.
    const found = dialect.is('vitest')
      ? (installed('vitest') ?? this.#global)
      : (this.#global ?? installed('vitest') ?? installed('jest'));
    if (typeof found !== 'function') {
      throw new Error(
        'The suite uses expect, which belongs to its runner. Install vitest, or expect for a Jest suite, or pass one: fromDescribe(name, fn, { globals: { expect } }).',
      );
    }
    this.#found = detach(found as Expect);
    this.resetCounts();
    return found as Expect;
  }
}
