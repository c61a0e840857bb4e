import type { Site } from '../engine.js';
import { callerSite } from '../errors.js';
import type { TestBody, TestOptions } from './types.js';

/** One call of `test()` or `t.test()`. */
export interface Declaration {
  name: string;
  options: TestOptions;
  body: TestBody | undefined;
  site: Site;
}

/** tape tells its arguments apart by their types, in any order. */
export function readDeclaration(args: readonly unknown[]): Declaration {
  const last = (type: string): unknown => args.findLast((arg) => arg !== null && typeof arg === type);
  return {
    name: (last('string') as string | undefined) || '(anonymous)',
    options: { ...(last('object') as TestOptions | undefined) },
    body: last('function') as TestBody | undefined,
    site: callerSite(),
  };
}

/** Why a test does not run, if it does not. */
export function skipReason({ options: { skip, todo }, body }: Declaration): string | undefined {
  if (skip) return typeof skip === 'string' ? skip : 'skipped by the suite';
  return todo && !body ? todoReason(todo) : undefined;
}

export function todoReason(todo: true | string): string {
  return typeof todo === 'string' ? `todo: ${todo}` : 'todo';
}
