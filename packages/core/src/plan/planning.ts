import { capitalised, label, layersOf, type Layer } from '../declarations/layer.js';
import { isHookPoint } from '../declarations/registrations.js';
import { fault } from '../failures/fault.js';
import { planBlocks } from './blocks.js';
import { eagerOrder } from './eager-order.js';
import { planFixtures } from './fixtures.js';
import type { Hooks, Plan } from './plan.js';

function noHooks(): Hooks {
  return { before: [], around: [], after: [] };
}

/** `outer` holds roles that the runner adds to every suite. Their hooks come first. */
export function makePlan(target: Layer, outer: readonly Layer[] = []): Plan {
  const problems: Error[] = [];
  const layers = new Set<Layer>();
  for (const layer of [...outer, target]) layersOf(layer, layers);

  const hooks = { setup: noHooks(), eachTest: noHooks(), teardown: noHooks() };
  const modifiers = new Map<string, Hooks>();
  for (const layer of layers) {
    for (const hook of layer.hooks) {
      const { point, kind } = hook;
      if (!isHookPoint(point) && !modifiers.has(point)) modifiers.set(point, noHooks());
      (isHookPoint(point) ? hooks[point] : modifiers.get(point)!)[kind].push({ ...hook, layer });
    }
  }

  const fixtures = planFixtures(target, outer, layers, problems);
  const blocks = planBlocks(layers, problems);
  if (blocks.length === 0) {
    const message = `${capitalised(label(target, target.role.site))} has no blocks, so it would test nothing.\nAdd .test(…) before running it, or keep the class that .with(Role) returns.`;
    problems.push(fault(message, target.site));
  }
  return {
    target,
    layers,
    fixtures,
    eager: eagerOrder(fixtures, layers),
    blocks,
    hooks,
    modifiers,
    problems,
  };
}
