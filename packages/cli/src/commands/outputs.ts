// Opens the reporters that were asked for, on the terminal or on their files.
import { closeSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { isatty } from 'node:tty';
import { writeFully } from 'rolecall/engine/process';
import { UsageError, type Options } from '../options/table.js';
import { createReporter } from '../reporters/index.js';
import type { BuiltInReporter, Reporter } from '../reporters/reporter.js';
import type { FileReport, Progress, Report } from '../results/report.js';
import { destinationsOf, type Destination } from './destinations.js';

const STDOUT = 1;
const STDERR = 2;
/** In characters. Small writes are gathered up to this. */
const BUFFER = 65_536;

function open(path: string): number {
  try {
    mkdirSync(dirname(path), { recursive: true });
    return openSync(path, 'w');
  } catch (error) {
    throw new UsageError(
      `The report ${path} cannot be written: ${(error as Error).message}. Choose another file.`,
    );
  }
}

function wantsColour(fd: number): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR || fd > STDERR) return false;
  return FORCE_COLOR === undefined ? isatty(fd) && TERM !== 'dumb' : !/^(0|false)$/.test(FORCE_COLOR);
}

class Output {
  reporter!: BuiltInReporter;
  /** Why it takes no more. */
  failure: string | undefined;
  unread = false;
  readonly fd: number;
  readonly #place: string;
  #held = '';

  constructor(fd: number, place: string) {
    this.fd = fd;
    this.#place = place;
  }

  write(text: string): void {
    this.#held += text;
    if (this.#held.length > BUFFER) this.flush();
  }

  flush(): void {
    try {
      if (this.#held !== '' && !this.unread && this.failure === undefined)
        this.unread = !writeFully(this.fd, this.#held);
    } catch (error) {
      this.failure = `The report could not be written to ${this.#place}: ${(error as Error).message}.`;
    }
    this.#held = '';
  }
}

/** All the reporters of one command, as one. */
export class Outputs {
  readonly #outputs: Output[];
  /** Where text for people goes: standard output, unless a machine reads that. */
  readonly textFd: number;

  private constructor(outputs: Output[], textFd: number) {
    this.#outputs = outputs;
    this.textFd = textFd;
  }

  static async open(options: Options, rerunArguments: readonly string[]): Promise<Outputs> {
    const destinations = destinationsOf(options);
    const textFd = destinations.some(({ name, path }) => name === 'pretty' && !path) ? STDOUT : STDERR;
    const outputs: Output[] = [];
    // The later a reporter ends, the more failures of others it can show: so users' first, then those that write files,
    // and of those the badge last, since it shows nothing but the verdict.
    const rank = ({ name, module, path }: Destination): number =>
      module ? 0 : !path ? 3 : name === 'badge' ? 2 : 1;
    for (const { name, module, path } of destinations.toSorted((a, b) => rank(a) - rank(b))) {
      const output = new Output(
        path ? open(path) : name === 'github' ? textFd : STDOUT,
        path ?? 'standard output',
      );
      const terminal =
        output.fd === STDOUT && isatty(STDOUT) && process.env['TERM'] !== 'dumb' ? process.stdout : undefined;
      const context = {
        write: (text: string): void => output.write(text),
        terminal,
        path,
        colour: wantsColour(output.fd),
        verbose: options.verbose ?? false,
        cwd: process.cwd(),
      };
      if (module === undefined) {
        output.reporter = await createReporter(name, { ...context, rerunArguments });
      } else {
        const { userReporter } = await import('../reporters/user-reporter.js');
        // Nothing is held back, since it may write at any time, and by way of the console too.
        const write = (text: string): void => (output.write(text), output.flush());
        output.reporter = await userReporter(
          name,
          module,
          { ...context, write },
          (why) => (output.failure ??= why),
        );
      }
      outputs.push(output);
    }
    return new Outputs(outputs, textFd);
  }

  get detailed(): boolean {
    return this.#outputs.some(({ reporter }) => reporter.detailed);
  }

  /** Whether a reader has gone away, as `head` does. */
  get unread(): boolean {
    return this.#outputs.some(({ unread }) => unread);
  }

  start(files: readonly string[]): void {
    this.#tell((reporter) => reporter.start?.(files));
  }

  progress(running: readonly Progress[]): void {
    this.#tell((reporter) => reporter.progress?.(running));
  }

  file(report: FileReport): void {
    this.#tell((reporter) => reporter.file?.(report));
  }

  /** Returns the verdict, which a report that could not be written turns into a failure. */
  async end(report: Report): Promise<boolean> {
    const errors = [...report.errors];
    let { ok } = report;
    for (const output of this.#outputs) {
      await output.reporter.end?.({ ...report, ok, errors });
      output.flush();
      if (output.fd > STDERR) closeSync(output.fd);
      if (output.failure === undefined) continue;
      ok = false;
      errors.push({ phase: 'file', message: output.failure });
      if (output.fd === STDOUT) writeFully(STDERR, `rolecall: ${output.failure}\n`);
    }
    return ok;
  }

  #tell(call: (reporter: Reporter) => void): void {
    for (const output of this.#outputs) {
      call(output.reporter);
      output.flush();
    }
  }
}
