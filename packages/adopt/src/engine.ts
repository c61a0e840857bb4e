// All that adoption takes from the core beyond the public API.
import type { BlockOptions, TestContext } from 'rolecall';
import type { Site } from 'rolecall/engine/host';

export {
  captureSite,
  clock,
  declareBlocksOf,
  isDeclaring,
  whenIgnoringRejections,
  locate,
  type Site,
  type Timer,
} from 'rolecall/engine/host';
export { show, suggest } from 'rolecall/engine/input';
export { numbering } from 'rolecall/engine/results';

const STEP = Symbol.for('rolecall.step.v1');
const BLOCK = Symbol.for('rolecall.block.v1');

/** The driver's hold on the block or hook that is running. */
interface StepControl {
  /** Starts its clock anew, by default with its own limit. Returns the limit in force. */
  restartLimit(ms?: number): number;
  /** Diverts uncaught exceptions and unhandled rejections. */
  onStray(handler: ((thrown: unknown) => void) | undefined): void;
}

/** Undefined when a copy of the first release drives the run. Its own limits and reports of stray errors then apply. */
export function stepOf(t: TestContext): StepControl | undefined {
  return (t as { [STEP]?: StepControl })[STEP];
}

/**
 * Options that place a block at the suite's own line, and keep it in order under `--shuffle`. After the block has
 * failed, `excuse` says why the suite itself expects that, if it does.
 */
export function declaredAt(site: Site, excuse?: () => string | undefined): BlockOptions<object> {
  return { [BLOCK]: { site, ordered: true, excuse } } as BlockOptions<object>;
}
