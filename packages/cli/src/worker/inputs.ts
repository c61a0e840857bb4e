// What a test file's verdict may depend on besides its modules, for --watch and --changed.
import childProcess from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { dirname, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import threads from 'node:worker_threads';
import { isProjectFile } from '../loader/files.js';

/** Each also has a `Sync` twin, and most one in `fs.promises`. */
const ON_FILES = [
  'readFile',
  'open',
  'stat',
  'lstat',
  'access',
  'exists',
  'copyFile',
  'readlink',
  'createReadStream',
  'openAsBlob',
];
const ON_FOLDERS = ['readdir', 'opendir', 'cp'];

export class Inputs {
  readonly #paths = new Set<string>();
  #isKnown = true;

  /** It replaces functions, so it comes before they are watched. */
  constructor() {
    const follow = (names: string[], note: (path: unknown) => void): void => {
      for (const name of names)
        for (const [owner, key] of [
          [fs, name],
          [fs, `${name}Sync`],
          [fs.promises, name],
        ] as const)
          spy(owner, key, note);
    };
    follow(ON_FILES, (path) => this.#add(path, ''));
    follow(ON_FOLDERS, (path) => (this.#add(path, ''), this.#add(path, sep)));
    follow(['glob'], () => this.giveUp());
    spy(process, 'loadEnvFile', (path) => this.#add(path ?? '.env', ''));
    // What another process or thread reads cannot be seen. rolecall's own compiler has a thread.
    spy(childProcess.ChildProcess.prototype, 'spawn', () => this.giveUp());
    for (const name of ['spawnSync', 'execSync', 'execFileSync'])
      spy(childProcess, name, () => this.giveUp());
    spy(
      threads,
      'Worker',
      (path) => /[\\/]esbuild[\\/]lib[\\/]main\.js$/.test(String(path)) || this.giveUp(),
    );
    syncBuiltinESMExports();
  }

  giveUp(): void {
    this.#isKnown = false;
  }

  /** An import found nothing, so a new file may change the verdict. */
  missed(specifier: string, parentURL: string): void {
    if (specifier.startsWith('.') && parentURL.startsWith('file:'))
      this.#add(dirname(join(dirname(fileURLToPath(parentURL)), specifier)), sep);
    else this.giveUp();
  }

  /** What has been noted so far holds for every later file too. Returns the function that gives each file's inputs. */
  keep(): (modules: readonly string[]) => string[] | undefined {
    const [kept, wasKnown] = [[...this.#paths], this.#isKnown];
    return (modules) => {
      const paths = this.#isKnown
        ? [...new Set([...modules, ...kept, ...this.#paths])].filter(isProjectFile)
        : undefined;
      this.#paths.clear();
      this.#isKnown = wasKnown;
      return paths;
    };
  }

  #add(path: unknown, ending: string): void {
    const text =
      path instanceof URL
        ? path.protocol === 'file:' && fileURLToPath(path)
        : Buffer.isBuffer(path)
          ? String(path)
          : path;
    if (typeof text === 'string') this.#paths.add(resolve(text) + ending);
  }
}

function spy(owner: object, name: string, note: (first: unknown) => void): void {
  const original: unknown = Reflect.get(owner, name);
  if (typeof original !== 'function') return;
  const noteSafely = (args: unknown[]): void => {
    try {
      note(args[0]);
    } catch {
      // The function itself will say what is wrong with the path.
    }
  };
  Reflect.set(
    owner,
    name,
    new Proxy(original, {
      apply: (target, self, args) => (noteSafely(args), Reflect.apply(target, self, args)),
      construct: (target, args, newTarget) => (
        noteSafely(args),
        Reflect.construct(target, args, newTarget) as object
      ),
    }),
  );
}
