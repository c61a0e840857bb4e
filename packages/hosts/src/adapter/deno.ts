// Deno has a node:test of its own, which cannot skip a test that has started, ignores a failure in a hook of the
// file, and runs no such hook under a filter.
import { combined, framesOf } from './errors.js';
import { hostProcess, type HostProcess } from './host-process.js';
import type { Host } from './host.js';
import { jestLike, type Declare, type JestApi } from './jest-like.js';

type Hook = () => Promise<void>;
type StrayEvent = Event & { error?: unknown; reason?: unknown };

interface DenoGlobals extends EventTarget {
  Deno: {
    exit(code?: number): never;
    test: { beforeAll(hook: () => void): void; afterAll(hook: Hook): void };
  };
}

const globals = globalThis as unknown as DenoGlobals;

/** Deno prints an error's message and then all but the first line of its stack, which would repeat the message. */
const withBareStack = (work: Hook) => (): Promise<void> =>
  work().catch((error: Error) => {
    error.stack = ['Error', ...framesOf(error)].join('\n    ');
    throw error;
  });

async function runAll(hooks: readonly Hook[]): Promise<void> {
  const errors: Error[] = [];
  for (const hook of hooks) await hook().catch((error: Error) => errors.push(error));
  if (errors.length > 0) throw combined(errors);
}

function denoApi(): JestApi {
  const { describe, it, after } = require('node:test') as typeof import('node:test');
  const { beforeAll, afterAll } = globals.Deno.test;
  // Deno calls the body of a `describe` only when it runs, so a hook that is added before then is the file's.
  let fileHooks: Hook[] | undefined = [];
  const atEnd = fileHooks;
  beforeAll(() => void (fileHooks = undefined));
  afterAll(withBareStack(() => runAll(atEnd.toReversed())));
  const test: Declare = (name, body) => void it(name, withBareStack(body));
  return {
    describe: (name, body) => void describe(name, body),
    test: Object.assign(test, { skip: (name: string) => void it.skip(name) }),
    beforeAll: (hook) => beforeAll(hook),
    afterAll: (hook) => void (fileHooks ? fileHooks.push(hook) : after(withBareStack(hook))),
  };
}

type Report = Parameters<HostProcess['takeStrayErrors']>[0];

/**
 * Stray errors are events of the global object there, and `Deno.exit` is a second way out. The listeners are added at
 * once, to come before those that node:test adds with the first test, which would give up on it.
 */
function denoProcess(): HostProcess {
  const node = hostProcess();
  let report: Report | undefined;
  const listener = (event: StrayEvent): void => {
    if (!report) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.type === 'error') report(event.error, 'uncaughtException');
    else report(event.reason, 'unhandledRejection');
  };
  for (const name of ['error', 'unhandledrejection']) globals.addEventListener(name, listener);
  return {
    ...node,
    takeStrayErrors(to) {
      report = to;
      // Only `process.exit` is wanted from here. A stray error, which has an origin, also comes as an event.
      const undoNode = node.takeStrayErrors((thrown, origin) => origin ?? to(thrown));
      const { exit } = globals.Deno;
      globals.Deno.exit = (code) => process.exit(code);
      return () => {
        report = undefined;
        globals.Deno.exit = exit;
        undoNode();
      };
    },
  };
}

export function denoHost(): Host {
  let api: JestApi | undefined;
  const ours = denoProcess();
  return { ...jestLike('node-test', () => (api ??= denoApi())), process: () => ours };
}
