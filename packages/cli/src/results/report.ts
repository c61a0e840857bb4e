import type { Failure, RunResult } from 'rolecall/engine/results';

/** Everything that came of one test file, or of one foreign TAP stream. */
export interface FileReport {
  /** Relative to the working directory, with forward slashes. */
  file: string;
  ok: boolean;
  runs: RunResult[];
  /** Failures outside any run: it did not load, crashed, ran nothing, or threw after its last block. */
  errors: Failure[];
  /** Such as an open handle. They do not fail the file. */
  warnings: string[];
  /** What it printed outside any run. */
  output: string;
  /** The reason, if it bailed out. */
  bail?: string;
  /** Why it cost a new worker, or needed a process of its own, and how to avoid that. */
  replaced?: { reason: string; remedy: string };
  /** Advice that goes with its failures, such as which modules its worker had kept from earlier files. */
  hint?: string;
  /** In milliseconds. */
  duration: number;
}

/** Everything that came of one command. */
export interface Report {
  ok: boolean;
  files: FileReport[];
  /** Failures outside any file: nothing matched, a signal came, a worker fixture could not be disposed. */
  errors: Failure[];
  /** The seed, if the order was shuffled. */
  seed?: number;
  /** In milliseconds. */
  duration: number;
}

/** How far a file that is still running has come. */
export interface Progress {
  file: string;
  /** `run > block`, if one is running. */
  running?: string;
  passed: number;
  failed: number;
}
