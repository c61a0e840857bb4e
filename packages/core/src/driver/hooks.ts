import type { Tally } from '../assertions/tally.js';
import { Tester } from '../assertions/tester.js';
import { Turn } from '../assertions/turn.js';
import { now } from '../async/clock.js';
import { drive, type Task } from '../async/task.js';
import { label } from '../declarations/layer.js';
import type { HookPoint } from '../declarations/registrations.js';
import { fault } from '../failures/fault.js';
import type { Hooks, PlannedHook } from '../plan/plan.js';
import type { Stage } from './stage.js';
import type { Inner, Step } from './steps.js';

/** One pass through a hook point. */
export interface Passage {
  point: HookPoint;
  hooks: Hooks;
  stage: Stage;
  tally: Tally;
  limit: number;
  /** What the hooks surround. */
  centre?: () => Task<boolean>;
}

/** Whether the run has been stopped, so that nothing new may be set up. */
function isHalted({ stage }: Passage): boolean {
  return stage.context.halted !== undefined;
}

function stepOf(hook: PlannedHook, { point, tally, limit }: Passage): Step & { turn: Turn } {
  return {
    what: `The ${hook.kind}('${point}') hook of ${label(hook.layer)}`,
    phase: point,
    site: hook.site,
    limit: hook.timeout ?? limit,
    interruptible:
      point === 'setup' ? hook.kind !== 'around' : point === 'eachTest' && hook.kind === 'before',
    turn: new Turn(tally, hook.site),
  };
}

function plain(hook: PlannedHook, passage: Passage): Task<boolean> {
  const step = stepOf(hook, passage);
  const { steps, self } = passage.stage;
  return steps.run(passage.tally, step, () => hook.body(self, new Tester(step.turn)));
}

/** Runs the `around` hooks from `depth` inwards. `run()` never rejects: what failed inside is already recorded. */
function* wrapped(depth: number, passage: Passage): Task<boolean> {
  const { point, tally } = passage;
  const { steps, self } = passage.stage;
  const hook = passage.hooks.around[depth];
  if (point !== 'teardown' && isHalted(passage)) return false;
  if (!hook) return passage.centre ? yield* passage.centre() : true;

  const inner: Inner = { running: false, ended: 0 };
  const step = { ...stepOf(hook, passage), inner };
  let inside: Promise<boolean> | undefined;
  let returned = false;
  const run = (): Promise<void> => {
    if (inside || returned) {
      const misuse = fault(
        `${step.what} called run() ${inside ? 'twice. To repeat a block, use its "retry" option' : 'after it had ended. Await run() inside the hook'}.`,
        hook.site,
      );
      tally.caught(misuse, point, hook.site);
      return Promise.resolve();
    }
    inner.running = true;
    inside = (async () => drive(wrapped(depth + 1, passage)))();
    return inside.then(() => {
      Object.assign(inner, { running: false, ended: now() });
      tally.phase = point;
      inner.onEnd?.();
    });
  };

  const completed = yield* steps.run(tally, step, () => hook.body(self, new Tester(step.turn), run));
  returned = true;
  if (inside) return (yield inside) === true && completed;
  if (completed)
    tally.caught(
      fault(`${step.what} never called run(), so what it wraps did not run. Add await run().`, hook.site),
      point,
      hook.site,
    );
  if (point === 'teardown') yield* wrapped(depth + 1, passage);
  return false;
}

/**
 * Runs all `before` hooks, then the `around` hooks with the centre, then all `after` hooks. A throw skips what
 * would set up more, and never what cleans up. Returns whether nothing threw.
 */
export function* passThrough(passage: Passage): Task<boolean> {
  const { point, hooks } = passage;
  let sound = true;
  for (const hook of hooks.before) {
    if (point === 'teardown' || (sound && !isHalted(passage))) sound = (yield* plain(hook, passage)) && sound;
  }
  if (sound || point === 'teardown') sound = (yield* wrapped(0, passage)) && sound;
  return hooks.after.length === 0 ? sound : yield* passAfter(passage, sound);
}

/** Runs the `after` hooks. Those of setup set up more, so they need everything before them to be `sound`. */
export function* passAfter(passage: Passage, sound: boolean): Task<boolean> {
  for (const hook of passage.hooks.after) {
    if (passage.point !== 'setup' || (sound && !isHalted(passage)))
      sound = (yield* plain(hook, passage)) && sound;
  }
  return sound;
}
