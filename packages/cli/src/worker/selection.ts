import { userFrames, type Layer, type PlannedBlock, type Settings, type Site } from 'rolecall/engine/worker';
import { shuffled } from '../discovery/shuffle.js';
import type { WorkerOptions } from './protocol.js';

export function linesIn(file: string, site: Site | undefined): number[] {
  return userFrames(site?.stack).flatMap(({ location }) => (location.file === file ? location.line : []));
}

/** `file:line` means the block or the `runMe` call that starts at that line, or else the nearest above it. */
function atLines(
  file: string,
  lines: readonly number[],
  declared: Iterable<Layer>,
): NonNullable<Settings['select']> {
  const runLines: number[] = [];
  const startsOf = (site: Site | undefined): number[] => linesIn(file, site);
  return (blocks, site) => {
    runLines.push(...startsOf(site));
    const sites = new Set(
      [...declared].flatMap((layer) => [...layer.blocks.values()].map((block) => block.site)),
    );
    const starts = [...runLines, ...[...sites].flatMap(startsOf)];
    const nearest = lines.map((line) =>
      starts.reduce((best, start) => (start <= line && start > best ? start : best), 0),
    );
    // A later call may be nearer than this one, so a call is chosen only by its own line.
    if (startsOf(site).some((start) => lines.includes(start))) return blocks;
    return blocks.filter(({ declaration }) =>
      startsOf(declaration.site).some((start) => nearest.includes(start)),
    );
  };
}

/** The blocks of an adopted suite share state, so they stay together and in order. */
function shuffledBlocks(blocks: readonly PlannedBlock[], seed: number): PlannedBlock[] {
  const units = new Map<object, PlannedBlock[]>();
  for (const block of blocks) {
    const key = block.declaration.ordered ? block.layer : block;
    if (!units.get(key)?.push(block)) units.set(key, [block]);
  }
  return shuffled([...units.values()], seed).flat();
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
  const isWanted = ({ layer, declaration }: PlannedBlock): boolean => {
    const has = (name: string): boolean => declaration.options.tags?.includes(name) ?? false;
    return (
      (role.length === 0 || role.includes(layer.role.name)) &&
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
