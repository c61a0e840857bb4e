// CommonJS stays with Node's own `Module`, so `require.cache`, `module.parent` and the libraries that patch them
// work as anywhere. Only compiling is taken over, to do it once and to send `import()` to our loader.
import Module from 'node:module';
import { dirname } from 'node:path';
import { compileFunction, Script } from 'node:vm';
import { recorder } from '../coverage/recording/index.js';
import type { ImportCallback } from './dynamic-import.js';
import { isUnchanging } from './unchanging.js';

type Cache = Record<string, NodeModule | undefined>;
type Format = string | undefined;
type Parent = NodeModule | null | undefined;

interface NodeModule extends NodeJS.Module {
  _compile(source: string, file: string, format?: Format): unknown;
}

/** The members of `Module` that are not documented, and that Node keeps for the libraries that patch them. */
interface Internals {
  _cache: Cache;
  _pathCache: Record<string, string>;
  _extensions: Record<string, (module: NodeModule, file: string) => unknown>;
  _load(request: string, parent: Parent, ...rest: unknown[]): unknown;
  _resolveFilename(
    request: string,
    parent: Parent,
    isMain?: boolean,
    options?: object,
    ...rest: unknown[]
  ): string;
  _resolveLookupPaths(request: string, parent: Parent): string[] | null;
  wrap(source: string): string;
  prototype: NodeModule;
}

/** What CommonJS needs of the registry that it is part of. */
export interface Registry {
  /** Runs a module's own code. */
  evaluate<T>(file: string, run: () => T): T;
  /** Runs rolecall's own code, which loads its dependencies apart from those of the tests. */
  unobserved<T>(run: () => T): T;
  requireEsModule(file: string, source: string, parent: string | undefined): unknown;
  useBuiltin(name: string, load: () => unknown): unknown;
  importFrom(file: string): ImportCallback;
}

interface Compiled {
  source: string;
  format: Format;
  /** Nothing for an ES module. */
  run: Function | undefined;
  unchanging: boolean;
}

const internals = Module as unknown as Internals;
const PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname'];
const USUAL_WRAPPER = internals.wrap('');

/** The errors by which Node tells that a file in a package with no "type" is an ES module. */
const ES_SYNTAX =
  /^(Cannot use import statement outside a module|Unexpected token 'export'|Cannot use 'import\.meta' outside a module|Identifier '(module|exports|require|__filename|__dirname)' has already been declared|await is only valid in async functions|missing \) after argument list|Unexpected reserved word|Missing \} in template expression)/;

export const isRolecallFile = (file: string | null | undefined): boolean =>
  Boolean(file) && dirname(file!) === __dirname;

export class CommonJs {
  readonly #registry: Registry;
  readonly #cache = internals._cache;
  /** rolecall and what it requires. A test that uses one of those packages gets a copy of its own. */
  readonly #ownCache: Cache = Object.assign(Object.create(null) as Cache, internals._cache);
  readonly #compiled = new Map<string, Compiled>();
  /** Resolutions from one unchanging file to another. */
  readonly #resolved = new Map<string, string>();
  /** Whatever has called `require`. Those of `createRequire` are in no cache. */
  readonly #requirers = new Set<NodeModule>();
  /** What a test did to `require.cache` must not cost a kept module its place. */
  #kept: Cache = {};

  constructor(registry: Registry) {
    this.#registry = registry;
    this.forget(() => false);
    this.#hookLoading();
    this.#hookResolution();
    this.#hookCompiling();
  }

  /** Loads a module for `import`, which gives it no parent. */
  load(file: string): unknown {
    return internals._load(file, undefined, false);
  }

  isEsModule(file: string, source: string, format: Format): boolean {
    return this.#compile(file, source, format).run === undefined;
  }

  get files(): string[] {
    return Object.keys(this.#cache);
  }

  get isLoadingOwn(): boolean {
    return internals._cache === this.#ownCache;
  }

  /** Whether a file is rolecall, or a package that rolecall has loaded and the tests have not. */
  isOwnFile(file: string): boolean {
    return isRolecallFile(file) || (file in this.#ownCache && !(file in this.#cache));
  }

  /** Which file required which. */
  *edges(): Generator<[from: string, to: string]> {
    for (const { filename, children } of this.#requirers)
      for (const child of children) yield [filename, child.filename];
  }

  forget(isKept: (file: string) => boolean): void {
    const cache = (internals._cache = this.#cache);
    const stays = (file: string): boolean => isRolecallFile(file) || isKept(file);
    const all = { ...cache, ...this.#kept };
    this.#kept = {};
    for (const [file, module] of Object.entries(all)) {
      if (module?.loaded && module.filename === file && stays(file)) cache[file] = this.#kept[file] = module;
      else delete cache[file];
    }
    for (const module of this.#requirers) {
      if (stays(module.filename)) module.children = module.children.filter(({ filename }) => stays(filename));
      else this.#requirers.delete(module);
    }
    for (const [key, file] of Object.entries(internals._pathCache))
      if (!this.#compiled.get(file)?.unchanging) delete internals._pathCache[key];
  }

  /** The next `require` evaluates it again. */
  unload(file: string): void {
    delete this.#cache[file];
    delete this.#kept[file];
  }

  /** For a test file, which is seldom evaluated twice. */
  dropCompiled(file: string): void {
    this.#compiled.delete(file);
  }

  #isOwn(parent: Parent): boolean {
    return (
      this.isLoadingOwn ||
      isRolecallFile(parent?.filename) ||
      (Boolean(parent) && this.#ownCache[parent!.filename] === parent)
    );
  }

  #hookLoading(): void {
    const { _load: load } = internals;
    internals._load = (request, parent, ...rest): unknown => {
      const usual = (): unknown => load.call(internals, request, parent, ...rest);
      if (this.#isOwn(parent)) return Module.isBuiltin(request) ? usual() : this.#inOwnCache(usual);
      if (Module.isBuiltin(request)) return this.#registry.useBuiltin(request, usual);
      if (parent?.filename && parent.children) this.#requirers.add(parent);
      return load.call(internals, request, parent, ...rest);
    };
  }

  #inOwnCache(load: () => unknown): unknown {
    const usual = internals._cache;
    internals._cache = this.#ownCache;
    try {
      return this.#registry.unobserved(load);
    } finally {
      internals._cache = usual;
    }
  }

  #hookResolution(): void {
    const { _resolveFilename: resolve } = internals;
    internals._resolveFilename = (request, parent, isMain, options, ...rest): string => {
      const lasts =
        !(options as { paths?: unknown } | undefined)?.paths &&
        parent &&
        this.#compiled.get(parent.filename)?.unchanging;
      if (!lasts) return resolve.call(internals, request, parent, isMain, options, ...rest);
      const key = `${parent.filename}\0${request}`;
      let file = this.#resolved.get(key);
      if (file !== undefined) return file;
      file = resolve.call(internals, request, parent, isMain, options, ...rest);
      if (this.#compiled.get(file)?.unchanging ?? isUnchanging(file)) this.#resolved.set(key, file);
      return file;
    };
  }

  #hookCompiling(): void {
    const { _compile: compile } = internals.prototype;
    const read = internals._extensions['.js']!;
    const sources = new Map<string, Compiled>();
    internals._extensions['.js'] = (module, file): unknown => {
      const known = sources.get(file);
      if (known && !this.isLoadingOwn) return module._compile(known.source, file, known.format);
      // A library that hooks `require` gives the module a `_compile` of its own, which changes the text.
      const isPlain = !Object.hasOwn(module, '_compile') && internals.prototype._compile === ours;
      read.call(internals._extensions, module, file);
      const compiled = this.#compiled.get(file);
      if (isPlain && compiled?.unchanging) sources.set(file, compiled);
      return undefined;
    };
    const run = (module: NodeModule, source: string, file: string, format: Format): unknown => {
      if (isRolecallFile(file)) this.#cache[file] = this.#ownCache[file] = module;
      if (this.#isOwn(module)) return this.#inOwnCache(() => compile.call(module, source, file, format));
      const { run: code } = this.#compile(file, source, format);
      if (code)
        return this.#registry.evaluate(file, () =>
          code.call(module.exports, module.exports, requireFor(module), module, file, dirname(file)),
        );
      module.exports = this.#registry.requireEsModule(file, source, module.parent?.filename);
      return undefined;
    };
    function ours(this: NodeModule, source: string, file: string, format?: Format): unknown {
      return run(this, source, file, format);
    }
    internals.prototype._compile = ours;
  }

  #compile(file: string, source: string, format: Format): Pick<Compiled, 'run'> {
    const options = (): { filename: string; importModuleDynamically: ImportCallback } => ({
      filename: file,
      importModuleDynamically: this.#registry.importFrom(file),
    });
    if (format !== 'module' && internals.wrap('') !== USUAL_WRAPPER)
      return { run: new Script(internals.wrap(source), options()).runInThisContext() as Function };
    const known = this.#compiled.get(file);
    if (known?.source === source) return known;
    let run: Function | undefined;
    try {
      if (format !== 'module')
        run = compileFunction(recorder?.prepare(file, source) ?? source, PARAMETERS, options());
    } catch (error) {
      if (format === 'commonjs' || !ES_SYNTAX.test((error as Error).message)) throw error;
    }
    const compiled = { source, format, run, unchanging: isUnchanging(file) };
    this.#compiled.set(file, compiled);
    return compiled;
  }
}

function requireFor(module: NodeModule): unknown {
  const require = (request: string): unknown => module.require(request);
  const resolve = (request: string, options?: object): string =>
    internals._resolveFilename(request, module, false, options);
  resolve.paths = (request: string): string[] | null => internals._resolveLookupPaths(request, module);
  return Object.assign(require, {
    resolve,
    main: process.mainModule,
    extensions: internals._extensions,
    cache: internals._cache,
  });
}
