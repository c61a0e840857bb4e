import { isAsyncFunction, isThenable } from '../async/task.js';
import type { Callback } from '../declarations/layer.js';
import { membersOf, providersOf } from '../declarations/providers.js';
import { HOOK_POINTS } from '../declarations/registrations.js';
import { fault } from '../failures/fault.js';
import { cite } from '../failures/site.js';
import { suggest } from '../failures/suggestion.js';
import type { Hooks, Plan, PlannedHook } from '../plan/plan.js';

/** A wrapper keeps its original under this key, so that an instance can be run twice. */
const MODIFIED = Symbol.for('rolecall.modified.v1');

function modified(self: object, method: Callback, { before, around, after }: Hooks): Callback {
  const core = around.reduceRight<Callback>(
    (original, hook) =>
      (...args) =>
        hook.body(self, original, ...args),
    (...args) => method.apply(self, args),
  );
  const inTurn = async (hooks: PlannedHook[], args: unknown[]): Promise<void> => {
    for (const hook of hooks) await hook.body(self, ...args);
  };
  const finish = async (result: unknown, args: unknown[]): Promise<unknown> => {
    const value = await result;
    await inTurn(after, args);
    return value;
  };
  if (isAsyncFunction(method) && before.length > 0) {
    return async (...args) => {
      for (const hook of before) {
        const pending = hook.body(self, ...args);
        if (isThenable(pending)) await pending;
      }
      return finish(core(...args), args);
    };
  }
  return (...args) => {
    for (const hook of before) hook.body(self, ...args);
    const result = core(...args);
    if (isThenable(result) && after.length > 0) return finish(result, args);
    for (const hook of after) hook.body(self, ...args);
    return result;
  };
}

function modify(self: object, name: string, method: Callback, hooks: Hooks): void {
  const original = (Reflect.get(method, MODIFIED) as Callback | undefined) ?? method;
  const value = Object.assign(modified(self, original, hooks), { [MODIFIED]: original });
  Object.defineProperty(self, name, { value, writable: true, configurable: true });
}

/** For an instance that the user makes with `new`. It has no fields yet, so its accessors must not be read. */
export function modifyMethods(self: object, { modifiers, target }: Plan): void {
  for (const [name, hooks] of modifiers) {
    const method: unknown = providersOf(target).get(name)?.at(-1)?.member?.value;
    if (typeof method === 'function') modify(self, name, method as Callback, hooks);
  }
}

/** Wraps each modified method on the instance, so that an override is wrapped too. Returns the unknown points. */
export function applyModifiers(self: object, plan: Plan): Error[] {
  const problems: Error[] = [];
  for (const [name, hooks] of plan.modifiers) {
    const method: unknown = plan.fixtures.has(name) ? undefined : Reflect.get(self, name);
    if (typeof method === 'function') {
      modify(self, name, method as Callback, hooks);
      continue;
    }
    const { kind, site } = [...hooks.before, ...hooks.around, ...hooks.after][0]!;
    const methods = [...plan.layers].flatMap(membersOf).filter((key) => typeof key === 'string');
    const remedy = plan.fixtures.has(name)
      ? `To wrap the fixture, use .has('${name}', (self, previous) => …).`
      : suggest(name, [...HOOK_POINTS, ...methods]);
    problems.push(
      fault(`.${kind}("${name}")${cite(site)} names neither a hook point nor a method. ${remedy}`, site),
    );
  }
  return problems;
}
