import { visible } from '../../visible.js';
import { diffLineKind, type DiffLineKind } from '../diff-lines.js';
import type { Colour, Palette } from './palette.js';

const COLOURS: Record<DiffLineKind, Colour> = {
  header: 'cyan',
  expected: 'green',
  actual: 'red',
  changed: 'yellow',
  same: 'dim',
};

/** Picks out the part of a line that its counterpart lacks, if most of the two is alike. */
function emphasise(line: string, other: string, paint: Palette): string {
  const [mine, theirs] = [Array.from(line), Array.from(other)];
  const shortest = Math.min(mine.length, theirs.length);
  let start = 1;
  while (start < shortest && mine[start] === theirs[start]) start++;
  let tail = 0;
  while (start + tail < shortest && mine.at(-1 - tail) === theirs.at(-1 - tail)) tail++;
  const end = mine.length - tail;
  const [before, middle, after] = [mine.slice(0, start), mine.slice(start, end), mine.slice(end)];
  const alike = [...before.slice(1), ...after].join('').trim().length;
  if (alike * 3 < line.slice(1).trim().length) return line;
  return before.join('') + paint.inverse(middle.join('')) + after.join('');
}

/** For each line of a removed stretch that an added one of the same length follows, the index of its partner. */
function partners(kinds: DiffLineKind[]): Map<number, number> {
  const pairs = new Map<number, number>();
  const endOf = (start: number): number => {
    let end = start;
    while (end < kinds.length && kinds[end] === kinds[start]) end++;
    return end;
  };
  for (let start = 0; start < kinds.length; start = endOf(start)) {
    const middle = endOf(start);
    const length = middle - start;
    if (kinds[start] !== 'expected' || kinds[middle] !== 'actual' || endOf(middle) - middle !== length)
      continue;
    for (let index = start; index < middle; index++)
      pairs.set(index, index + length).set(index + length, index);
  }
  return pairs;
}

export function paintDiff(diff: string, paint: Palette): string[] {
  const lines = visible(diff).replace(/\n$/, '').split('\n');
  if (!paint.enabled) return lines;
  const kinds = lines.map(diffLineKind);
  const pairs = partners(kinds);
  return lines.map((line, index) => {
    // The two lines that name the sides are the key to the colours.
    const side = index < 2 && /^\S{1,3} +(expected|actual)$/i.exec(line)?.[1]?.toLowerCase();
    if (side) return paint[COLOURS[side as DiffLineKind]](line);
    const other = lines[pairs.get(index) ?? -1];
    return paint[COLOURS[kinds[index] ?? 'same']](other === undefined ? line : emphasise(line, other, paint));
  });
}
