import type { Invocation } from '../assertions/invocation.js';
import type { Recorder } from '../assertions/recorder.js';
import { isThenable, type Task } from '../async/task.js';
import { TimeLimit, type ApplyLimit } from '../async/time-limit.js';
import type { Phase } from '../events/results.js';
import { fault } from '../failures/fault.js';
import { cite, type Site } from '../failures/site.js';
import { repeatsAbortReason, timeoutError } from '../failures/timeouts.js';
import type { Disposal } from '../fixtures/disposal.js';
import { blockLimit, type RunContext } from './context.js';
import { callIgnoringRejections, tracesRejections } from './ignored-rejections.js';

/** One call into the user's code. */
export interface Step {
  /** The start of a sentence: `The block`. */
  what: string;
  phase: Phase;
  site: Site | undefined;
  limit: number;
  /** Whether a signal ends it. What cleans up is left to finish. */
  interruptible?: boolean;
  /** Set if the call gets a `t`. */
  invocation?: Invocation | undefined;
}

/** Runs steps within their time limits, and records what they throw. A run shares it with its nests. */
export class StepRunner {
  readonly #context: RunContext;
  readonly #interruptions = new Set<(error: Error) => void>();
  #active: Recorder | undefined;
  #ignoresRejections = false;
  #announced: number | undefined;

  constructor(context: RunContext) {
    this.#context = context;
  }

  /** The recorder of the block that is at work, where an error that no caller received belongs. */
  get active(): Recorder | undefined {
    return this.#active;
  }

  /** Where a rejection cannot be traced to its block, the last block answers for it until another starts. */
  get ignoresRejections(): boolean {
    return this.#ignoresRejections && (this.#active !== undefined || !tracesRejections);
  }

  enter(recorder: Recorder, ignoresRejections: boolean): void {
    this.#active = recorder;
    this.#ignoresRejections = ignoresRejections;
  }

  leave(): void {
    this.#active = undefined;
  }

  interrupt(reason: string): void {
    for (const end of this.#interruptions) end(fault(reason, undefined));
  }

  /** Returns whether the step came to its end without a throw. */
  *run(recorder: Recorder, step: Step, call: () => unknown): Task<boolean> {
    const limit = new TimeLimit(step.limit, this.#applyLimit);
    const started = limit.since;
    let completed = false;
    step.invocation?.begin(limit);
    try {
      const result = this.#ignoresRejections && this.#active ? callIgnoringRejections(call) : call();
      if (isThenable(result)) yield this.#wait(result, recorder, step, limit, started);
      // No timer can fire during synchronous work.
      if (limit.isOver) throw timedOut(step, limit.ms);
      completed = true;
    } catch (thrown) {
      recorder.caught(thrown, step.phase, step.site);
    }
    limit.stop();
    const unawaited = step.invocation?.end(completed);
    if (unawaited) yield* this.run(recorder, { ...step, invocation: undefined }, () => unawaited);
    return completed;
  }

  *cleanUp(recorder: Recorder, limit: number): Task {
    for (let next = recorder.takeCleanup(); next; next = recorder.takeCleanup()) {
      yield* this.run(recorder, { what: 'A cleanup', phase: 'cleanup', site: next.site, limit }, next.fn);
    }
  }

  disposal(limit: number, onError: Disposal['onError']): Disposal {
    const { settings } = this.#context;
    const announce = (ms: number): number => this.#applyLimit(ms, false);
    return { limit, patience: blockLimit(settings), untimed: settings.untimed, announce, onError };
  }

  disposalFor(recorder: Recorder, limit: number): Disposal {
    return this.disposal(limit, (error, site) => recorder.caught(error, 'dispose', site));
  }

  readonly #applyLimit: ApplyLimit = (wanted, isRestart) => {
    const ms = this.#context.settings.untimed ? Infinity : wanted;
    if (isRestart || ms !== this.#announced) this.#context.emit({ type: 'limit', ms });
    return (this.#announced = ms);
  };

  /** A run that a step calls for queues behind that step, so awaiting it is a deadlock. */
  #neverSettled(step: Step, limit: number, started: number): Error {
    const error = timedOut(step, limit);
    const call = this.#context.lastCall;
    if (call && call.time > started)
      error.message += `\nIf it awaits runMe()${cite(call.site)}, that run cannot start until this one ends. Use await capture(…) there, or move runMe() to the top level.`;
    return error;
  }

  #wait(
    work: PromiseLike<unknown>,
    recorder: Recorder,
    step: Step,
    limit: TimeLimit,
    started: number,
  ): Promise<void> {
    return new Promise((resolve, reject) => {
      let givenUp: Error | undefined;
      const giveUp = (error: Error): void => {
        this.#interruptions.delete(giveUp);
        givenUp = error;
        step.invocation?.abandon();
        reject(error);
        recorder.abort(error);
      };
      limit.onExpiry(() => giveUp(this.#neverSettled(step, limit.ms, started)));
      if (step.interruptible) this.#interruptions.add(giveUp);

      Promise.resolve(work).then(
        () => (this.#interruptions.delete(giveUp), resolve()),
        (thrown: unknown) => {
          this.#interruptions.delete(giveUp);
          if (!givenUp) reject(thrown);
          else if (!repeatsAbortReason(thrown, givenUp)) recorder.caught(thrown, step.phase, step.site);
        },
      );
    });
  }
}

function timedOut({ what, site, phase }: Step, limit: number): Error {
  // A cleanup has no option of its own.
  const remedy = phase === 'cleanup' ? 'Look for a promise that never settles.' : undefined;
  return timeoutError(what, limit, site, remedy);
}
