import type { Failure } from 'rolecall/engine';
import type { TestFile } from '../discovery/discovery.js';
import { Collector } from '../results/collector.js';
import { OutputBudget } from '../results/kept-output.js';
import type { FileReport, Progress } from '../results/report.js';
import type { Listing, WorkerOptions } from '../worker/protocol.js';
import { Supervisor } from './supervisor.js';
import type { WorkerProcess } from './worker-process.js';

/** In ms. */
const TICK = 100;

export interface FileOutcome {
  report: FileReport;
  listings: Listing[];
  inputs: string[] | undefined;
}

export interface PoolListener {
  file(outcome: FileOutcome): void;
  progress(running: Progress[]): void;
  /** A failure that belongs to no file. */
  error(error: Failure): void;
}

/** Runs files on up to `jobs` workers. */
export class Pool {
  /** Why it stopped early, if it did. */
  stopped: string | undefined;
  readonly #options: WorkerOptions;
  readonly #launch: () => WorkerProcess;
  readonly #listener: PoolListener;
  readonly #supervisors = new Set<Supervisor>();
  readonly #budget = new OutputBudget();
  #foreign: AbortController | undefined;

  constructor(options: WorkerOptions, launch: () => WorkerProcess, listener: PoolListener) {
    this.#options = options;
    this.#launch = launch;
    this.#listener = listener;
  }

  /** Returns the files that were never started. */
  async run(files: readonly TestFile[], jobs: number): Promise<TestFile[]> {
    const queue = files.toReversed();
    const ticker = setInterval(() => this.#tick(), TICK);
    try {
      await Promise.all(Array.from({ length: Math.min(jobs, files.length) }, () => this.#lane(queue)));
    } finally {
      clearInterval(ticker);
    }
    return queue.reverse();
  }

  /** Starts nothing more. With `now`, running blocks are cut short too. Everything is still disposed and reported. */
  stop(reason: string, now: boolean): void {
    if (this.stopped !== undefined && !now) return;
    this.stopped ??= reason;
    if (now) this.#foreign?.abort(reason);
    for (const supervisor of this.#supervisors) supervisor.stop(reason, now);
  }

  async #lane(queue: TestFile[]): Promise<void> {
    const endings: Promise<unknown>[] = [];
    const retire = (old: Supervisor): number =>
      endings.push(old.end().then(() => this.#supervisors.delete(old)));
    let supervisor: Supervisor | undefined;
    // A file is reported once its worker has been told what comes next, so that the worker never waits for a reporter.
    let unreported: FileOutcome | undefined;
    const report = (): void => {
      if (unreported) this.#listener.file(unreported);
      unreported = undefined;
    };
    while (this.stopped === undefined && queue.length > 0) {
      const file = queue.pop()!;
      if (file.command === undefined && supervisor?.spent !== false) {
        if (supervisor) retire(supervisor);
        supervisor = new Supervisor(this.#launch(), this.#options, (error) => this.#listener.error(error));
        this.#supervisors.add(supervisor);
      }
      const running =
        file.command === undefined ? this.#runOwn(file, supervisor!) : this.#runForeign(file, file.command);
      report();
      unreported = await running;
      this.#heed(!unreported.report.ok, unreported.report.bail);
    }
    if (supervisor) retire(supervisor);
    report();
    await Promise.all(endings);
  }

  async #runOwn(file: TestFile, supervisor: Supervisor): Promise<FileOutcome> {
    const collector = new Collector(file.name, this.#budget);
    const inputs = await supervisor.run(file, collector);
    return { report: collector.finish(), listings: collector.listings, inputs };
  }

  async #runForeign({ name }: TestFile, command: string): Promise<FileOutcome> {
    const { signal } = (this.#foreign ??= new AbortController());
    const { runForeign } = await import('./foreign.js');
    return {
      report: await runForeign(command, name, this.#options.timeout, signal),
      listings: [],
      inputs: undefined,
    };
  }

  #heed(failed: boolean, bail: string | undefined): void {
    if (bail !== undefined) this.stop(`bailed out (${bail})`, false);
    else if (failed && this.#options.bail) this.stop('--bail stopped at an earlier failure', false);
  }

  #tick(): void {
    const running: Progress[] = [];
    for (const supervisor of this.#supervisors) {
      supervisor.tick(TICK);
      const { collector } = supervisor;
      if (!collector) continue;
      running.push(collector.progress);
      this.#heed(collector.failed, collector.bail);
    }
    this.#listener.progress(running);
  }
}
