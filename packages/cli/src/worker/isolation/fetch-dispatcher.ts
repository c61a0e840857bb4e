// Node's `fetch` and the undici package share a dispatcher in a global, where whichever loads first puts its own.
// After a file that global is gone, so Node's copy, which stays loaded, needs a new one.

const KEY = Symbol.for('undici.globalDispatcher.1');
const NEWER_KEY = Symbol.for('undici.globalDispatcher.2');
/** Reading one of these loads Node's copy. */
const LAZY = [
  'Response',
  'Request',
  'Headers',
  'FormData',
  'WebSocket',
  'EventSource',
  'MessageEvent',
  'CloseEvent',
];

interface Dispatcher {
  close?(): Promise<unknown>;
  destroy?(): Promise<unknown>;
}

const define = (key: symbol, value: unknown): boolean =>
  Reflect.defineProperty(globalThis, key, { value, writable: true, configurable: true });
const current = (): Dispatcher | undefined => Reflect.get(globalThis, KEY) as Dispatcher | undefined;

export class FetchDispatcher {
  /** Makes the globals what they were right after Node's copy had loaded. */
  #install: (() => void) | undefined;
  readonly #loadNodesCopy: () => unknown;
  #last: Dispatcher | undefined;

  /** It replaces globals, so it comes before they are watched. */
  constructor() {
    this.follow(globalThis);
    const { get } = Object.getOwnPropertyDescriptor(globalThis, 'Response') ?? {};
    this.#loadNodesCopy = () => get?.call(globalThis);
    if (typeof fetch !== 'function') return;
    globalThis.fetch = new Proxy(fetch, {
      apply: (original, self, args) => (this.#loadNodesCopy(), Reflect.apply(original, self, args)),
    });
  }

  /** Whether Node's copy was loaded unseen, so that its dispatcher's class is not known. */
  get isLost(): boolean {
    const { moduleLoadList } = process as { moduleLoadList?: string[] };
    return (
      !this.#install &&
      !current() &&
      moduleLoadList?.includes('NativeModule internal/deps/undici/undici') === true
    );
  }

  /** Takes over the properties of `owner` that load Node's copy. */
  follow(owner: object): void {
    for (const name of LAZY) {
      const { get, enumerable } = Object.getOwnPropertyDescriptor(owner, name) ?? {};
      if (!get) continue;
      let value: unknown;
      const read = (): unknown => {
        if (value === undefined) {
          const descriptor = Object.getOwnPropertyDescriptor(owner, name);
          value = this.#install ? get.call(owner) : this.#learnFrom(() => get.call(owner));
          if (descriptor) Object.defineProperty(owner, name, descriptor);
        }
        if (!current()) this.#install?.();
        return value;
      };
      const set = (given: unknown): void =>
        void Object.defineProperty(owner, name, {
          value: given,
          writable: true,
          enumerable,
          configurable: true,
        });
      Object.defineProperty(owner, name, { get: read, set });
    }
  }

  /** Comes before the globals are put back. */
  noteEndOfFile(): void {
    this.#last = current();
  }

  /** Closes the connections of a dispatcher that is no longer in use. Returns whether there was one. */
  closeDropped(waitForRequests: boolean): boolean {
    const dropped = this.#last === current() ? undefined : this.#last;
    try {
      void (waitForRequests ? dropped?.close?.() : (dropped?.destroy?.() ?? dropped?.close?.()))?.catch(
        () => {},
      );
    } catch {
      // A mock need not implement these.
    }
    return dropped !== undefined;
  }

  /** Node's copy makes a dispatcher only if it finds none, so another's is taken away while it loads. */
  #learnFrom(load: () => unknown): unknown {
    const others = [KEY, NEWER_KEY]
      .filter((key) => key in globalThis)
      .map((key) => [key, Reflect.get(globalThis, key) as unknown] as const);
    for (const [key] of others) Reflect.deleteProperty(globalThis, key);
    const value = load();
    if (current()) this.#learn();
    for (const [key, dispatcher] of others) define(key, dispatcher);
    return value;
  }

  #learn(): void {
    const Agent = current()!.constructor as new () => Dispatcher;
    // A newer copy keeps its agent under a later key, and an adapter for it under the first.
    const newest = Reflect.get(globalThis, NEWER_KEY) as Dispatcher | undefined;
    const Newest = newest?.constructor as (new () => Dispatcher) | undefined;
    this.#install = () => {
      const agent = new (Newest ?? Agent)();
      if (Newest) define(NEWER_KEY, agent);
      define(KEY, !Newest || Newest === Agent ? agent : Reflect.construct(Agent, [agent]));
    };
  }
}
