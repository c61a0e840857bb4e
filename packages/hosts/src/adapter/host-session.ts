import {
  claimWorkerFixtures,
  fault,
  finishSnapshots,
  grepFromEnvironment,
  clock,
  Session,
  workerFixtures,
  type Run,
} from 'rolecall/engine/host';
import type { Failure, RunResult } from 'rolecall/engine/results';
import { combined, errorsOf } from './errors.js';
import { hostProcess, type HostProcess } from './host-process.js';
import type { Host } from './host.js';
import { printLine } from './standard-error.js';
import { StepQueue } from './step-queue.js';

/** What the runs under one host share, from the first block that runs until the file is done. */
export class HostSession {
  readonly context: Session;
  readonly queue = new StepQueue();
  readonly #process: HostProcess;
  readonly #endsAtExit: boolean;
  /** The runs that have begun and not ended. The last is the one at work. */
  readonly #open = new Set<Run>();
  readonly #ended = new WeakSet<Run>();
  /** Failures that belong to no open run. */
  readonly #errors: Failure[] = [];
  /** Undoes what was done to the process for the file. Missing while no file is at work. */
  #undoAtEndOfFile: (() => void)[] | undefined;
  #releaseStrayErrors: (() => void) | undefined;
  #releaseSignals: (() => void) | undefined;

  constructor(host: Host) {
    this.#process = host.process?.() ?? hostProcess();
    this.#endsAtExit = host.atExit !== undefined;
    host.atExit?.((ok) => this.#finishSnapshots(ok));
    this.context = new Session({ grep: grepFromEnvironment() }, workerFixtures, (event) => {
      if (event.type === 'error') this.#recordError(event.error);
    });
  }

  /** To be called before each step of a run. */
  enter(run: Run): void {
    if (this.#ended.has(run)) return;
    this.#undoAtEndOfFile ??= [claimWorkerFixtures(), this.#process.failEarlyExit()];
    this.#releaseSignals ??= this.#process.takeSignal((signal, raise) => void this.#stop(signal, raise));
    this.#takeStrayErrors();
    this.#open.delete(run);
    this.#open.add(run);
  }

  /** For a run that is being declared: sorts out the rejections that are due, before the host sees them. */
  takeDueRejections(): void {
    this.#takeStrayErrors();
    void clock.nextTurn().then(() => this.#releaseProcess());
  }

  /** Ends a run. There is no result if a signal has ended it already. */
  async end(run: Run): Promise<RunResult | undefined> {
    if (!this.#open.has(run)) return undefined;
    this.enter(run);
    const result = await run.end();
    this.#open.delete(run);
    this.#ended.add(run);
    this.#releaseProcess();
    return result;
  }

  /** Disposes the worker fixtures, and rejects with whatever failed outside a run. */
  finish(): Promise<void> {
    return this.queue.run(undefined, async () => {
      if (!this.#undoAtEndOfFile || this.#open.size > 0) return;
      await this.#disposeWorkerFixtures();
      for (const undo of this.#undoAtEndOfFile) undo();
      this.#undoAtEndOfFile = undefined;
      if (!this.#endsAtExit) this.#finishSnapshots(true);
      this.context.resume();
      const errors = errorsOf({ assertions: [], errors: this.#errors.splice(0) });
      if (errors.length > 0) throw combined(errors);
    });
  }

  #finishSnapshots(ok: boolean): void {
    const { failed, halted, pending, settings } = this.context;
    for (const { text } of finishSnapshots({ failed: failed || !ok, halted, pending, settings }, false))
      printLine(text);
  }

  async #disposeWorkerFixtures(): Promise<void> {
    this.#takeStrayErrors();
    await this.context.disposeWorkerFixtures();
    await clock.nextTurn();
    this.#releaseProcess();
  }

  #recordError(failure: Failure): void {
    if (this.#undoAtEndOfFile) return void this.#errors.push(failure);
    // No hook is left to throw it from, so it goes the way of any stray error.
    const error = combined(errorsOf({ assertions: [], errors: [failure] }));
    clock.setTimeout(() => {
      throw error;
    });
  }

  #takeStrayErrors(): void {
    this.#releaseStrayErrors ??= this.#process.takeStrayErrors((thrown, origin) =>
      ([...this.#open].at(-1) ?? this.context).stray(thrown, origin),
    );
  }

  /** Gives the process back to the host's own tests, as far as nothing here needs it. */
  #releaseProcess(): void {
    if (this.#open.size > 0) return;
    this.#releaseStrayErrors?.();
    this.#releaseStrayErrors = undefined;
    if (this.context.workers.live.size > 0) return;
    this.#releaseSignals?.();
    this.#releaseSignals = undefined;
  }

  /** The host may not live to report anything, so failures are also printed. */
  #stop(signal: string, raise: () => void): Promise<void> {
    const reason = `stopped by ${signal}`;
    this.context.interrupt(reason);
    for (const run of this.#open) run.interrupt(`Not finished: ${reason}.`);
    return this.queue.run(undefined, async () => {
      this.context.fail(fault(`The tests were cut short: ${reason}.`, undefined), 'file');
      for (const run of [...this.#open].toReversed()) this.#errors.push(...(await this.end(run))!.errors);
      await this.#disposeWorkerFixtures();
      printLine(combined(errorsOf({ assertions: [], errors: this.#errors })).message);
      raise();
      await clock.nextTurn();
    });
  }
}
