import { clearTimeout, setTimeout } from '../async/clock.js';
import type { RunRequest } from '../driver/request.js';
import type { RunResult } from '../events/results.js';
import { WorkerPool } from '../fixtures/worker-pool.js';
import { Session } from './session.js';
import { sharedSession } from './shared.js';
import { noteCapture } from './unrun.js';

/** In ms: how long worker fixtures wait for the next `capture`, where no runner will say when the process is done. */
const LINGER = 50;

let pool: WorkerPool | undefined;
let owners = 0;
let capturing = 0;
let timer: NodeJS.Timeout | undefined;

/** The worker fixtures of this process, for a caller that may never use them. It must `claimPool` first if it does. */
export function unclaimedPool(): WorkerPool {
  return (pool ??= new WorkerPool());
}

/** Takes on the disposal of the worker fixtures. Returns the function that hands it back. */
export function claimPool(): () => void {
  owners++;
  clearTimeout(timer);
  return () => void owners--;
}

/** The worker fixtures of this process. Whoever asks for them takes on their disposal. */
export function processPool(): WorkerPool {
  claimPool();
  return unclaimedPool();
}

/**
 * Runs outside the file's queue and its filters, and tells nobody but the caller. It is in `running` meanwhile, so
 * that a signal can reach it.
 */
export async function captureRun(
  request: RunRequest,
  workers: WorkerPool,
  running?: Set<Session>,
): Promise<RunResult> {
  let result: RunResult | undefined;
  const session = new Session({}, workers, (event) => {
    if (event.type === 'run:end') result = event.run;
    if (event.type !== 'error' || !result) return;
    // An assertion that comes after the end can only amend the result that the caller already has.
    result.errors.push(event.error);
    result.ok = false;
  });
  running?.add(session);
  return session.runMe(request).finally(() => running?.delete(session));
}

export async function captureAnywhere(request: RunRequest): Promise<RunResult> {
  const shared = sharedSession();
  if (shared) return shared.capture(request);
  noteCapture();
  const workers = unclaimedPool();
  clearTimeout(timer);
  capturing++;
  const result = await captureRun(request, workers);
  if (--capturing === 0 && owners === 0 && workers.live.size > 0) {
    const warn = new Session(
      {},
      workers,
      (event) =>
        event.type === 'error' &&
        process.emitWarning(`A worker fixture of capture() could not be disposed: ${event.error.message}`),
    );
    timer = setTimeout(() => void warn.disposeWorkerFixtures(), LINGER);
  }
  return result;
}
