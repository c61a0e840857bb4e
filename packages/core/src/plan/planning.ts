import { capitalised, label, layersOf, type Layer } from '../declarations/layer.js';
import { isHookPoint } from '../declarations/registrations.js';
import { fault } from '../failures/fault.js';
import { cite } from '../failures/site.js';
import { bindFixtures } from './bindings.js';
import { qualifySharedNames } from './block-names.js';
import { applyOnly, planBlocks } from './blocks.js';
import { eagerOrder } from './eager-order.js';
import { planFixtures } from './fixtures.js';
import { applyPins } from './marks.js';
import type { Hooks, Level, Plan, PlannedNest } from './plan.js';

function noHooks(): Hooks {
  return { before: [], around: [], after: [] };
}

function planHooks(layers: ReadonlySet<Layer>): Pick<Plan, 'hooks' | 'modifiers'> {
  const hooks = { setup: noHooks(), eachTest: noHooks(), teardown: noHooks() };
  const modifiers = new Map<string, Hooks>();
  for (const layer of layers) {
    for (const hook of layer.hooks) {
      const { point, kind } = hook;
      if (!isHookPoint(point) && !modifiers.has(point)) modifiers.set(point, noHooks());
      (isHookPoint(point) ? hooks[point] : modifiers.get(point)!)[kind].push({ ...hook, layer });
    }
  }
  return { hooks, modifiers };
}

function planNested(nest: PlannedNest, { fixtures: outer, problems }: Level): Plan {
  const { role: target, name, site } = nest.declaration;
  const layers = layersOf(target);
  const fixtures = planFixtures(target, [], layers, problems);
  bindFixtures(fixtures, nest, outer, problems);
  const file = [...layers].find((layer) => layer.knownFailures)?.knownFailures;
  if (file) {
    const message = `.nest("${name}")${cite(site)} nests ${label(target)}, which has a file of known failures${cite(file.site)}. That file is for whole runs: call .knownFailures() on the suite that you run.`;
    problems.push(fault(message, site));
  }
  return planLevel({ target, layers, fixtures, nest, problems });
}

function planNests(level: Level): PlannedNest[] {
  const outer = level.nest;
  const nests = [...level.layers].flatMap((layer) =>
    [...(layer.nests?.values() ?? [])].map(
      (declaration) => ({ name: declaration.name, layer, declaration, outer }) as PlannedNest,
    ),
  );
  qualifySharedNames(nests, outer);
  for (const nest of nests) {
    nest.names = [...(outer?.names ?? []), nest.name];
    nest.plan = planNested(nest, level);
  }
  return nests;
}

function planLevel(level: Level): Plan {
  const { target, layers, fixtures, nest, problems } = level;
  const nests = planNests(level);
  const blocks = planBlocks(level, nests);
  if (blocks.length === 0 && nests.length === 0) {
    const message = `${capitalised(label(target, target.role.site))} has no blocks, so it would test nothing.\nAdd .test(…) before ${nest ? 'nesting' : 'running'} it, or keep the class that .with(Role) returns.`;
    problems.push(fault(message, nest?.declaration.site ?? target.site));
  }
  const awaited = [...fixtures.values()].filter(({ binding }) => binding?.isAwaited);
  return {
    ...level,
    ...planHooks(layers),
    eager: [...awaited, ...eagerOrder(fixtures, layers)],
    blocks,
    nests,
    pins: [...nests.flatMap(({ plan }) => plan.pins), ...applyPins(blocks, level)],
  };
}

/** `added` holds roles that the runner adds to every suite. Their hooks come first. */
export function makePlan(target: Layer, added: readonly Layer[] = []): Plan {
  const problems: Error[] = [];
  const layers = new Set<Layer>();
  for (const layer of [...added, target]) layersOf(layer, layers);
  const fixtures = planFixtures(target, added, layers, problems);
  const plan = planLevel({ target, layers, fixtures, nest: undefined, problems });
  applyOnly(plan.blocks, problems);
  return plan;
}
