// `{ unhandledRejections: 'ignore' }` also covers what is left outside the block's own time: by its timers after its
// end, and by an adopted suite while that declares its tests, as Promises/A+ does.
import { layerOf, type Class, type Layer } from '../declarations/layer.js';
import { wasStartedByBuilder } from '../fixtures/building.js';
import type { PlannedBlock } from '../plan/plan.js';
import { platform } from '../platform/platform.js';

/** An ignoring block, or the role that is being adopted. */
const origin = platform.createAsyncContext<'block' | Layer>();
const withIgnoringBlocks = new WeakSet<Layer>();

/** Whether `wasLeftOnPurpose` can tell. In a browser it cannot. */
export const tracesRejections = origin.followsAwait;

export function callIgnoringRejections(call: () => unknown): unknown {
  return origin.run('block', call);
}

/** Calls what declares the blocks of `Role`, whose rejections are ignored if those of its blocks turn out to be. */
export function declareBlocksOf<Result>(Role: Class, declare: () => Result): Result {
  return origin.run(layerOf(Role), declare);
}

/** Whether the code that is running was started by what declares the blocks of `Role`. */
export function isDeclaring(Role: Class): boolean {
  return origin.get() === layerOf(Role);
}

/** Calls `listener` when `Role`, or a class that contains it, is given the option. */
export function whenIgnoringRejections(Role: Class, listener: () => void): void {
  layerOf(Role).onIgnoringRejections = listener;
}

/** For a run that has been called for. Returns whether any of its blocks ignores rejections. */
export function noteIgnoringBlocks(blocks: readonly PlannedBlock[]): boolean {
  const ignoring = blocks.filter(({ options }) => options.unhandledRejections === 'ignore');
  for (const { layer } of ignoring) withIgnoringBlocks.add(layer);
  return ignoring.length > 0;
}

/** For a listener, which runs in the context of the rejected promise. A fixture outlasts the block that built it. */
export function wasLeftOnPurpose(): boolean {
  const from = origin.get();
  return from !== undefined && (from === 'block' || withIgnoringBlocks.has(from)) && !wasStartedByBuilder();
}
