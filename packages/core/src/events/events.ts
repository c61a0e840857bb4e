import type { BlockResult, Failure, Location, Outcome, RunResult } from './results.js';

export interface BlockOutline {
  name: string;
  role: string;
}

/**
 * What happens in one test file, in order. Every event is plain data.
 *
 * A run is `run:queued` when `runMe` is called, so that its blocks can be accounted for if the process dies.
 * In turn each then gives `run:dropped`, if the filters leave it no block, or `run:start` up to `run:end`.
 */
export type Event =
  | { type: 'run:queued'; description: string; blocks: readonly BlockOutline[] }
  | { type: 'run:dropped' }
  | { type: 'run:start'; description: string; blocks: readonly BlockOutline[] }
  | { type: 'run:setup'; outcome: Outcome }
  | { type: 'block:start' }
  | { type: 'block:end'; block: BlockResult; runAt?: Location }
  | { type: 'run:end'; run: RunResult }
  /** The time limit now in force. A watchdog needs it, since no timer can end a busy loop. */
  | { type: 'limit'; ms: number }
  | { type: 'error'; error: Failure }
  | { type: 'bail'; reason: string };
