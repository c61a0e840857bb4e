import { isKnownFeature } from '../declarations/features.js';
import { label, layersOf, type Layer, type MarkDeclaration } from '../declarations/layer.js';
import { callOf } from '../declarations/marks.js';
import { compareRevisions } from '../declarations/revisions.js';
import { fault } from '../failures/fault.js';
import { cite } from '../failures/site.js';
import { suggest } from '../failures/suggestion.js';
import { earliest, indexByName, namesOf, qualified } from './block-names.js';
import { factoryHint } from './clashes.js';
import { nestsOf, ownerIn, type Level, type PlannedBlock, type PlannedNest } from './plan.js';

/** The blocks of `role` and of all that it composes or nests, wherever it stands in `level`. */
function blocksOfRole(role: Layer, blocks: readonly PlannedBlock[], level: Level): PlannedBlock[] {
  const parts = layersOf(role);
  // A part of it may also be composed where the role itself is not.
  const isIn = (nest: PlannedNest | undefined, block: PlannedBlock): boolean =>
    (nest === level.nest ? level : nest!.plan).layers.has(role) && parts.has(ownerIn(nest, block));
  return blocks.filter(
    (block) =>
      isIn(level.nest, block) ||
      nestsOf(block.nest)
        .slice(level.nest?.names.length)
        .some((nest) => isIn(nest, block)),
  );
}

function widelyMarked(
  { pattern, role, tag }: NonNullable<MarkDeclaration['wide']>,
  blocks: readonly PlannedBlock[],
  level: Level,
): PlannedBlock[] {
  if (role) return blocksOfRole(role, blocks, level);
  if (!pattern) return blocks.filter(({ options }) => options.tags?.includes(tag!));
  // search() ignores lastIndex. The name as declared counts too, since a namesake in a later revision qualifies it.
  return blocks.filter(
    (block) => block.name.search(pattern) >= 0 || namesOf(block, level.nest)[0]!.search(pattern) >= 0,
  );
}

function remedyForNoMatch({ block, wide }: MarkDeclaration, blocks: readonly PlannedBlock[]): string {
  if (wide?.role) return 'Mark a role that this class composes or nests, and that has blocks.';
  if (wide?.pattern) return 'It is tested against each name as --list shows it, without the name of the run.';
  if (wide) return suggest(wide.tag!, new Set(blocks.flatMap(({ options }) => options.tags ?? [])));
  const names = blocks.map(({ name }) => name);
  if (names.some((name) => name.startsWith(`${block} > `)))
    return `To mark the whole nest, use a RegExp for the start of its names, "${block} > ".`;
  const nested = names.find((name) => name.endsWith(` > ${block}`));
  return suggest(nested ?? block, names);
}

function ambiguity(mark: MarkDeclaration, named: readonly PlannedBlock[]): Error {
  const choices = named.map((block) => `"${block.name}"`).join(' or ');
  const hint = named[0]!.layer === named[1]!.layer ? '' : factoryHint(named[0]!.layer, named[1]!.layer);
  return fault(
    `${callOf(mark)}${cite(mark.site)} matches blocks of several roles. Write ${choices}.${hint}`,
    mark.site,
  );
}

function put(mark: MarkDeclaration, block: PlannedBlock): void {
  // Whoever marks many blocks has not looked at each, and so does not overrule one that its author switched off.
  if (mark.wide && block.options.skip && block.skip !== undefined && mark.kind === 'todo') return;
  block.skip = block.todo = undefined;
  block[mark.kind] = mark.reason;
  block.mark = mark;
}

export function applyMarks(blocks: readonly PlannedBlock[], level: Level): void {
  let index: Map<string, PlannedBlock[]> | undefined;
  for (const layer of level.layers) {
    let visible: Set<Layer> | undefined;
    for (const mark of layer.marks) {
      if (isKnownFeature(mark)) continue;
      const { block: name, wide, site } = mark;
      const named = wide
        ? widelyMarked(wide, blocks, level)
        : ((index ??= indexByName(blocks, level.nest)).get(name) ?? []);
      // A role's mark means its own blocks, whatever it is composed with later.
      const own = named.filter((block) => (visible ??= layersOf(layer)).has(ownerIn(level.nest, block)));
      const found = own.length > 0 ? own : named;
      const takesAll = wide || found.some((block) => qualified(block) === name);
      const meant = takesAll ? found : earliest(found);
      if (named.length === 0) {
        const message = `${callOf(mark)}${cite(site)} matches no block. ${remedyForNoMatch(mark, blocks)}`;
        level.problems.push(fault(message, site));
      } else if (!takesAll && meant.length > 1) {
        level.problems.push(ambiguity(mark, named));
      } else {
        for (const block of meant) put(mark, block);
      }
    }
  }
}

/** Notes on each block that is newer than a pin why its failure is known. Returns each pinned role's revision. */
export function applyPins(blocks: readonly PlannedBlock[], level: Level): [role: string, revision: string][] {
  // A later pin of a role replaces an earlier one.
  const pins = new Map(
    [...level.layers].flatMap(({ pins = [] }) => pins.map((pin) => [pin.role, pin] as const)),
  );
  return [...pins.values()].map(({ role, revision, site }) => {
    const pinned = blocksOfRole(role, blocks, level);
    if (pinned.length === 0) {
      const message = `.pin(${role.role.name})${cite(site)} matches no block. Pin a role that ${label(level.target)} composes or nests, and that has blocks.`;
      level.problems.push(fault(message, site));
    }
    for (const block of pinned) {
      const { since } = block.options;
      if (compareRevisions(since, revision) > 0)
        block.pastPin = `added in ${since}, and ${role.role.name} is pinned to ${revision}`;
    }
    return [role.role.name, revision];
  });
}
