// The parts of a runner's API that only the runner itself can provide.
import { Unsupported } from '../errors.js';

const FROM_VITEST = "Pass { globals: vitest }, after import * as vitest from 'vitest'.";

const REMEDIES: Record<string, string> = {
  vi: FROM_VITEST,
  assert: FROM_VITEST,
  assertType: FROM_VITEST,
  expectTypeOf: FROM_VITEST,
  inject: FROM_VITEST,
  jest: "Pass { globals: { jest } }: Jest's own, or the jest-mock package for jest.fn() and jest.spyOn().",
};

export const RUNNER_API = Object.keys(REMEDIES);

export const notGiven = (name: string): Error => new Unsupported(`${name} on its own`, REMEDIES[name]!);

/** They cannot be globals that throw, since libraries look for them with `typeof`. So a use is a `ReferenceError`. */
export function explained(thrown: unknown): unknown {
  if (!(thrown instanceof ReferenceError)) return thrown;
  const name = RUNNER_API.find((each) => thrown.message === `${each} is not defined`);
  if (name === undefined) return thrown;
  const error = notGiven(name);
  return Object.assign(error, { stack: thrown.stack?.replace(/^.*/, () => `Error: ${error.message}`) });
}
