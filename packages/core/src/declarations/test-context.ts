import type { Schema } from '../schemas/schema.js';

/** Both are in ms. */
export interface EventuallyOptions {
  timeout?: number | undefined;
  interval?: number | undefined;
}

/** An error's class, a pattern for its message, some of its properties, or a test that returns true. */
type ExpectedError =
  | RegExp
  | (abstract new (...args: never) => unknown)
  | ((error: Error) => boolean)
  | object;

/**
 * `t`, the second argument of blocks and hooks. Assertions are soft: each records a test point and returns
 * whether it passed, and the block goes on. The last argument is an optional name.
 *
 * @example
 * Suite.test('adds', (self, t) => {
 *   t.equal(add(1, 2), 3, 'small numbers');
 *   t.throws(() => add(1, NaN), RangeError);
 * });
 */
export interface TestContext {
  /** The block's name. In setup and teardown, the run's description. */
  readonly name: string;
  /** Aborted when a time limit passes, or the run is stopped. */
  readonly signal: AbortSignal;

  ok(value: unknown, name?: string): boolean;
  notOk(value: unknown, name?: string): boolean;
  /** By `Object.is`. */
  equal(actual: unknown, expected: unknown, name?: string): boolean;
  notEqual(actual: unknown, expected: unknown, name?: string): boolean;
  /** Strict: prototypes and types count. */
  deepEqual(actual: unknown, expected: unknown, name?: string): boolean;
  notDeepEqual(actual: unknown, expected: unknown, name?: string): boolean;
  /** A string against a RegExp, or an object against some of its properties. */
  match(actual: unknown, pattern: RegExp | object, name?: string): boolean;
  doesNotMatch(actual: unknown, pattern: RegExp | object, name?: string): boolean;
  instanceOf(value: unknown, type: abstract new (...args: never) => unknown, name?: string): boolean;
  /** Against a zod schema or another Standard Schema that is synchronous. */
  valid(value: unknown, schema: Schema, name?: string): boolean;
  throws(fn: () => unknown, name?: string): boolean;
  throws(fn: () => unknown, expected: ExpectedError | undefined, name?: string): boolean;
  doesNotThrow(fn: () => unknown, name?: string): boolean;
  /** Must be awaited. */
  rejects(work: PromiseLike<unknown> | (() => unknown), name?: string): Promise<boolean>;
  rejects(
    work: PromiseLike<unknown> | (() => unknown),
    expected: ExpectedError | undefined,
    name?: string,
  ): Promise<boolean>;
  /**
   * Against the text that is stored beside the test file, for this run and block. A new one is written, except that it
   * fails when `CI` is set. `--update snapshots` rewrites them. Node only.
   *
   * @example
   * t.snapshot(parse('a = 1'), 'the tree');
   */
  snapshot(value: unknown, name?: string): boolean;
  /**
   * Calls `attempt` until it neither fails, throws nor returns false, and records only the last call. Assert with the
   * `t` that it is given. It waits `interval` ms between calls, 20 by default, and gives up after `timeout` ms or at
   * the block's time limit. Must be awaited.
   *
   * @example
   * await t.eventually(async (t) => t.equal(await queue.size(), 0));
   */
  eventually(attempt: (t: TestContext) => unknown, options?: EventuallyOptions): Promise<boolean>;
  pass(name?: string): boolean;
  fail(name?: string): boolean;

  /** Expects `count` more assertions through this `t`. Calls add up. */
  plan(count: number): void;
  /** A nested group, which counts as one assertion. Must be awaited. */
  subtest(name: string, body: (t: TestContext) => unknown): Promise<boolean>;
  /** Adds a comment to the report. */
  note(text: string): void;
  /** Skips the block, or from setup the run. It throws. */
  skip(reason: string): never;
  /** Fails and stops everything, after cleaning up. It throws. */
  bail(reason: string): never;
  /** Runs `fn` when the block ends, latest first. From setup, when the run ends. */
  cleanup(fn: () => unknown): void;
  /** Replaces an existing member until the block ends, or from setup until the run ends. */
  override<Target extends object, Key extends keyof Target>(
    target: Target,
    key: Key,
    replacement: Target[Key],
  ): void;
  /**
   * A fresh copy of a module and of the project's modules under it, in which each key of `replacements` gives that
   * object. Specifiers are resolved from the calling file. A replacement that nothing imported fails the block.
   * It needs the `rolecall` command or `rolecall/register`.
   *
   * @example
   * const { greet } = await t.import<typeof Greetings>('./greetings.js', {
   *   'node:os': { userInfo: () => ({ username: 'ada' }) },
   * });
   */
  import<Module = Record<string, unknown>>(
    specifier: string,
    replacements?: Readonly<Record<string, object>>,
  ): Promise<NoInfer<Module>>;
}
