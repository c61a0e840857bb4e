import { isAsyncFunction, type Task } from '../async/task.js';
import { construct, fieldClashes } from '../declarations/construction.js';
import { toFailure } from '../failures/failure.js';
import { cite } from '../failures/site.js';
import { attachStore, exposeFixtures, storeOf } from '../fixtures/attaching.js';
import type { EagerFailure } from '../fixtures/read-errors.js';
import type { Store, StoreOptions } from '../fixtures/store.js';
import { conflict, hiddenFixture } from '../plan/clashes.js';
import type { Plan, PlannedFixture } from '../plan/plan.js';
import { applyModifiers } from './method-modifiers.js';
import type { ParsedRequest } from './request.js';

/** What can be checked only on an instance: its fields. */
function fieldProblems(self: object, { fixtures, target }: Plan): Error[] {
  const hidden = [...fixtures.keys()].filter((name) => !Object.getOwnPropertyDescriptor(self, name)?.get);
  return [
    ...hidden.map((name) => hiddenFixture(name, 'field', target)),
    ...fieldClashes(self).map(([name, ...rivals]) =>
      conflict(name, rivals, target, `Add a field named "${String(name)}"`),
    ),
  ];
}

/** Whether building it leaves nothing to wait for or to dispose, should the run never start. */
export function leavesNothingBehind({ scope, builders }: PlannedFixture): boolean {
  return (
    scope === 'run' && builders.every(({ fixture }) => !fixture.dispose && !isAsyncFunction(fixture.build))
  );
}

/** The `self` of a run, with its store. It decides when a builder may run. */
export class SuiteInstance {
  readonly #options: StoreOptions;
  readonly #problems: unknown[] = [];
  #self: object = {};
  #store: Store | undefined;
  /** Set until the run starts: the builders that may run besides the description's. */
  #mayBuildEarly: ((fixture: PlannedFixture) => boolean) | undefined;
  #ended = false;
  #eagerFailure: EagerFailure | undefined;

  constructor(
    { instance, args }: Pick<ParsedRequest, 'instance' | 'args'>,
    options: StoreOptions,
    mayBuildEarly?: (fixture: PlannedFixture) => boolean,
  ) {
    const { plan } = options;
    this.#mayBuildEarly = mayBuildEarly;
    this.#options = {
      ...options,
      checkBuild: (fixture) => this.#checkBuild(fixture),
      eagerFailure: () => this.#eagerFailure,
    };
    try {
      if (instance) {
        this.#self = instance;
        this.#store = storeOf(instance);
        this.#store.joinRun(this.#options);
        exposeFixtures(instance, this.#store);
      } else {
        construct(plan.target.class, args, (fresh) => {
          this.#store = attachStore(fresh, this.#options);
          return (this.#self = fresh);
        });
      }
      this.#problems.push(...fieldProblems(this.#self, plan), ...applyModifiers(this.#self, plan));
    } catch (error) {
      this.#problems.push(error);
    }
  }

  get self(): object {
    return this.#self;
  }

  /** A constructor that threw may have left one all the same, with values to dispose. */
  get store(): Store | undefined {
    return this.#store;
  }

  get hasProblems(): boolean {
    return this.#problems.length > 0;
  }

  /** Lets every builder run, and checks the arguments. Returns everything that keeps the run from starting. */
  *start(): Task<unknown[]> {
    const store = this.#store;
    if (!store) return this.#problems;
    this.#mayBuildEarly = undefined;
    // Another run may have looked at the same instance since.
    store.joinRun(this.#options);
    const unmet = yield* store.check();
    // A field initialiser that read an unmet requirement has thrown the same error.
    const messages = new Set(unmet.map((problem) => toFailure(problem, 'plan').message));
    return [
      ...unmet,
      ...this.#problems.filter((problem) => !messages.has(toFailure(problem, 'plan').message)),
    ];
  }

  /** Until `endBlock`, reading an eager fixture that was not built repeats no error. */
  noteEagerFailure(failure: EagerFailure): void {
    this.#eagerFailure = failure;
  }

  endBlock(): void {
    this.#eagerFailure = undefined;
  }

  /** Lets no more builders run. */
  end(): void {
    this.#ended = true;
  }

  #checkBuild(fixture: PlannedFixture): void {
    const { name, site } = fixture;
    if (this.#ended) {
      throw new Error(
        `The fixture "${name}" was read after its run had ended, when nothing would dispose it. Await whatever reads it.`,
      );
    }
    if (name !== 'description' && this.#mayBuildEarly?.(fixture) === false)
      throw new Error(`The fixture "${name}"${cite(site)} cannot be built before its run starts.`);
  }
}
