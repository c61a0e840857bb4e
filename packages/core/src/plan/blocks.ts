import type { BlockDeclaration, Layer } from '../declarations/layer.js';
import { fault } from '../failures/fault.js';
import { cite } from '../failures/site.js';
import { platform } from '../platform/platform.js';
import { qualifySharedNames } from './block-names.js';
import { addOptions, applyDefaults, conditionOf } from './block-options.js';
import { applyMarks } from './marks.js';
import type { Level, PlannedBlock, PlannedNest } from './plan.js';

const UNCONDITIONAL: PlannedBlock['conditions'] = [];

function planBlock(declaration: BlockDeclaration, layer: Layer, level: Level): PlannedBlock {
  const { name, options, site } = declaration;
  const condition = conditionOf(options, site, level);
  return {
    name,
    layer,
    declaration,
    nest: level.nest,
    options,
    conditions: condition ? [condition] : UNCONDITIONAL,
    skip: options.skip || undefined,
    todo: options.todo || undefined,
  };
}

export function applyOnly(blocks: readonly PlannedBlock[], problems: Error[]): void {
  const only = blocks.find((block) => block.options.only);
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
  for (const block of blocks) if (!block.options.only) block.skip ??= 'another block is marked "only"';
}

/** Takes over the blocks of `nests`, whose names and options so far are those that the nested role gave them. */
export function planBlocks(level: Level, nests: readonly PlannedNest[]): PlannedBlock[] {
  const blocks: PlannedBlock[] = [];
  let next = 0;
  const addNestsAt = (layer: Layer, position: number): void => {
    for (; nests[next]?.layer === layer && nests[next]!.declaration.position === position; next++) {
      const { name, plan, declaration } = nests[next]!;
      if (declaration.options) addOptions(plan.blocks, declaration.options, declaration.site, level);
      for (const block of plan.blocks) {
        block.name = `${name} > ${block.name}`;
        blocks.push(block);
      }
    }
  };
  for (const layer of level.layers) {
    let position = 0;
    for (const declaration of layer.blocks.values()) {
      if (layer.nests) addNestsAt(layer, position++);
      blocks.push(planBlock(declaration, layer, level));
    }
    addNestsAt(layer, position);
  }
  // Within one class, names are already unique.
  if (nests.length > 0 || blocks[0]?.layer !== blocks.at(-1)?.layer) qualifySharedNames(blocks, level.nest);
  applyDefaults(blocks, level);
  applyMarks(blocks, level);
  return blocks;
}
