import {
  nestsOf,
  userFrames,
  type Layer,
  type PlannedBlock,
  type Settings,
  type Site,
} from 'rolecall/engine/worker';
import { shuffled } from '../discovery/shuffle.js';
import type { WorkerOptions } from './protocol.js';

export function linesIn(file: string, site: Site | undefined): number[] {
  return userFrames(site?.stack).flatMap(({ location }) => (location.file === file ? location.line : []));
}

/** `file:line` means the block, the nest or the `runMe` call that starts at that line, or else the nearest above it. */
function atLines(
  file: string,
  lines: readonly number[],
  declared: Iterable<Layer>,
): NonNullable<Settings['select']> {
  const runLines: number[] = [];
  const known = new Map<Site | undefined, number[]>();
  const startsOf = (site: Site | undefined): number[] => {
    if (!known.has(site)) known.set(site, linesIn(file, site));
    return known.get(site)!;
  };
  return (blocks, site) => {
    runLines.push(...startsOf(site));
    const sites = new Set(
      [...declared].flatMap((layer) =>
        [...layer.blocks.values(), ...(layer.nests?.values() ?? [])].map((each) => each.site),
      ),
    );
    const starts = [...runLines, ...[...sites].flatMap(startsOf)];
    const nearest = lines.map((line) =>
      starts.reduce((best, start) => (start <= line && start > best ? start : best), 0),
    );
    // A later call may be nearer than this one, so a call is chosen only by its own line.
    if (startsOf(site).some((start) => lines.includes(start))) return blocks;
    return blocks.filter((block) =>
      [block, ...nestsOf(block.nest)].some(({ declaration }) =>
        startsOf(declaration.site).some((start) => nearest.includes(start)),
      ),
    );
  };
}

/** The blocks of a nest stay together. Those of an adopted suite share state, so they also stay in order. */
function shuffledBlocks(blocks: readonly PlannedBlock[], seed: number, depth = 0): PlannedBlock[] {
  const units = new Map<object, PlannedBlock[]>();
  for (const block of blocks) {
    const key = nestsOf(block.nest)[depth] ?? (block.declaration.ordered ? block.layer : block);
    if (!units.get(key)?.push(block)) units.set(key, [block]);
  }
  return shuffled([...units.values()], seed).flatMap((unit, index) =>
    nestsOf(unit[0]!.nest)[depth] ? shuffledBlocks(unit, (seed + index + 1) >>> 0, depth + 1) : unit,
  );
}

/** Applies every filter but `--grep`, which needs the run's description, and then `--shuffle`. */
export function selection(
  options: WorkerOptions,
  file: string,
  lines: readonly number[] | undefined,
  declared: Iterable<Layer>,
): Settings['select'] {
  const { role = [], tag = [], skipTag = [], seed } = options;
  if (role.length + tag.length + skipTag.length === 0 && !lines && seed === undefined) return undefined;
  const byLine = lines && atLines(file, lines, declared);
  const isWanted = (block: PlannedBlock): boolean => {
    const has = (name: string): boolean => block.options.tags?.includes(name) ?? false;
    return (
      (role.length === 0 ||
        [block, ...nestsOf(block.nest)].some(({ layer }) => role.includes(layer.role.name))) &&
      (tag.length === 0 || tag.some(has)) &&
      !skipTag.some(has)
    );
  };
  return (blocks, site) => {
    // Shuffling first keeps the order of a seed whichever blocks are chosen.
    const ordered = seed === undefined ? blocks : shuffledBlocks(blocks, seed);
    return (byLine?.(ordered, site) ?? ordered).filter(isWanted);
  };
}
