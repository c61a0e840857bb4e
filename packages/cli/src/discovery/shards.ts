import type { TestFile } from './discovery.js';

/** In ms, by the name of the file. */
export type Durations = (name: string) => number | undefined;

/** A file that has no duration comes first, since it may be the slowest. Equal ones keep their order. */
export function slowestFirst(files: readonly TestFile[], durations: Durations): TestFile[] {
  const weight = ({ name }: TestFile): number => durations(name) ?? Number.MAX_SAFE_INTEGER;
  return files.toSorted((a, b) => weight(b) - weight(a));
}

/**
 * Part `index` of `count`, from 1. Each file, slowest first, goes to the shard that has least so far; one with no
 * duration counts as the average. With no durations at all that deals them out in turn. It depends on nothing but its
 * arguments, so every machine makes the same split.
 */
export function shardOf(
  files: readonly TestFile[],
  index: number,
  count: number,
  durations: Durations,
): TestFile[] {
  const known = files.flatMap(({ name }) => durations(name) ?? []);
  const average = known.reduce((sum, each) => sum + each, 0) / (known.length || 1);
  const weight = (name: string): number => Math.max(1, Math.round(durations(name) ?? average));
  const loads = Array.from({ length: Math.min(count, files.length) }, () => 0);
  const mine = new Set<TestFile>();
  for (const file of slowestFirst(files, weight)) {
    const lightest = loads.reduce((best, load, shard) => (load < loads[best]! ? shard : best), 0);
    loads[lightest]! += weight(file.name);
    if (lightest === index - 1) mine.add(file);
  }
  return files.filter((file) => mine.has(file));
}
