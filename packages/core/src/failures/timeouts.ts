import { fault } from './fault.js';
import type { Site } from './site.js';
import { signalOf } from './skip-and-stop.js';

const RAISE_IT = 'Look for a promise that never settles, or raise its "timeout" option.';

/** The error for work that was given up. With no limit, that happens only when the event loop has run dry. */
export function timeoutError(what: string, limit: number, site: Site | undefined, remedy = RAISE_IT): Error {
  return fault(
    limit === Infinity
      ? `${what} can never finish: it waits for a promise, and nothing is left that could settle it.`
      : `${what} timed out after ${limit} ms. ${remedy}`,
    site,
  );
}

/** Whether what abandoned work threw only repeats `reason`, as when it obeys `t.signal`. */
export function repeatsAbortReason(thrown: unknown, reason: unknown): boolean {
  try {
    const { name, message } = thrown as Error;
    return name === 'AbortError' || message === (reason as Error).message || signalOf(thrown) !== undefined;
  } catch {
    return false;
  }
}
