import { show, type Site } from '../engine.js';
import { callerSite } from '../errors.js';
import { isThenable } from '../waiting.js';
import type { Dialect } from './dialect.js';
import { Callback, Group, type HookKind, type Options } from './tree.js';

const kindOf = (fn: Function): string => String(Reflect.get(fn, Symbol.toStringTag));

export const isAsyncFunction = (fn: Function): boolean => kindOf(fn) === 'AsyncFunction';

function checkFunction(what: string, fn: unknown): asserts fn is Function {
  if (typeof fn !== 'function') throw new TypeError(`${what} needs a function, and got ${show(fn)}.`);
  if (kindOf(fn).includes('Generator'))
    throw new TypeError(`rolecall/adopt does not support a generator function, which ${what} has.`);
}

/** Builds the tree from a suite's calls of `describe`, `it` and the hooks. */
export class Collector {
  readonly root = new Group('', undefined, callerSite(), {});
  /** The promises of `describe` functions that nothing has waited for. */
  readonly unawaited: Promise<unknown>[] = [];
  /** Whether `runDeferred` will be called, so that an async `describe` function can wait for its turn. */
  canDefer = false;
  readonly #name: string;
  readonly #dialect: Dialect;
  readonly #deferred: [Group, Function][] = [];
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

  addGroup(title: string, options: Options, fn: unknown, site: Site): Group | Callback {
    if (!fn && (options.skip || !this.#dialect.mayBe('mocha'))) return this.addTest(title, options, fn, site);
    const parent = this.#parentOf(`The group "${title}"`);
    checkFunction(`the group "${title}"`, fn);
    const group = new Group(title, parent, site, options);
    parent.children.push(group);
    if (this.canDefer && isAsyncFunction(fn) && this.#dialect.mayBe('vitest')) {
      this.#deferred.push([group, fn]);
      return group;
    }
    this.#current = group;
    try {
      const returned: unknown = fn.call(group);
      if (isThenable(returned)) this.#keep(returned);
    } finally {
      this.#current = parent;
    }
    return group;
  }

  addHook(kind: HookKind, title: string, options: Options, fn: unknown): Callback {
    const parent = this.#parentOf(`A ${kind} hook`);
    checkFunction(`a ${kind} hook`, fn);
    const hook = new Callback(title, parent, callerSite(), options, fn);
    parent.hooks[kind].push(hook);
    return hook;
  }

  /** One at a time, because only that tells whose tests are declared after an `await`. */
  async runDeferred(): Promise<void> {
    for (const [group, fn] of this.#deferred) await fn.call((this.#current = group));
  }

  close(): void {
    this.#current = undefined;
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
