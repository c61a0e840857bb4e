import type { Tally } from '../assertions/tally.js';
import type { Turn } from '../assertions/turn.js';
import { countDown, now } from '../async/clock.js';
import { isThenable, type Task } from '../async/task.js';
import type { Phase } from '../events/results.js';
import { fault } from '../failures/fault.js';
import { isEcho, overdue } from '../failures/overdue.js';
import { cite, type Site } from '../failures/site.js';
import type { Disposal } from '../fixtures/disposal.js';
import { blockLimit, type RunContext } from './context.js';

/** What an `around` hook wraps. That has limits of its own, so the hook's clock starts anew after it. */
export interface Inner {
  running: boolean;
  ended: number;
  onEnd?: (() => void) | undefined;
}

/** One call into the user's code. */
export interface Step {
  /** The start of a sentence: `The block`. */
  what: string;
  phase: Phase;
  site: Site | undefined;
  limit: number;
  /** Whether a signal ends it. What cleans up is left to finish. */
  interruptible?: boolean;
  turn?: Turn;
  inner?: Inner;
}

/** Runs steps within their time limits, and records what they throw. */
export class Steps {
  readonly #context: RunContext;
  readonly #interruptions = new Set<(error: Error) => void>();
  #announced: number | undefined;

  constructor(context: RunContext) {
    this.#context = context;
  }

  interrupt(reason: string): void {
    for (const end of this.#interruptions) end(fault(reason, undefined));
  }

  /** Returns whether the step came to its end without a throw. */
  *run(tally: Tally, step: Step, call: () => unknown): Task<boolean> {
    const limit = this.#announce(step.limit);
    const started = now();
    let completed = false;
    tally.phase = step.phase;
    try {
      const result = call();
      if (isThenable(result)) yield this.#wait(result, tally, step, limit, started);
      // No timer can fire during synchronous work.
      if (now() - Math.max(started, step.inner?.ended ?? 0) > limit && !step.inner?.running)
        throw timedOut(step, limit);
      completed = true;
    } catch (thrown) {
      tally.caught(thrown, step.phase, step.site);
    }
    const loose = step.turn?.end(completed);
    if (loose) yield* this.run(tally, { ...step, turn: undefined }, () => loose);
    return completed;
  }

  *cleanUp(tally: Tally, limit: number): Task {
    for (let next = tally.cleanups?.pop(); next; next = tally.cleanups?.pop()) {
      yield* this.run(tally, { what: 'A cleanup', phase: 'cleanup', site: next.site, limit }, next.fn);
    }
  }

  disposal(limit: number, onError: Disposal['onError']): Disposal {
    const { settings } = this.#context;
    const { untimed } = settings;
    return { limit, patience: blockLimit(settings), untimed, announce: (ms) => this.#announce(ms), onError };
  }

  disposalFor(tally: Tally, limit: number): Disposal {
    return this.disposal(limit, (error, site) => tally.caught(error, 'dispose', site));
  }

  #announce(wanted: number): number {
    const ms = this.#context.settings.untimed ? Infinity : wanted;
    if (ms !== this.#announced) this.#context.emit({ type: 'limit', ms });
    return (this.#announced = ms);
  }

  /** A run that a step calls for queues behind that step, so awaiting it is a deadlock. */
  #stuck(step: Step, limit: number, started: number): Error {
    const error = timedOut(step, limit);
    const call = this.#context.lastCall;
    if (call && call.time > started)
      error.message += `\nIf it awaits runMe()${cite(call.site)}, that run cannot start until this one ends. Use await capture(…) there, or move runMe() to the top level.`;
    return error;
  }

  #wait(work: PromiseLike<unknown>, tally: Tally, step: Step, limit: number, started: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const { inner } = step;
      let givenUp: Error | undefined;
      let cancel: () => void;
      const finish = (): void => {
        cancel();
        if (inner) inner.onEnd = undefined;
        this.#interruptions.delete(giveUp);
      };
      const giveUp = (error: Error): void => {
        finish();
        givenUp = error;
        if (step.turn) step.turn.abandoned = true;
        reject(error);
        tally.abort(error);
      };
      const left = (): number => Math.max(started, inner?.ended ?? 0) + limit - now();
      const arm = (): void => void (cancel = countDown(Math.ceil(left()), expire));
      const expire = (): void => {
        if (inner?.running) inner.onEnd = arm;
        else if (left() > 0 && limit !== Infinity) arm();
        else giveUp(this.#stuck(step, limit, started));
      };
      arm();
      if (step.interruptible) this.#interruptions.add(giveUp);

      Promise.resolve(work).then(
        () => (finish(), resolve()),
        (thrown: unknown) => {
          finish();
          if (!givenUp) reject(thrown);
          else if (!isEcho(thrown, givenUp)) tally.caught(thrown, step.phase, step.site);
        },
      );
    });
  }
}

function timedOut({ what, site, phase }: Step, limit: number): Error {
  // A cleanup has no option of its own.
  return overdue(
    what,
    limit,
    site,
    phase === 'cleanup' ? 'Look for a promise that never settles.' : undefined,
  );
}
