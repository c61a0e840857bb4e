import { isNativeError } from 'node:util/types';
import { findSyntaxError } from './compile.js';
import { isProjectFile } from './files.js';
import { AFRESH, FROM_PROJECT } from './import-hooks.js';
import { hookImport } from './installation.js';
import { OtherHooks } from './other-hooks.js';
import { hookRequire } from './require-hooks.js';
import { mapStackTraces, needsInlineMaps } from './source-maps.js';

/** Makes Node's own loader load TypeScript. */
export class Loader {
  readonly #takeImported: () => string[];
  /** CommonJS modules that `takeLoaded` has told of. */
  readonly #told = new Set<string>(Object.keys(require.cache));
  readonly #others = new OtherHooks();
  readonly #imported: string[] = [];
  readonly #fresh = new Map<string, { count: number; required: string[] }>();

  constructor() {
    const data = { inlineMaps: needsInlineMaps() };
    this.#takeImported = hookImport(data, () => this.#others.mayExist);
    this.#others.follow();
    hookRequire(data.inlineMaps);
    if (!process.sourceMapsEnabled) mapStackTraces();
  }

  /** Imports a package as a module in the working directory would. */
  importFromProject(specifier: string): Promise<unknown> {
    return import(`${FROM_PROJECT}${specifier}`);
  }

  /** The same, but a module that this has imported before is evaluated again. What it imports is not. */
  async importAfresh(specifier: string): Promise<unknown> {
    const earlier = this.#fresh.get(specifier);
    if (earlier) {
      for (const file of earlier.required) delete require.cache[file];
      return import(`${AFRESH}${++earlier.count} ${specifier}`);
    }
    const before = new Set(Object.keys(require.cache));
    const namespace = (await this.importFromProject(specifier)) as { default?: unknown };
    const isItself = (file: string): boolean =>
      !before.has(file) && 'default' in namespace && require.cache[file]!.exports === namespace.default;
    this.#fresh.set(specifier, { count: 0, required: Object.keys(require.cache).filter(isItself) });
    return namespace;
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
}
