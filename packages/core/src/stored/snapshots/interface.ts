// What passes between the core and the code for snapshots, which is loaded only when a file has some.
import type { Outcome } from '../../events/results.js';

/** One `runMe` or `capture`, as far as it has got. */
export interface RunRecord {
  /** Missing if the run was left out before it had one. */
  description(): string | undefined;
  /** The name of every block, whatever the filters leave. */
  blockNames(): string[];
  /** The blocks that passed with nothing in them skipped, and so took every snapshot that they have. */
  readonly completed: ReadonlySet<string>;
  /** Whether every block ran or was skipped on purpose, and nothing failed. */
  isWhole(): boolean;
}

/** Where `t.snapshot` was called. */
export interface SnapshotPlace {
  hook: 'setup' | 'teardown' | undefined;
  /** The block, or for a hook its nests. */
  owner: readonly string[];
  /** The subtests, and the snapshot's name if it has one. */
  names: readonly string[];
  /** That of the present attempt at the block. */
  outcome: Outcome;
  /** A known failure gives the wrong value, which must not replace the right one. */
  isTodo: boolean;
  /** Whether the call was in an attempt that `t.eventually` has thrown away. */
  isDiscarded(): boolean;
  /** Whether it was in the last attempt, and that failed. */
  isPremature(): boolean;
}

/** Something to tell the user at the end of a test file. A warning needs them to act. */
export interface Notice {
  text: string;
  isWarning: boolean;
}

/** How a test file came to its end. */
export interface FileEnding {
  /** Whether no filter, failure or signal kept any of it from running. */
  isWhole: boolean;
  /** Under a host, a `capture` may be in one of the host's own tests, which may not have run. */
  seesCaptures: boolean;
}
