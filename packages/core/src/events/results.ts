/** A place in a source file. `file` is an absolute path, and lines and columns count from 1. */
export interface Location {
  file: string;
  line: number;
  column: number;
}

/**
 * Where in the life cycle something happened. `plan` is a bad composition, `fixture` an eager builder,
 * `uncaught` an error that no caller received (from a timer, say), and `file` anything outside a run.
 */
export type Phase =
  | 'plan'
  | 'fixture'
  | 'setup'
  | 'eachTest'
  | 'block'
  | 'cleanup'
  | 'teardown'
  | 'dispose'
  | 'uncaught'
  | 'file';

/** What is known about a failure. Values are already text, so that results can be saved and sent. */
export interface Diagnostic {
  message: string;
  expected?: string;
  actual?: string;
  /** Plain text with no colour. Its first two lines or its header say which side is which. */
  diff?: string;
  /** The user's line: for a row of a spec file, the line there. */
  at?: Location;
  /** The user's frames, innermost first, one a line: `at helper (/path/file.ts:3:5)`. */
  stack?: string;
}

/** Something that was thrown, or a fault that rolecall found. */
export interface Failure extends Diagnostic {
  phase: Phase;
  /** The class of a thrown error, such as `TypeError`. */
  name?: string;
  /** An error's `cause`, and the members of an `AggregateError`. */
  causes?: Failure[];
}

/** A comment, made after `after` assertions of its block. */
export interface Note {
  text: string;
  after: number;
}

/** What a run's hooks, a block or a subtest recorded. */
export interface Outcome {
  assertions: Assertion[];
  errors: Failure[];
  notes?: Note[];
}

/** One test point. A failed one has a diagnostic, and a subtest has an outcome of its own. */
export interface Assertion extends Partial<Diagnostic> {
  ok: boolean;
  name: string;
  /** Set on a run's own assertions. */
  phase?: 'setup' | 'teardown';
  /** The reason, if this is a subtest that was skipped. */
  skip?: string;
  subtest?: Outcome;
}

export type Status = 'pass' | 'fail' | 'skip' | 'todo';

export interface BlockResult extends Outcome {
  /** `Role: name` where two roles use one name, and `nest > name` in a nest. */
  name: string;
  role: string;
  /** The nests that it is in, outermost first. */
  nests?: string[];
  tags?: string[];
  /** The revision of its role that added it. */
  since?: string;
  /** The http or https address of its clause in a specification. */
  link?: string;
  status: Status;
  /** Why it was skipped, is a known failure, or failed without running. */
  reason?: string;
  /** Where it was declared. Set when it failed. */
  at?: Location;
  /** In milliseconds. */
  duration: number;
  /** The failed attempts before this one. A pass that has any is flaky. */
  attempts?: Outcome[];
  /** What it printed, where that is captured. */
  output?: string;
}

/** One `runMe`. Its own assertions and errors are those of its composition, setup, teardown and disposal. */
export interface RunResult extends Outcome {
  ok: boolean;
  description: string;
  blocks: BlockResult[];
  /** Whether it has each fixture that a block's `when` names. A nest's own is `nest > name`. */
  capabilities?: Record<string, boolean>;
  /** The revision that each role is pinned to, by the role's name. */
  pins?: Record<string, string>;
  /** The `runMe` call. */
  at?: Location;
  /** In milliseconds. */
  duration: number;
  /** What its setup and teardown printed, where that is captured. */
  output?: string;
}
