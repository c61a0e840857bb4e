// What blocks are called, and which of them a name in a mark means.
import { compareRevisions } from '../declarations/revisions.js';
import { numbering } from '../declarations/rows.js';
import { nestsOf, type PlannedBlock, type PlannedNest } from './plan.js';

export function qualified({ layer, declaration }: PlannedBlock | PlannedNest): string {
  return `${layer.role.name}: ${declaration.name}`;
}

/** Gives `Role: name` to those whose name another has too. */
export function qualifySharedNames(
  named: readonly (PlannedBlock | PlannedNest)[],
  within: PlannedNest | undefined,
): void {
  const counts = new Map<string, number>();
  for (const { name } of named) counts.set(name, (counts.get(name) ?? 0) + 1);
  if (counts.size === named.length) return;
  const unique = numbering();
  for (const each of named) {
    const isOwn = !('nest' in each) || each.nest === within;
    each.name = unique(counts.get(each.name)! > 1 && isOwn ? qualified(each) : each.name);
  }
}

/** Every name by which the class that `within` nests, or else the suite, may know a block. The first is as declared. */
export function namesOf(block: PlannedBlock, within: PlannedNest | undefined): string[] {
  const nests = nestsOf(block.nest).slice(within?.names.length);
  const paths = [
    nests.map(({ declaration }) => `${declaration.name} > `).join(''),
    nests.map(({ name }) => `${name} > `).join(''),
  ];
  const names = paths.flatMap((path) => [path + block.declaration.name, path + qualified(block)]);
  return [...new Set([...names, block.name])];
}

export function indexByName(
  blocks: readonly PlannedBlock[],
  within: PlannedNest | undefined,
): Map<string, PlannedBlock[]> {
  const index = new Map<string, PlannedBlock[]>();
  for (const block of blocks)
    for (const name of namesOf(block, within)) if (!index.get(name)?.push(block)) index.set(name, [block]);
  return index;
}

/** Those that have been there longest, so that a block which a later revision adds changes no mark's meaning. */
export function earliest(blocks: readonly PlannedBlock[]): PlannedBlock[] {
  const [first] = blocks.toSorted((a, b) => compareRevisions(a.options.since, b.options.since));
  return blocks.filter(({ options }) => compareRevisions(options.since, first!.options.since) === 0);
}
