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

/** Stray errors are events of the global object there, and `Deno.exit` is a second way out. */
function denoProcess(): HostProcess {
  const node = hostProcess();
  return {
    ...node,
    takeStrayErrors(report) {
      // An uncaught error reaches the listeners of `process` as well.
      const undoNode = node.takeStrayErrors((thrown, origin) => origin ?? report(thrown));
      const { exit } = globals.Deno;
      globals.Deno.exit = (code) => process.exit(code);
      const listener = (event: StrayEvent): void => {
        event.preventDefault();
        event.stopImmediatePropagation();
        if (event.type === 'error') report(event.error, 'uncaughtException');
        else report(event.reason, 'unhandledRejection');
      };
      const events = ['error', 'unhandledrejection'];
      for (const name of events) globals.addEventListener(name, listener, { capture: true });
      return () => {
        for (const name of events) globals.removeEventListener(name, listener, { capture: true });
        globals.Deno.exit = exit;
        undoNode();
      };
    },
  };
}

export function denoHost(): Host {
  let api: JestApi | undefined;
  return { ...jestLike('node-test', () => (api ??= denoApi())), process: denoProcess };
}
