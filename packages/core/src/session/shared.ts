import type { Layer } from '../declarations/layer.js';
import type { RunRequest } from '../driver/request.js';
import type { RunResult } from '../events/results.js';
import type { Site } from '../failures/site.js';

const SESSION = Symbol.for('rolecall.session.v1');

/**
 * What every copy of rolecall in a process sees of the one that reports. Other versions call it, so it may gain
 * optional members and nothing else.
 */
export interface SharedSession {
  /** Set by the `rolecall` command. */
  readonly command?: true;
  runMe(request: RunRequest): Promise<RunResult>;
  capture(request: RunRequest): Promise<RunResult>;
  /** Told of each class that is derived, and again at each registration on it. */
  watch?(layer: Layer): void;
  /** Names a worker fixture in a way that lasts when its module is evaluated again. */
  identify?(name: unknown, scope: string | undefined, callPath: () => Site): string | undefined;
}

export function sharedSession(): SharedSession | undefined {
  return (globalThis as { [SESSION]?: SharedSession })[SESSION];
}

export function shareSession<Shared extends SharedSession>(session: Shared): Shared {
  Object.defineProperty(globalThis, SESSION, { value: session, configurable: true });
  return session;
}
