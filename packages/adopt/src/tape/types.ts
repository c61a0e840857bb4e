/** A test's options. A string gives the reason. */
export interface TestOptions {
  skip?: boolean | string | undefined;
  todo?: boolean | string | undefined;
  timeout?: number | undefined;
  /** `false` fails synchronous code that overruns `timeout`. */
  ignoreSyncTimeout?: boolean | undefined;
  /** Accepted and ignored: rolecall prints values in its own way. */
  objectPrintDepth?: number | undefined;
}

/** The last argument of an assertion. */
export interface Extra {
  skip?: boolean | string | undefined;
  todo?: boolean | string | undefined;
  message?: string | undefined;
}

export type TestBody = (t: TapeTest) => unknown;

export interface DeclaredTest {
  readonly name: string;
  on(event: 'end', listener: () => void): DeclaredTest;
  once(event: 'end', listener: () => void): DeclaredTest;
}

interface DeclareTest {
  (name: string, body?: TestBody): void;
  (name: string, options: TestOptions, body?: TestBody): void;
  (options: TestOptions, body: TestBody): void;
  (body: TestBody): void;
}

type Unsupported = (...args: unknown[]) => never;

/**
 * What `fromTape` gives in place of the `tape` module.
 *
 * @example
 * const behaviour = (test: Tape) => test('adds', async (t) => t.equal(1 + 1, 2));
 */
export interface Tape extends DeclareTest {
  test: Tape;
  skip: DeclareTest;
  only: DeclareTest;
  onFinish(callback: () => unknown): void;
  onFailure(callback: () => unknown): void;
  createHarness: Unsupported;
  createStream: Unsupported;
  getHarness: Unsupported;
  wait: Unsupported;
  run: Unsupported;
}

type Verdict = (message?: string, extra?: Extra) => void;
type Check = (value: unknown, message?: string, extra?: Extra) => void;
type Comparison = (actual: unknown, expected: unknown, message?: string, extra?: Extra) => void;
type Match = (actual: string, pattern: RegExp, message?: string, extra?: Extra) => void;

interface Throws {
  (fn: () => unknown, message?: string, extra?: Extra): void;
  (fn: () => unknown, expected: object | undefined, message?: string, extra?: Extra): void;
}

/** Each assertion under every name that tape has for it. */
export type Assertions = Record<'pass' | 'fail' | 'skip', Verdict> &
  Record<'ok' | 'true' | 'assert' | 'notOk' | 'false' | 'notok', Check> &
  Record<'error' | 'ifError' | 'ifErr' | 'iferror', Check> &
  Record<'equal' | 'equals' | 'isEqual' | 'strictEqual' | 'strictEquals' | 'is', Comparison> &
  Record<'notEqual' | 'notEquals' | 'isNotEqual' | 'doesNotEqual' | 'isInequal', Comparison> &
  Record<'notStrictEqual' | 'notStrictEquals' | 'isNot' | 'not', Comparison> &
  Record<'looseEqual' | 'looseEquals' | 'notLooseEqual' | 'notLooseEquals', Comparison> &
  Record<'deepEqual' | 'deepEquals' | 'isEquivalent' | 'same', Comparison> &
  Record<'notDeepEqual' | 'notDeepEquals' | 'notEquivalent' | 'notDeeply' | 'notSame', Comparison> &
  Record<'isNotDeepEqual' | 'isNotDeeply' | 'isNotEquivalent' | 'isInequivalent', Comparison> &
  Record<'deepLooseEqual' | 'notDeepLooseEqual', Comparison> &
  Record<'throws' | 'doesNotThrow', Throws> &
  Record<'match' | 'doesNotMatch', Match>;

export type Call = { args: unknown[]; receiver: {} } & ({ returned: unknown } | { threw: true });

export interface Access {
  type: 'get' | 'set';
  success: boolean;
  value: unknown;
  threw?: true;
  args: unknown[];
  receiver: unknown;
}

/** Returns what was recorded since it was last called. */
export interface Recording<Entry> {
  (): Entry[];
  restore(): void;
}

export interface Spies {
  capture(object: object, method: PropertyKey, implementation?: (...args: never) => unknown): Recording<Call>;
  captureFn<Fn extends (...args: never) => unknown>(
    original: Fn,
  ): ((...args: Parameters<Fn>) => ReturnType<Fn>) & { calls: Call[] };
  intercept(
    object: object,
    property: PropertyKey,
    descriptor?: PropertyDescriptor,
    strict?: boolean,
  ): Recording<Access>;
}

/**
 * The `t` of a test that was written for tape.
 *
 * @example
 * const isEmpty = (t: TapeTest, list: unknown[]) => t.same(list, []);
 */
export interface TapeTest extends Assertions, Spies {
  readonly name: string;
  readonly assertCount: number;
  readonly ended: boolean;
  test: DeclareTest;
  plan(count: number): void;
  end(error?: unknown): void;
  teardown(callback: () => unknown): void;
  timeoutAfter(ms: number): void;
  comment(message: string): void;
  assertion<This, Args extends readonly unknown[], Result>(
    this: This,
    fn: (this: This, ...args: Args) => Result,
    ...args: Args
  ): Result;
  on(event: 'end', listener: () => void): this;
  once(event: 'end', listener: () => void): this;
}
