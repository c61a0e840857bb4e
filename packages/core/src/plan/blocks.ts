import { layersOf, type Layer, type MarkDeclaration } from '../declarations/layer.js';
import { numbering } from '../declarations/rows.js';
import { fault } from '../failures/fault.js';
import { cite } from '../failures/site.js';
import { suggest } from '../failures/suggestion.js';
import { platform } from '../platform/platform.js';
import type { PlannedBlock } from './plan.js';

function qualified({ layer, declaration }: PlannedBlock): string {
  return `${layer.role.name}: ${declaration.name}`;
}

function qualifySharedNames(blocks: readonly PlannedBlock[]): void {
  const counts = new Map<string, number>();
  for (const { name } of blocks) counts.set(name, (counts.get(name) ?? 0) + 1);
  if (counts.size === blocks.length) return;
  const unique = numbering();
  for (const block of blocks)
    block.name = unique(counts.get(block.name) === 1 ? block.name : qualified(block));
}

function applyMark(mark: MarkDeclaration, marker: Layer, blocks: readonly PlannedBlock[]): Error | undefined {
  const named = blocks.filter(
    (block) =>
      block.declaration.name === mark.block || block.name === mark.block || qualified(block) === mark.block,
  );
  // A role's mark means its own block, whatever it is composed with later.
  const visible = named.length > 1 ? layersOf(marker) : undefined;
  const matches = named.filter((block) => visible?.has(block.layer) ?? true);
  const call = `.${mark.kind}("${mark.block}")${cite(mark.site)}`;
  if (named.length === 0) {
    return fault(
      `${call} matches no block. ${suggest(
        mark.block,
        blocks.map((block) => block.name),
      )}`,
      mark.site,
    );
  }
  if (matches.length !== 1 && !matches.some((block) => qualified(block) === mark.block)) {
    const choices = named.map((block) => `"${block.name}"`).join(' or ');
    return fault(`${call} matches blocks of several roles. Write ${choices}.`, mark.site);
  }
  for (const block of matches) {
    block.skip = block.todo = undefined;
    block[mark.kind] = mark.reason;
  }
  return undefined;
}

function applyOnly(blocks: readonly PlannedBlock[], problems: Error[]): void {
  const only = blocks.find((block) => block.declaration.options.only);
  if (!only) return;
  if (!/^(|0|false)$/i.test(platform.env('CI') ?? '')) {
    const { site, at } = only.declaration;
    const where = at ? ` (${at.file}:${at.line})` : cite(site);
    problems.push(
      fault(
        `The block "${only.name}"${where} is marked "only", and CI is set. Remove the mark, so that every block runs.`,
        site,
      ),
    );
  }
  for (const block of blocks)
    if (!block.declaration.options.only) block.skip ??= 'another block is marked "only"';
}

export function planBlocks(layers: ReadonlySet<Layer>, problems: Error[]): PlannedBlock[] {
  const blocks: PlannedBlock[] = [];
  for (const layer of layers) {
    for (const declaration of layer.blocks.values()) {
      const { skip, todo } = declaration.options;
      blocks.push({
        name: declaration.name,
        layer,
        declaration,
        skip: skip || undefined,
        todo: todo || undefined,
      });
    }
  }
  // Within one class, names are already unique.
  if (blocks[0]?.layer !== blocks.at(-1)?.layer) qualifySharedNames(blocks);
  for (const layer of layers) {
    for (const mark of layer.marks) {
      const problem = applyMark(mark, layer, blocks);
      if (problem) problems.push(problem);
    }
  }
  applyOnly(blocks, problems);
  return blocks;
}
