import type { Failure } from 'rolecall/engine/results';
import type { TestFile } from '../discovery/discovery.js';
import { runsEarlyCode } from '../loader/other-hooks.js';
import { Collector } from '../results/collector.js';
import { OutputBudget } from '../results/kept-output.js';
import type { FileReport, Progress } from '../results/report.js';
import type { HandBack, Listing, WorkerOptions } from '../worker/protocol.js';
import { Supervisor } from './supervisor.js';
import type { LoaderKind, WorkerProcess } from './worker-process.js';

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

function needsOwnProcess(reason: string, everyFile: boolean): NonNullable<FileReport['replaced']> {
  return {
    reason: everyFile ? reason.replace(/^it /, 'a preloaded module ') : reason,
    remedy: 'With --isolation process such a file starts in a process of its own at once.',
  };
}

const EARLY_CODE = {
  reason: "a flag of Node's, such as --import or --require, runs code first, which may register module hooks",
  remedy: 'If it registers none, load that code with --preload or --setup.',
};

/** Runs files on up to `jobs` workers. */
export class Pool {
  /** Why it stopped early, if it did. */
  stopped: string | undefined;
  readonly #options: WorkerOptions;
  readonly #launch: (loader: LoaderKind) => WorkerProcess;
  readonly #listener: PoolListener;
  readonly #supervisors = new Set<Supervisor>();
  readonly #budget = new OutputBudget();
  readonly #endings: Promise<unknown>[] = [];
  /** Stops the processes that are not workers. */
  readonly #foreign = new AbortController();
  /** Why every file gets a process of its own, although the mode would reuse them. */
  #allOwnProcess: FileReport['replaced'];

  constructor(options: WorkerOptions, launch: (loader: LoaderKind) => WorkerProcess, listener: PoolListener) {
    this.#options = options;
    this.#launch = launch;
    this.#listener = listener;
    if (this.#reuses && runsEarlyCode(options.variables['NODE_OPTIONS'])) this.#allOwnProcess = EARLY_CODE;
  }

  /** Returns the files that were never started. */
  async run(files: readonly TestFile[], jobs: number): Promise<TestFile[]> {
    const queue = files.toReversed();
    const ticker = setInterval(() => this.#tick(), TICK);
    try {
      await Promise.all(Array.from({ length: Math.min(jobs, files.length) }, () => this.#lane(queue)));
      await Promise.all(this.#endings);
    } finally {
      clearInterval(ticker);
    }
    return queue.reverse();
  }

  /** Starts nothing more. With `now`, running blocks are cut short too. Everything is still disposed and reported. */
  stop(reason: string, now: boolean): void {
    if (this.stopped !== undefined && !now) return;
    this.stopped ??= reason;
    if (now) this.#foreign.abort(reason);
    for (const supervisor of this.#supervisors) supervisor.stop(reason, now);
  }

  /** Whether the mode is one that evaluates modules afresh in a reused worker. */
  get #reuses(): boolean {
    return this.#options.isolation === 'modules' || this.#options.isolation === 'warm';
  }

  async #lane(queue: TestFile[]): Promise<void> {
    let supervisor: Supervisor | undefined;
    // A file is reported once its worker has been told what comes next, so that the worker never waits for a reporter.
    let unreported: FileOutcome | undefined;
    const report = (): void => {
      if (unreported) this.#listener.file(unreported);
      unreported = undefined;
    };
    const worker = (): Supervisor => {
      if (supervisor && !supervisor.isFinished) return supervisor;
      if (supervisor) this.#retire(supervisor);
      return (supervisor = this.#start(this.#allOwnProcess ? 'process' : this.#options.isolation));
    };
    while (this.stopped === undefined && queue.length > 0) {
      const file = queue.pop()!;
      const running =
        file.command === undefined
          ? this.#runInWorker(file, worker(), this.#allOwnProcess)
          : this.#runForeign(file, file.command);
      report();
      unreported = await running;
      this.#heed(!unreported.report.ok, unreported.report.bail);
    }
    if (supervisor) this.#retire(supervisor);
    report();
  }

  #start(isolation: WorkerOptions['isolation']): Supervisor {
    const process = this.#launch(isolation === 'modules' || isolation === 'warm' ? 'own' : 'node');
    const supervisor = new Supervisor(process, { ...this.#options, isolation }, (error) =>
      this.#listener.error(error),
    );
    this.#supervisors.add(supervisor);
    return supervisor;
  }

  #retire(supervisor: Supervisor): void {
    this.#endings.push(supervisor.end().then(() => this.#supervisors.delete(supervisor)));
  }

  /** `ownProcess` says why the worker is for this file alone, where the mode would have reused one. */
  async #runInWorker(
    file: TestFile,
    supervisor: Supervisor,
    ownProcess: FileReport['replaced'],
  ): Promise<FileOutcome> {
    const collector = new Collector(file.name, this.#budget);
    const { handBack, hint, inputs, replaced: cause } = await supervisor.run(file, collector);
    if (handBack) return this.#runElsewhere(file, handBack);
    const report = collector.finish();
    const replaced = ownProcess ?? (this.#reuses ? cause : undefined);
    if (replaced) report.replaced = replaced;
    if (hint !== undefined && !report.ok) report.hint = hint;
    return { report, listings: collector.listings, inputs };
  }

  async #runElsewhere(file: TestFile, handBack: HandBack): Promise<FileOutcome> {
    if (handBack.to !== 'process') {
      const { runUnderOwnRunner } = await import('./own-runner.js');
      return {
        ...(await runUnderOwnRunner(file, handBack.to, this.#options, this.#foreign.signal)),
        inputs: undefined,
      };
    }
    const why = needsOwnProcess(handBack.reason, handBack.everyFile);
    if (handBack.everyFile) this.#allOwnProcess = why;
    const supervisor = this.#start('process');
    if (this.stopped !== undefined) supervisor.stop(this.stopped, false);
    return this.#runInWorker(file, supervisor, why).finally(() => this.#retire(supervisor));
  }

  async #runForeign({ name }: TestFile, command: string): Promise<FileOutcome> {
    const { runForeign } = await import('./foreign.js');
    const { timeout, variables } = this.#options;
    return {
      report: await runForeign(command, name, timeout, this.#foreign.signal, variables),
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
      if (!collector || supervisor.isHandingBack) continue;
      running.push(collector.progress);
      this.#heed(collector.failed, collector.bail);
    }
    this.#listener.progress(running);
  }
}
