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
  'link',
  'createReadStream',
  'openAsBlob',
];
const ON_FOLDERS = ['readdir', 'opendir'];
/** After these, what a folder holds is read under another name. */
const ON_TREES = ['cp', 'symlink'];

/** Past this many paths, a tree is not followed, and the file always runs. */
const MOST_PATHS = 20_000;

const { readdirSync, statSync } = fs;

/** What some code has read, as absolute paths. A folder that was listed ends in a separator. */
class Reads {
  readonly paths = new Set<string>();
  isKnown = true;
}

export class Inputs {
  /** Those of the present test file. There is none while modules are preloaded. */
  #ofFile: Reads | undefined;
  /** Those of code that does not run again for the worker's later files, which depend on them all the same. */
  readonly #lasting = new Reads();
  readonly #outlastsFile: () => boolean;

  /** It replaces functions, so it comes before they are watched. `outlastsFile` is asked about the running code. */
  constructor(outlastsFile: () => boolean) {
    this.#outlastsFile = outlastsFile;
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
    follow(ON_TREES, (path) => this.#addTree(path));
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
    this.#reads.isKnown = false;
  }

  /** An import found nothing, so a new file may change the verdict. */
  missed(specifier: string, parentURL: string): void {
    if (specifier.startsWith('.') && parentURL.startsWith('file:'))
      this.#add(dirname(join(dirname(fileURLToPath(parentURL)), specifier)), sep);
    else this.giveUp();
  }

  /** What has been noted so far holds for every later file too. Returns the function that gives each file's inputs. */
  keep(): (modules: readonly string[]) => string[] | undefined {
    this.#ofFile = new Reads();
    return (modules) => {
      const [own, lasting] = [this.#ofFile!, this.#lasting];
      this.#ofFile = new Reads();
      return own.isKnown && lasting.isKnown
        ? [...new Set([...modules, ...lasting.paths, ...own.paths])].filter(isProjectFile)
        : undefined;
    };
  }

  get #reads(): Reads {
    return this.#ofFile && !this.#outlastsFile() ? this.#ofFile : this.#lasting;
  }

  #add(given: unknown, ending: string): void {
    const path = absolute(given);
    if (path) this.#reads.paths.add(path + ending);
  }

  #addTree(given: unknown): void {
    const path = absolute(given);
    if (!path || !isProjectFile(path + sep)) return;
    if (this.#reads.paths.size > MOST_PATHS) return this.giveUp();
    this.#add(path, '');
    if (!statSync(path).isDirectory()) return;
    this.#add(path, sep);
    for (const entry of readdirSync(path, { withFileTypes: true })) {
      if (entry.isDirectory()) this.#addTree(join(path, entry.name));
      else this.#add(join(path, entry.name), '');
    }
  }
}

function absolute(path: unknown): string | undefined {
  if (path instanceof URL) return path.protocol === 'file:' ? resolve(fileURLToPath(path)) : undefined;
  return typeof path === 'string' || Buffer.isBuffer(path) ? resolve(String(path)) : undefined;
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
