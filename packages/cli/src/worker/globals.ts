import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers';
// Loading it replaces process.chdir, which must not look like a test's doing.
import 'node:worker_threads';
import { authorship, type Change } from './authorship.js';

type Key = string | symbol;
type Snapshot = Map<Key, PropertyDescriptor>;

interface Reversible extends Change {
  undo(): boolean;
  keep(): void;
}

/** Besides `globalThis`, the objects whose members tests most often replace. */
const WATCHED: object[] = [
  console,
  process,
  fs,
  timers,
  performance,
  Math,
  JSON,
  Date,
  Promise,
  Error,
  ...[Object, Array, String, Date].map(({ prototype }) => prototype),
];

/** Node changes these members of `process` as it runs. */
const VOLATILE = /^(_|ppid$)/;

function snapshot(target: object): Snapshot {
  return new Map(Reflect.ownKeys(target).map((key) => [key, Object.getOwnPropertyDescriptor(target, key)!]));
}

function isSame(a: PropertyDescriptor | undefined, b: PropertyDescriptor | undefined): boolean {
  return Object.is(a?.value, b?.value) && a?.get === b?.get && a?.writable === b?.writable;
}

/** What a file may change in its process and the next must not see: globals, built-ins, the environment, the folder. */
export class Globals {
  readonly #cwd = process.cwd();
  readonly #env = process.env;
  readonly #variables = { ...process.env };
  readonly #argv = [...process.argv];
  readonly #snapshots: [object, Snapshot][];
  readonly #assigned = new Set<Key>();

  constructor() {
    // Node's setters keep their value out of sight, so they are made to define a property that can be seen and undone.
    for (const [key, { set, configurable, enumerable }] of snapshot(globalThis)) {
      if (!set || !configurable) continue;
      Object.defineProperty(globalThis, key, {
        set: (value: unknown) => {
          this.#assigned.add(key);
          Object.defineProperty(globalThis, key, { value, writable: true, configurable, enumerable });
        },
      });
    }
    this.#snapshots = [globalThis, ...WATCHED].map((target) => [target, snapshot(target)]);
  }

  /** Puts everything back after a file that loaded `loaded`. Returns false if the process is unfit for another. */
  restore(loaded: readonly string[]): boolean {
    const authorOf = authorship(loaded);
    let fit = true;
    const changes = [...this.#changes()];
    for (const change of changes) {
      const author = authorOf(change);
      if (author === 'dependency') change.keep();
      else if (!change.undo() || author === 'unknown') fit = false;
    }
    if (changes.some(({ kind }) => kind === 'member')) syncBuiltinESMExports();
    process.argv.splice(0, Infinity, ...this.#argv);
    try {
      process.chdir(this.#cwd);
    } catch {
      fit = false;
    }
    return fit;
  }

  *#changes(): Generator<Reversible> {
    for (const [target, before] of this.#snapshots) {
      const added = Reflect.ownKeys(target).filter((key) => !before.has(key));
      for (const key of [...before.keys(), ...added]) {
        const [old, present] = [before.get(key), Object.getOwnPropertyDescriptor(target, key)];
        if (isSame(old, present)) continue;
        const name = typeof key === 'string' ? key : (key.description ?? '');
        if (target === process && VOLATILE.test(name)) continue;
        const put = (descriptor: PropertyDescriptor | undefined): boolean =>
          descriptor ? Reflect.defineProperty(target, key, descriptor) : Reflect.deleteProperty(target, key);
        const undo = (): boolean => put(old);
        const keep = (): void => void (present ? before.set(key, present) : before.delete(key));
        // Node's lazy properties replace themselves on first read, and its fetch keeps its state under symbols for good.
        if (old?.get && !this.#assigned.delete(key) && put(old)) continue;
        if (!old && name.startsWith('undici.') && !/Mock|Proxy/.test(present!.value?.constructor?.name))
          keep();
        else
          yield { name, kind: target !== globalThis ? 'member' : old ? 'global' : 'new global', undo, keep };
      }
    }
    process.env = this.#env;
    const present = { ...process.env };
    for (const name of Object.keys({ ...this.#variables, ...present })) {
      const old = this.#variables[name];
      if (old === present[name]) continue;
      const undo = (): boolean =>
        old === undefined ? delete process.env[name] : Reflect.set(process.env, name, old);
      yield { name, kind: 'variable', undo, keep: () => {} };
    }
  }
}
