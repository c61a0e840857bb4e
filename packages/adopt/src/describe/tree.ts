// What a suite declares. The classes have the members of Mocha's own, because suites are handed them.
import { locate, show, type Site } from '../engine.js';
import { callerSite } from '../errors.js';
import { checkFunction } from './functions.js';
import type { Duration, MochaContext } from './types.js';

export type HookKind = 'beforeAll' | 'beforeEach' | 'afterEach' | 'afterAll';

export interface Options {
  timeout?: number | undefined;
  slow?: number | undefined;
  retries?: number | undefined;
  repeats?: number | undefined;
  /** The reason. */
  skip?: string | undefined;
  only?: boolean | undefined;
  /** It passes only if its function fails. */
  fails?: boolean | undefined;
  bail?: boolean | undefined;
}

export const SKIPPED = 'skipped by the suite';

const MOCHA_DEFAULTS = { timeout: 2000, slow: 75, retries: -1 };
const UNITS = { ms: 1, mil: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

function toNumber(value: Duration): number {
  if (typeof value === 'number' && !Number.isNaN(value)) return value;
  const [, amount, unit = 'ms'] =
    /^(\d*\.?\d+) *(?:(ms|mil|[smhd])[a-z]*)?$/.exec(String(value).toLowerCase()) ?? [];
  if (amount === undefined) throw new TypeError(`${show(value)} is not a number, or a time such as "2s".`);
  return Number(amount) * UNITS[unit as keyof typeof UNITS];
}

abstract class Declaration {
  readonly title: string;
  readonly parent: Group | undefined;
  readonly site: Site;
  options: Options;

  constructor(title: string, parent: Group | undefined, site: Site, options: Options) {
    this.title = title;
    this.parent = parent;
    this.site = site;
    // A group's retries reach only what is declared after they are set.
    this.options = { ...options, retries: options.retries ?? parent?.options.retries };
  }

  /** The groups around it, outermost first. */
  get groups(): Group[] {
    return this.parent ? [...this.parent.groups, this.parent] : [];
  }

  get pending(): boolean {
    return this.option('skip') !== undefined;
  }

  set pending(pending: boolean) {
    this.options = { ...this.options, skip: pending ? SKIPPED : undefined };
  }

  get file(): string | undefined {
    return locate(this.site)?.file;
  }

  isPending(): boolean {
    return this.pending;
  }

  /** Its own, or that of the nearest group that has it. */
  option<Key extends keyof Options>(key: Key): Options[Key] {
    return this.options[key] ?? (key === 'retries' ? undefined : this.parent?.option(key));
  }

  titlePath(): string[] {
    return this.parent ? [...this.parent.titlePath(), this.title] : [];
  }

  fullTitle(): string {
    return this.titlePath().join(' ');
  }

  timeout(limit?: Duration): this | number {
    return this.setting('timeout', limit);
  }

  slow(limit?: Duration): this | number {
    return this.setting('slow', limit);
  }

  retries(count?: number): this | number {
    return this.setting('retries', count);
  }

  private setting(key: keyof typeof MOCHA_DEFAULTS, value: Duration | undefined): this | number {
    if (value === undefined) return this.option(key) ?? MOCHA_DEFAULTS[key];
    this.options = { ...this.options, [key]: toNumber(value) };
    return this;
  }
}

/** A test, or else a hook. */
export class Callback extends Declaration {
  declare readonly parent: Group;
  readonly fn: Function | undefined;

  constructor(title: string, parent: Group, site: Site, options: Options, fn: Function | undefined) {
    super(title, parent, site, options);
    this.fn = fn;
  }

  get ctx(): MochaContext {
    return this.parent.ctx;
  }

  get type(): 'test' | 'hook' {
    return 'test';
  }
}

export class Hook extends Callback {
  override get type(): 'hook' {
    return 'hook';
  }
}

/** The methods of `this`, which act on the test or hook that is running. */
const CONTEXT_METHODS = {
  get _runnable(): unknown {
    return (this as unknown as MochaContext).test;
  },
  runnable(this: MochaContext) {
    return this.test!;
  },
  skip(this: MochaContext) {
    return this.runnable().skip();
  },
  ...Object.fromEntries(
    (['timeout', 'slow', 'retries'] as const).map((key) => [
      key,
      function (this: MochaContext, value?: number) {
        if (value === undefined) return this.runnable()[key]();
        this.runnable()[key](value);
        return this;
      },
    ]),
  ),
};

export class Group extends Declaration {
  readonly children: (Group | Callback)[] = [];
  readonly hooks: Record<HookKind, Callback[]> = {
    beforeAll: [],
    beforeEach: [],
    afterEach: [],
    afterAll: [],
  };
  readonly ctx: MochaContext = Object.create(this.parent?.ctx ?? CONTEXT_METHODS);

  get root(): boolean {
    return !this.parent;
  }

  get tests(): Callback[] {
    return this.children.filter((child) => child instanceof Callback);
  }

  get suites(): Group[] {
    return this.children.filter((child) => child instanceof Group);
  }

  addHook(kind: HookKind, title: string, options: Options, fn: unknown): Hook {
    checkFunction(`a ${kind} hook`, fn);
    const hook = new Hook(title, this, callerSite(), options, fn);
    this.hooks[kind].push(hook);
    return hook;
  }

  readonly beforeAll = this.#hookMethod('beforeAll');
  readonly beforeEach = this.#hookMethod('beforeEach');
  readonly afterEach = this.#hookMethod('afterEach');
  readonly afterAll = this.#hookMethod('afterAll');

  #hookMethod(kind: HookKind): (first: unknown, second?: unknown) => Hook {
    return (first, second) => {
      const isTitled = typeof first === 'string';
      return this.addHook(kind, isTitled ? first : `${kind} hook`, {}, isTitled ? second : first);
    };
  }

  bail(bail?: boolean): this | boolean {
    if (bail === undefined) return this.option('bail') ?? false;
    this.options.bail = bail;
    return this;
  }
}

/** Every test under `group`. Mocha runs a group's own tests before its groups, and the others keep the written order. */
export function testsOf(group: Group, ownFirst: boolean): Callback[] {
  const children = ownFirst ? [...group.tests, ...group.suites] : group.children;
  return children.flatMap((child) => (child instanceof Group ? testsOf(child, ownFirst) : child));
}

/** The tests that `.only` picks. One inside a group that has it narrows the group's. */
export function onlyTests(node: Group | Callback): Callback[] {
  if (node instanceof Callback) return node.options.only ? [node] : [];
  const inner = node.children.flatMap(onlyTests);
  return inner.length === 0 && node.options.only ? testsOf(node, false) : inner;
}
