import { fileURLToPath } from 'node:url';
import { isNativeError } from 'node:util/types';
import { recorder } from '../coverage/recording/index.js';
import { missingExportRemedy } from './advice.js';
import { hookChildren } from './children.js';
import { isCompiled } from './compiled-files.js';
import { Copies } from './copies.js';
import { isProjectFile } from './files.js';
import { FROM, PROJECT_URL } from './import-hooks.js';
import { takeLoaderInputs } from './inputs.js';
import { hookImport, type Installed } from './installation.js';
import { OtherHooks } from './other-hooks.js';
import { hookRequire } from './require-hooks.js';
import { mapStackTraces, needsInlineMaps, sourcePlace } from './source-maps.js';
import { findSyntaxError } from './transform.js';

/** How Node begins the stack of an error in linking: the place in the code that ran, its line, and carets. */
const UNDERLINED = /^(file:.+):(\d+)\n.*\n([ \t]*)\^/;

const importFrom = (specifier: string, parentURL: string): Promise<object> =>
  import(`${FROM}${parentURL} ${specifier}`);

/** Makes Node's own loader load TypeScript. */
export class Loader {
  readonly #hooks: Installed;
  /** CommonJS modules that `takeLoaded` has told of. */
  readonly #told = new Set<string>(Object.keys(require.cache));
  readonly #others = new OtherHooks();
  /** Every file that `import` has loaded, and those of them that `takeLoaded` has yet to tell of. */
  readonly #imported = { all: new Set<string>(), untold: [] as string[] };
  readonly #required = new Set<string>();
  /** The specifiers that `importAfresh` has been given. */
  readonly #evaluated = new Set<string>();
  readonly #copies = new Copies(async (specifier, parentURL) => {
    try {
      return { namespace: await importFrom(specifier, parentURL) };
    } catch (error) {
      throw this.located(error);
    }
  });

  constructor() {
    const data = { inlineMaps: needsInlineMaps() };
    this.#hooks = hookImport(data, () => this.#others.mayExist);
    this.#others.follow();
    hookRequire(data.inlineMaps, (file) => this.#canShare(file));
    recorder?.prepareRequired();
    hookChildren();
    if (!process.sourceMapsEnabled) mapStackTraces();
  }

  /** Imports a package as a module in the working directory would. */
  importFromProject(specifier: string): Promise<unknown> {
    return importFrom(specifier, PROJECT_URL);
  }

  /** The same, but a module that this has imported before is evaluated again: alone, or with the project's modules under it. */
  async importAfresh(specifier: string, extent: 'alone' | 'with-imports' = 'alone'): Promise<unknown> {
    if (this.#evaluated.has(specifier))
      return (await this.#copies.import(specifier, PROJECT_URL, {}, extent === 'alone')).namespace;
    this.#evaluated.add(specifier);
    return this.importFromProject(specifier);
  }

  /** The files that have been loaded since the last call, and those that decided how. */
  takeLoaded(): string[] {
    const required = Object.keys(require.cache).filter((file) => !this.#told.has(file));
    for (const file of required) this.#told.add(file);
    return [...new Set([...this.#noteImported().untold.splice(0), ...required, ...takeLoaderInputs()])];
  }

  /** An error from an import, or in place of a syntax error that names no file or a compiled line, one that is right. */
  located(error: unknown): unknown {
    if (!isNativeError(error) || error.name !== 'SyntaxError') return error;
    const [, url, line, indent] = UNDERLINED.exec(String(error.stack)) ?? [];
    if (url !== undefined && isCompiled(fileURLToPath(url))) {
      const isMissing = /does not provide an export|Named export/.test(error.message);
      const message = error.message.trimEnd() + (isMissing ? missingExportRemedy(fileURLToPath(url)) : '');
      // With source maps on, Node has already looked up the line.
      const place = process.sourceMapsEnabled
        ? undefined
        : sourcePlace(url, Number(line), indent!.length + 1);
      return Object.assign(
        error,
        { message },
        place && { stack: `SyntaxError: ${message}\n    at ${place}` },
      );
    }
    if (/[\\/].*:\d/.test(String(error.stack).replace(/.*\bnode:.*/g, ''))) return error;
    const scripts = this.#noteImported().untold.filter(
      (file) => /\.m?js$/.test(file) && isProjectFile(file) && !isCompiled(file),
    );
    return findSyntaxError(scripts) ?? error;
  }

  #canShare(file: string): boolean {
    // Only a module that was deleted from `require.cache` is asked for twice.
    if (this.#required.has(file) || !Reflect.get(process.features, 'require_module')) return false;
    this.#required.add(file);
    // Where the hooks do not serve `require`, it can share only a module whose imports are already loaded.
    return this.#hooks.serveRequire || this.#noteImported().all.has(file);
  }

  #noteImported(): { all: Set<string>; untold: string[] } {
    for (const file of this.#hooks.takeLoaded()) {
      this.#imported.all.add(file);
      this.#imported.untold.push(file);
    }
    return this.#imported;
  }
}
