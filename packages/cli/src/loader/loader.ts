import { isModuleNamespaceObject, isNativeError } from 'node:util/types';
import { findSyntaxError } from './compile.js';
import { isProjectFile } from './files.js';
import { FROM_PROJECT } from './import-hooks.js';
import { hookImport } from './installation.js';
import { OtherHooks } from './other-hooks.js';
import { hookRequire } from './require-hooks.js';
import { mapStackTraces, needsInlineMaps } from './source-maps.js';

/** Makes this process load TypeScript, and can make it forget the project's modules. */
export class Loader {
  readonly #generation = new Int32Array(new SharedArrayBuffer(4));
  readonly #takeImported: () => string[];
  /** CommonJS modules that `takeLoaded` has told of. */
  readonly #told = new Set<string>(Object.keys(require.cache));
  readonly #others = new OtherHooks();
  readonly #imported: string[] = [];
  #kept: Set<string> | undefined;
  #keptHooks: number | undefined;

  constructor() {
    const data = { generation: this.#generation, inlineMaps: needsInlineMaps() };
    this.#takeImported = hookImport(data, () => this.#others.mayExist);
    this.#others.follow();
    hookRequire(data.inlineMaps);
    mapStackTraces();
  }

  /** Imports a package as a module in the working directory would. */
  importFromProject(specifier: string): Promise<unknown> {
    return import(`${FROM_PROJECT}${specifier}`);
  }

  /** The files that have been loaded since the last call. */
  takeLoaded(): string[] {
    const required = Object.keys(require.cache).filter((file) => !this.#told.has(file));
    for (const file of required) this.#told.add(file);
    return [...new Set([...this.#imported.splice(0), ...this.#takeImported(), ...required])];
  }

  /** An error from an import, or in place of a syntax error that names no file, one that does. */
  located(error: unknown): unknown {
    if (
      !isNativeError(error) ||
      error.name !== 'SyntaxError' ||
      /[\\/].*:\d/.test(String(error.stack).replace(/.*\bnode:.*/g, ''))
    )
      return error;
    this.#imported.push(...this.#takeImported());
    return findSyntaxError(this.#imported.filter(isProjectFile)) ?? error;
  }

  /** Whether a file did what cannot be undone: it registered module hooks, or loaded an ES module by `require`. */
  get isStuck(): boolean {
    if (this.#others.registered !== this.#keptHooks) return true;
    return this.#forgettable().some((file) => isModuleNamespaceObject(require.cache[file]?.exports));
  }

  /** From now on project modules are evaluated afresh, except those that were loaded before the first call. */
  refresh(): void {
    this.#kept ??= new Set(Object.keys(require.cache));
    this.#keptHooks ??= this.#others.registered;
    Atomics.add(this.#generation, 0, 1);
    for (const file of this.#forgettable()) {
      delete require.cache[file];
      this.#told.delete(file);
    }
  }

  #forgettable(): string[] {
    return Object.keys(require.cache).filter(
      (file) => isProjectFile(file) && !file.endsWith('.node') && !this.#kept?.has(file),
    );
  }
}
