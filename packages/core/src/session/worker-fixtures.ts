// The worker fixtures of this process or page, and who disposes them.
import { clearTimeout, setTimeout } from '../async/clock.js';
import type { RunRequest } from '../driver/request.js';
import type { RunResult } from '../events/results.js';
import { WorkerPool } from '../fixtures/worker-pool.js';
import type { Timer } from '../platform/interface.js';
import { platform } from '../platform/platform.js';
import { Session } from './session.js';

/** In ms: how long worker fixtures wait for the next `capture`, where no runner will say when the process is done. */
const LINGER = 50;

let claims = 0;
let timer: Timer | undefined;

/** Whoever runs anything with these must `claimWorkerFixtures` first. */
export const workerFixtures = new WorkerPool();

/** Takes on the disposal of the worker fixtures. Returns the function that hands it back. */
export function claimWorkerFixtures(): () => void {
  claims++;
  clearTimeout(timer);
  return () => void claims--;
}

/** For a `capture` where no session reports, so that nobody else may be there to dispose what it builds. */
export async function captureAlone(request: RunRequest): Promise<RunResult> {
  const session = new Session({}, workerFixtures, (event) => {
    if (event.type === 'error')
      platform.warn(`A worker fixture of capture() could not be disposed: ${event.error.message}`);
  });
  const handBack = claimWorkerFixtures();
  const result = await session.capture(request);
  handBack();
  if (claims === 0 && workerFixtures.live.size > 0)
    timer = setTimeout(() => void session.disposeWorkerFixtures(), LINGER);
  return result;
}
