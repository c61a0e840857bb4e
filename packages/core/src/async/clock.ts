import { platform } from '../platform/platform.js';

export const { now, setTimeout, clearTimeout, nextTurn } = platform.clock;

/** A longer delay overflows a timer, which then fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** The waits that have no limit, oldest first. */
const endless = new Set<() => void>();

/** Calls `expire` after `limit` ms, or with no limit at `expireEndless`. Returns the function that cancels it. */
export function countDown(limit: number, expire: () => void): () => void {
  if (limit > LONGEST_DELAY) {
    endless.add(expire);
    return () => void endless.delete(expire);
  }
  const timer = setTimeout(expire, Math.max(limit, 0));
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
  void nextTurn().then(expire);
  return true;
}

/** Settles as `work` does, or rejects with `late()` after `limit` ms. */
export function within<T>(work: PromiseLike<T>, limit: number, late: () => unknown): Promise<T> {
  return new Promise((resolve, reject) => {
    const cancel = countDown(limit, () => reject(late()));
    Promise.resolve(work).then(resolve, reject).finally(cancel);
  });
}

export const clock = { ...platform.clock, within, expireEndless };
