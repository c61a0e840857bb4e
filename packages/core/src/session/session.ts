import { nextTurn, now } from '../async/clock.js';
import { drive } from '../async/task.js';
import { hookLimit, type RunContext, type Settings } from '../driver/context.js';
import type { RunRequest } from '../driver/request.js';
import { Run } from '../driver/run.js';
import { Steps } from '../driver/steps.js';
import type { Event } from '../events/events.js';
import type { Phase, RunResult } from '../events/results.js';
import { toFailure } from '../failures/failure.js';
import { signalOf } from '../failures/signals.js';
import type { Site } from '../failures/site.js';
import type { WorkerPool } from '../fixtures/worker-pool.js';

/** The runs of one test file, which take turns in the order of their calls. */
export class Session implements RunContext {
  readonly settings: Settings;
  readonly workers: WorkerPool;
  halted: string | undefined;
  stirred?: () => boolean;
  lastCall?: RunContext['lastCall'];
  failed = false;
  /** Runs that have been called for and have not ended. */
  pending = 0;
  /** Resolves when the runs called for so far have ended. */
  queue: Promise<unknown> = Promise.resolve();
  /** The sessions of the `capture` calls that are under way. They stop with this one. */
  readonly captures = new Set<Session>();
  readonly #listener: (event: Event) => void;
  #active: Run | undefined;

  constructor(settings: Settings, workers: WorkerPool, listener: (event: Event) => void) {
    this.settings = settings;
    this.workers = workers;
    this.#listener = listener;
  }

  emit(event: Event): void {
    if (event.type === 'error' || (event.type === 'run:end' && !event.run.ok)) this.failed = true;
    this.#listener(event);
  }

  runMe(request: RunRequest): Promise<RunResult> {
    return this.enqueue(new Run(request, this));
  }

  enqueue(run: Run): Promise<RunResult> {
    this.pending++;
    this.lastCall = { time: now(), site: run.site };
    this.emit({ type: 'run:queued', description: run.description, blocks: run.outline });
    const result = this.queue.then(async () => {
      this.#active = run;
      const outcome = await run.all();
      this.#active = undefined;
      this.pending--;
      return outcome;
    });
    this.queue = result;
    return result;
  }

  async idle(): Promise<void> {
    while (this.pending > 0) await this.queue;
    // Stopping abandons a block that waits for a capture, which has its own cleaning up to do.
    if (this.halted !== undefined) for (const capture of this.captures) await capture.idle();
  }

  fail(thrown: unknown, phase: Phase, site?: Site): void {
    this.emit({ type: 'error', error: toFailure(thrown, phase, site) });
  }

  /** Takes an error that no caller received. */
  stray(thrown: unknown): void {
    if (signalOf(thrown)?.kind === 'stop' && this.failed) return;
    if (this.#active) this.#active.stray(thrown);
    else this.fail(thrown, 'uncaught');
  }

  /** Ends what is running, cleans up after it, and reports every other block as not run. */
  interrupt(reason: string): void {
    this.halted ??= `not run: ${reason}`;
    this.#active?.interrupt(`Not finished: ${reason}.`);
    for (const capture of this.captures) capture.interrupt(reason);
  }

  async disposeWorkerFixtures(): Promise<void> {
    const disposal = new Steps(this).disposal(hookLimit(this.settings), (error, site) =>
      this.fail(error, 'dispose', site),
    );
    const hadAny = this.workers.live.size > 0;
    const disposed = drive(this.workers.dispose(disposal));
    // A run that is called for meanwhile must not be given values that are about to go.
    this.queue = Promise.all([this.queue, disposed]);
    await disposed;
    // The caller may end the process next, before Node has delivered a rejection that a disposer left.
    if (hadAny) await nextTurn();
  }
}
