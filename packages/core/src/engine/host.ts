// `rolecall/engine/host`: for an adapter that lets another runner decide which blocks run, and when.
export { clock } from '../async/clock.js';
export { declareBlocksOf, isDeclaring, whenIgnoringRejections } from '../driver/ignored-rejections.js';
export type { RunRequest } from '../driver/request.js';
export { Run } from '../driver/run.js';
export { fault } from '../failures/fault.js';
export { captureSite, locate, type Site } from '../failures/site.js';
export type { PlannedBlock } from '../plan/plan.js';
export type { StrayOrigin, Timer } from '../platform/interface.js';
export { platform } from '../platform/platform.js';
export { REQUEST_DEPTH, type Runner } from '../run-me.js';
export { grepFromEnvironment } from '../session/grep.js';
export { Session } from '../session/session.js';
export { sharedSession } from '../session/shared.js';
export { claimWorkerFixtures, workerFixtures } from '../session/worker-fixtures.js';
export { surroundingHost } from '../standalone/standalone.js';
export { beginSnapshots, finishSnapshots } from '../stored/run-snapshots.js';
