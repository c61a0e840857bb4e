// Opens the reporters that were asked for, on the terminal or on their files.
import { closeSync, mkdirSync, openSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isatty } from 'node:tty';
import { suggest } from 'rolecall/engine/input';
import { writeFully } from 'rolecall/engine/process';
import type { Failure } from 'rolecall/engine/results';
import { UsageError, type Options } from '../options/table.js';
import { createReporter, REPORTER_NAMES, type ReporterName } from '../reporters/index.js';
import type { Reporter } from '../reporters/reporter.js';
import type { FileReport, Progress, Report } from '../results/report.js';

const STDOUT = 1;
const STDERR = 2;
/** In characters. Small writes are gathered up to this. */
const BUFFER = 65_536;

interface Destination {
  name: ReporterName;
  path?: string | undefined;
}

export function destinationsOf({ reporter = [] }: Options): Destination[] {
  const destinations = reporter.map((given): Destination => {
    const [name = '', ...rest] = given.split('=');
    const known = REPORTER_NAMES.find((each) => each === name);
    if (!known) throw new UsageError(`There is no reporter "${name}". ${suggest(name, REPORTER_NAMES)}`);
    if (rest.length > 0 && rest.join('=') === '')
      throw new UsageError(`--reporter ${given} needs a file after the "=".`);
    return { name: known, path: rest.length > 0 ? resolve(rest.join('=')) : undefined };
  });
  const places = destinations.filter(({ name, path }) => path ?? name !== 'github').map(({ path }) => path);
  const shared = places.findIndex((path, i) => places.indexOf(path) !== i);
  if (shared >= 0)
    throw new UsageError(
      `Two reporters would write to ${places[shared] ?? 'standard output'}. Give each its own file, as in --reporter junit=junit.xml.`,
    );
  if (!places.includes(undefined)) destinations.push({ name: 'pretty' });
  if (process.env['GITHUB_ACTIONS'] === 'true' && !destinations.some(({ name }) => name === 'github'))
    destinations.push({ name: 'github' });
  return destinations;
}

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
  reporter!: Reporter;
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
    for (const { name, path } of destinations) {
      const output = new Output(
        path ? open(path) : name === 'github' ? textFd : STDOUT,
        path ?? 'standard output',
      );
      const terminal =
        output.fd === STDOUT && isatty(STDOUT) && process.env['TERM'] !== 'dumb' ? process.stdout : undefined;
      const write = (text: string): void => output.write(text);
      output.reporter = await createReporter(name, {
        write,
        terminal,
        path,
        colour: wantsColour(output.fd),
        verbose: options.verbose ?? false,
        cwd: process.cwd(),
        rerunArguments,
      });
      outputs.push(output);
    }
    // Files come first, so that a failure to write one still shows in the rest.
    return new Outputs(
      outputs.sort((a, b) => Number(b.fd > STDERR) - Number(a.fd > STDERR)),
      textFd,
    );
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
  end(report: Report): boolean {
    const failures = (): Failure[] =>
      this.#outputs.flatMap(({ failure }) =>
        failure === undefined ? [] : { phase: 'file', message: failure },
      );
    this.#tell((reporter) =>
      reporter.end({
        ...report,
        ok: report.ok && failures().length === 0,
        errors: [...report.errors, ...failures()],
      }),
    );
    for (const { fd, failure } of this.#outputs) {
      if (fd > STDERR) closeSync(fd);
      else if (failure !== undefined && fd === STDOUT) writeFully(STDERR, `rolecall: ${failure}\n`);
    }
    return report.ok && failures().length === 0;
  }

  #tell(call: (reporter: Reporter) => void): void {
    for (const output of this.#outputs) {
      call(output.reporter);
      output.flush();
    }
  }
}
