// The state of the process that is in no property: the environment, listeners, and what a pair of functions gets and sets.
import type { Change, Watcher } from './change.js';

type Listener = (...args: unknown[]) => void;
type Functions = Record<string, ((...args: unknown[]) => unknown) | undefined>;

// Taken before a test can replace them.
const { env } = process;
const { stringify } = JSON;
const { eventNames, off, on, rawListeners } = process as NodeJS.EventEmitter;

/** For each of Node's modules: the getter, the setter, and the arguments that go before the value. */
const PAIRS: Record<string, [get: string, set: string, ...first: unknown[]][] | undefined> = {
  process: [
    ['cwd', 'chdir'],
    ['umask', 'umask'],
  ],
  dns: [
    ['getDefaultResultOrder', 'setDefaultResultOrder'],
    ['getServers', 'setServers'],
  ],
  net: [
    ['getDefaultAutoSelectFamily', 'setDefaultAutoSelectFamily'],
    ['getDefaultAutoSelectFamilyAttemptTimeout', 'setDefaultAutoSelectFamilyAttemptTimeout'],
  ],
  stream: [
    ['getDefaultHighWaterMark', 'setDefaultHighWaterMark', false],
    ['getDefaultHighWaterMark', 'setDefaultHighWaterMark', true],
  ],
};

function attempt<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch {
    // The working directory may have been removed.
    return undefined;
  }
}

export class Settings implements Watcher {
  readonly #pairs: { name: string; get(): unknown; set(value: unknown): unknown; value: unknown }[] = [];

  watch(module: string, exports: object): void {
    for (const [getter, setter, ...first] of PAIRS[module] ?? []) {
      // dns.setServers replaces both functions of its pair.
      const functions = module === 'dns' ? (exports as Functions) : { ...(exports as Functions) };
      const get = (): unknown => attempt(() => functions[getter]!(...first));
      const set = (value: unknown): unknown => functions[setter]!(...first, value);
      this.#pairs.push({ name: `what ${module}.${setter}() sets`, get, set, value: get() });
    }
  }

  look(only?: ReadonlySet<object>): Change[] {
    return this.#pairs.flatMap((pair) => {
      if (only && !only.has(pair)) return [];
      const { name, value, set } = pair;
      pair.value = pair.get();
      if (stringify(pair.value) === stringify(value)) return [];
      return { target: pair, key: undefined, name, undo: () => attempt(() => (set(value), true)) ?? false };
    });
  }
}

export class Environment implements Watcher {
  #variables = { ...env };

  look(only?: ReadonlySet<object>): Change[] {
    if (only && !only.has(env)) return [];
    const [before, after] = [this.#variables, { ...env }];
    this.#variables = after;
    return Object.keys({ ...before, ...after })
      .filter((key) => before[key] !== after[key])
      .map((key) => ({
        target: env,
        key,
        name: `process.env.${key}`,
        undo: () => (Object.hasOwn(before, key) ? Reflect.set(env, key, before[key]) : delete env[key]),
      }));
  }
}

/** A listener that was added. */
export interface ListenerChange extends Change {
  key: Listener;
  event: string | symbol;
}

export class Listeners implements Watcher {
  readonly #emitters = new Map<
    NodeJS.EventEmitter,
    { name: string; listeners: Map<string | symbol, Listener[]> }
  >();

  watch(emitter: NodeJS.EventEmitter, name: string): void {
    if (!this.#emitters.has(emitter)) this.#emitters.set(emitter, { name, listeners: listenersOf(emitter) });
  }

  look(): Change[] {
    const changes: (Change | ListenerChange)[] = [];
    for (const [target, known] of this.#emitters) {
      const [before, after] = [known.listeners, listenersOf(target)];
      known.listeners = after;
      for (const event of new Set([...before.keys(), ...after.keys()])) {
        const name = `a listener for "${String(event)}" on ${known.name}`;
        const [old, present] = [before.get(event) ?? [], after.get(event) ?? []];
        for (const key of without(present, old))
          changes.push({ target, key, name, event, undo: () => (off.call(target, event, key), true) });
        for (const key of without(old, present))
          changes.push({ target, key, name, undo: () => (on.call(target, event, key), true) });
      }
    }
    return changes;
  }
}

function listenersOf(emitter: NodeJS.EventEmitter): Map<string | symbol, Listener[]> {
  return new Map(
    eventNames.call(emitter).map((event) => [event, rawListeners.call(emitter, event) as Listener[]]),
  );
}

/** One function can be a listener several times. */
function without(all: Listener[], taken: Listener[]): Listener[] {
  const rest = [...all];
  for (const listener of taken) if (rest.includes(listener)) rest.splice(rest.indexOf(listener), 1);
  return rest;
}
