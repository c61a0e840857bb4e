import type { Store } from '../fixtures/store.js';
import type { Plan } from '../plan/plan.js';
import type { RunContext } from './context.js';
import type { StepRunner } from './step-runner.js';
import type { SuiteInstance } from './suite-instance.js';

/** A run or a nest that has its instance, as its hooks and blocks see it. */
export interface PreparedRun {
  readonly plan: Plan;
  readonly context: RunContext;
  readonly steps: StepRunner;
  readonly instance: SuiteInstance;
  readonly self: object;
  readonly store: Store;
  /** For a nest, the run or the nest around it. */
  readonly outer: PreparedRun | undefined;
}
