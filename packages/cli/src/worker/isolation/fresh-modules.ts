import Module from 'node:module';
import { pathToFileURL } from 'node:url';
import {
  servesWorkerFixture,
  workerFixtures,
  type Layer,
  type Session,
  type Site,
} from 'rolecall/engine/worker';
import { isRolecallFile } from '../../modules/commonjs.js';
import { ModuleRegistry } from '../../modules/registry.js';
import type { NodeResolve } from '../../modules/sources.js';
import type { Handles } from '../handles.js';
import type { WorkerOptions } from '../protocol.js';
import type { Replacement } from './change.js';
import { FixtureIdentities } from './fixture-identities.js';
import type { Isolation } from './isolation.js';
import { KeptModules } from './kept-modules.js';
import { KeptRoles } from './kept-roles.js';
import { Memory } from './memory.js';
import { delayOptimisation } from './optimiser.js';
import { ProcessState } from './process-state.js';
import { SpentWarnings } from './spent-warnings.js';

/** What this needs of its worker. */
export interface WorkerHooks {
  handles: Handles;
  /** Stops the file, to start it again in a new process. `reason` starts with "it". */
  needsOwnProcess(reason: string): void;
  missed(specifier: string, parentURL: string): void;
}

/** `modules` and `warm`: our own loader, and a process that is put back after each file. */
export class FreshModules implements Isolation {
  hint: string | undefined;
  readonly #registry: ModuleRegistry;
  readonly #handles: Handles;
  readonly #kept: KeptModules;
  readonly #keepsDependencies: boolean;
  readonly #hasPreload: boolean;
  readonly #state: ProcessState;
  readonly #warnings: SpentWarnings;
  readonly #roles = new KeptRoles();
  readonly #identities = new FixtureIdentities();
  readonly endsWithFile = this.#identities.isUnshared;
  readonly #memory = new Memory();
  readonly #from = pathToFileURL('rolecall.js').href;
  /** The test file. There is none while modules are preloaded. */
  #file: string | undefined;
  #hasBuiltFixture = false;

  constructor(
    { isolation, preload = [], hasManyFiles }: WorkerOptions,
    nodeResolve: NodeResolve,
    worker: WorkerHooks,
  ) {
    this.#handles = worker.handles;
    this.#keepsDependencies = isolation === 'warm';
    this.#hasPreload = preload.length > 0;
    this.#kept = new KeptModules(this.#keepsDependencies, preload);
    this.#registry = new ModuleRegistry(nodeResolve, {
      evaluating: (file) => this.#evaluating(file),
      useBuiltin: (name, load) => this.#state.useBuiltin(name, load),
      withOriginalBuiltins: (work) => this.#state.log.builtins.withOriginals(work),
      needsNodeLoader: (reason) => worker.needsOwnProcess(`${reason}, which needs Node's own loader`),
      missed: worker.missed,
    });
    this.#warnings = new SpentWarnings(() =>
      worker.needsOwnProcess('it listens for warnings, and Node gives some only once in a process'),
    );
    this.#watchAddons();
    worker.handles.followLoading(() => this.#registry.evaluating);
    this.#state = new ProcessState();
    // Last, since with a new flag Node compiles its own modules from source.
    if (hasManyFiles) delayOptimisation();
  }

  import(specifier: string): Promise<{ namespace: object }> {
    return this.#registry.import(specifier, this.#from);
  }

  setUp(specifier: string): Promise<unknown> {
    return this.#registry.importAfresh(specifier, this.#from);
  }

  located(error: unknown): unknown {
    return error;
  }

  loadedFiles(): string[] {
    return [...this.#registry.takeInputs(), ...this.#kept.behindFixtures];
  }

  outlastsFile(): boolean {
    if (servesWorkerFixture()) return true;
    const { evaluating } = this.#registry;
    return evaluating !== undefined && !isRolecallFile(evaluating) && this.#kept.has(evaluating);
  }

  preloaded(): void {
    this.#kept.notePreloaded(this.#registry.files);
    this.#roles.endFile(this.#kept.has);
    if (this.#hasPreload) this.#registry.forget(this.#kept.has, __filename);
    this.#warnings.accept();
    this.#state.accept();
    this.#memory.accept();
  }

  beginFile(file: string): void {
    this.#file = file;
    this.#state.beginFile();
    this.#identities.beginFile();
  }

  noteClass(layer: Layer): void {
    this.#roles.noteClass(layer, this.#registry.evaluating);
  }

  noteRun(): void {
    this.#roles.noteRun(this.#registry.evaluating);
  }

  identify(name: unknown, scope: string | undefined, callPath: () => Site): string | undefined {
    if (!this.#identities.isWorkerFixture(name, scope) || this.#file === undefined) return undefined;
    // What has loaded so far may come to be kept, and must be told apart from what the blocks do.
    this.#state.log.look();
    const { evaluating } = this.#registry;
    return this.#identities.identify(
      String(name),
      callPath(),
      evaluating === this.#file ? undefined : evaluating,
    );
  }

  finishFile(session: Session): void {
    this.#hasBuiltFixture = this.#state.log.builtins.withOriginals(() =>
      this.#kept.update(workerFixtures.list().map(this.#identities.describe), () => this.#registry.edges()),
    );
    try {
      this.#state.emitExit(this.#kept.has);
    } catch (thrown) {
      session.fail(thrown, 'uncaught');
    }
  }

  async reset(): Promise<Replacement | undefined> {
    const isKept = this.#kept.has;
    const isShared = this.#hasPreload || workerFixtures.list().length > 0;
    const replacements = [
      await this.#state.restore(isKept, isShared),
      this.#roles.endFile(isKept),
      this.#handles.dropUnreferenced((file, atLoad) => this.#mayOutlastFile(file, atLoad), isShared),
    ];
    this.#registry.forget(isKept, this.#file!);
    this.#warnings.endFile();
    this.hint = this.#kept.hint;
    if (this.#hasBuiltFixture) this.#memory.accept();
    return replacements.find(Boolean) ?? this.#memory.check();
  }

  /** Whether a handle that `file` opened is not this test file's to lose. A fixture's value may be made of that code. */
  #mayOutlastFile(file: string, atLoad: boolean): boolean {
    if (this.#kept.has(file) || this.#registry.commonJs.isOwnFile(file)) return true;
    return this.#kept.isBehindFixture(file) && (this.#hasBuiltFixture || !atLoad);
  }

  #evaluating(file: string | undefined): void {
    if (this.#file === undefined || isRolecallFile(file)) return;
    const folder = file === undefined ? undefined : this.#kept.packageOf(file);
    if (folder === undefined) return this.#state.log.leave();
    const byBuilder = servesWorkerFixture();
    if (byBuilder) this.#kept.noteLoadedByBuilder(folder);
    const group = this.#keepsDependencies ? 'dependencies' : folder;
    this.#state.log.enter(file!, group, byBuilder || this.#keepsDependencies);
  }

  #watchAddons(): void {
    const { _extensions: loaders } = Module as unknown as {
      _extensions: Record<string, (module: NodeJS.Module, file: string) => void>;
    };
    const load = loaders['.node']!;
    loaders['.node'] = (module, file) => {
      load(module, file);
      if (this.#registry.commonJs.isLoadingOwn) return;
      this.#kept.noteAddon(file);
      this.#state.watchAddon(module.exports, file);
    };
  }
}
