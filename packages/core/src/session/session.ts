import { nextTurn, now } from '../async/clock.js';
import { drive } from '../async/task.js';
import { hookLimit, type RunContext, type Settings } from '../driver/context.js';
import { wasLeftOnPurpose } from '../driver/ignored-rejections.js';
import type { RunRequest } from '../driver/request.js';
import { runToEnd } from '../driver/run-to-end.js';
import { Run } from '../driver/run.js';
import { StepRunner } from '../driver/step-runner.js';
import type { Event } from '../events/events.js';
import type { Phase, RunResult } from '../events/results.js';
import { toFailure, withOrigin } from '../failures/failure.js';
import type { Site } from '../failures/site.js';
import { signalOf } from '../failures/skip-and-stop.js';
import type { LiveWorkerFixture, WorkerPool } from '../fixtures/worker-pool.js';
import type { StrayOrigin } from '../platform/interface.js';

/** The runs of one test file, which take turns in the order of their calls. */
export class Session implements RunContext {
  readonly settings: Settings;
  readonly workers: WorkerPool;
  readonly #listener: (event: Event) => void;
  /** The sessions of the `capture` calls that are under way. They stop with this one. */
  readonly #captures = new Set<Session>();
  #queue: Promise<unknown> = Promise.resolve();
  #active: Run | undefined;
  #halted: string | undefined;
  #lastCall: RunContext['lastCall'];
  #failed = false;
  #pending = 0;

  constructor(settings: Settings, workers: WorkerPool, listener: (event: Event) => void) {
    this.settings = settings;
    this.workers = workers;
    this.#listener = listener;
  }

  get halted(): string | undefined {
    return this.#halted;
  }

  get lastCall(): RunContext['lastCall'] {
    return this.#lastCall;
  }

  get failed(): boolean {
    return this.#failed;
  }

  /** How many runs have been called for and have not ended. */
  get pending(): number {
    return this.#pending;
  }

  get isCapturing(): boolean {
    return this.#captures.size > 0;
  }

  /** Resolves when the runs called for so far have ended. */
  get queue(): Promise<unknown> {
    return this.#queue;
  }

  halt(reason: string): void {
    this.#halted ??= `not run: ${reason}`;
  }

  /** Lets blocks start again, for a host that goes on to another file. */
  resume(): void {
    this.#halted = undefined;
  }

  emit(event: Event): void {
    if (event.type === 'error' || (event.type === 'run:end' && !event.run.ok)) this.#failed = true;
    this.#listener(event);
  }

  runMe(request: RunRequest): Promise<RunResult> {
    return this.enqueue(new Run(request, this));
  }

  enqueue(run: Run): Promise<RunResult> {
    if (!this.settings.isCapture) run.snapshots.declare();
    this.#pending++;
    this.#lastCall = { time: now(), site: run.site };
    this.emit({ type: 'run:queued', description: run.description, blocks: run.planned.outline });
    const result = this.#queue.then(async () => {
      this.#active = run;
      const outcome = await drive(runToEnd(run, this));
      this.#active = undefined;
      this.#pending--;
      return outcome;
    });
    this.#queue = result;
    return result;
  }

  /** Runs outside the queue and its filters, and tells nobody but the caller. */
  async capture(request: RunRequest): Promise<RunResult> {
    let result: RunResult | undefined;
    const session = new Session({ isCapture: true }, this.workers, (event) => {
      if (event.type === 'run:end') result = event.run;
      if (event.type !== 'error' || !result) return;
      // An assertion that comes after the end can only amend the result that the caller already has.
      result.errors.push(event.error);
      result.ok = false;
    });
    this.#captures.add(session);
    return session.runMe(request).finally(() => this.#captures.delete(session));
  }

  async idle(): Promise<void> {
    while (this.#pending > 0) await this.#queue;
    // Stopping abandons a block that waits for a capture, which has its own cleaning up to do.
    if (this.#halted !== undefined) for (const capture of this.#captures) await capture.idle();
  }

  fail(thrown: unknown, phase: Phase, site?: Site): void {
    this.emit({ type: 'error', error: toFailure(thrown, phase, site) });
  }

  /** Takes an error that no caller received. */
  stray(thrown: unknown, origin?: StrayOrigin): void {
    if (signalOf(thrown)?.kind === 'stop' && this.#failed) return;
    if (origin === 'unhandledRejection' && (this.#capturesIgnoreRejections || wasLeftOnPurpose())) return;
    if (this.#active) this.#active.stray(thrown, origin);
    else this.emit({ type: 'error', error: withOrigin(toFailure(thrown, 'uncaught'), origin) });
  }

  get #capturesIgnoreRejections(): boolean {
    return [...this.#captures].some(
      (each) => each.#active?.ignoresRejections || each.#capturesIgnoreRejections,
    );
  }

  /** Ends what is running, cleans up after it, and reports every other block as not run. */
  interrupt(reason: string): void {
    this.halt(reason);
    this.#active?.interrupt(`Not finished: ${reason}.`);
    for (const capture of this.#captures) capture.interrupt(reason);
  }

  /** Disposes them all, or those that `which` picks and whatever depends on them. */
  async disposeWorkerFixtures(which?: (fixture: LiveWorkerFixture) => boolean): Promise<void> {
    const disposal = new StepRunner(this).disposal(hookLimit(this.settings), (error, site) =>
      this.fail(error, 'dispose', site),
    );
    const hadAny = this.workers.list().some(which ?? Boolean);
    const disposed = drive(this.workers.dispose(disposal, which));
    // A run that is called for meanwhile must not be given values that are about to go.
    this.#queue = Promise.all([this.#queue, disposed]);
    await disposed;
    // The caller may end the process next, before Node has delivered a rejection that a disposer left.
    if (hadAny) await nextTurn();
  }
}
