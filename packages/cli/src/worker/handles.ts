// The timers, sockets, processes and threads that a file opens.
import { relative } from 'node:path';
import type { MessagePort } from 'node:worker_threads';
import { timers } from 'rolecall/engine/process';
import {
  captureSite,
  clock,
  locate,
  servesWorkerFixture,
  userFrames,
  type Site,
} from 'rolecall/engine/worker';
import type { Replacement } from './isolation/change.js';

/** Past this many in a file, handles are noted without their callers. */
const MOST_SITES = 2000;
const TIMER = 'a timer';
const SOCKET = 'a socket';
const PORT = 'a message port';

const KINDS: Record<string, string | undefined> = {
  Timeout: TIMER,
  TCPSERVERWRAP: 'a server',
  PIPESERVERWRAP: 'a server',
  TCPWRAP: SOCKET,
  PIPEWRAP: 'a pipe',
  UDPWRAP: 'a UDP socket',
  PROCESSWRAP: 'a child process',
  FSEVENTWRAP: 'a file watcher',
  STATWATCHER: 'a file watcher',
  WORKER: 'a worker thread',
  MESSAGEPORT: PORT,
};

/** What can be ended for a file: the frames that stand between one and whoever asked for it, and how to end it. */
const CANCELLED: Record<string, { between: RegExp; cancel(resource: Resource): void } | undefined> = {
  [TIMER]: {
    between: /[( ]node:(internal\/)?(async_hooks|timers|abort_controller)|\(<anonymous>\)|[( ]native/,
    cancel: (timer) => timers.clearTimeout(timer as NodeJS.Timeout),
  },
  [PORT]: {
    between: /[( ]node:internal\/(async_hooks|worker\/io)|\(<anonymous>\)|[( ]native/,
    cancel(port) {
      (port as MessagePort).removeAllListeners().close();
    },
  },
};
const NODE_FRAME = /[( ]node:|\(<anonymous>\)/;

export interface Resource {
  hasRef?(): boolean;
  ref?(): unknown;
  unref?(): unknown;
  _destroyed?: boolean;
  _repeat?: number | null;
  _idleTimeout?: number;
}

interface Handle {
  kind: string;
  resource: Resource;
  born: number;
  site: Site | undefined;
  /** The module that was being evaluated. */
  loading: string | undefined;
}

function holdsLoop({ resource }: Handle): boolean {
  return !resource._destroyed && resource.hasRef?.() === true;
}

/** Only a handle that is still open takes a reference. */
function isOpen(handle: Handle): boolean {
  const { kind, resource } = handle;
  if (kind === TIMER) return !resource._destroyed;
  if (holdsLoop(handle)) return true;
  resource.ref?.();
  const taken = holdsLoop(handle);
  resource.unref?.();
  return taken;
}

function describe({ kind, site }: Handle): string {
  const at = locate(site);
  return at ? `${kind} (${relative('.', at.file)}:${at.line})` : kind;
}

/** The files of the calls that opened it, down to where rolecall made one. For what is cancelled, only the nearest counts. */
function openers({ kind, site }: Handle): string[] {
  const frames = String(site?.stack).split('\n').slice(1);
  const between = CANCELLED[kind]?.between;
  const calls = between ? frames.filter((frame) => !between.test(frame)).slice(0, 1) : frames;
  const files: string[] = [];
  for (const call of calls.filter((frame) => !NODE_FRAME.test(frame))) {
    if (call.includes(__dirname) && (files.length > 0 || between)) break;
    if (!call.includes(__dirname)) files.push(userFrames(call)[0]?.location.file ?? call);
  }
  return files;
}

export class Handles {
  #all: Handle[] = [];
  #pruneAt = 1000;
  #sites = 0;
  #loading: (() => string | undefined) | undefined;

  followLoading(loading: () => string | undefined): void {
    this.#loading = loading;
  }

  beginFile(): void {
    [this.#all, this.#sites] = [[], 0];
  }

  /** `caller` is the function that Node told of it. */
  add(type: string, resource: Resource, caller: Function): void {
    const kind = KINDS[type];
    if (kind === undefined || servesWorkerFixture()) return;
    if (this.#all.length > this.#pruneAt) {
      this.#all = this.#all.filter(isOpen);
      this.#pruneAt = 1000 + 2 * this.#all.length;
    }
    const site = this.#sites++ < MOST_SITES ? captureSite(caller, 20) : undefined;
    this.#all.push({ kind, resource, born: clock.now(), site, loading: this.#loading?.() });
  }

  /** Those that keep the event loop alive. A worker fixture's clients open sockets whenever they like. */
  referenced(isShared: boolean): { description(): string; dueAt: number }[] {
    return this.#all
      .filter((handle) => holdsLoop(handle) && !(isShared && handle.kind === SOCKET))
      .map((handle) => ({
        description: () => describe(handle),
        dueAt:
          handle.kind === TIMER && !handle.resource._repeat
            ? handle.born + handle.resource._idleTimeout!
            : Infinity,
      }));
  }

  /** What is unreferenced would end with its process. Timers and ports are cancelled, and anything else costs the worker. */
  dropUnreferenced(
    mayStay: (file: string, atLoad: boolean) => boolean,
    isShared: boolean,
  ): Replacement | undefined {
    for (const handle of this.#all) {
      const { kind, site, resource, loading } = handle;
      if ((isShared && kind === SOCKET) || !isOpen(handle)) continue;
      const files = openers(handle);
      const cancel = CANCELLED[kind]?.cancel;
      // rolecall's timers have no opener, nor have Node's, such as the one that renews the Date header.
      if (site && (files.length > 0 || cancel) && files.every((file) => mayStay(file, loading !== undefined)))
        continue;
      if (site && cancel) cancel(resource);
      else return leftOpen(kind);
    }
    return undefined;
  }
}

export function leftOpen(what: string): Replacement {
  return {
    reason: `it left ${what} open`,
    remedy: "Close it in t.cleanup() or a fixture's dispose, or open it in a worker fixture.",
  };
}
