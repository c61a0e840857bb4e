import * as timers from 'node:timers';

// Taken at import, before a test can fake them.
export const { setTimeout, clearTimeout, setImmediate, setInterval } = timers;
const { uptime } = process;

/** A longer delay overflows Node's timers, which then fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Bun's fake timers take over every clock. While they are on, time stands still until a real timer fires. */
const bunClock = process.versions['bun'] ? { time: 0, behind: 0, stopped: false } : undefined;

/** Milliseconds on a clock that fake timers leave alone. */
export function now(): number {
  const real = uptime() * 1000;
  if (!bunClock) return real;
  const resumed = bunClock.stopped;
  bunClock.stopped = Object.hasOwn(globalThis.setTimeout ?? {}, 'clock');
  if (bunClock.stopped) return bunClock.time;
  if (resumed) bunClock.behind = real - bunClock.time;
  return (bunClock.time = real - bunClock.behind);
}

/** Lets Node deliver the unhandled rejections and warnings that are due. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** The waits that have no limit, oldest first. */
const endless = new Set<() => void>();

/** Calls `expire` after `limit` ms, or with no limit at `expireEndless`. Returns the function that cancels it. */
export function countDown(limit: number, expire: () => void): () => void {
  if (limit > LONGEST_DELAY) {
    endless.add(expire);
    return () => void endless.delete(expire);
  }
  const due = bunClock ? now() + limit : 0;
  const fire = (): void => {
    if (bunClock && now() < due && bunClock.stopped) bunClock.time = due;
    expire();
  };
  const timer = setTimeout(fire, Math.max(limit, 0));
  return () => clearTimeout(timer);
}

/**
 * For `beforeExit`, when nothing is left that could end a wait: gives up the oldest one that has no limit, so that
 * the run goes on and cleans up. Returns whether there was one.
 */
export function expireEndless(): boolean {
  const [expire] = endless;
  if (!expire) return false;
  endless.delete(expire);
  // Node emits `beforeExit` again only if the event loop has had more to do.
  setImmediate(expire);
  return true;
}

/** Settles as `work` does, or rejects with `late()` after `limit` ms. */
export function within<T>(work: PromiseLike<T>, limit: number, late: () => unknown): Promise<T> {
  return new Promise((resolve, reject) => {
    const cancel = countDown(limit, () => reject(late()));
    Promise.resolve(work).then(resolve, reject).finally(cancel);
  });
}
