import type { Layer } from '../declarations/layer.js';
import type { Event } from '../events/events.js';
import type { Site } from '../failures/site.js';
import type { Limits } from '../fixtures/disposal.js';
import type { WorkerPool } from '../fixtures/worker-pool.js';
import type { PlannedBlock } from '../plan/plan.js';

const BLOCK_LIMIT = 5000;
const HOOK_LIMIT = 30_000;

/** What a runner may choose for all its runs. A block's own options win. */
export interface Settings {
  timeout?: number | undefined;
  /** Switches off every time limit, for a debugger. */
  untimed?: boolean | undefined;
  retry?: number | undefined;
  stopOnFailure?: boolean | undefined;
  /** Stop after the first failed block or run. */
  failFast?: boolean | undefined;
  /** Tested against `run > block`. */
  grep?: RegExp | undefined;
  /** Filters and orders the blocks of the run that was started at `site`. */
  select?: ((blocks: readonly PlannedBlock[], site: Site | undefined) => readonly PlannedBlock[]) | undefined;
  /** Set for `capture`, whose runs are there to be looked at, and update no stored file. */
  isCapture?: boolean | undefined;
  /** Roles that every suite gets. */
  roles?: readonly Layer[] | undefined;
  /**
   * Whether a block may have left an unhandled rejection or a warning for Node to deliver. If so the driver
   * gives the event loop a turn, so that it lands on that block. Without this it always does.
   */
  startedAsyncWork?: (() => boolean) | undefined;
}

/** What the runs of one file share. */
export interface RunContext {
  readonly settings: Settings;
  readonly workers: WorkerPool;
  /** Why no further block may start. */
  readonly halted: string | undefined;
  /** The latest call of `runMe`, and its time. */
  readonly lastCall: { time: number; site: Site | undefined } | undefined;
  /** Lets no further block start. The first reason stands. */
  halt(reason: string): void;
  emit(event: Event): void;
}

/** For a block or a run that has failed. */
export function haltIfFailingFast(context: RunContext): void {
  if (context.settings.failFast) context.halt('--bail stopped at an earlier failure');
}

export function blockLimit({ timeout = BLOCK_LIMIT }: Settings): number {
  return timeout;
}

/** For setup, teardown, eager builders, and disposal at the end of a run. */
export function hookLimit({ timeout = 0 }: Settings): number {
  return Math.max(timeout, HOOK_LIMIT);
}

/** For disposal that the user asks for. */
export function storeLimits(settings: Settings): Limits {
  return { limit: hookLimit(settings), patience: blockLimit(settings), untimed: settings.untimed };
}
