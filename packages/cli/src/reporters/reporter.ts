import type { FileReport, Progress, Report } from '../results/report.js';

/** Shows results. It never decides them: every verdict is already in what it is given. */
export interface Reporter {
  /** Whether it shows assertions that passed. If no reporter does, blocks that passed arrive without any. */
  readonly detailed: boolean;
  start?(files: readonly string[]): void;
  /** Called about ten times a second, with the files that are running. */
  progress?(running: readonly Progress[]): void;
  /** Called once for each file, as it ends. */
  file?(report: FileReport): void;
  end(report: Report): void;
}

/** Where a reporter writes, and what it needs to know of the command. */
export interface ReporterContext {
  write(text: string): void;
  /** The size of the terminal that `write` goes to, if it goes to one. */
  terminal?: { readonly columns: number; readonly rows: number };
  /** The file that `write` goes to, if it goes to one. */
  path?: string;
  colour: boolean;
  verbose: boolean;
  cwd: string;
  /** The options that a command to rerun one block must repeat, such as `['--preload', './setup.ts']`. */
  rerunArguments: readonly string[];
}
