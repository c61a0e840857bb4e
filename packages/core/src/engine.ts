// What the other packages of this workspace may use. It is not published: users get index.ts.
export * from './index.js';
export {
  clearTimeout,
  expireEndless,
  nextTurn,
  now,
  setInterval,
  setTimeout,
  within,
} from './async/clock.js';
export { isRoleClass, layerOf, layersOf, type Layer } from './declarations/layer.js';
export type { BlockOptions } from './declarations/options.js';
export { numbering } from './declarations/rows.js';
export { hookLimit, type Settings } from './driver/context.js';
export type { RunRequest } from './driver/request.js';
export { Run } from './driver/run.js';
export type { BlockOutline, Event } from './events/events.js';
export { Ledger } from './events/ledger.js';
export type { Diagnostic, Location, Outcome, Phase, Status } from './events/results.js';
export { exitCode, isExcusable, runPassed } from './events/verdict.js';
export { toFailure } from './failures/failure.js';
export { fault } from './failures/fault.js';
export { formatFrames, userFrames } from './failures/frames.js';
export { captureSite, cite, locate, type Site } from './failures/site.js';
export { suggest } from './failures/suggestion.js';
export { servesWorkerFixture } from './fixtures/building.js';
export { WorkerPool } from './fixtures/worker-pool.js';
export type { Plan, PlannedBlock } from './plan/plan.js';
export { REQUEST_DEPTH, type Runner } from './running.js';
export { preserve } from './schemas/preserve.js';
export { describeIssues, type Verdict } from './schemas/schema.js';
export { captureRun, claimPool, processPool, unclaimedPool } from './session/capture.js';
export { grepFromEnvironment, mainModule, surroundingHost } from './session/environment.js';
export { exit, guardErrors, guardExit, takeExitCode } from './session/guards.js';
export { divert, writeFully } from './session/output.js';
export { Session } from './session/session.js';
export { sharedSession, shareSession, type SharedSession } from './session/shared.js';
export { place } from './tap/text.js';
export { TapWriter } from './tap/writer.js';
export { checkDiffOptions } from './values/options.js';
export { isPlainObject } from './values/realms.js';
export { show } from './values/show.js';
