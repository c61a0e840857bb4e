import { isAsyncFunction, type Task } from '../async/task.js';
import { construct, fieldClashes } from '../declarations/construction.js';
import { toFailure } from '../failures/failure.js';
import { cite } from '../failures/site.js';
import { exposeFixtures, furnish, storeOf } from '../fixtures/instance.js';
import type { FixtureStore, Terms } from '../fixtures/store.js';
import { conflict, hiddenFixture } from '../plan/fixtures.js';
import type { Plan, PlannedFixture } from '../plan/plan.js';
import { applyModifiers } from './modifiers.js';
import type { Order } from './request.js';

/** The instance that a run works on. A constructor that threw may still have built fixtures, to be disposed. */
export interface Cast {
  self: object;
  store: FixtureStore | undefined;
  problems: unknown[];
}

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

export function makeCast({ instance, args }: Order, terms: Terms, gate?: FixtureStore['gate']): Cast {
  const cast: Cast = { self: instance ?? {}, store: undefined, problems: [] };
  try {
    if (instance) {
      cast.store = storeOf(instance);
      cast.store.enlist(terms);
      cast.store.gate = gate;
      exposeFixtures(instance, cast.store);
    } else {
      construct(terms.plan.target.class, args, (fresh) => {
        cast.store = furnish(fresh, terms);
        cast.store.gate = gate;
        return (cast.self = fresh);
      });
    }
    cast.problems.push(...fieldProblems(cast.self, terms.plan), ...applyModifiers(cast.self, terms.plan));
  } catch (error) {
    cast.problems.push(error);
  }
  return cast;
}

/** Opens the gate, and checks the arguments. Returns everything that keeps the run from starting. */
export function* problemsOf({ store, problems }: Cast): Task<unknown[]> {
  if (!store) return problems;
  store.gate = undefined;
  const unmet = yield* store.check();
  // A field initialiser that read an unmet requirement has thrown the same error.
  const messages = new Set(unmet.map((problem) => toFailure(problem, 'plan').message));
  return [...unmet, ...problems.filter((problem) => !messages.has(toFailure(problem, 'plan').message))];
}

/** A gate that lets through only the builders that `allowed` names, and the description's. */
export function only(allowed: (fixture: PlannedFixture) => boolean): FixtureStore['gate'] {
  return (fixture) => {
    if (fixture.name === 'description' || allowed(fixture)) return;
    throw new Error(
      `The fixture "${fixture.name}"${cite(fixture.site)} cannot be built before its run starts.`,
    );
  };
}

/** Whether building it leaves nothing to wait for or to dispose, should the run never start. */
export function isHarmless({ scope, builders }: PlannedFixture): boolean {
  return (
    scope === 'run' && builders.every(({ fixture }) => !fixture.dispose && !isAsyncFunction(fixture.build))
  );
}

export function ended(fixture: PlannedFixture): never {
  throw new Error(
    `The fixture "${fixture.name}" was read after its run had ended, when nothing would dispose it. Await whatever reads it.`,
  );
}
