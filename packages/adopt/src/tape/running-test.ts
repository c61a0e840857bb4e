import type { TestContext } from 'rolecall';
import { clock, show } from '../engine.js';
import { callerSite, errorAt, throwAll } from '../errors.js';
import { isThenable, Wait } from '../waiting.js';
import { assertions, type Result } from './assertions.js';
import { checkEvent, readDeclaration, skipReason, todoReason, type Declaration } from './declaration.js';
import { spies } from './spies.js';
import type { TapeTest } from './types.js';

const counted = (count: number): string => `${count} assertion${count === 1 ? '' : 's'}`;

/** What the tests of one run share. */
export interface Harness {
  /** The innermost test under way, which takes the errors that no caller received. */
  current: RunningTest | undefined;
  /** Tests that were declared too late to run in their place. */
  late: Declaration[];
  onFailure(): void;
}

interface Setting {
  /** When the time of the test around it runs out. */
  due?: number | undefined;
  /** Whether the driver will ask `takeExcuse`. If not, a `todo` that fails can only be a skip. */
  canExcuse?: boolean;
}

/**
 * One run of a tape test or subtest. Its own part is over at `t.end()`, when its plan is met, or, with no plan, a
 * turn after it declares a subtest. Then come its subtests, and then its teardowns.
 */
export class RunningTest {
  readonly #declaration: Declaration;
  readonly #t: TestContext;
  readonly #harness: Harness;
  readonly #subtests: Declaration[] = [];
  readonly #teardowns: (() => unknown)[] = [];
  readonly #endListeners: (() => void)[];
  readonly #canExcuse: boolean;
  readonly #errors: unknown[] = [];
  #wait: Wait | undefined;
  /** When the time that the suite gave it, or a test around it, runs out. */
  #due: number | undefined;
  /** The wait for its function's promise, or for a teardown. Unlike the other, it does not end at `t.end()`. */
  #laterWait: Wait | undefined;
  #plan: { count: number; fail(): void } | undefined;
  #count = 0;
  #calledEnd = false;
  #failed = false;
  /** Why a failed assertion did not count. */
  #todo: string | undefined;
  /** Set when it threw or timed out. What its leftover callbacks assert then says nothing new. */
  #abandoned = false;
  #closed = false;

  constructor(
    declaration: Declaration,
    t: TestContext,
    harness: Harness,
    { due, canExcuse = false }: Setting = {},
  ) {
    this.#declaration = declaration;
    this.#t = t;
    this.#harness = harness;
    this.#due = due;
    this.#canExcuse = canExcuse;
    this.#endListeners = [...declaration.endListeners];
  }

  async run(): Promise<void> {
    const skip = skipReason(this.#declaration);
    if (skip) this.#t.skip(skip);
    const outer = this.#harness.current;
    this.#harness.current = this;
    try {
      await this.#runParts();
    } finally {
      this.#closed = true;
      this.#harness.current = outer;
    }
    throwAll(this.#t, this.#errors);
    if (this.#todo && !this.#failed && !this.#canExcuse) this.#t.skip(this.#todo);
  }

  /** The reason of its `todo`, if nothing else failed. It is given once, since the next try may not get this far. */
  takeExcuse(): string | undefined {
    const excuse = this.#failed ? undefined : this.#todo;
    this.#todo = undefined;
    return excuse;
  }

  /** Fails the test and gives up what it is waiting for. */
  abandon(thrown: unknown): void {
    this.#addError(thrown);
    this.#abandoned = true;
    this.#wait?.end();
    this.#laterWait?.end();
  }

  async #runParts(): Promise<void> {
    const { body, site, options } = this.#declaration;
    if (!body)
      return this.#addError(errorAt(site, 'The test has no function. Give it one, or mark it todo.'));

    const limit = options.timeout === undefined ? this.#timeLeft() : this.#limitTo(options.timeout);
    const wait = (this.#wait = new Wait(this.#t, limit, (ms) => this.#timedOut(ms)));
    const api = this.#api();
    let returned: PromiseLike<unknown> | undefined;
    try {
      const result = body.call(api, api);
      if (isThenable(result)) returned = this.#endWith(result);
    } catch (thrown) {
      this.abandon(thrown);
    }
    await wait.ended;
    if (options.ignoreSyncTimeout === false && !this.#abandoned && wait.elapsed >= wait.limit)
      this.#timedOut(wait.limit);

    await this.#runQueued();
    // tape goes on while an async function still runs. Waiting keeps what that asserts in this block.
    if (returned && !this.#stopped) await this.#awaitWithin(returned, () => {});
    await clock.nextTurn();
    await this.#runQueued();
    if (!this.#stopped && this.#plan && this.#count !== this.#plan.count) this.#plan.fail();
    for (const listener of this.#endListeners) this.#guarded(listener);
  }

  get #stopped(): boolean {
    return this.#abandoned || this.#t.signal.aborted;
  }

  async #endWith(result: PromiseLike<unknown>): Promise<void> {
    try {
      await result;
      if (!this.#calledEnd) this.#end();
    } catch (thrown) {
      const { todo } = this.#declaration.options;
      if (todo || this.#closed) this.#record({ ok: false, name: show(thrown) });
      if (todo) this.#wait?.end();
      else if (!this.#closed) this.abandon(thrown);
    }
  }

  async #runQueued(): Promise<void> {
    while (this.#subtests.length > 0 && !this.#t.signal.aborted) {
      const subtest = this.#subtests.shift()!;
      this.#count++;
      const ok = await this.#t.subtest(subtest.name, (t) =>
        new RunningTest(subtest, t, this.#harness, { due: this.#due }).run(),
      );
      this.#failed ||= !ok;
    }
    while (this.#teardowns.length > 0) {
      const result = this.#guarded(this.#teardowns.shift()!);
      if (!isThenable(result)) continue;
      const { site } = this.#declaration;
      await this.#awaitWithin(result, (limit) =>
        this.#addError(errorAt(site, `A teardown of the test timed out after ${limit} ms.`)),
      );
    }
  }

  #timeLeft(now = clock.now()): number | undefined {
    return this.#due === undefined ? undefined : Math.max(Math.round(this.#due - now), 1);
  }

  /** Adds a limit, and gives the time that is left. The one that ends first holds. */
  #limitTo(ms: number): number | undefined {
    const now = clock.now();
    this.#due = Math.min(this.#due ?? Infinity, now + (ms || Infinity));
    return this.#timeLeft(now);
  }

  async #awaitWithin(work: PromiseLike<unknown>, onTimeout: (limit: number) => void): Promise<void> {
    const wait = (this.#laterWait = new Wait(
      this.#t,
      this.#stopped ? undefined : this.#timeLeft(),
      onTimeout,
    ));
    Promise.resolve(work)
      .catch((thrown: unknown) => this.#addError(thrown))
      .then(wait.end);
    await wait.ended;
  }

  #guarded(fn: () => unknown): unknown {
    try {
      return fn();
    } catch (thrown) {
      return this.#addError(thrown);
    }
  }

  #timedOut(limit: number): void {
    const awaited = this.#plan
      ? `It planned ${counted(this.#plan.count)}, and made ${this.#count}.`
      : 'It did not call t.end().';
    const message = `The test timed out after ${limit} ms. ${awaited}`;
    if (!this.#declaration.options.todo) return this.abandon(errorAt(this.#declaration.site, message));
    this.#record({ ok: false, name: message });
    this.#abandoned = true;
  }

  #addError(thrown: unknown): void {
    this.#errors.push(thrown);
    this.#noteFailure();
  }

  #noteFailure(): void {
    this.#failed = true;
    this.#harness.onFailure();
  }

  #end(): void {
    this.#calledEnd = true;
    this.#wait?.end();
  }

  /** What else happens in this turn may still break the plan, or set one. */
  #endSoon(stillHolds: () => boolean = () => true): void {
    void clock.nextTurn().then(() => stillHolds() && this.#wait?.end());
  }

  get #isPlanMet(): boolean {
    return this.#plan?.count === this.#count + this.#subtests.length;
  }

  #assert(result: Result): void {
    if (this.#calledEnd)
      return this.#record({ ok: false, name: `t.end() was already called: ${String(result.name)}` });
    this.#count++;
    this.#record(result);
    if (this.#isPlanMet) this.#endSoon();
    else if (this.#plan && this.#count + this.#subtests.length > this.#plan.count) {
      this.#plan.fail();
      this.#endSoon();
    }
  }

  #record({ ok, name, extra, describe }: Result): void {
    const t = this.#t;
    if (this.#closed && (ok || this.#failed)) return;
    const title = String(extra?.message ?? name);
    const todo = extra?.todo ?? this.#declaration.options.todo;
    const fail = (): unknown => (describe?.(t, title) ?? true) && t.fail(title);
    if (extra?.skip) t.note(`skipped: ${title}`);
    else if (ok) t.pass(title);
    else if (todo) {
      this.#todo ??= todoReason(todo);
      if (this.#canExcuse && !this.#closed) fail();
      else t.note(`${todoReason(todo)}: ${title}`);
    } else {
      this.#noteFailure();
      fail();
    }
  }

  #setPlan(count: number): void {
    const site = callerSite();
    let reported = false;
    const fail = (): void => {
      if (reported) return;
      reported = true;
      const message = `Planned ${counted(count)}, and made ${this.#count}.`;
      if (this.#closed || this.#declaration.options.todo) this.#record({ ok: false, name: message });
      else this.#addError(errorAt(site, message));
    };
    this.#plan = { count, fail };
  }

  #addSubtest(subtest: Declaration): void {
    if (this.#closed) return void this.#harness.late.push(subtest);
    this.#subtests.push(subtest);
    if (this.#isPlanMet) this.#endSoon();
    else this.#endSoon(() => !this.#plan?.count);
  }

  /** Every member works when it is taken off the object, as in tape. */
  #api(): TapeTest {
    const checks = assertions((result) => this.#assert(result));
    const teardown = (callback: () => unknown): void => {
      if (typeof callback !== 'function')
        checks.fail(`t.teardown() takes a function, and got ${show(callback)}`);
      else if (this.#closed) this.#t.cleanup(callback);
      else this.#teardowns.push(callback);
    };
    const on = (event: string, listener: () => void): TapeTest => {
      checkEvent(event);
      this.#endListeners.push(listener);
      return api;
    };
    const [count, closed] = [() => this.#count, () => this.#closed];
    const api: TapeTest = {
      ...checks,
      ...spies(teardown),
      name: this.#declaration.name,
      get assertCount() {
        return count();
      },
      get ended() {
        return closed();
      },
      teardown,
      on,
      once: on,
      test: (...args: unknown[]) => this.#addSubtest(readDeclaration(args)),
      plan: (planned) => this.#setPlan(planned),
      end: (error) => {
        if (error) checks.error(error);
        if (this.#calledEnd) this.#record({ ok: false, name: 't.end() was already called' });
        this.#end();
      },
      timeoutAfter: (ms) => {
        if (!ms) throw new TypeError(`t.timeoutAfter() takes a number of ms above 0, and got ${show(ms)}.`);
        this.#wait?.restart(this.#limitTo(ms));
      },
      comment: (message) => this.#t.note(String(message).trim()),
      assertion: (fn, ...args) => Reflect.apply(fn, api, args),
    };
    return api;
  }
}
