// What each run says of itself: its capabilities, and the revisions that it is pinned to.
import type { Column } from './tables.js';

/** A name, and its value in each column. */
type Line<T> = [name: string, values: (T | undefined)[]];

function byName<T>(records: (Record<string, T> | undefined)[]): Line<T>[] {
  const maps = records.map((record) => new Map(Object.entries(record ?? {})));
  const names = new Set(maps.flatMap((map) => [...map.keys()]));
  return [...names].sort().map((name) => [name, maps.map((map) => map.get(name))]);
}

export const capabilitiesOf = (columns: readonly Column[]): Line<boolean>[] =>
  byName(columns.map(({ run }) => run.capabilities));

export const pinsOf = (columns: readonly Column[]): Line<string>[] =>
  byName(columns.map(({ run }) => run.pins));
