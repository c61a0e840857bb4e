// A module loader that compiles each module once, and can forget what it has evaluated.
import Module from 'node:module';
import { pathToFileURL } from 'node:url';
import types from 'node:util/types';
import { hookChildren } from '../loader/children.js';
import { Copies } from '../loader/copies.js';
import { takeLoaderInputs } from '../loader/inputs.js';
import { hookRequire } from '../loader/require-hooks.js';
import { needsInlineMaps, mapStackTraces } from '../loader/source-maps.js';
import { CommonJs } from './commonjs.js';
import { importCallback, type ImportCallback } from './dynamic-import.js';
import { nodeError } from './errors.js';
import { awaits, Evaluator } from './evaluation.js';
import { checkType, Graph } from './graph.js';
import { Linker } from './linking.js';
import { namespaceOf, namespaces, requiredNamespace } from './namespace.js';
import { NeedsNodeLoader } from './needs-node-loader.js';
import { SourceRecord, type ModuleRecord } from './records.js';
import { Sources, type NodeResolve, type Source } from './sources.js';

/** Who follows what the tests load. */
export interface LoadObserver {
  /** The module whose own code runs from now on. Nothing, once none does. */
  evaluating(file: string | undefined): void;
  /** `load` gives the exports of one of Node's modules. */
  useBuiltin(name: string, load: () => unknown): unknown;
  /** What is compiled and linked lasts, so it must not be made with built-ins that a test has replaced. */
  withOriginalBuiltins<T>(work: () => T): T;
  needsNodeLoader(reason: string): void;
  /** An import found nothing. */
  missed(specifier: string, parentURL: string): void;
}

export class ModuleRegistry {
  readonly sources: Sources;
  readonly commonJs: CommonJs;
  readonly #observer: LoadObserver;
  readonly #graph = new Graph(this);
  readonly #linker = new Linker();
  readonly #evaluator = new Evaluator(
    (record) => this.#execute(record),
    () => this.#observer.evaluating(this.evaluating),
  );
  /** The modules whose own code is running, outermost first. */
  readonly #running: (string | undefined)[] = [];
  /** Those that are in a top-level `await`, in the order in which they began. */
  #awaiting: ModuleRecord[] = [];
  /** Which file has called `import()` for which. */
  readonly #imported = new Map<string, Set<string>>();
  readonly #copies = new Copies((specifier, parentURL) => this.import(specifier, parentURL));
  #keptURLs = new Set<string>();
  #hasSynced = false;

  constructor(nodeResolve: NodeResolve, observer: LoadObserver) {
    this.#observer = observer;
    this.sources = new Sources(nodeResolve);
    hookRequire(needsInlineMaps());
    hookChildren();
    mapStackTraces();
    this.commonJs = new CommonJs({
      evaluate: (file, run) => this.#evaluate(file, run),
      unobserved: (run) => this.#evaluate(__filename, run),
      requireEsModule: (file, source, parent) => this.#guarded(() => this.#require(file, source, parent)),
      useBuiltin: (name, load) => this.useBuiltin(name, load),
      importFrom: (file) => this.importFrom(pathToFileURL(file).href, file),
    });
    this.#standInForNode();
  }

  /** The module that is being evaluated: the one whose code is running, or else the last that began to await. */
  get evaluating(): string | undefined {
    return this.#running.at(-1) ?? this.#awaiting.at(-1)?.file;
  }

  /** Every file that the present test file has loaded, and those that are kept. */
  get files(): string[] {
    return [
      ...new Set([
        ...[...this.#graph.inUse.values()].flatMap(({ file }) => file ?? []),
        ...this.commonJs.files,
      ]),
    ];
  }

  /** Those, and the files that decided how they load. */
  takeInputs(): string[] {
    return [...this.files, ...takeLoaderInputs()];
  }

  /** Which file has loaded which. */
  *edges(): Generator<[from: string, to: string]> {
    yield* this.commonJs.edges();
    for (const [from, files] of this.#imported) for (const to of files) yield [from, to];
    for (const { file: from, dependencies } of this.#graph.inUse.values())
      for (const { file: to } of dependencies) if (from !== undefined && to !== undefined) yield [from, to];
  }

  /** The namespace comes in a box, since one that exports `then` would be taken for a promise. */
  async import(
    specifier: string,
    parentURL: string,
    type?: string,
    parentFile?: string,
  ): Promise<{ namespace: object }> {
    // Nothing is evaluated before the code that called `import()` has returned.
    await undefined;
    const record = this.#guarded(() => {
      const url = this.#observer.withOriginalBuiltins(() => this.#resolve(specifier, parentURL));
      checkType(url, type);
      return this.#link(url);
    });
    if (parentFile !== undefined && record.file !== undefined)
      this.#imported.set(parentFile, (this.#imported.get(parentFile) ?? new Set<string>()).add(record.file));
    await this.#linker.ready;
    await this.#evaluator.evaluate(record);
    return { namespace: namespaceOf(record, this.#linker.exports) };
  }

  /** Evaluates a module again if it was kept. */
  importAfresh(specifier: string, parentURL: string): Promise<unknown> {
    const url = this.#resolve(specifier, parentURL);
    const kept = this.#graph.inUse.get(url);
    if (kept?.file === undefined || !this.#keptURLs.has(url)) return this.import(url, parentURL);
    this.commonJs.unload(kept.file);
    return this.import(`${url}${url.includes('?') ? '&' : '?'}rolecall-again`, parentURL);
  }

  /** All that is not kept will be evaluated afresh. The compiled `testFile` is let go too. */
  forget(isKept: (file: string) => boolean, testFile: string): void {
    this.#copies.forget();
    this.#graph.forget(isKept);
    this.#keptURLs = new Set(this.#graph.inUse.keys());
    this.commonJs.forget(isKept);
    this.#graph.dropCompiled(pathToFileURL(testFile).href);
    this.commonJs.dropCompiled(testFile);
    for (const file of this.#imported.keys()) if (!isKept(file)) this.#imported.delete(file);
    this.#awaiting = [];
    if (this.#hasSynced) Module.syncBuiltinESMExports();
    this.#hasSynced = false;
  }

  useBuiltin(name: string, load: () => unknown): unknown {
    return this.#observer.useBuiltin(name.replace(/^node:/, ''), load);
  }

  importFrom(url: string, file?: string): ImportCallback {
    return importCallback((specifier, type) => this.import(specifier, url, type, file));
  }

  changed(): void {
    this.#linker.forgetBindings();
  }

  #resolve(specifier: string, parentURL: string): string {
    try {
      return this.sources.resolve(specifier, parentURL);
    } catch (error) {
      this.#observer.missed(specifier, parentURL);
      throw error;
    }
  }

  #link(url: string, source?: Source): ModuleRecord {
    return this.#observer.withOriginalBuiltins(() => {
      const record = this.#graph.fetch(url, source);
      this.#linker.link(record);
      return record;
    });
  }

  /** The observer hears of it even if the test catches the error. */
  #guarded<T>(load: () => T): T {
    try {
      return load();
    } catch (error) {
      if (error instanceof NeedsNodeLoader) this.#observer.needsNodeLoader(error.message);
      throw error;
    }
  }

  #require(file: string, code: string, parent = 'CommonJS'): unknown {
    const root = this.#link(pathToFileURL(file).href, { code, format: 'module' });
    const reached = new Set([root]);
    for (const record of reached) {
      if (awaits(record))
        throw nodeError(
          'ERR_REQUIRE_ASYNC_MODULE',
          `require() cannot be used on an ESM graph with top-level await. Use import() instead.\n  From ${parent}\n  Requiring ${file}`,
        );
      if (record.instance.status === 'evaluating')
        throw nodeError(
          'ERR_REQUIRE_CYCLE_MODULE',
          `Cannot require() ES Module ${file} in a cycle. (from ${parent})`,
        );
      for (const dependency of record.dependencies) reached.add(dependency);
    }
    void this.#evaluator.evaluate(root);
    return requiredNamespace(root, this.#linker.exports);
  }

  #execute(record: ModuleRecord): unknown {
    const { instance, file } = record;
    instance.hasStarted = true;
    if (!(record instanceof SourceRecord)) return instance.execute();
    if (!awaits(record)) return this.#enter(file, instance.execute);
    this.#awaiting.push(record);
    const done = (): void => {
      this.#awaiting = this.#awaiting.filter((each) => each !== record);
      this.#observer.evaluating(this.evaluating);
    };
    const completion = this.#enter(file, instance.execute) as Promise<unknown>;
    completion.then(done, done);
    return completion;
  }

  /** The observer is not told of its end, since the next module of a series is mostly of the same package. */
  #enter<T>(file: string | undefined, run: () => T): T {
    this.#running.push(file);
    this.#observer.evaluating(file);
    try {
      return run();
    } finally {
      this.#running.pop();
    }
  }

  #evaluate<T>(file: string, run: () => T): T {
    try {
      return this.#enter(file, run);
    } finally {
      this.#observer.evaluating(this.evaluating);
    }
  }

  /** Node's functions that would otherwise speak of its own loader alone. */
  #standInForNode(): void {
    const { syncBuiltinESMExports } = Module;
    Module.syncBuiltinESMExports = () => {
      this.#hasSynced = true;
      syncBuiltinESMExports();
      this.#graph.syncBuiltins();
    };
    const { getBuiltinModule } = process;
    process.getBuiltinModule = ((name: string) =>
      Module.isBuiltin(name)
        ? this.useBuiltin(name, () => getBuiltinModule(name))
        : getBuiltinModule(name)) as typeof getBuiltinModule;
    const { isModuleNamespaceObject } = types;
    Reflect.set(
      types,
      'isModuleNamespaceObject',
      (value: object) => namespaces.has(value) || isModuleNamespaceObject(value),
    );
    for (const name of ['register', 'registerHooks'].filter((each) => each in Module))
      Reflect.set(Module, name, () =>
        this.#guarded(() => {
          throw new NeedsNodeLoader('it registers module hooks');
        }),
      );
  }
}
