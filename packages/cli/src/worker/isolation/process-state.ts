// All that a file can change in its process, and the way to put it back.
import fs from 'node:fs';
import { isMap } from 'node:util/types';
import { clock } from 'rolecall/engine/worker';
// Loading it replaces process.chdir, which must not look like a test's doing.
import 'node:worker_threads';
import { onBinding } from '../bindings.js';
import { isFileBindingReplaced, withRealFiles } from '../real-files.js';
import { Calls } from './calls.js';
import { ChangeLog } from './change-log.js';
import type { Replacement } from './change.js';
import { runExitListeners } from './exit-listeners.js';
import { FetchDispatcher } from './fetch-dispatcher.js';
import { hiddenPrototypes } from './intrinsics.js';
import { Properties } from './properties.js';
import { Environment, Listeners, Settings } from './settings.js';
import { keepSymbolsRemovable } from './symbol-properties.js';

// Taken before a test can replace them.
const { getBuiltinModule } = process;
const { readFileSync } = fs;

/** Node's modules that a test can reach without loading them, as through the prototypes of process.stdout. */
const ALWAYS = ['process', 'events', 'stream', 'net', 'module', 'async_hooks', 'console'];
/** Those that another one hands out. */
const COMPANIONS: Record<string, string[] | undefined> = {
  fs: ['fs/promises'],
  https: ['http', 'tls'],
  'dns/promises': ['dns'],
};

/** Those of `console.count` and `console.time`. */
const CONSOLE_LABELS = Reflect.ownKeys(console)
  .map((key): unknown => Object.getOwnPropertyDescriptor(console, key)!.value)
  .filter((value) => isMap(value));

export class ProcessState {
  readonly log: ChangeLog;
  readonly #properties = new Properties();
  readonly #settings = new Settings();
  readonly #listeners = new Listeners();
  readonly #calls = new Calls();
  readonly #dispatcher = new FetchDispatcher();
  readonly #builtins = new Map<string, object>();
  /** Those that a preloaded module uses. */
  #preloaded = new Set<string>();
  #stdin: NodeJS.ReadStream | undefined;
  #ranScripts = false;
  #scriptNames = '';

  constructor() {
    keepSymbolsRemovable((target) => this.#properties.has(target));
    this.log = new ChangeLog([
      this.#properties,
      this.#settings,
      this.#listeners,
      this.#calls,
      new Environment(),
    ]);
    for (const name of ALWAYS) this.#watchBuiltin(name, getBuiltinModule(name) as object);
    this.#properties.watch(globalThis, 'globalThis');
    for (const [name, prototype] of Object.entries(hiddenPrototypes()))
      this.#properties.watch(prototype, name, 1, true);
    for (const [name, emitter] of Object.entries({
      process,
      'process.stdout': process.stdout,
      'process.stderr': process.stderr,
    }))
      this.#listeners.watch(emitter, name);
  }

  /** Watches one of Node's modules from the moment that the tests first load it. */
  useBuiltin(name: string, load: () => unknown): unknown {
    if (this.#builtins.has(name)) return load();
    for (const other of COMPANIONS[name] ?? []) this.useBuiltin(other, () => getBuiltinModule(other));
    const { moduleLoadList = [] } = process as { moduleLoadList?: string[] };
    const exports = moduleLoadList.includes(`NativeModule ${name}`) ? load() : this.log.asNode(load);
    this.log.builtins.withOriginals(() => this.#watchBuiltin(name, exports as object));
    return exports;
  }

  /** An addon stays loaded, but its wrapper, which is evaluated again, expects it untouched. */
  watchAddon(exports: unknown, file: string): void {
    if (this.#properties.has(exports as object)) return;
    if (hasV8Accessors(file)) this.#properties.watchNative(exports, file);
    else this.#properties.watch(exports, file);
  }

  /** The process as it is now is what each file starts from. */
  accept(): void {
    this.#preloaded = new Set(this.#builtins.keys());
    if (this.#ranScripts) this.#scriptNames = scriptNames();
    this.log.accept();
  }

  /** The calls that the worker has made since the last file are not this one's. */
  beginFile(): void {
    this.#calls.look();
  }

  /** Does what the end of a process would: calls the `exit` listeners that the file added. It throws what they throw. */
  emitExit(isKept: (file: string) => boolean): void {
    this.log.look();
    if (runExitListeners(this.log.pending(isKept))) this.log.look();
  }

  /** `isShared` means that something kept may be using the connections that Node pools. */
  async restore(isKept: (file: string) => boolean, isShared: boolean): Promise<Replacement | undefined> {
    this.#dispatcher.noteEndOfFile();
    if (this.#resetMocks()) this.log.look();
    const wasMocked = isFileBindingReplaced();
    const stuck = this.log.undo(isKept);
    if (stuck !== undefined) return cannotUndo(`it changed ${stuck}, which cannot be put back`);
    // What does this also changes classes that node:fs does not export.
    if (wasMocked && !isFileBindingReplaced()) return cannotUndo("it replaced Node's file system");
    const hasClosed = [this.#dispatcher.closeDropped(isShared), this.#closeIdleSockets()].includes(true);
    if (hasClosed) await clock.nextTurn().then(clock.nextTurn);
    for (const labels of CONSOLE_LABELS) labels.clear();
    performance.clearMarks();
    performance.clearMeasures();
    if (this.#builtins.has('perf_hooks') || hasClosed) performance.clearResourceTimings();

    if (this.#builtins.has('domain') && !this.#preloaded.has('domain'))
      return cannotUndo('it loaded node:domain, which changes every emitter');
    const stdin = this.#stdin;
    if (stdin && (stdin.readableFlowing !== null || stdin.readableLength > 0 || !stdin.readable))
      return cannotUndo('it read from process.stdin');
    if (this.#dispatcher.isLost) return cannotUndo("it loaded Node's fetch in a way that cannot be undone");
    if (this.#ranScripts && scriptNames() !== this.#scriptNames)
      return cannotUndo('it declared a global with let, const or class');
    this.#ranScripts = false;
    return undefined;
  }

  #watchBuiltin(name: string, exports: object): void {
    this.#builtins.set(name, exports);
    if (name === 'http') this.#dispatcher.follow(exports);
    if (name === 'http' || name === 'https')
      this.#listeners.watch((exports as typeof import('node:http')).globalAgent, `${name}.globalAgent`);
    if (name === 'fs/promises') this.#watchFileHandles(exports as typeof import('node:fs/promises'));
    if (name === 'process') this.#watchHiddenMembers();
    if (name === 'vm') this.#noteScripts(exports as typeof import('node:vm'));
    this.#calls.watch(name, exports);
    this.#settings.watch(name, exports);
    this.#properties.watch(exports, name);
  }

  /** What `process.binding` and `process.stdin` give is watched once a test has asked for it. */
  #watchHiddenMembers(): void {
    onBinding((binding, name) => this.#properties.watchNative(binding, `process.binding('${name}')`));
    const { get } = Object.getOwnPropertyDescriptor(process, 'stdin')!;
    Object.defineProperty(process, 'stdin', {
      get: () => {
        this.#stdin ??= get!.call(process) as NodeJS.ReadStream;
        this.#listeners.watch(this.#stdin, 'process.stdin');
        return this.#stdin;
      },
    });
  }

  /** Their class is not exported, so tests reach it through the first that they open. */
  #watchFileHandles(promises: typeof import('node:fs/promises')): void {
    let isWatched = false;
    const watch = (handle: object): object => {
      isWatched = true;
      this.#properties.watch(Object.getPrototypeOf(handle), 'FileHandle.prototype', 1, true);
      return handle;
    };
    promises.open = new Proxy(promises.open, {
      apply(original, self, args) {
        const opening = Reflect.apply(original, self, args) as Promise<object>;
        return isWatched ? opening : opening.then(watch);
      },
    });
  }

  #noteScripts({ Script: { prototype } }: typeof import('node:vm')): void {
    prototype.runInThisContext = new Proxy(prototype.runInThisContext, {
      apply: (original, self, args) => ((this.#ranScripts = true), Reflect.apply(original, self, args)),
    });
  }

  /** node:test's `mock` remembers what it has replaced, and that its timers are on. Returns whether it is in use. */
  #resetMocks(): boolean {
    const { mock } = (this.#builtins.get('test') ?? {}) as Partial<typeof import('node:test')>;
    if (!mock || this.#preloaded.has('test')) return false;
    try {
      mock.reset();
    } catch {
      // What it could not restore is in the log.
    }
    return true;
  }

  /** Returns whether there were any. */
  #closeIdleSockets(): boolean {
    const sockets = ['http', 'https'].flatMap((name) => {
      const { globalAgent } = (this.#builtins.get(name) ?? {}) as Partial<typeof import('node:http')>;
      return Object.values(globalAgent?.freeSockets ?? {}).flatMap((each) => each ?? []);
    });
    for (const socket of sockets) socket.destroy();
    return sockets.length > 0;
  }
}

/** Whether an addon links one of the functions that make them, as one written with NAN may. Node-API has none. */
function hasV8Accessors(addon: string): boolean {
  const bytes = withRealFiles(() => readFileSync(addon));
  return ['SetAccessor', 'SetNativeDataProperty'].some((name) => bytes.includes(name));
}

function cannotUndo(reason: string): Replacement {
  return { reason, remedy: 'If every file may start that way, --preload the module that does it.' };
}

/** The variables that scripts have declared beside the properties of globalThis. Only the inspector sees them. */
function scriptNames(): string {
  if (!process.features.inspector) return String(Math.random());
  const session = new (getBuiltinModule('node:inspector').Session)();
  let names = '';
  session.connect();
  session.post('Runtime.globalLexicalScopeNames', (_error, result) => (names = result.names.join()));
  session.disconnect();
  return names;
}
