import type { TestContext } from 'rolecall';
import { captureSite, show, type Site } from './engine.js';

/** Enough to get past adoption's own frames to the suite's. */
const SITE_DEPTH = 8;

/** Where the suite is calling from. */
export function callerSite(): Site {
  // Not a tail call: JavaScriptCore would drop this frame, and the stack with it.
  const site = captureSite(callerSite, SITE_DEPTH);
  return site;
}

/** An error that points at `site`, for a fault that is noticed somewhere else. */
export function errorAt(site: Site, message: string): Error {
  const frames = (site.stack ?? '').split('\n').filter((line) => /^\s+at /.test(line));
  return Object.assign(new Error(message), { stack: [`Error: ${message}`, ...frames].join('\n') });
}

/** A test that meets one fails, even if it is expected to. */
export class Unsupported extends Error {
  constructor(name: string, remedy: string) {
    super(`rolecall/adopt does not support ${name}. ${remedy}`);
  }
}

/** Stands in for a part of a runner's API that has no meaning in a role. */
export function unsupported(name: string, remedy: string): (...args: unknown[]) => never {
  return () => {
    throw new Unsupported(name, remedy);
  };
}

export function checkDefinition(adopter: string, name: unknown, define: unknown, example: string): void {
  if (typeof name === 'string' && name !== '' && typeof define === 'function') return;
  throw new TypeError(
    `${adopter}() takes the role's name and a function, such as ${example}, and got ${show(name)} and ${show(define)}.`,
  );
}

export function noTests(adopter: string, name: string, imported: string): Error {
  return new Error(
    `${adopter}("${name}") found no tests. If the suite declares them after an await or an import(), return that promise and await ${adopter}().\n` +
      `A module that declares tests as it loads does so only the first time, and one that imports ${imported} cannot be adopted.`,
  );
}

/** Fails the block with each of these. Only one can be thrown, so cleanups throw the others. */
export function throwAll(t: TestContext, errors: readonly unknown[]): void {
  for (const error of errors.slice(1).toReversed()) {
    t.cleanup(() => {
      throw error;
    });
  }
  if (errors.length > 0) throw errors[0];
}
