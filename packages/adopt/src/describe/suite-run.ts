import type { TestContext } from 'rolecall';
import { errorAt, throwAll, Unsupported } from '../errors.js';
import { supervise } from '../waiting.js';
import { Attempt } from './attempt.js';
import type { Dialect } from './dialect.js';
import type { Expectations } from './expect.js';
import { installGlobals } from './globals.js';
import { Hook, type Callback, type Group } from './tree.js';
import type { VitestContext } from './types.js';

/** What all the runs of one suite share. */
export interface Environment {
  dialect: Dialect;
  expectations: Expectations;
  globals(): object;
}

/** A group whose `beforeAll` hooks have been called, and whose `afterAll` hooks have not. */
interface OpenGroup {
  group: Group;
  setup: Attempt;
  /** The functions that its hooks returned, which Vitest calls afterwards. */
  returned: Callback[];
}

/**
 * One run of a suite. The driver picks the tests and their order, so a group is opened when one of its tests is
 * about to run, and closed when something else is.
 */
export class SuiteRun {
  /** The context of the test that is running. */
  context: VitestContext | undefined;
  readonly #environment: Environment;
  readonly #open: OpenGroup[] = [];
  /** The failures of `afterAll` hooks. They belong to no test, so they fail the run. */
  readonly #errors: unknown[] = [];
  /** What each group's `this` held before the run. */
  readonly #contexts = new Map<Group, PropertyDescriptorMap>();
  #attempt: Attempt | undefined;
  #hasFailed = false;

  constructor(environment: Environment) {
    this.#environment = environment;
  }

  /** Runs a test as a block. `next` is the one that follows it when nothing is filtered out. */
  async test(test: Callback, next: Callback | undefined, t: TestContext): Promise<void> {
    if (this.#hasFailed && test.option('bail')) t.skip('not run: the suite bails after a failure');
    let outcome!: Attempt;
    await this.#supervised(t, async () => {
      await this.#closeGroups(t, test.groups);
      outcome = (await this.#openGroups(t, test)) ?? (await this.#withRetries(t, test));
      await this.#closeGroups(t, next?.groups ?? []);
    });
    this.#hasFailed ||= outcome.errors.length > 0;
    throwAll(t, outcome.errors);
    if (outcome.skipped !== undefined) t.skip(outcome.skipped);
  }

  /** Closes every group, before a block of another role. */
  pause(t: TestContext): Promise<void> | undefined {
    return this.#open.length > 0 ? this.#supervised(t, () => this.#closeGroups(t, [])) : undefined;
  }

  async end(t: TestContext): Promise<void> {
    await this.pause(t);
    for (const [{ ctx }, original] of this.#contexts) {
      for (const key of Reflect.ownKeys(ctx)) Reflect.deleteProperty(ctx, key);
      Object.defineProperties(ctx, original);
    }
    throwAll(t, this.#errors);
  }

  async #supervised(t: TestContext, work: () => Promise<void>): Promise<void> {
    const restore = installGlobals(this.#environment.globals());
    await supervise(
      t,
      (thrown) => this.#attempt?.fail(thrown),
      () => work().finally(restore),
    );
  }

  async #within(attempt: Attempt, work: () => Promise<void>): Promise<void> {
    const { expectations } = this.#environment;
    this.#attempt = attempt;
    expectations.onSoftFailure = (thrown) => void attempt.errors.push(thrown);
    await work();
    expectations.onSoftFailure = undefined;
    attempt.close();
  }

  /** Gives the setup of the group that failed or skipped, whose outcome is then that of all its tests. */
  async #openGroups(t: TestContext, test: Callback): Promise<Attempt | undefined> {
    for (const [depth, group] of test.groups.entries()) {
      if (depth === this.#open.length) {
        if (!this.#contexts.has(group))
          this.#contexts.set(group, Object.getOwnPropertyDescriptors(group.ctx));
        const setup = new Attempt(t, this.#environment.dialect);
        const returned: Callback[] = [];
        setup.test = setup.runnable(test);
        this.#open.push({ group, setup, returned });
        await this.#within(setup, () => this.#setUp(setup, group.hooks.beforeAll, returned));
      }
      const { setup } = this.#open[depth]!;
      if (!setup.isSound) return setup;
    }
    return undefined;
  }

  async #closeGroups(t: TestContext, keep: readonly Group[]): Promise<void> {
    while (this.#open.length > 0 && this.#open.at(-1)!.group !== keep[this.#open.length - 1]) {
      const { group, returned } = this.#open.pop()!;
      const teardown = new Attempt(t, this.#environment.dialect);
      const last = group.tests.at(-1);
      teardown.test = last && teardown.runnable(last);
      await this.#within(teardown, async () => {
        await this.#tearDown(teardown, group.hooks.afterAll);
        await this.#callReturned(teardown, returned);
      });
      this.#errors.push(...teardown.errors);
      if (teardown.skipped !== undefined)
        this.#errors.push(
          errorAt(group.site, 'An "after" hook called this.skip(), when its tests had already run.'),
        );
    }
  }

  async #setUp(attempt: Attempt, hooks: readonly Callback[], returned: Callback[]): Promise<void> {
    for (const hook of hooks) {
      if (!attempt.isSound) return;
      const value = await attempt.call(attempt.runnable(hook));
      if (typeof value === 'function') returned.push(like(hook, () => value()));
    }
  }

  async #tearDown(attempt: Attempt, hooks: readonly Callback[]): Promise<void> {
    for (const hook of this.#environment.dialect.is('vitest') ? hooks.toReversed() : hooks)
      await attempt.call(attempt.runnable(hook));
  }

  /** Under the other runners a hook returns a function by accident, as in `() => (spy = sinon.spy())`. */
  async #callReturned(attempt: Attempt, returned: readonly Callback[]): Promise<void> {
    if (this.#environment.dialect.is('vitest')) await this.#tearDown(attempt, returned);
  }

  async #withRetries(t: TestContext, test: Callback): Promise<Attempt> {
    let repeats = test.option('repeats') ?? 0;
    for (let retry = 0; ;) {
      const attempt = new Attempt(t, this.#environment.dialect, retry);
      let mayRetry = false;
      await this.#within(attempt, async () => void (mayRetry = await this.#attemptTest(t, test, attempt)));
      if (t.signal.aborted) return attempt;
      if (mayRetry && retry++ < attempt.test!.retries())
        t.note(`Attempt ${retry} failed, and the suite retries.`);
      else if (attempt.isSound && repeats-- > 0) retry = 0;
      else return attempt;
    }
  }

  /** Returns whether it failed in a way that a retry covers. Mocha does not retry a hook. */
  async #attemptTest(t: TestContext, test: Callback, attempt: Attempt): Promise<boolean> {
    const { dialect, expectations } = this.#environment;
    const runnable = (attempt.test = attempt.runnable(test));
    const returned: Callback[] = [];
    const listeners = { finished: [] as Callback[], failed: [] as Callback[] };
    this.context = attempt.context = this.#contextOf(t, test, attempt, listeners);
    expectations.resetCounts();

    const entered: Group[] = [];
    for (const group of test.groups) {
      // Mocha tears down only the groups that it began to set up.
      if (attempt.isSound || !dialect.mayBe('mocha')) entered.unshift(group);
      await this.#setUp(attempt, group.hooks.beforeEach, returned);
    }
    // Under Mocha, a hook may skip a test by setting its `pending`.
    if (attempt.isSound) attempt.skipped = runnable.option('skip');
    const reached = attempt.isSound;
    const checkCounts = (): void => {
      const miscount = attempt.isSound && expectations.miscount();
      if (miscount) attempt.fail(errorAt(test.site, miscount));
    };
    if (reached) {
      await attempt.call(runnable);
      const unawaited = expectations.takeUnawaited();
      if (unawaited.length > 0 && !dialect.is('jest')) {
        // After a failure they are only kept from failing a later test.
        const all = Promise.all(unawaited);
        all.catch(() => {});
        if (attempt.isSound) await attempt.call(attempt.runnable(like(test, () => all)));
      }
      if (!dialect.is('jest')) checkCounts();
      if (!dialect.is('vitest')) invert(attempt, test);
    }
    const { skipped } = attempt;
    const [err] = attempt.errors;
    const failed = attempt.errors.length > 0;
    const state = failed ? 'failed' : skipped === undefined ? 'passed' : 'pending';
    Object.assign(runnable, { state, err, isFailed: () => failed, isPassed: () => state === 'passed' });
    Object.assign(attempt.context.task, {
      result: { state: failed ? 'fail' : 'pass', errors: attempt.errors },
    });

    for (const group of entered) await this.#tearDown(attempt, group.hooks.afterEach);
    // Jest counts what the hooks after a test assert too.
    if (dialect.is('jest')) checkCounts();
    await this.#callReturned(attempt, returned);
    for (const listener of listeners.finished.toReversed()) await attempt.call(attempt.runnable(listener));
    for (const listener of attempt.errors.length > 0 ? listeners.failed.toReversed() : [])
      await attempt.call(attempt.runnable(listener));
    // A host would hold its own test to these counts.
    expectations.resetCounts();
    attempt.skipped = skipped;
    // Vitest accepts the failure of a hook too.
    if (dialect.is('vitest')) invert(attempt, test);
    this.context = undefined;
    return dialect.mayBe('mocha') ? reached && failed : attempt.errors.length > 0;
  }

  #contextOf(
    t: TestContext,
    test: Callback,
    attempt: Attempt,
    listeners: Record<'finished' | 'failed', Callback[]>,
  ): VitestContext {
    const task = { type: 'test', name: test.title, suite: { name: test.parent.title }, meta: {} };
    const context: VitestContext = {
      task,
      get signal() {
        return attempt.signal;
      },
      expect: this.#environment.expectations.expect,
      skip: ((first?: unknown, note?: string) => {
        if (first !== false) attempt.skip((typeof first === 'string' ? first : note) || undefined);
      }) as VitestContext['skip'],
      annotate: async (message) => t.note(message),
      onTestFinished: (callback) => void listeners.finished.push(like(test, () => callback(context))),
      onTestFailed: (callback) => void listeners.failed.push(like(test, () => callback(context))),
    };
    return context;
  }
}

/** For a test that passes only if its function fails. Having used what is not supported is no such failure. */
function invert(attempt: Attempt, test: Callback): void {
  if (!test.option('fails') || attempt.skipped !== undefined) return;
  if (attempt.errors.some((error) => error instanceof Unsupported)) return;
  if (attempt.errors.splice(0).length === 0)
    attempt.fail(errorAt(test.site, 'The test passed, and the suite expects it to fail.'));
}

/** A hook that has the place of `origin`, and its time limit if that is a hook too. */
function like(origin: Callback, fn: () => unknown): Hook {
  const timeout = origin.type === 'hook' ? origin.options.timeout : undefined;
  return new Hook(origin.title, origin.parent, origin.site, { timeout }, fn);
}
