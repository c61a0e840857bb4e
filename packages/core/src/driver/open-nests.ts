import type { Task } from '../async/task.js';
import type { Outcome } from '../events/results.js';
import { nestsOf, type PlannedNest } from '../plan/plan.js';
import { haltIfFailingFast } from './context.js';
import { LifeCycle, type RunServices } from './life-cycle.js';
import { NestedInstance } from './nested-instance.js';

/** Adds what the hooks of a nest recorded to what the run's own did, and says which nest it was. */
function addTo(run: Outcome, { assertions, errors, notes = [] }: Outcome, nest: PlannedNest): void {
  const path = nest.names.join(' > ');
  for (const { text, after } of notes)
    (run.notes ??= []).push({ text: `${path} > ${text}`, after: run.assertions.length + after });
  for (const assertion of assertions)
    run.assertions.push({ ...assertion, name: `${path} > ${assertion.name}` });
  for (const error of errors)
    run.errors.push({ ...error, message: `${error.message}\nThis was in the nest "${path}".` });
}

/** The nests of a run that have been set up and not torn down. Each is inside the one before it. */
export class OpenNests {
  readonly #run: LifeCycle;
  readonly #services: RunServices;
  readonly #open: { nest: PlannedNest; life: LifeCycle }[] = [];

  constructor(run: LifeCycle, services: RunServices) {
    this.#run = run;
    this.#services = services;
  }

  /** That of the run itself, if no nest is open. */
  get innermost(): LifeCycle {
    return this.#open.at(-1)?.life ?? this.#run;
  }

  get nest(): PlannedNest | undefined {
    return this.#open.at(-1)?.nest;
  }

  /** Sets up the next nest on the way to `target`, which is further in than any that is open. */
  *enterTowards(target: PlannedNest, description: string): Task {
    const nest = nestsOf(target)[this.#open.length]!;
    const outer = this.innermost.prepared!;
    const life = new LifeCycle(new NestedInstance(nest, outer, description), this.#services, outer);
    this.#open.push({ nest, life });
    yield* life.prepare();
    yield* life.setUp();
  }

  /** Tears down every nest but `kept` and those around it. */
  *leaveAllBut(kept: PlannedNest | undefined): Task {
    const path = nestsOf(kept);
    while (this.#open.length > 0 && this.nest !== path[this.#open.length - 1]) {
      const { nest, life } = this.#open.at(-1)!;
      yield* life.tearDown();
      life.recorder.close();
      this.#open.pop();
      addTo(this.#run.recorder.outcome, life.recorder.outcome, nest);
      if (!life.recorder.ok) haltIfFailingFast(this.#services.context);
    }
  }
}
