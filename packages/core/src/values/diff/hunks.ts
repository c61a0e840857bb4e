import type { Change, Span } from './changes.js';
import { changedLines, unchangedLine, type Line } from './visible.js';

const SIDES = ['expected', 'actual'] as const;
export type Side = (typeof SIDES)[number];

/** `lines` are the first of those in the span. */
export interface Excerpt extends Span {
  lines: Line[];
}

/** A change, or unchanged lines beside one. */
export interface Part extends Record<Side, Excerpt> {
  isChange: boolean;
}

/** Changes close enough to share their context. */
export type Hunk = Part[];

export interface Limits {
  context: number;
  /** Roughly how many lines to take. */
  lines: number;
  /** The characters of one line. */
  width: number;
}

/** The first changes with their context, and how many changes did not fit. */
export function selectHunks(
  texts: Record<Side, string[]>,
  changes: Change[],
  { width, ...limits }: Limits,
): { hunks: Hunk[]; omitted: number } {
  const perSide = limits.lines / 2;
  const context = Math.min(limits.context, perSide);
  const hunks: Hunk[] = [];
  let taken = 0;

  const add = (part: Part) => {
    hunks.at(-1)!.push(part);
    taken += part.expected.lines.length + (part.isChange ? part.actual.lines.length : 0);
  };
  const addUnchanged = (expectedAt: number, actualAt: number, count: number) => {
    const lines = texts.expected
      .slice(expectedAt, expectedAt + count)
      .map((line) => unchangedLine(line, width));
    const excerpt = (from: number) => ({ from, to: from + count, lines });
    if (count > 0) add({ isChange: false, expected: excerpt(expectedAt), actual: excerpt(actualAt) });
  };

  let isOpen = false;
  for (const [at, change] of changes.entries()) {
    const { expected, actual } = change;
    if (!isOpen) {
      const count = Math.min(context, expected.from);
      hunks.push([]);
      addUnchanged(expected.from - count, actual.from - count, count);
    }
    const [removed, added] = SIDES.map((side) =>
      texts[side].slice(change[side].from, Math.min(change[side].to, change[side].from + perSide)),
    ) as [string[], string[]];
    add({
      isChange: true,
      expected: { ...expected, lines: changedLines(removed, added, width) },
      actual: { ...actual, lines: changedLines(added, removed, width) },
    });

    const following = changes[at + 1];
    const gap = (following?.expected.from ?? texts.expected.length) - expected.to;
    const isLast = !following || taken >= limits.lines;
    isOpen = !isLast && gap <= 2 * context;
    addUnchanged(expected.to, actual.to, isOpen ? gap : Math.min(context, gap));
    if (isLast) return { hunks, omitted: changes.length - at - 1 };
  }
  return { hunks, omitted: 0 };
}

export const more = (count: number, noun: string): string => `${count} more ${noun}${count === 1 ? '' : 's'}`;

/** What stands for the lines of an excerpt that are not shown. */
export function cutMark({ from, to, lines }: Excerpt): string[] {
  return to - from > lines.length ? [`… ${more(to - from - lines.length, 'line')}`] : [];
}
