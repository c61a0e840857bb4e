import { Invocation } from '../assertions/invocation.js';
import type { Recorder } from '../assertions/recorder.js';
import { Tester } from '../assertions/tester.js';
import { drive, type Task } from '../async/task.js';
import { label } from '../declarations/layer.js';
import type { HookPoint } from '../declarations/registrations.js';
import { fault } from '../failures/fault.js';
import type { Hooks, PlannedHook } from '../plan/plan.js';
import type { PreparedRun } from './prepared-run.js';
import type { Step } from './step-runner.js';

/** One pass through a hook point. */
export interface HookPass {
  point: HookPoint;
  hooks: Hooks;
  run: PreparedRun;
  recorder: Recorder;
  limit: number;
  /** What the hooks surround. */
  inner?: () => Task<boolean>;
}

/** Whether the run has been stopped, so that nothing new may be set up. */
function isHalted({ run }: HookPass): boolean {
  return run.context.halted !== undefined;
}

function stepOf(hook: PlannedHook, { point, recorder, limit }: HookPass): Step & { invocation: Invocation } {
  return {
    what: `The ${hook.kind}('${point}') hook of ${label(hook.layer)}`,
    phase: point,
    site: hook.site,
    limit: hook.timeout ?? limit,
    interruptible:
      point === 'setup' ? hook.kind !== 'around' : point === 'eachTest' && hook.kind === 'before',
    invocation: new Invocation(recorder, { phase: point, site: hook.site }),
  };
}

function runHook(hook: PlannedHook, pass: HookPass): Task<boolean> {
  const step = stepOf(hook, pass);
  const { steps, self } = pass.run;
  return steps.run(pass.recorder, step, () => hook.body(self, new Tester(step.invocation)));
}

/** Runs the `around` hooks from `depth` inwards. `run()` never rejects: what failed inside is already recorded. */
function* runAroundHooks(depth: number, pass: HookPass): Task<boolean> {
  const { point, recorder } = pass;
  const { steps, self } = pass.run;
  const hook = pass.hooks.around[depth];
  if (point !== 'teardown' && isHalted(pass)) return false;
  if (!hook) return pass.inner ? yield* pass.inner() : true;

  const step = stepOf(hook, pass);
  let inside: Promise<boolean> | undefined;
  let returned = false;
  const run = (): Promise<void> => {
    if (inside || returned) {
      const misuse = fault(
        `${step.what} called run() ${inside ? 'twice. To repeat a block, use its "retry" option' : 'after it had ended. Await run() inside the hook'}.`,
        hook.site,
      );
      recorder.caught(misuse, point, hook.site);
      return Promise.resolve();
    }
    // What it wraps has limits of its own.
    const { timeLimit } = step.invocation;
    timeLimit?.pause();
    inside = (async () => drive(runAroundHooks(depth + 1, pass)))();
    return inside.then(() => timeLimit?.resume());
  };

  const completed = yield* steps.run(recorder, step, () => hook.body(self, new Tester(step.invocation), run));
  returned = true;
  if (inside) return (yield inside) === true && completed;
  if (completed)
    recorder.caught(
      fault(`${step.what} never called run(), so what it wraps did not run. Add await run().`, hook.site),
      point,
      hook.site,
    );
  if (point === 'teardown') yield* runAroundHooks(depth + 1, pass);
  return false;
}

/**
 * Runs all `before` hooks, then the `around` hooks with what they surround, then all `after` hooks. A throw skips what
 * would set up more, and never what cleans up. Returns whether nothing threw.
 */
export function* runHooks(pass: HookPass): Task<boolean> {
  const { point, hooks } = pass;
  let succeeded = true;
  for (const hook of hooks.before) {
    if (point === 'teardown' || (succeeded && !isHalted(pass)))
      succeeded = (yield* runHook(hook, pass)) && succeeded;
  }
  if (succeeded || point === 'teardown') succeeded = (yield* runAroundHooks(0, pass)) && succeeded;
  return hooks.after.length === 0 ? succeeded : yield* runAfterHooks(pass, succeeded);
}

/** Runs the `after` hooks. Those of setup set up more, so they need everything before them to have `succeeded`. */
export function* runAfterHooks(pass: HookPass, succeeded: boolean): Task<boolean> {
  for (const hook of pass.hooks.after) {
    if (pass.point !== 'setup' || (succeeded && !isHalted(pass)))
      succeeded = (yield* runHook(hook, pass)) && succeeded;
  }
  return succeeded;
}
