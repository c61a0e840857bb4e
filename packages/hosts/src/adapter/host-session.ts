import {
  claimPool,
  fault,
  grepFromEnvironment,
  guardExit,
  nextTurn,
  Session,
  setTimeout,
  unclaimedPool,
  writeFully,
  type Failure,
  type Run,
  type RunResult,
} from 'rolecall/engine';
import { combined, errorsOf } from './errors.js';
import type { Host } from './host.js';
import { failEarlyExit, takeSignal, takeStrayErrors } from './listeners.js';
import { Turns } from './turns.js';

/** What the runs under one host share, from the first block that runs until the file is done. */
export class HostSession {
  readonly context: Session;
  readonly turns = new Turns();
  readonly #process: NodeJS.Process;
  /** The runs that have begun and not ended. The last is the one at work. */
  readonly #open = new Set<Run>();
  readonly #ended = new WeakSet<Run>();
  /** Failures that belong to no open run. */
  readonly #errors: Failure[] = [];
  /** Undoes what was done to the process for the file. Missing while no file is at work. */
  #leave: (() => void)[] | undefined;
  #unguard: (() => void)[] = [];
  #stopSignals: (() => void) | undefined;

  constructor(host: Host) {
    this.#process = host.realProcess?.() ?? process;
    this.context = new Session({ grep: grepFromEnvironment() }, unclaimedPool(), (event) => {
      if (event.type === 'error') this.#take(event.error);
    });
  }

  /** To be called before each step of a run. */
  enter(run: Run): void {
    if (this.#ended.has(run)) return;
    this.#leave ??= [claimPool(), failEarlyExit(this.#process)];
    this.#stopSignals ??= takeSignal(this.#process, (signal) => void this.#stop(signal));
    this.#guard();
    this.#open.delete(run);
    this.#open.add(run);
  }

  /** Ends a run. There is no result if a signal has ended it already. */
  async end(run: Run): Promise<RunResult | undefined> {
    if (!this.#open.has(run)) return undefined;
    this.enter(run);
    const result = await run.end();
    this.#open.delete(run);
    this.#ended.add(run);
    this.#relax();
    return result;
  }

  /** Disposes the worker fixtures, and rejects with whatever failed outside a run. */
  finish(): Promise<void> {
    return this.turns.take(undefined, async () => {
      if (!this.#leave || this.#open.size > 0) return;
      await this.#disposeWorkerFixtures();
      for (const undo of this.#leave) undo();
      this.#leave = this.context.halted = undefined;
      const errors = errorsOf({ assertions: [], errors: this.#errors.splice(0) });
      if (errors.length > 0) throw combined(errors);
    });
  }

  async #disposeWorkerFixtures(): Promise<void> {
    this.#guard();
    await this.context.disposeWorkerFixtures();
    await nextTurn();
    this.#relax();
  }

  #take(failure: Failure): void {
    if (this.#leave) return void this.#errors.push(failure);
    // No hook is left to throw it from, so it goes the way of any stray error.
    const error = combined(errorsOf({ assertions: [], errors: [failure] }));
    setTimeout(() => {
      throw error;
    });
  }

  #guard(): void {
    if (this.#unguard.length > 0) return;
    const stray = (thrown: unknown): void => ([...this.#open].at(-1) ?? this.context).stray(thrown);
    this.#unguard = [takeStrayErrors(this.#process, stray), guardExit(() => true, stray)];
  }

  /** Gives the process back to the host's own tests, as far as nothing here needs it. */
  #relax(): void {
    if (this.#open.size > 0) return;
    for (const undo of this.#unguard.splice(0)) undo();
    if (this.context.workers.live.size > 0) return;
    this.#stopSignals?.();
    this.#stopSignals = undefined;
  }

  /** The host may not live to report anything, so failures are also printed. */
  #stop(signal: NodeJS.Signals): Promise<void> {
    const reason = `stopped by ${signal}`;
    this.context.interrupt(reason);
    for (const run of this.#open) run.interrupt(`Not finished: ${reason}.`);
    return this.turns.take(undefined, async () => {
      this.context.fail(fault(`The tests were cut short: ${reason}.`, undefined), 'file');
      for (const run of [...this.#open].toReversed()) this.#errors.push(...(await this.end(run))!.errors);
      await this.#disposeWorkerFixtures();
      writeFully(2, `rolecall: ${combined(errorsOf({ assertions: [], errors: this.#errors })).message}\n`);
      this.#process.kill(this.#process.pid, signal);
      await nextTurn();
    });
  }
}
