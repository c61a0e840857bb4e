export type Runner = 'mocha' | 'jest' | 'vitest';

/**
 * The third argument of `fromDescribe`.
 *
 * @example
 * const options: DescribeOptions<{ expect: typeof expect }> = { runner: 'jest', globals: { expect } };
 */
export interface DescribeOptions<Globals extends object = object> {
  /** The runner that the suite was written for. By default, the parts of the API that it uses tell. */
  runner?: Runner | undefined;
  /** What else the suite takes from its runner, such as `expect`, or the whole of `import * as vitest`. */
  globals?: Globals | undefined;
}

/** A number of ms, or text such as `'2s'`. */
export type Duration = number | string;

/** Mocha's settings. Each reads without an argument, and sets with one. */
export interface Settings {
  timeout(): number;
  timeout(limit: Duration): this;
  slow(): number;
  slow(limit: Duration): this;
  retries(): number;
  retries(count: number): this;
}

/** What Mocha's `describe`, `it` and hooks return. */
export interface Declared extends Settings {
  readonly title: string;
  readonly parent: Suite | undefined;
  fullTitle(): string;
  titlePath(): string[];
}

/** `this` in a `describe` function. */
export interface Suite extends Declared {
  readonly ctx: MochaContext;
  pending: boolean;
  bail(bail?: boolean): this;
  beforeAll: DeclareHook;
  beforeEach: DeclareHook;
  afterEach: DeclareHook;
  afterAll: DeclareHook;
}

export interface Runnable extends Declared {
  readonly state?: 'passed' | 'failed' | 'pending' | undefined;
  readonly err?: unknown;
  currentRetry(): number;
  skip(): never;
}

/** `this` in a test or a hook. A group's is inherited by the groups inside it. */
export interface MochaContext extends Settings {
  test?: Runnable;
  currentTest?: Runnable | undefined;
  runnable(): Runnable;
  skip(): never;
  [shared: string]: unknown;
}

type Cleanup = (context: VitestContext) => unknown;

export interface VitestContext {
  readonly task: { readonly name: string; readonly meta: Record<string, unknown> };
  readonly signal: AbortSignal;
  readonly expect: unknown;
  skip(note?: string): never;
  skip(condition: boolean, note?: string): void;
  annotate(message: string): Promise<void>;
  onTestFinished(callback: Cleanup): void;
  onTestFailed(callback: Cleanup): void;
}

export type Done = (error?: unknown) => void;

/** Its argument is both Mocha's and Jest's `done`, and Vitest's context. */
type Body = (this: MochaContext, done: Done & VitestContext) => unknown;

export interface TestOptions {
  timeout?: number | undefined;
  retry?: number | { count: number } | undefined;
  meta?: object | undefined;
  tags?: string | readonly string[] | undefined;
  repeats?: number | undefined;
  skip?: boolean | undefined;
  only?: boolean | undefined;
  todo?: boolean | undefined;
  fails?: boolean | undefined;
  concurrent?: boolean | undefined;
  sequential?: boolean | undefined;
  shuffle?: boolean | undefined;
}

type Name = string | Function;

interface Declare<Fn, Result> {
  (name: Name, fn?: Fn, options?: number | TestOptions): Result;
  (name: Name, options: TestOptions, fn?: Fn): Result;
}

interface Tables {
  each<Row extends readonly unknown[] | [unknown]>(
    rows: readonly Row[],
  ): Declare<(...args: Row) => unknown, void>;
  each<Row>(rows: readonly Row[]): Declare<(row: Row, done: Done) => unknown, void>;
  each(
    table: TemplateStringsArray,
    ...cells: unknown[]
  ): Declare<(row: Record<string, unknown>) => unknown, void>;
  for<Row>(rows: readonly Row[]): Declare<(row: Row, context: VitestContext) => unknown, void>;
  skipIf(condition: unknown): this;
  runIf(condition: unknown): this;
}

type Modifier = 'skip' | 'only' | 'todo' | 'concurrent' | 'sequential';

export interface It extends Declare<Body, Declared>, Tables, Record<Modifier | 'fails' | 'failing', It> {}

export interface Describe
  extends
    Declare<(this: Suite, test: It) => unknown, Suite>,
    Tables,
    Record<Modifier | 'shuffle', Describe> {}

interface DeclareHook {
  (fn: Body, timeout?: number): Declared;
  (name: string, fn: Body): Declared;
}

/**
 * What `fromDescribe` gives in place of a runner's own functions.
 *
 * @example
 * const behaviour = ({ it }: DescribeApi) => it('adds', () => assert.equal(1 + 1, 2));
 */
export interface DescribeApi
  extends
    Record<'describe' | 'context' | 'suite' | 'xdescribe' | 'xcontext' | 'fdescribe', Describe>,
    Record<'it' | 'specify' | 'test' | 'xit' | 'xspecify' | 'xtest' | 'fit', It>,
    Record<'before' | 'beforeAll' | 'suiteSetup' | 'after' | 'afterAll' | 'suiteTeardown', DeclareHook>,
    Record<'beforeEach' | 'setup' | 'afterEach' | 'teardown', DeclareHook>,
    Pick<VitestContext, 'onTestFinished' | 'onTestFailed'> {}

/** The API with the given globals. Where both have a name it keeps their type, which the suite's typings ask for. */
export type WithGlobals<Globals> = Omit<DescribeApi, keyof Globals> & Globals;
