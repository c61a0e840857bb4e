import type { Task } from '../async/task.js';
import type { Site } from '../failures/site.js';
import type { StoreOptions } from '../fixtures/store.js';
import type { Plan, PlannedNest } from '../plan/plan.js';
import { storeLimits } from './context.js';
import type { InstanceSource } from './life-cycle.js';
import type { PreparedRun } from './prepared-run.js';
import { SuiteInstance } from './suite-instance.js';

/** The instance on which the blocks of a nest run. */
export class NestedInstance implements InstanceSource {
  readonly plan: Plan;
  readonly site: Site;
  readonly description: string;
  readonly #outer: PreparedRun;
  #instance: SuiteInstance | undefined;

  /** `run` is the description of the whole run. */
  constructor({ plan, declaration, names }: PlannedNest, outer: PreparedRun, run: string) {
    this.plan = plan;
    this.site = declaration.site;
    this.description = [run, ...names].join(' > ');
    this.#outer = outer;
  }

  get instance(): SuiteInstance | undefined {
    return this.#instance;
  }

  start(): Task<unknown[]> {
    const { plan, site } = this;
    const outer = this.#outer;
    const { builders, requiredBy, binding } = plan.fixtures.get('description')!;
    const hasOwnName = binding || builders.length + requiredBy.length > 0;
    const options: StoreOptions = {
      plan,
      args: new Map(hasOwnName ? [] : [['description', this.description]]),
      site,
      workers: outer.context.workers,
      limits: storeLimits(outer.context.settings),
      outer,
    };
    this.#instance = new SuiteInstance({ instance: undefined, args: {} }, options);
    return this.#instance.start();
  }

  /** Reports go by the name of the nest, whatever its role calls itself. */
  name(description: unknown): boolean {
    return typeof description === 'string' && description !== '';
  }
}
