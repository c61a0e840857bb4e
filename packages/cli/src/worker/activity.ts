import { createHook } from 'node:async_hooks';
import { relative } from 'node:path';
import {
  captureSite,
  clearTimeout,
  expireEndless,
  locate,
  nextTurn,
  now,
  servesWorkerFixture,
  setTimeout,
  type Site,
} from 'rolecall/engine';
import { callersOf, isProjectCaller } from './callers.js';

/** In ms: how long a file's handles get to close. */
const GRACE = 1000;
/** In ms: a timer that is due this soon after the last block is waited for, since it may yet fail the file. */
const LATE_TIMERS = 5000;
/** In ms: the longest that synchronous blocks may keep the event loop from its turn. */
const BREATH = 50;
const MOST_SITES = 200;

const KINDS: Record<string, string | undefined> = {
  Timeout: 'a timer',
  TCPSERVERWRAP: 'a server',
  PIPESERVERWRAP: 'a server',
  TCPWRAP: 'a socket',
  PIPEWRAP: 'a pipe',
  UDPWRAP: 'a UDP socket',
  PROCESSWRAP: 'a child process',
  FSEVENTWRAP: 'a file watcher',
  STATWATCHER: 'a file watcher',
  WORKER: 'a worker thread',
  MESSAGEPORT: 'a message port',
};

/** What can be pending only within this thread, where `getActiveResourcesInfo` sees all of it. */
const IN_PLAIN_SIGHT = new Set(['TickObject', 'Microtask', 'Immediate', 'Timeout']);

interface Resource {
  hasRef?(): boolean;
  _destroyed?: boolean;
  _repeat?: number | null;
  _idleTimeout?: number;
}

interface Handle {
  kind: string;
  resource: Resource;
  born: number;
  site: Site | undefined;
  /** Whether it is a timer that the project's own code set. */
  own: boolean;
}

function isOpen({ resource }: Handle): boolean {
  return !resource._destroyed && resource.hasRef?.() === true;
}

/** An unreferenced timer holds nothing open, but would go off during a later file. */
function isLurking({ own, resource }: Handle): boolean {
  return own && !resource._destroyed;
}

function setterOf(callers: readonly string[]): string | undefined {
  return callers.find((file) => !/^node:(internal\/)?(async_hooks|timers)/.test(file));
}

function dueAt({ kind, resource, born }: Handle): number {
  return kind === 'a timer' && !resource._repeat ? born + resource._idleTimeout! : Infinity;
}

/** Whether the event loop, when it last ran dry, was given more to do by ending a wait that has no time limit. */
let revived = false;
process.on('beforeExit', () => (revived = expireEndless()));

/** Resolves to true as soon as the event loop has nothing left to do, or to false after `limit` ms. */
export function drained(limit: number): Promise<boolean> & { cancel(): void } {
  let cancel!: () => void;
  const outcome = new Promise<boolean>((resolve) => {
    // Another turn of the loop, without which the process would now end.
    const onEmpty = (): void => void nextTurn().then(() => (cancel(), resolve(!revived)));
    const timer = setTimeout(() => (cancel(), resolve(false)), limit).unref();
    process.once('beforeExit', onEmpty);
    cancel = () => {
      clearTimeout(timer);
      process.off('beforeExit', onEmpty);
    };
  });
  return Object.assign(outcome, { cancel });
}

/** Watches what the tests set going: whether a block began anything asynchronous, and what a file leaves open. */
export class Activity {
  #stirred = true;
  /** In ms: how long blocks have run since the event loop last had its turn. */
  #held = 0;
  #handles: Handle[] = [];
  #pruneAt = 1000;
  #sites = 0;
  /** Whether the file began work that only an event loop running dry can show to be over. */
  #wentDeep = false;

  constructor() {
    const init = (_id: number, type: string, _trigger: number, resource: Resource): void => {
      this.#stirred = true;
      if (type === 'PROMISE') return;
      this.#wentDeep ||= !IN_PLAIN_SIGHT.has(type);
      const kind = KINDS[type];
      if (kind === undefined || servesWorkerFixture()) return;
      if (this.#handles.length > this.#pruneAt) {
        this.#handles = this.#handles.filter((handle) => isOpen(handle) || isLurking(handle));
        this.#pruneAt = 1000 + 2 * this.#handles.length;
      }
      const traced = this.#sites++ < MOST_SITES;
      this.#handles.push({
        kind,
        resource,
        born: now(),
        site: traced ? captureSite(init, 20) : undefined,
        own: traced && type === 'Timeout' && isProjectCaller(setterOf(callersOf(init))),
      });
    };
    createHook({ init }).enable();

    // V8 compiles WebAssembly on its own threads, and tells no hook.
    const wasm = (Reflect.get(globalThis, 'WebAssembly') ?? {}) as Record<string, Function>;
    const apply = (target: Function, self: unknown, args: unknown[]): unknown => {
      this.#wentDeep = true;
      return Reflect.apply(target, self, args);
    };
    for (const name of ['compile', 'compileStreaming', 'instantiate', 'instantiateStreaming'])
      wasm[name] &&= new Proxy(wasm[name], { apply });
  }

  beginFile(): void {
    [this.#handles, this.#sites, this.#wentDeep] = [[], 0, false];
  }

  get hasLurkers(): boolean {
    return this.#handles.some(isLurking);
  }

  beginBlock(): void {
    this.#stirred = false;
  }

  endBlock(duration: number): void {
    this.#held += duration;
  }

  stirred(): boolean {
    if (!this.#stirred && this.#held < BREATH) return false;
    this.#held = 0;
    return true;
  }

  /**
   * Waits for what the file set going, and names what is still open after that. `shared` means that something else
   * may rightly hold the event loop, such as a worker fixture, whose clients open sockets whenever they like.
   */
  async settle(shared: boolean, isStopped: () => boolean): Promise<string[]> {
    // Running dry also waits for V8's optimising compiler, which takes longer than a small file does.
    await nextTurn();
    const isPlain = !shared && !this.#wentDeep && process.listenerCount('beforeExit') === 1;
    if (isPlain && process.getActiveResourcesInfo().length === 0) return [];

    const started = now();
    const open = (): Handle[] =>
      this.#handles.filter((handle) => isOpen(handle) && !(shared && handle.kind === 'a socket'));
    while (!isStopped()) {
      if (await drained(10)) return [];
      const handles = open();
      if (
        shared &&
        handles.length === 0 &&
        !process.getActiveResourcesInfo().some((name) => name.includes('Req'))
      )
        return [];
      if (
        now() - started > GRACE &&
        !handles.some(
          (handle) => dueAt(handle) < started + LATE_TIMERS && now() < started + LATE_TIMERS + GRACE,
        )
      )
        break;
    }
    const described = open().map(({ kind, site }) => {
      const at = locate(site);
      return at ? `${kind} (${relative('.', at.file)}:${at.line})` : kind;
    });
    return described.length > 0 ? [...new Set(described)] : ['something that Node does not name'];
  }
}
