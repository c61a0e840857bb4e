import type { Tally } from '../assertions/tally.js';
import type { Task } from '../async/task.js';
import type { FixtureStore } from '../fixtures/store.js';
import type { Plan, PlannedFixture } from '../plan/plan.js';
import { hookLimit, type RunContext } from './context.js';
import type { Steps } from './steps.js';

/** A run that has its instance, as its hooks and blocks see it. */
export interface Stage {
  readonly plan: Plan;
  readonly context: RunContext;
  readonly steps: Steps;
  readonly self: object;
  readonly store: FixtureStore;
  readonly description: string;
  /** Where an error that no caller received belongs. */
  active: Tally;
}

/** Builds eager fixtures in turn. Returns whether all of them were built. */
export function* settle(
  fixtures: readonly PlannedFixture[],
  { store, steps, context }: Stage,
  tally: Tally,
): Task<boolean> {
  for (const fixture of fixtures) {
    if (store.isReady(fixture.name)) continue;
    const { name, site, timeout: limit = hookLimit(context.settings) } = fixture;
    const what = `Building the fixture "${name}"`;
    const step = { what, phase: 'fixture', site, limit, interruptible: true } as const;
    if (context.halted === undefined && (yield* steps.run(tally, step, () => store.settle(fixture))))
      continue;
    store.setback = { name, skip: tally.ok ? (tally.skipped ?? context.halted) : undefined };
    return false;
  }
  return true;
}
