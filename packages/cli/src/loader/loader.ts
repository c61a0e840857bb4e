import Module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isModuleNamespaceObject } from 'node:util/types';
import { isProjectFile } from './files.js';
import { FROM_PROJECT, ImportHooks, redirected, type HookData, type Resolved } from './import-hooks.js';
import { hookRequire } from './require-hooks.js';
import { mapStackTraces, needsInlineMaps } from './source-maps.js';

interface HookContext {
  parentURL?: string;
  format?: string;
  conditions?: Iterable<string>;
}

type RegisterHooks = (hooks: {
  resolve(
    specifier: string,
    context: HookContext,
    next: (specifier: string, context: HookContext) => Resolved,
  ): Resolved;
  load(url: string, context: HookContext, next: (url: string, context: HookContext) => object): object;
}) => void;

function isImport({ conditions = [] }: HookContext): boolean {
  return [...conditions].includes('import');
}

/** Hooks `import` in this thread. Returns a function that gives the files loaded since it was last called. */
function hookInThread(registerHooks: RegisterHooks, data: HookData): () => string[] {
  const loaded: string[] = [];
  const hooks = new ImportHooks(data, (file) => loaded.push(file));
  registerHooks({
    resolve(asked, given, next) {
      if (!isImport(given)) return next(asked, given);
      const [specifier, context] = redirected(asked, given);
      const own = hooks.resolve(specifier, context.parentURL);
      try {
        return own ?? hooks.accept(specifier, context.parentURL, next(specifier, context));
      } catch (error) {
        return hooks.recover(specifier, context.parentURL, error);
      }
    },
    load: (url, context, next) =>
      (isImport(context) && hooks.load(url, context.format)) || next(url, context),
  });
  return () => loaded.splice(0);
}

function hookOffThread(data: HookData): () => string[] {
  const { MessageChannel, receiveMessageOnPort } =
    require('node:worker_threads') as typeof import('node:worker_threads');
  const { port1, port2: port } = new MessageChannel();
  Module.register(pathToFileURL(join(__dirname, 'hooks.mjs')), {
    data: { ...data, port },
    transferList: [port],
  });
  return () => {
    const loaded: string[] = [];
    for (let next = receiveMessageOnPort(port1); next; next = receiveMessageOnPort(port1))
      loaded.push(next.message as string);
    return loaded;
  };
}

/** Makes this process load TypeScript, and can make it forget the project's modules. */
export class Loader {
  readonly #generation = new Int32Array(new SharedArrayBuffer(4));
  readonly #takeImported: () => string[];
  /** CommonJS modules that `takeLoaded` has told of. */
  readonly #told = new Set<string>(Object.keys(require.cache));
  #kept: Set<string> | undefined;

  constructor() {
    const data = { generation: this.#generation, inlineMaps: needsInlineMaps() };
    const { registerHooks } = Module as { registerHooks?: RegisterHooks };
    this.#takeImported = registerHooks ? hookInThread(registerHooks, data) : hookOffThread(data);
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
    return [...new Set([...this.#takeImported(), ...required])];
  }

  /** Whether a project module was loaded in a way that Node lets nobody undo: an ES module, by `require`. */
  get isStuck(): boolean {
    return this.#forgettable().some((file) => isModuleNamespaceObject(require.cache[file]?.exports));
  }

  /** From now on project modules are evaluated afresh, except those that were loaded before the first call. */
  refresh(): void {
    this.#kept ??= new Set(Object.keys(require.cache));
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
