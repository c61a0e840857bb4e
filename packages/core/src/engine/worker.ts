// `rolecall/engine/worker`: for a process of the command, which runs whole files. It is a host, and more.
export * from './host.js';
export { drive } from '../async/task.js';
export {
  addsBlocks,
  isRoleClass,
  layerOf,
  layersOf,
  layersWithNested,
  type Layer,
} from '../declarations/layer.js';
export { hookLimit, type Settings } from '../driver/context.js';
export { formatFrames, userFrames } from '../failures/frames.js';
export { cite } from '../failures/site.js';
export { defaultOf } from '../fixtures/arguments.js';
export { servesWorkerFixture } from '../fixtures/building.js';
export type { LiveWorkerFixture, WorkerPool } from '../fixtures/worker-pool.js';
export { nestsOf, type Plan, type PlannedFixture, type PlannedNest } from '../plan/plan.js';
export { makePlan } from '../plan/planning.js';
export { shareSession, type SharedSession } from '../session/shared.js';
