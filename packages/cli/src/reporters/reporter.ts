import type { FileReport, Progress, Report } from '../results/report.js';

/**
 * Shows results. It never decides them: every verdict is already in what it is given. A method may return a promise,
 * and the next call waits for it.
 */
export interface Reporter {
  /** Called first, with the names of the files that are to run. */
  start?(files: readonly string[]): unknown;
  /** Called about ten times a second, with the files that are running. */
  progress?(running: readonly Progress[]): unknown;
  /** Called once for each file, as it ends. */
  file?(report: FileReport): unknown;
  /** Called last, with every result, also when the tests were cut short. */
  end?(report: Report): unknown;
}

/** Where a reporter writes, and what it needs to know of the command. */
export interface ReporterContext {
  /** Writes to standard output, or to the file of `--reporter NAME=FILE`. */
  write(text: string): void;
  /** The size of the terminal that `write` goes to, if it goes to one. */
  terminal?: { readonly columns: number; readonly rows: number };
  /** The file that `write` goes to, if it goes to one. */
  path?: string;
  /** Whether colour is wanted there. */
  colour: boolean;
  verbose: boolean;
  cwd: string;
}

export interface BuiltInReporter extends Reporter {
  /** Whether it shows assertions that passed. If no reporter does, blocks that passed arrive without any. */
  readonly detailed: boolean;
}

export interface BuiltInContext extends ReporterContext {
  /** The options that a command to rerun one block must repeat, such as `['--preload', './setup.ts']`. */
  rerunArguments: readonly string[];
}
