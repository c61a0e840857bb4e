import type { TestContext } from 'rolecall';
import { clock, show } from '../engine.js';
import { errorAt } from '../errors.js';
import { isThenable, Wait } from '../waiting.js';
import type { Dialect } from './dialect.js';
import { explained } from './runner-api.js';
import { SKIPPED, type Callback } from './tree.js';
import type { Done, Duration, Runnable, VitestContext } from './types.js';

const OVERSPECIFIED = 'The function both takes done and returns a promise.';

/** What Vitest gives a hook, whatever its group gives a test. */
const VITEST_HOOK_LIMIT = 10_000;

/** Thrown by `skip()` only to stop the suite's code. The skip itself is already recorded. */
class Skipped extends Error {}

/** Calls the functions that share an outcome: a test with the hooks around it, or a group's own hooks. */
export class Attempt {
  readonly errors: unknown[] = [];
  /** The reason, once something has called `skip()`. */
  skipped: string | undefined;
  /** `this.currentTest` in hooks. */
  test: Runnable | undefined;
  /** Only a test and its hooks have one. */
  context: VitestContext | undefined;
  readonly #t: TestContext;
  readonly #dialect: Dialect;
  readonly #retry: number;
  /** Jest's `this`, which only a test and its hooks share. */
  readonly #jestContext = {};
  readonly #timedOut = new AbortController();
  #wait: Wait | undefined;
  #closed = false;

  constructor(t: TestContext, dialect: Dialect, retry = 0) {
    this.#t = t;
    this.#dialect = dialect;
    this.#retry = retry;
  }

  /** Whether there is still a point in setting more up. */
  get isSound(): boolean {
    return this.errors.length === 0 && this.skipped === undefined && !this.#t.signal.aborted;
  }

  /** Aborted when a function of its own times out, or the driver gives up the block. */
  get signal(): AbortSignal {
    return AbortSignal.any([this.#t.signal, this.#timedOut.signal]);
  }

  /** Records a failure, and ends the function that is running. */
  fail(thrown: unknown): void {
    if (thrown instanceof Skipped) return;
    if (!this.#closed) this.errors.push(explained(thrown));
    else if (this.errors.length === 0) this.#t.fail(thrown instanceof Error ? thrown.message : show(thrown));
    this.#wait?.end();
  }

  skip(reason = SKIPPED): never {
    this.skipped ??= reason;
    this.#wait?.end();
    throw new Skipped('skip() was called after its test had ended.');
  }

  close(): void {
    this.#closed = true;
  }

  /** Mocha's view of a test or hook as it runs. What is set on it lasts only for this attempt. */
  runnable(callback: Callback): Callback & Runnable {
    const runnable: Callback & Runnable = Object.assign(Object.create(callback), {
      skip: () => this.skip(),
      currentRetry: () => this.#retry,
      timeout: (limit?: Duration) => {
        const result = callback.timeout.call(runnable, limit);
        if (limit !== undefined && callback.ctx.test === runnable)
          this.#wait?.restart(runnable.options.timeout);
        return result;
      },
    });
    return runnable;
  }

  /** Calls a test or hook, and waits for its end. Gives what it returned. */
  async call(runnable: Callback & Runnable): Promise<unknown> {
    const { ctx, site } = runnable;
    const fn = runnable.fn!;
    const dialect = this.#dialect;
    const isTest = runnable === this.test;
    const failures = this.errors.length;
    let takesDone = fn.length > 0 && !dialect.is('vitest');
    let isPromise = false;
    let returned: { value: unknown } | undefined;

    const timedOut = (limit: number): void => {
      const message = `The ${isTest ? 'test' : 'hook'} timed out after ${limit} ms.`;
      const hint = dialect.mayBe('vitest')
        ? " If its argument is Vitest's context, pass { runner: 'vitest' } to fromDescribe()."
        : '';
      this.fail(
        errorAt(site, takesDone && !calledDone ? `${message} It did not call done().${hint}` : message),
      );
      this.#timedOut.abort(new Error(message));
    };
    const isVitestHook = !isTest && dialect.mayBe('vitest') && !dialect.mayBe('mocha');
    const limit = isVitestHook ? runnable.options.timeout : runnable.option('timeout');
    const wait = (this.#wait = new Wait(this.#t, limit, timedOut));
    if (isVitestHook && limit === undefined && wait.limit < VITEST_HOOK_LIMIT)
      wait.restart(VITEST_HOOK_LIMIT);
    const fail = (thrown: unknown): void => {
      // What is left of a function that has failed or skipped adds nothing.
      if (!wait.isOver || (this.errors.length === failures && this.skipped === undefined)) this.fail(thrown);
    };
    const endIfComplete = (): void => void (returned && !takesDone && wait.end());

    let calledDone = false;
    const done: Done = (error) => {
      if (error)
        fail(typeof error === 'object' ? error : new Error(`done() was called with ${show(error)}.`));
      else if (calledDone) fail(new Error('done() was called more than once.'));
      else if (isPromise) fail(errorAt(site, OVERSPECIFIED));
      calledDone = true;
      dialect.narrow('mocha', 'jest');
      wait.end();
    };
    const usedAsContext = (): void => {
      if (calledDone || dialect.is('vitest')) return;
      dialect.narrow('vitest');
      takesDone = false;
      endIfComplete();
    };
    const argument = !takesDone
      ? dialect.is('vitest') && (this.context ?? {})
      : this.context && dialect.mayBe('vitest')
        ? doneOrContext(done, this.context, usedAsContext)
        : done;

    Object.assign(ctx, { test: runnable, currentTest: isTest ? undefined : this.test });
    try {
      const result: unknown = fn.apply(
        dialect.is('jest') ? this.#jestContext : ctx,
        argument ? [argument] : [],
      );
      const complete = (value: unknown): void => ((returned = { value }), endIfComplete());
      isPromise = isThenable(result);
      // Mocha minds the first only if done() comes later, and never the second.
      if (dialect.is('jest') && takesDone && isPromise) this.fail(errorAt(site, OVERSPECIFIED));
      else if (dialect.is('jest') && isTest && !isPromise && result !== undefined)
        this.fail(errorAt(site, `The test returned ${show(result)}, and Jest allows only a promise.`));
      if (isThenable(result)) result.then(complete, fail);
      else complete(result);
    } catch (thrown) {
      fail(thrown);
    }
    await wait.ended;
    // No timer can fire during synchronous work. Only Jest lets that pass.
    if (this.isSound && wait.elapsed > wait.limit && !dialect.is('jest')) timedOut(wait.limit);
    // What it set off, such as an unhandled rejection, still counts as its own.
    await clock.nextTurn();
    return returned?.value;
  }
}

/** The argument while it is unknown whether the suite takes `done` or Vitest's context. The first use tells. */
function doneOrContext(done: Done, context: VitestContext, usedAsContext: () => void): Done {
  for (const key of ['expect', 'task', 'annotate', 'onTestFinished', 'onTestFailed'] as const)
    Object.defineProperty(done, key, { get: () => (usedAsContext(), context[key]) });
  // Code that takes `(options?, callback)` may read these two from a callback, so a read proves nothing.
  return Object.defineProperties(done, {
    signal: { get: () => context.signal },
    skip: { value: (...args: []) => (usedAsContext(), context.skip(...args)) },
  });
}
