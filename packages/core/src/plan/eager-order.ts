import { chainOf, layersOf, type Layer } from '../declarations/layer.js';
import type { PlannedFixture } from './plan.js';

/** Whether a builder declared in `layer` is likely to read `required`, whose builder is in `provider`. */
function mayRead(layer: Layer, required: PlannedFixture, provider: Layer): boolean {
  // What a consumer declares before its own builder for a role's requirement is there for that builder to use.
  const visible = chainOf(provider).includes(layer) ? new Set(chainOf(layer)) : layersOf(layer);
  return required.requiredBy.some((rule) => visible.has(rule.layer));
}

/**
 * Declared order, except that a fixture waits for a requirement of its role that is provided further down.
 * A builder that reads ahead of this order still works, but is started again once what it read is there.
 */
export function eagerOrder(
  fixtures: ReadonlyMap<string, PlannedFixture>,
  layers: ReadonlySet<Layer>,
): PlannedFixture[] {
  const declaredIn = new Map<PlannedFixture, Layer>();
  for (const layer of layers) {
    const fixture = layer.fixture && fixtures.get(layer.fixture.name);
    if (fixture?.eager && !fixture.binding && !declaredIn.has(fixture)) declaredIn.set(fixture, layer);
  }
  const ahead = new Set([...declaredIn.keys()].filter((fixture) => fixture.requiredBy.length > 0));
  const ordered = new Set<PlannedFixture>();
  const waiting = new Map<PlannedFixture, PlannedFixture[]>();

  function place(fixture: PlannedFixture): void {
    waiting.delete(fixture);
    ordered.add(fixture);
    for (const [other, needs] of waiting) if (needs.every((need) => ordered.has(need))) place(other);
  }

  for (const [fixture, layer] of declaredIn) {
    ahead.delete(fixture);
    const needs = [...ahead].filter((other) => mayRead(layer, other, declaredIn.get(other)!));
    if (needs.length === 0) place(fixture);
    else waiting.set(fixture, needs);
  }
  return [...ordered];
}
