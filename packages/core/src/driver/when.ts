// A block's `when`.
import type { Recorder } from '../assertions/recorder.js';
import { ignore, isThenable, type Task } from '../async/task.js';
import type { Store } from '../fixtures/store.js';
import { hasHooks, nestsOf, type Condition, type Plan } from '../plan/plan.js';
import type { Capabilities } from './capabilities.js';
import type { PreparedRun } from './prepared-run.js';

/** Names the switches that the condition read, which shows what to change and exposes a misspelt capability. */
function reason({ capability }: Condition, read: ReadonlySet<string>, store: Store): string {
  if (capability !== undefined) return `needs ${capability}`;
  const switches = [...read].flatMap((name) => {
    const value = store.peek(name);
    // Text is left out, since a fixture may hold a secret.
    return value === null || /^(boolean|number|undefined)$/.test(typeof value)
      ? `${name} is ${String(value)}`
      : [];
  });
  return `its "when" condition is false${switches.length > 0 ? ` (${switches.join(', ')})` : ''}`;
}

export function* askWhen(
  condition: Condition,
  run: PreparedRun,
  recorder: Recorder,
  limit: number,
  capabilities: Capabilities,
): Task<boolean> {
  const { site } = condition;
  const read = new Set<string>();
  let wanted: unknown;
  const ask = (): unknown => {
    wanted = run.store.noteReads(read, () => condition.ask(run.self));
    return isThenable(wanted) ? wanted.then((answer) => (wanted = answer)) : undefined;
  };
  const step = { what: 'The "when" condition', phase: 'block', site, limit, interruptible: true } as const;
  if (!(yield* run.steps.run(recorder, step, ask))) return false;
  capabilities.note(condition, Boolean(wanted));
  if (!wanted) recorder.skip(reason(condition, read, run.store));
  return Boolean(wanted);
}

/** A `self` that gives arguments and defaults, and calls `onOther` before it throws for anything else. */
export function givenValuesOf(store: Store, onOther: () => void = ignore): object {
  const get = (_: object, name: string | symbol): unknown => {
    if (typeof name === 'string' && store.isGiven(name)) return store.read(name);
    onOther();
    throw new Error('Not known before the run.');
  };
  return new Proxy({}, { get, has: (_, name) => store.plan.fixtures.has(name as string) });
}

/** Why a `when` is false, if arguments and defaults alone show that it is. `store` is that of its own instance. */
export function ruleOutEarly(condition: Condition, store: Store, { hooks, eager }: Plan): string | undefined {
  // The setup of a nest may change the answer, and would not run to show it.
  if (nestsOf(condition.nest).some(({ plan }) => hasHooks(plan.hooks.setup))) return undefined;
  const read = new Set<string>();
  let decidable = true;
  try {
    const self = givenValuesOf(store, () => (decidable = false));
    const answer = store.noteReads(read, () => condition.ask(self));
    if (isThenable(answer)) return void answer.then(ignore, ignore);
    // One that reads no fixture may be looking at a variable that a hook or a builder sets.
    const prepares = condition.nest || eager.length > 0 || hasHooks(hooks.setup) || hasHooks(hooks.eachTest);
    return !answer && decidable && (read.size > 0 || !prepares) ? reason(condition, read, store) : undefined;
  } catch {
    return undefined;
  }
}
