// Node's `fetch` and the undici package share a dispatcher, in a global that cannot be deleted. Whichever loads first
// puts its own there. After a file the global is emptied, so Node's copy, which stays loaded, needs a new one.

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

export function isDispatcherKey(key: unknown): boolean {
  return typeof key === 'symbol' && /^undici\.global(Dispatcher|Origin)\./.test(key.description ?? '');
}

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

  /** Whether Node's copy was loaded beside another's dispatcher, so that its own class was never seen. */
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
          const [descriptor, before] = [Object.getOwnPropertyDescriptor(owner, name), current()];
          value = get.call(owner);
          if (descriptor) Object.defineProperty(owner, name, descriptor);
          if (!before && current()) this.#learn();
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

  #learn(): void {
    const Agent = current()!.constructor as new () => Dispatcher;
    // A newer copy keeps its agent under a later key, and an adapter for it under the first.
    const newest = Reflect.get(globalThis, NEWER_KEY) as Dispatcher | undefined;
    const Newest = newest?.constructor as (new () => Dispatcher) | undefined;
    this.#install = () => {
      const agent = new (Newest ?? Agent)();
      if (Newest) Reflect.set(globalThis, NEWER_KEY, agent);
      Reflect.set(globalThis, KEY, !Newest || Newest === Agent ? agent : Reflect.construct(Agent, [agent]));
    };
  }
}
