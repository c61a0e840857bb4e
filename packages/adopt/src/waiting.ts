import type { TestContext } from 'rolecall';
import { clock, stepOf, type Timer } from './engine.js';

/** How much later the driver's limit ends than the suite's. It catches only code that never yields. */
const GRACE = 1000;
/** A longer delay overflows a timer, which then fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1 - GRACE;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

/** A wait for the suite's code, which ends by `end()`, at its time limit, or when the driver gives up the block. */
export class Wait {
  readonly ended: Promise<void>;
  isOver = false;
  /** The limit in force, in ms. */
  limit = Infinity;
  readonly #t: TestContext;
  readonly #onTimeout: (limit: number) => void;
  readonly #started = clock.now();
  #resolve!: () => void;
  #timer: Timer | undefined;

  constructor(t: TestContext, limit: number | undefined, onTimeout: (limit: number) => void) {
    this.#t = t;
    this.#onTimeout = onTimeout;
    this.ended = new Promise((resolve) => (this.#resolve = resolve));
    t.signal.addEventListener('abort', this.end);
    this.restart(limit);
  }

  get elapsed(): number {
    return clock.now() - this.#started;
  }

  /** Starts the clock anew. 0 is no limit, and undefined is the block's own. */
  restart(ms: number | undefined): void {
    if (this.isOver) return;
    if (this.#timer) clock.clearTimeout(this.#timer);
    const wanted = ms !== undefined && (ms <= 0 || ms >= LONGEST_DELAY) ? Infinity : ms;
    const step = stepOf(this.#t);
    this.limit = step?.restartLimit(wanted) ?? wanted ?? Infinity;
    if (this.limit >= LONGEST_DELAY) return;
    step?.restartLimit(this.limit + GRACE);
    this.#timer = clock.setTimeout(() => {
      try {
        this.#onTimeout(this.limit);
      } finally {
        this.end();
      }
    }, this.limit);
  }

  readonly end = (): void => {
    if (this.isOver) return;
    this.isOver = true;
    if (this.#timer) clock.clearTimeout(this.#timer);
    this.#t.signal.removeEventListener('abort', this.end);
    stepOf(this.#t)?.restartLimit();
    this.#resolve();
  };
}

/**
 * Does `work` as the body of a block or hook. Errors that no caller received go to `onStray` meanwhile: a throw in a
 * callback is how these suites fail, so a mark must be able to excuse it.
 */
export function supervise(
  t: TestContext,
  onStray: (thrown: unknown) => void,
  work: () => Promise<void>,
): Promise<void> {
  stepOf(t)?.onStray(onStray);
  const result = work().finally(() => stepOf(t)?.onStray(undefined));
  // If the driver gives up the block, the suite's own cleaning up must still come before the next one.
  t.cleanup(() => result.catch(() => {}));
  return result;
}
