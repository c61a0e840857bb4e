import type { AnyClass, Self, Unless } from './declarations/types.js';
import type { AbstractMessage, ArgumentsFor, MissingMessage } from './declarations/typing/arguments.js';
import type { RunResult } from './events/results.js';
import { captureSite } from './failures/site.js';
import { sharedSession, shareSession, type SharedSession } from './session/shared.js';
import { captureAlone } from './session/worker-fixtures.js';
import { standalone, surroundingHost } from './standalone/standalone.js';

/** The ways to call `runMe` and `capture`. Each count of arguments has one signature, which keeps messages short. */
export interface Runner<Result> {
  <T extends AnyClass | Self>(target: Unless<AbstractMessage<T> | MissingMessage<T>, T>): Result;
  <T extends AnyClass | Self>(
    target: Unless<AbstractMessage<T>, T>,
    descriptionOrArguments: NoInfer<
      ArgumentsFor<T> | ([MissingMessage<T>] extends [never] ? string | undefined : never)
    >,
  ): Result;
  <T extends AnyClass | Self>(
    target: Unless<AbstractMessage<T>, T>,
    description: string | undefined,
    args: NoInfer<ArgumentsFor<T>>,
  ): Result;
}

export const REQUEST_DEPTH = 4;

function openSession(): SharedSession {
  const host = surroundingHost();
  if (host) {
    throw new Error(
      `This runMe prints TAP, which the surrounding test runner would not count. Import it from 'rolecall/${host}'.`,
    );
  }
  return shareSession(standalone.createSession());
}

/**
 * Runs a suite on a new instance and reports it. Calls queue in order and need not be awaited. A failure sets
 * the exit code, and never rejects the promise.
 *
 * @example
 * runMe(FileStoreTest);
 * runMe(FileStoreTest, 'compressed', { compress: true });
 */
export const runMe: Runner<Promise<RunResult>> = function runMe(target: unknown, ...rest: unknown[]) {
  return (sharedSession() ?? openSession()).runMe({ target, rest, site: captureSite(runMe, REQUEST_DEPTH) });
};

/**
 * Runs a suite silently and returns its result, leaving the exit code alone. It is how a role's author proves
 * that a broken implementation fails.
 *
 * @example
 * const { ok, blocks } = await capture(StoreBehaviour, { store: new ForgetfulStore() });
 */
export const capture: Runner<Promise<RunResult>> = function capture(target: unknown, ...rest: unknown[]) {
  const request = { target, rest, site: captureSite(capture, REQUEST_DEPTH) };
  const session = sharedSession();
  if (session) return session.capture(request);
  standalone.noteCapture?.();
  return captureAlone(request);
};
