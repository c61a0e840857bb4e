import { isAsyncFunction } from '../async/task.js';
import { label, type Callback } from '../declarations/layer.js';
import { isBlockOption } from '../declarations/options.js';
import { fault } from '../failures/fault.js';
import { cite } from '../failures/site.js';
import { suggest } from '../failures/suggestion.js';
import { replacedFinal } from './clashes.js';
import type { Binding, PlannedFixture, PlannedNest } from './plan.js';

function toAlias(outer: PlannedFixture): Binding {
  const isAsync = outer.promised || Boolean(outer.binding?.isAsync);
  // Reading one that has a value already builds nothing, and shows a wrong type before the block starts.
  const isAwaited = isAsync || (outer.binding?.isAwaited ?? (outer.eager || outer.builders.length === 0));
  return { alias: outer.name, build: (self) => Reflect.get(self as object, outer.name), isAsync, isAwaited };
}

/** Any function may return a promise. */
function toBuilder(build: Callback): Binding {
  return { build, isAsync: isAsyncFunction(build), isAwaited: true };
}

function bound(fixture: PlannedFixture, to: PlannedFixture | Callback, nest: PlannedNest): PlannedFixture {
  const binding = typeof to === 'function' ? toBuilder(to) : toAlias(to);
  // A fixture that its own role reads as a promise needs no waiting for.
  if (fixture.promised) binding.isAwaited = false;
  return {
    ...fixture,
    binding,
    builders: [],
    scope: typeof to === 'function' ? fixture.scope : to.scope,
    eager: !fixture.promised,
    timeout: undefined,
    site: nest.declaration.site,
  };
}

/** Replaces each fixture of a nested role that takes its value from the class around it. */
export function bindFixtures(
  fixtures: Map<string, PlannedFixture>,
  nest: PlannedNest,
  outer: ReadonlyMap<string, PlannedFixture>,
  problems: Error[],
): void {
  const { bindings, role, site } = nest.declaration;
  const call = `.nest("${nest.declaration.name}")`;
  for (const [name, to] of bindings) {
    const fixture = fixtures.get(name);
    const source = typeof to === 'string' ? outer.get(to) : to;
    if (!fixture) {
      const remedy = isBlockOption(name)
        ? 'Block options come fourth: .nest(name, Role, {}, options).'
        : suggest(name, fixtures.keys());
      const message = `${call}${cite(site)} binds "${name}", and ${label(role)} has no such fixture. ${remedy}`;
      problems.push(fault(message, site));
    } else if (fixture.finalIn) {
      problems.push(replacedFinal(fixture.finalIn, `a binding of ${call}`, site, '\nRemove the binding.'));
    } else if (!source) {
      const message = `${call}${cite(site)} binds "${name}" to "${String(to)}", and ${label(nest.layer)} has no such fixture. ${suggest(String(to), outer.keys())}\nA string names an outer fixture. For a value, write { ${name}: () => value }.`;
      problems.push(fault(message, site));
      // So that it is not also reported as a missing requirement.
      fixtures.set(
        name,
        bound(fixture, () => undefined, nest),
      );
    } else {
      fixtures.set(name, bound(fixture, source, nest));
    }
  }
  for (const [name, fixture] of fixtures) {
    const isOpen = fixture.requiredBy.length > 0 && fixture.builders.length === 0 && !fixture.binding;
    if (isOpen && outer.has(name)) fixtures.set(name, bound(fixture, outer.get(name)!, nest));
  }
}
