import { suggest } from '../failures/suggestion.js';
import { isSchema, type Schema } from '../schemas/schema.js';
import { checkDiffOptions, type DiffOptions } from '../values/options.js';
import { show } from '../values/show.js';
import { isRevision } from './revisions.js';
import type { Capability } from './types.js';

export interface FixtureOptions<Value = unknown> {
  /** Checks built, passed and assigned values. */
  schema?: Schema | undefined;
  /** How long a value lasts: one `runMe` (the default), one block, or the process. */
  scope?: 'run' | 'test' | 'worker' | undefined;
  /** Build and await it before the hooks of its scope, so that it reads as a plain value. */
  eager?: boolean | undefined;
  /** Awaited exactly once for each value that this builder made. */
  dispose?: ((value: Value) => unknown) | undefined;
  /** Make assignment throw. */
  readonly?: boolean | undefined;
  /** Make it the role's own helper: overriding it or passing it is an error. */
  final?: boolean | undefined;
  /** The time limit in ms for building it, and for disposing it. */
  timeout?: number | undefined;
}

export interface BlockOptions<Self, Name = Capability<Self>> {
  /** A capability's name or a function, asked once the eager fixtures are built. False is reported as a skip. */
  when?: ((self: Self) => unknown) | Name | undefined;
  /** Why it does not run. */
  skip?: string | false | undefined;
  /** Why it is expected to fail. If it passes, the run fails. */
  todo?: string | false | undefined;
  /** Skip the other blocks of the run. An error when `CI` is set. */
  only?: boolean | undefined;
  /** How many assertions the block makes. */
  plan?: number | undefined;
  /** In ms: 5000 by default, and `Infinity` for none. */
  timeout?: number | undefined;
  /** How many more times to try it after a failure. */
  retry?: number | undefined;
  tags?: readonly string[] | undefined;
  /** End the block at its first failed assertion. */
  stopOnFailure?: boolean | undefined;
  /** How its failed comparisons are shown. */
  diff?: DiffOptions | undefined;
  /** The revision that added it, as dotted numbers such as `'1.2'`. Consumers choose a revision with `.pin`. */
  since?: string | undefined;
  /** The http or https address of its clause in a specification. */
  link?: string | undefined;
  /** `'ignore'` is for a block that leaves a rejection unhandled on purpose. */
  unhandledRejections?: 'ignore' | 'fail' | undefined;
}

/** Block options as a layer keeps them. `when` is always a function, since the first release knows no other. */
export type StoredOptions = BlockOptions<object, never> & { capability?: string };

export interface TodoOptions {
  /** Excuse only failures whose message or assertion name matches. */
  error?: RegExp | undefined;
  /** Accept a pass too. */
  flaky?: boolean | undefined;
}

export interface HookOptions {
  /** Run an `eachTest` hook only for the blocks of its own role. */
  own?: boolean | undefined;
  /** The hook's time limit in ms. */
  timeout?: number | undefined;
}

type Kind = readonly [description: string, accepts: (value: unknown) => boolean];

const FLAG: Kind = ['true or false', (value) => typeof value === 'boolean'];
const FUNCTION: Kind = ['a function', (value) => typeof value === 'function'];
const COUNT: Kind = ['a whole number, 0 or more', (value) => Number.isInteger(value) && Number(value) >= 0];
const LIMIT: Kind = [
  'a number of ms above 0, or Infinity for no limit',
  (value) => typeof value === 'number' && value > 0,
];
const REASON: Kind = [
  'a string that gives the reason',
  (value) => value === false || (typeof value === 'string' && value !== ''),
];

/** By its tag, which holds across realms. */
export function isRegExp(value: unknown): value is RegExp {
  return Object.prototype.toString.call(value) === '[object RegExp]';
}

function isWebAddress(value: unknown): boolean {
  return typeof value === 'string' && /^https?:\/\/[^\s\p{Cc}]+$/iu.test(value) && URL.canParse(value);
}

const KINDS = {
  fixture: {
    schema: ['a zod schema or another Standard Schema', isSchema],
    scope: [
      '"run", "test" or "worker"',
      (value) => value === 'run' || value === 'test' || value === 'worker',
    ],
    eager: FLAG,
    dispose: FUNCTION,
    readonly: FLAG,
    final: FLAG,
    timeout: LIMIT,
  } satisfies Record<keyof FixtureOptions, Kind>,
  block: {
    when: [
      "a function or a fixture's name",
      (value) => typeof value === 'function' || (typeof value === 'string' && value !== ''),
    ],
    skip: REASON,
    todo: REASON,
    only: FLAG,
    plan: COUNT,
    timeout: LIMIT,
    retry: COUNT,
    tags: [
      'an array of strings',
      (value) => Array.isArray(value) && value.every((tag) => typeof tag === 'string'),
    ],
    stopOnFailure: FLAG,
    diff: [
      'an object such as { style: "table" }',
      (value) => typeof value === 'object' && (checkDiffOptions(value as DiffOptions), true),
    ],
    since: ["a string of dotted numbers, such as '1.2'", isRevision],
    link: ['an http or https address', isWebAddress],
    unhandledRejections: ['"ignore" or "fail"', (value) => value === 'ignore' || value === 'fail'],
  } satisfies Record<keyof BlockOptions<object>, Kind>,
  todo: { error: ['a RegExp', isRegExp], flaky: FLAG } satisfies Record<keyof TodoOptions, Kind>,
  hook: { own: FLAG, timeout: LIMIT } satisfies Record<keyof HookOptions, Kind>,
};

/** Plain JavaScript has no compiler to catch a misspelt option, which would otherwise do nothing. */
export function checkOptions(of: keyof typeof KINDS, options: unknown, call: string): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`${call} takes its options as an object, and got ${show(options)}.`);
  }
  const kinds: Record<string, Kind> = KINDS[of];
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(kinds, key)) {
      throw new TypeError(`${call} has no option "${key}". ${suggest(key, Object.keys(kinds))}`);
    }
    const [description, accepts] = kinds[key]!;
    if (value !== undefined && !accepts(value)) {
      throw new TypeError(`The option "${key}" of ${call} must be ${description}, and is ${show(value)}.`);
    }
  }
}

export function isBlockOption(name: string): boolean {
  return Object.hasOwn(KINDS.block, name);
}

/** Checks and copies block options. */
export function toStoredOptions(options: unknown, call: string): StoredOptions {
  if (options === undefined) throw new TypeError(`${call} needs options, such as { timeout: 100 }.`);
  checkOptions('block', options, call);
  const { when: capability } = options as BlockOptions<object, string>;
  if (typeof capability !== 'string') return { ...(options as StoredOptions) };
  const when = (self: object): unknown => {
    // The plan has checked this, unless a copy of the first release made it.
    if (!(capability in self)) throw new Error(`{ when: "${capability}" } names no fixture.`);
    return Reflect.get(self, capability);
  };
  return { ...(options as StoredOptions), when, capability };
}

export function checkName(name: unknown, what: string): asserts name is string {
  if (typeof name !== 'string' || name === '') {
    throw new TypeError(`${what} must be a string that is not empty, and is ${show(name)}.`);
  }
}

export function checkCallback(fn: unknown, call: () => string, example: string): void {
  if (typeof fn !== 'function') {
    throw new TypeError(`${call()} needs a function, such as ${example}, and got ${show(fn)}.`);
  }
  const tag = (fn as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  if (tag === 'GeneratorFunction' || tag === 'AsyncGeneratorFunction') {
    throw new TypeError(`${call()} got a generator function, whose body would never run. Use ${example}.`);
  }
}
