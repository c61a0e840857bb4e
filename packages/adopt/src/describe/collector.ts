import type { Site } from '../engine.js';
import { callerSite } from '../errors.js';
import { isThenable } from '../waiting.js';
import type { Dialect } from './dialect.js';
import { checkFunction, isAsyncFunction } from './functions.js';
import { Callback, Group, type HookKind, type Options } from './tree.js';

/** Builds the tree from a suite's calls of `describe`, `it` and the hooks. */
export class Collector {
  readonly root = new Group('', undefined, callerSite(), {});
  /** The promises of `describe` functions that nothing has waited for. */
  readonly unawaited: Promise<unknown>[] = [];
  /** Whether `runDeferred` will be called, so that an async `describe` function can wait for its turn. */
  canDefer = false;
  readonly #name: string;
  readonly #dialect: Dialect;
  readonly #deferred: [Group, () => unknown][] = [];
  #current: Group | undefined = this.root;

  constructor(name: string, dialect: Dialect) {
    this.#name = name;
    this.#dialect = dialect;
  }

  addTest(title: string, options: Options, fn: unknown, site: Site): Callback {
    const parent = this.#parentOf(`The test "${title}"`);
    if (fn) checkFunction(`the test "${title}"`, fn);
    else options.skip ??= 'the test has no function';
    const test = new Callback(title, parent, site, options, fn as Function | undefined);
    parent.children.push(test);
    return test;
  }

  addGroup(title: string, options: Options, fn: unknown, site: Site, test: Function): Group | Callback {
    if (!fn && (options.skip || !this.#dialect.mayBe('mocha'))) return this.addTest(title, options, fn, site);
    const parent = this.#parentOf(`The group "${title}"`);
    checkFunction(`the group "${title}"`, fn);
    const group = new Group(title, parent, site, options);
    parent.children.push(group);
    // Vitest calls a group's function once the one around it has ended, and gives it `test`.
    const call = (): unknown => (this.#dialect.mayBe('vitest') ? fn.call(group, test) : fn.call(group));
    if (this.#dialect.is('vitest') || (this.canDefer && isAsyncFunction(fn) && this.#dialect.mayBe('vitest')))
      this.#deferred.push([group, call]);
    else this.#fill(group, call);
    return group;
  }

  addHook(kind: HookKind, title: string, options: Options, fn: unknown): Callback {
    const parent = this.#parentOf(`A ${kind} hook`);
    return parent.addHook(kind, title, options, fn);
  }

  /** One at a time, because only that tells whose tests are declared after an `await`. */
  async runDeferred(): Promise<void> {
    for (const [group, call] of this.#deferred) {
      this.#current = group;
      await call();
    }
  }

  /** For a caller that cannot wait. */
  runDeferredNow(): void {
    for (const [group, call] of this.#deferred) this.#fill(group, call);
  }

  close(): void {
    this.#current = undefined;
  }

  #fill(group: Group, call: () => unknown): void {
    const outer = this.#current;
    this.#current = group;
    try {
      const returned = call();
      if (isThenable(returned)) this.#keep(returned);
    } finally {
      this.#current = outer;
    }
  }

  #keep(returned: PromiseLike<unknown>): void {
    const promise = Promise.resolve(returned);
    // The role's setup reports it.
    promise.catch(() => {});
    this.unawaited.push(promise);
  }

  #parentOf(what: string): Group {
    if (this.#current) return this.#current;
    throw new Error(
      `${what} was declared after fromDescribe("${this.#name}") had finished, so it cannot run. Declare it outside any test. If it follows an await, write await fromDescribe(name, async () => …).`,
    );
  }
}
