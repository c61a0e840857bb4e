import { readFileSync } from 'node:fs';
import { isProjectFile } from '../loader/files.js';

type Key = string | symbol;

interface Change {
  key: Key;
  /** Whether it is a global that did not exist before. */
  added: boolean;
  undo(): boolean;
  keep(): void;
}

function describe(target: object): Map<Key, PropertyDescriptor> {
  return new Map(Reflect.ownKeys(target).map((key) => [key, Object.getOwnPropertyDescriptor(target, key)!]));
}

function textOf(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

/** What a file may change in its process and the next must not see: globals, `console`, the environment, the folder. */
export class Globals {
  readonly #cwd = process.cwd();
  readonly #env = process.env;
  readonly #variables = { ...process.env };
  readonly #objects: [object, Map<Key, PropertyDescriptor>][];
  readonly #assigned = new Set<Key>();

  constructor() {
    // Node's setters keep their value out of sight, so they are made to define a property that can be seen and undone.
    for (const [key, { set, configurable, enumerable }] of describe(globalThis)) {
      if (!set || !configurable) continue;
      Object.defineProperty(globalThis, key, {
        set: (value: unknown) => {
          this.#assigned.add(key);
          Object.defineProperty(globalThis, key, { value, writable: true, configurable, enumerable });
        },
      });
    }
    this.#objects = [globalThis, console].map((target) => [target, describe(target)]);
  }

  /**
   * Puts everything back after a file that loaded the modules in `loaded`. Returns false if the process is unfit
   * for another file.
   *
   * A dependency stays loaded, so undoing what it did on import, as a polyfill or dotenv does, would break the next
   * file that imports it. So after a file that loaded new dependencies, the sources say whose each change was, and
   * a doubt is settled by a new process.
   */
  restore(loaded: readonly string[]): boolean {
    const dependencies = loaded.filter((file) => file.includes('node_modules'));
    let project: string | undefined;
    let fit = true;
    for (const change of this.#changes()) {
      const name = typeof change.key === 'string' ? change.key : (change.key.description ?? '');
      if (dependencies.length > 0) {
        project ??= loaded.filter(isProjectFile).map(textOf).join('\n');
        if (
          change.added &&
          !project.includes(name) &&
          dependencies.some((file) => textOf(file).includes(name))
        ) {
          change.keep();
          continue;
        }
        if (
          !project
            .split(name)
            .slice(1)
            .some((after) => /^['"`\])]*\s*(\?\?|\|\|)?=[^=]/.test(after))
        )
          fit = false;
      }
      if (!change.undo()) fit = false;
    }
    try {
      process.chdir(this.#cwd);
    } catch {
      fit = false;
    }
    return fit;
  }

  *#changes(): Generator<Change> {
    for (const [target, before] of this.#objects) {
      for (const key of new Set([...before.keys(), ...Reflect.ownKeys(target)])) {
        const [old, present] = [before.get(key), Object.getOwnPropertyDescriptor(target, key)];
        if (
          old &&
          present &&
          Object.is(old.value, present.value) &&
          old.get === present.get &&
          old.writable === present.writable
        )
          continue;
        const undo = (): boolean =>
          old ? Reflect.defineProperty(target, key, old) : Reflect.deleteProperty(target, key);
        const keep = (): void => void before.set(key, present!);
        // Node's lazy globals replace themselves on first read, and its fetch keeps its state under symbols for good.
        if (old?.get && !this.#assigned.delete(key) && undo()) continue;
        if (
          typeof key === 'symbol' &&
          present?.configurable === false &&
          key.description?.startsWith('undici.')
        )
          keep();
        else yield { key, added: !old && target === globalThis, undo, keep };
      }
    }
    process.env = this.#env;
    const present = { ...process.env };
    for (const key of Object.keys({ ...this.#variables, ...present })) {
      const old = this.#variables[key];
      if (old === present[key]) continue;
      const undo = (): boolean =>
        old === undefined ? delete process.env[key] : Reflect.set(process.env, key, old);
      yield { key, added: false, undo, keep: () => {} };
    }
  }
}
