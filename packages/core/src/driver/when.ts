// A block's `when`.
import type { Recorder } from '../assertions/recorder.js';
import { ignore, isThenable, type Task } from '../async/task.js';
import type { Store } from '../fixtures/store.js';
import type { Plan, PlannedBlock } from '../plan/plan.js';
import type { PreparedRun } from './prepared-run.js';

/** Names the switches that the condition read, which shows what to change and exposes a misspelt capability. */
function reason(read: ReadonlySet<string>, store: Store): string {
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
  block: PlannedBlock,
  run: PreparedRun,
  recorder: Recorder,
  limit: number,
): Task<boolean> {
  const { options, site } = block.declaration;
  const read = new Set<string>();
  let wanted: unknown;
  const ask = (): unknown => {
    wanted = run.store.noteReads(read, () => options.when!(run.self));
    return isThenable(wanted) ? wanted.then((answer) => (wanted = answer)) : undefined;
  };
  const step = { what: 'The "when" condition', phase: 'block', site, limit, interruptible: true } as const;
  if (!(yield* run.steps.run(recorder, step, ask))) return false;
  if (!wanted) recorder.skip(reason(read, run.store));
  return Boolean(wanted);
}

/** Why a `when` is false, if arguments and defaults alone show that it is. */
export function ruleOutEarly(
  when: (self: object) => unknown,
  store: Store,
  { hooks, eager }: Plan,
): string | undefined {
  const read = new Set<string>();
  let decidable = true;
  const get = (_: object, name: string | symbol): unknown => {
    if (typeof name === 'string' && store.isGiven(name)) return store.noteReads(read, () => store.read(name));
    decidable = false;
    throw new Error('Not known before the run.');
  };
  try {
    const answer = when(new Proxy({}, { get }));
    if (isThenable(answer)) return void answer.then(ignore, ignore);
    // One that reads no fixture may be looking at a variable that a hook or a builder sets.
    const prepares =
      eager.length > 0 ||
      [hooks.setup, hooks.eachTest].some((point) => Object.values(point).flat().length > 0);
    return !answer && decidable && (read.size > 0 || !prepares) ? reason(read, store) : undefined;
  } catch {
    return undefined;
  }
}
