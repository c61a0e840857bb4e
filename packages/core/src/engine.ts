// All that the built core exports. Users get index.ts, and the other packages import one interface in engine/.
export * from './index.js';
export * from './engine/input.js';
export * from './engine/process.js';
export * from './engine/results.js';
export * from './engine/worker.js';

// OLD: until the other packages have switched.
import type { RunRequest } from './driver/request.js';
import { timers } from './platform/node/clock.js';
import { platform } from './platform/platform.js';
import type { Session } from './session/session.js';
import { claimWorkerFixtures, workerFixtures } from './session/worker-fixtures.js';
export { expireEndless, nextTurn, now, within } from './async/clock.js';
export { ProgressTracker as Ledger } from './events/progress-tracker.js';
export type { BlockOptions } from './declarations/options.js';
export type { Location, Status, Diagnostic, Outcome, Phase } from './events/results.js';
export type { Runner } from './running.js';
export type { Verdict } from './schemas/schema.js';
export const { setTimeout, clearTimeout, setInterval } = timers;
export const guardErrors = platform.onStrayError;
export const claimPool = claimWorkerFixtures;
export const unclaimedPool = () => workerFixtures;
export const processPool = () => (claimWorkerFixtures(), workerFixtures);
export const captureRun = (request: RunRequest, _: unknown, session: Session) => session.capture(request);
