// Fresh copies of modules, in which some imports are replaced. The hooks make those of ES modules, and this file
// those of CommonJS, which it keeps out of `require.cache`.
import Module, { createRequire, isBuiltin } from 'node:module';
import { dirname, isAbsolute } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { walk } from '../syntax-tree.js';
import { compile } from './compile.js';
import { isCommonJs, isCompiled } from './compiled-files.js';
import { COPIES_KEY, COPY_QUERY, COPY_SCHEME, isCopiedWith, type CopyRequest } from './copy-protocol.js';
import { isFile } from './files.js';
import { noteInput } from './inputs.js';
import { builtFileOf } from './shipped-maps.js';
import { needsInlineMaps, withInlineMap } from './source-maps.js';

/** `import()` in the loader that is in use. The namespace is in a box, since one that exports `then` is no promise. */
export type Import = (specifier: string, parentURL: string) => Promise<{ namespace: object }>;

export interface Copied {
  namespace: object;
  /** The keys of the replacements that nothing has imported so far. */
  unused(): string[];
}

interface NodeModule extends NodeJS.Module {
  load(file: string): void;
  _compile(code: string, file: string, format?: string): unknown;
  importInCopy?(specifier: string): Promise<object>;
}

const internals = Module as unknown as {
  new (file: string): NodeModule;
  prototype: NodeModule;
  _nodeModulePaths(folder: string): string[];
  _resolveFilename(request: string, parent: NodeModule): string;
};

const isObject = (value: unknown): value is object => Object(value) === value;

/** Its own members, and those of its class. */
function namesOf(value: unknown): string[] {
  if (!isObject(value) || value === Object.prototype || value === Function.prototype) return [];
  const own = Object.getOwnPropertyNames(value).filter(
    (name) => !/^(constructor|prototype|arguments|caller)$/.test(name),
  );
  return [...own, ...namesOf(Object.getPrototypeOf(value))];
}

/** Sends `import()` to the copy. No position moves, so source maps still hold. */
function withImportsInCopy(code: string): string {
  if (!/\bimport\s*\(/.test(code)) return code;
  const { parse } = require('acorn') as typeof import('acorn');
  let edited = code;
  try {
    walk(parse(code, { ecmaVersion: 'latest', sourceType: 'commonjs' }), {
      ImportExpression: ({ start }) => void (edited = `${edited.slice(0, start)}$${edited.slice(start + 1)}`),
    });
  } catch {
    // Running it will say what is wrong.
  }
  return edited === code
    ? code
    : `${edited}\nfunction $mport(specifier) { return module.importInCopy(specifier); }`;
}

class Copy {
  readonly request: CopyRequest;
  readonly #values: unknown[];
  readonly #import: Import;
  readonly #used = new Set<number>();
  /** What `require` resolves each key to. One that leads nowhere stands for itself. */
  readonly #targets: string[];
  readonly #modules = new Map<string, NodeModule>();

  constructor(request: CopyRequest, values: unknown[], load: Import) {
    this.request = request;
    this.#values = values;
    this.#import = load;
    const { resolve } = createRequire(request.parentURL);
    this.#targets = request.replacements.map(({ key }) => targetOf(key, resolve));
  }

  unused(): string[] {
    return this.request.replacements.flatMap(({ key }, index) => (this.#used.has(index) ? [] : key));
  }

  replacement(index: number): unknown {
    this.#used.add(index);
    return this.#values[index];
  }

  load(file: string): unknown {
    const known = this.#modules.get(file);
    if (known) return known.exports;
    noteInput(file);
    const module = this.moduleFor(file);
    this.#modules.set(file, module);
    try {
      // Some versions of Node load an ES module without asking `_compile`.
      if (/\.m?js$/.test(file) && !isCommonJs(file)) module._compile('', file, 'module');
      else module.load(file);
    } catch (error) {
      this.#modules.delete(file);
      throw error;
    }
    return module.exports;
  }

  moduleFor(file: string): NodeModule {
    const module = Object.assign(new internals(file), {
      filename: file,
      paths: internals._nodeModulePaths(dirname(file)),
    });
    if (this.request.alone) return module;
    const url = `${pathToFileURL(file).href}?rolecall-copy=${this.request.id}`;
    module.require = ((request: string) => this.#require(module, request)) as NodeJS.Require;
    module.importInCopy = async (specifier) => (await this.#import(`${specifier}`, url)).namespace;
    module._compile = (code, name, format) => {
      // `require` would give the one shared instance of an ES module.

      const compiled = format === 'module' ? compile(file, 'require') : undefined;
      const text = !compiled ? code : needsInlineMaps() ? withInlineMap(compiled, file) : compiled.code;
      return internals.prototype._compile.call(module, withImportsInCopy(text), name, 'commonjs');
    };
    return module;
  }

  #require(parent: NodeModule, request: string): unknown {
    const target = targetOf(request, (each) => internals._resolveFilename(each, parent));
    const index = this.#targets.lastIndexOf(target);
    if (index >= 0) {
      const value = this.replacement(index);
      const wasEsModule = isCompiled(parent.filename) || !isCommonJs(parent.filename);
      // Compiled code takes `default` for the default export only if it finds this mark.
      return wasEsModule && isObject(value) && 'default' in value && !('__esModule' in value)
        ? new Proxy(value, { get: (all, key) => key === '__esModule' || Reflect.get(all, key) })
        : value;
    }
    return isAbsolute(target) && isFile(target) && isCopiedWith(parent.filename, target)
      ? this.load(target)
      : internals.prototype.require.call(parent, request);
  }
}

function targetOf(request: string, resolve: (request: string) => string): string {
  if (isBuiltin(request)) return `node:${request.replace(/^node:/, '')}`;
  try {
    return resolve(request.startsWith('file:') ? fileURLToPath(request) : request);
  } catch {
    return request;
  }
}

export class Copies {
  readonly #import: Import;
  readonly #all = new Map<number, Copy>();
  #count = 0;

  /** Publishes the function behind `t.import`. Its members are for the code that the hooks generate. */
  constructor(load: Import) {
    this.#import = load;
    const importCopy = (
      specifier: string,
      replacements: object | undefined,
      callerFile: string,
    ): Promise<Copied> => this.import(specifier, pathToFileURL(builtFileOf(callerFile)).href, replacements);
    const value = Object.assign(importCopy, {
      replacement: (id: number, index: number) => this.#get(id).replacement(index),
      require: (id: number, file: string) => this.#get(id).load(file),
      requireFor: (url: string): unknown => {
        const copy = this.#all.get(Number(COPY_QUERY.exec(url)?.[1]));
        const module = copy?.moduleFor(fileURLToPath(url));
        return module && Object.assign((request: string) => module.require(request), createRequire(url));
      },
    });
    Object.defineProperty(globalThis, Symbol.for(COPIES_KEY), { value, configurable: true, writable: true });
  }

  async import(specifier: string, parentURL: string, given: object = {}, alone = false): Promise<Copied> {
    if (typeof specifier !== 'string')
      throw new TypeError("t.import() takes a module's specifier, such as './clock.js'.");
    if (!isObject(given) || Array.isArray(given) || typeof given === 'function')
      throw new TypeError(
        "t.import() takes its replacements as an object, such as { './clock.js': { now: () => 0 } }.",
      );
    const entries = Object.entries(given) as [string, unknown][];
    const replacements = entries.map(([key, value]) => ({ key, names: namesOf(value) }));
    const request = { id: ++this.#count, specifier, parentURL, alone, replacements };
    const copy = new Copy(
      request,
      entries.map(([, value]) => value),
      this.#import,
    );
    this.#all.set(request.id, copy);
    const { namespace } = await this.#import(COPY_SCHEME + JSON.stringify(request), parentURL);
    return { namespace, unused: () => copy.unused() };
  }

  /** Lets go of every copy, once its test file has ended. */
  forget(): void {
    this.#all.clear();
  }

  #get(id: number): Copy {
    const copy = this.#all.get(id);
    if (copy) return copy;
    throw new Error(
      'A module from t.import() loaded another after its test file had ended. Import it again in this file.',
    );
  }
}
