// How the options of a block, of its nests and of the defaults around it add up.
import { label, layersOf, type Layer, type StoredOptions } from '../declarations/layer.js';
import { compareRevisions } from '../declarations/revisions.js';
import { fault } from '../failures/fault.js';
import { cite, type Site } from '../failures/site.js';
import { suggest } from '../failures/suggestion.js';
import { ownerIn, type Condition, type Level, type PlannedBlock } from './plan.js';

/** The `when` among some options, to be asked of the instance of `level`. */
export function conditionOf(
  { when, capability }: StoredOptions,
  site: Site,
  level: Level,
): Condition | undefined {
  if (!when) return undefined;
  if (capability !== undefined && !level.fixtures.has(capability)) {
    const message = `{ when: "${capability}" }${cite(site)} names no fixture of ${label(level.target)}. ${suggest(capability, level.fixtures.keys())}`;
    level.problems.push(fault(message, site));
  }
  return { ask: when, capability, nest: level.nest, site };
}

/** Gives blocks the options of something that is further from them than all that they have had so far. */
export function addOptions(
  blocks: readonly PlannedBlock[],
  further: StoredOptions,
  site: Site,
  level: Level,
): void {
  const condition = conditionOf(further, site, level);
  for (const block of blocks) {
    const near = block.options;
    const stated = Object.entries(near).filter(([, value]) => value !== undefined);
    const options: StoredOptions = { ...further, ...Object.fromEntries(stated) };
    if (further.tags && near.tags) options.tags = [...new Set([...near.tags, ...further.tags])];
    if (compareRevisions(further.since, near.since) > 0) options.since = further.since;
    // A mark is nearer too.
    if (near.skip === undefined) block.skip ??= further.skip || undefined;
    if (near.todo === undefined) block.todo ??= further.todo || undefined;
    if (condition) block.conditions = [condition, ...block.conditions];
    block.options = options;
  }
}

/** A class comes after all that it composes, and so does its turn. Among its own calls, the later is the nearer. */
export function applyDefaults(blocks: readonly PlannedBlock[], level: Level): void {
  let byOwner: Map<Layer, PlannedBlock[]> | undefined;
  for (const layer of level.layers) {
    if (!layer.defaults) continue;
    byOwner ??= groupByOwner(blocks, level);
    const reached = [...layersOf(layer)].flatMap((part) => byOwner!.get(part) ?? []);
    for (const { options, site } of layer.defaults.toReversed()) addOptions(reached, options, site, level);
  }
}

function groupByOwner(blocks: readonly PlannedBlock[], { nest }: Level): Map<Layer, PlannedBlock[]> {
  const groups = new Map<Layer, PlannedBlock[]>();
  for (const block of blocks) {
    const owner = ownerIn(nest, block);
    if (!groups.get(owner)?.push(block)) groups.set(owner, [block]);
  }
  return groups;
}
