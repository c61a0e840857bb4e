// Functions of Node's whose effect shows nowhere. Each call is noted, with the way to take it back.
import { captureSite, locate, servesWorkerFixture } from 'rolecall/engine/worker';
import type { Change, Watcher } from './change.js';

type Methods = Record<string, (...args: unknown[]) => unknown>;
/** `self` and `args` are the call's. */
type Undo = (self: Methods, args: unknown[], result: Methods, exports: Methods) => unknown;

/** Nothing takes the call back. */
const FINAL = undefined;
const disableStorage: Undo = (self) => self['disable']!();
const endGroup: Undo = (_self, _args, _result, exports) => exports['groupEnd']!();

/** By module, the path to each function. */
const CALLS: Record<string, Record<string, Undo | undefined> | undefined> = {
  async_hooks: {
    createHook: (_self, _args, hook) => hook['disable']!(),
    'AsyncLocalStorage.prototype.run': disableStorage,
    'AsyncLocalStorage.prototype.enterWith': disableStorage,
  },
  console: { group: endGroup, groupCollapsed: endGroup },
  crypto: { setEngine: FINAL, setFips: FINAL },
  diagnostics_channel: {
    subscribe: (_self, args, _result, exports) => exports['unsubscribe']!(...args),
    'Channel.prototype.subscribe': (self, args) => self['unsubscribe']!(...args),
    'Channel.prototype.bindStore': (self, [store]) => self['unbindStore']!(store),
  },
  'dns/promises': { setDefaultResultOrder: FINAL, setServers: FINAL },
  http: { setGlobalProxyFromEnv: FINAL },
  module: { _initPaths: FINAL },
  perf_hooks: { 'PerformanceObserver.prototype.observe': (self) => self['disconnect']!() },
  process: {
    setUncaughtExceptionCaptureCallback: (_self, _args, _result, exports) =>
      exports['setUncaughtExceptionCaptureCallback']!(null),
    setSourceMapsEnabled: (_self, _args, _result, exports) => exports['setSourceMapsEnabled']!(false),
    setegid: FINAL,
    seteuid: FINAL,
    setgid: FINAL,
    setgroups: FINAL,
    setuid: FINAL,
  },
  tls: { setDefaultCACertificates: FINAL },
  v8: {
    setFlagsFromString: FINAL,
    ...Object.fromEntries(
      ['createHook', 'onInit', 'onBefore', 'onAfter', 'onSettled'].map((name) => [
        `promiseHooks.${name}`,
        FINAL,
      ]),
    ),
  },
  worker_threads: {
    setEnvironmentData: (_self, [key], _result, exports) => exports['setEnvironmentData']!(key),
  },
};

/** As opposed to Node or rolecall. */
const isCalledByTests = (trap: Function): boolean => locate(captureSite(trap, 1)) !== undefined;

export class Calls implements Watcher {
  #made: Change[] = [];
  /** The instances whose methods have been noted since the last look. Some are called very often. */
  #seen = new WeakSet<object>();
  /** The storages of rolecall and of worker fixtures, whose work goes on from file to file. */
  readonly #lasting = new WeakSet<object>();

  /** It replaces the functions, so it comes before their objects are watched. */
  watch(module: string, exports: object): void {
    for (const [path, undo] of Object.entries(CALLS[module] ?? {})) {
      const keys = path.split('.');
      const key = keys.pop()!;
      const owner = keys.reduce((object, each) => Reflect.get(object, each) as object, exports) as Methods;
      if (typeof owner[key] !== 'function') continue;
      const note = (self: unknown, args: unknown[], result: unknown): void => {
        // Node's async hooks are built on these.
        if (servesWorkerFixture() || (path.startsWith('promiseHooks.') && !isCalledByTests(apply))) return;
        this.#made.push({
          target: exports,
          key: Symbol(path),
          name: `what ${module}.${path}() did`,
          undo: () => (undo?.(self as Methods, args, result as Methods, exports as Methods), undo !== FINAL),
        });
      };
      const apply = (original: Function, self: object, args: unknown[]): unknown => {
        if (undo === disableStorage && this.#isNewStorage(self, apply)) note(self, args, undefined);
        const result: unknown = Reflect.apply(original, self, args);
        if (undo !== disableStorage) note(self, args, result);
        return result;
      };
      Reflect.set(owner, key, new Proxy(owner[key], { apply }));
    }
  }

  look(): Change[] {
    this.#seen = new WeakSet();
    return this.#made.splice(0);
  }

  /** Each storage that is left enabled slows every later promise. */
  #isNewStorage(storage: object, trap: Function): boolean {
    if (this.#seen.has(storage) || this.#lasting.has(storage)) return false;
    const lasts = servesWorkerFixture() || !isCalledByTests(trap);
    (lasts ? this.#lasting : this.#seen).add(storage);
    return !lasts;
  }
}
