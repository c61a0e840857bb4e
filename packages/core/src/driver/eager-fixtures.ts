import type { Recorder } from '../assertions/recorder.js';
import type { Task } from '../async/task.js';
import type { PlannedFixture } from '../plan/plan.js';
import { hookLimit } from './context.js';
import type { PreparedRun } from './prepared-run.js';

/** Builds eager fixtures in turn. Returns whether all of them were built. */
export function* buildEager(
  fixtures: readonly PlannedFixture[],
  { instance, store, steps, context }: PreparedRun,
  recorder: Recorder,
): Task<boolean> {
  for (const fixture of fixtures) {
    if (store.isReady(fixture.name)) continue;
    const { name, site, timeout: limit = hookLimit(context.settings) } = fixture;
    const what = `Building the fixture "${name}"`;
    const step = { what, phase: 'fixture', site, limit, interruptible: true } as const;
    if (context.halted === undefined && (yield* steps.run(recorder, step, () => store.buildAndWait(fixture))))
      continue;
    instance.noteEagerFailure({ name, skip: recorder.ok ? (recorder.skipped ?? context.halted) : undefined });
    return false;
  }
  return true;
}
