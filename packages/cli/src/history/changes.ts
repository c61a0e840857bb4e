// Decides whether changed files reach a test file, from its inputs. An input that ends in a separator is a folder
// that the test listed.
import { basename, dirname, sep } from 'node:path';
import { MODULE } from '../discovery/discovery.js';
import { isFile, readText } from '../loader/files.js';

/** The files that decide how modules are found and compiled, or which are installed. */
export const SETTINGS_FILE =
  /^([tj]sconfig.*\.json|package(-lock)?\.json|npm-shrinkwrap\.json|pnpm-(lock|workspace)\.yaml|yarn\.lock|bun\.lockb?|\.pnp\.cjs|\.env(\..+)?)$/;

/** Whether a change to this file may reach every test. */
export function isSetting(path: string): boolean {
  if (SETTINGS_FILE.test(basename(path))) return true;
  try {
    // What a tsconfig.json extends may have any name.
    return /\.jsonc?$/.test(path) && isFile(path) && readText(path).includes('"compilerOptions"');
  } catch {
    return false;
  }
}

/** The folders above a path, nearest first. */
export function* foldersAbove(path: string): Generator<string> {
  for (let folder = dirname(path); folder !== path; [path, folder] = [folder, dirname(folder)]) yield folder;
}

/** What an import without an extension would call it: x.js, x.ts and x/index.ts can each take another's place. */
const stem = (path: string): string => path.replace(MODULE, '').replace(/[\\/]index$/, '');

/** A set of absolute paths that have changed. */
export class Changes {
  readonly #paths: ReadonlySet<string>;
  readonly #listedFolders = new Set<string>();
  readonly #stems = new Set<string>();

  /** `addedOrRemoved` are those of the paths that may have come or gone, which is all that a listing shows. */
  constructor(paths: Iterable<string>, addedOrRemoved: Iterable<string>) {
    this.#paths = new Set(paths);
    for (const path of addedOrRemoved) {
      // A listing may have been recursive.
      for (const folder of [path, ...foldersAbove(path)]) this.#listedFolders.add(folder + sep);
      if (MODULE.test(path)) this.#stems.add(stem(path));
    }
  }

  reach(input: string): boolean {
    if (this.#paths.has(input) || this.#listedFolders.has(input)) return true;
    return this.#stems.size > 0 && MODULE.test(input) && this.#stems.has(stem(input));
  }
}
