import { show, type Site } from '../engine.js';
import { callerSite, unsupported } from '../errors.js';
import type { DeclaredTest, TestBody, TestOptions } from './types.js';

/** One call of `test()` or `t.test()`. */
export interface Declaration {
  name: string;
  options: TestOptions;
  body: TestBody | undefined;
  site: Site;
  /** From `test(…).on('end', listener)`. */
  endListeners: (() => void)[];
}

/** tape tells its arguments apart by their types, in any order. */
export function readDeclaration(args: readonly unknown[]): Declaration {
  const last = (type: string): unknown => args.findLast((arg) => arg !== null && typeof arg === type);
  return {
    name: (last('string') as string | undefined) || '(anonymous)',
    options: { ...(last('object') as TestOptions | undefined) },
    body: last('function') as TestBody | undefined,
    site: callerSite(),
    endListeners: [],
  };
}

export function checkEvent(event: string): void {
  if (event !== 'end') unsupported(`t.on(${show(event)})`, 'A test emits only "end".')();
}

/** What `test()` returns. */
export function handleOf({ name, endListeners }: Declaration): DeclaredTest {
  const on: DeclaredTest['on'] = (event, listener) => (
    checkEvent(event),
    endListeners.push(listener),
    handle
  );
  const handle: DeclaredTest = { name, on, once: on };
  return handle;
}

/** Why a test does not run, if it does not. */
export function skipReason({ options: { skip, todo }, body }: Declaration): string | undefined {
  if (skip) return typeof skip === 'string' ? skip : 'skipped by the suite';
  return todo && !body ? todoReason(todo) : undefined;
}

export function todoReason(todo: true | string): string {
  return typeof todo === 'string' ? `todo: ${todo}` : 'todo';
}
