import { platform } from '../../platform/platform.js';
/** Lines `from` up to `to`, counted from 0. */
export interface Span {
  from: number;
  to: number;
}

/** Expected lines that gave way to actual ones. One of the two spans may be empty. */
export interface Change {
  expected: Span;
  actual: Span;
}

// Steps are counted rather than timed, so that a slow machine gives the same diff.
const MAX_EDITS = 1000;
const MAX_COMPARISONS = 10_000_000;

/** So many equal lines in a row are taken for the same place in both texts. */
const ANCHOR = 3;

type Keep = (expectedAt: number, actualAt: number) => void;

/** The changes between two lists of lines: as few as possible if that is cheap to find, in linear time if not. */
export function findChanges(expected: string[], actual: string[]): Change[] {
  const shorter = Math.min(expected.length, actual.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && expected[head] === actual[head]) head++;
  while (head + tail < shorter && expected.at(-1 - tail) === actual.at(-1 - tail)) tail++;

  const ids = new Map<string, number>();
  const numbered = (lines: string[]) =>
    lines.slice(head, lines.length - tail).map((line) => ids.get(line) ?? ids.set(line, ids.size + 1).size);
  const wants = numbered(expected);
  const has = numbered(actual);

  const changes: Change[] = [];
  let next = { expected: head, actual: head };
  const keep: Keep = (expectedAt, actualAt) => {
    if (expectedAt > next.expected || actualAt > next.actual) {
      changes.push({
        expected: { from: next.expected, to: expectedAt },
        actual: { from: next.actual, to: actualAt },
      });
    }
    next = { expected: expectedAt + 1, actual: actualAt + 1 };
  };

  // A line that only one side has is a change for certain, so the search can leave it out.
  const wantsAt = positionsShared(wants, has);
  const hasAt = positionsShared(has, wants);
  const left = wantsAt.map((at) => wants[at]!);
  const right = hasAt.map((at) => has[at]!);
  const keepShared: Keep = (l, r) => keep(head + wantsAt[l]!, head + hasAt[r]!);
  if (left.length > 0 && !alignExactly(left, right, keepShared)) alignByAnchors(left, right, keepShared);
  keep(expected.length - tail, actual.length - tail);
  return changes;
}

function positionsShared(lines: number[], others: number[]): number[] {
  const known = new Set(others);
  return [...lines.keys()].filter((at) => known.has(lines[at]!));
}

function alignExactly(left: number[], right: number[], keep: Keep): boolean {
  const { diffArrays } = platform.loadLazily(() => require('diff')) as typeof import('diff');
  let comparisons = 0;
  const parts = diffArrays(left, right, {
    maxEditLength: MAX_EDITS,
    comparator: (one, other) => ++comparisons < MAX_COMPARISONS && one === other,
  });
  if (!parts || comparisons >= MAX_COMPARISONS) return false;
  let l = 0;
  let r = 0;
  for (const { added, removed, count } of parts) {
    if (added) r += count;
    else if (removed) l += count;
    else for (let kept = 0; kept < count; kept++) keep(l++, r++);
  }
  return true;
}

function alignByAnchors(left: number[], right: number[], keep: Keep): void {
  let l = 0;
  let r = 0;
  while (l < left.length && r < right.length) {
    if (left[l] === right[r]) {
      keep(l++, r++);
      continue;
    }
    const [nextL, nextR] = nearestAnchor(left, right, l, r);
    for (; l < nextL && r < nextR; l++, r++) if (left[l] === right[r]) keep(l, r);
    [l, r] = [nextL, nextR];
  }
}

/** Looks ahead on both sides in step, so the work is in proportion to the lines that get passed. */
function nearestAnchor(left: number[], right: number[], l: number, r: number): [number, number] {
  const seenLeft = new Map<string, number>();
  const seenRight = new Map<string, number>();
  const note = (lines: number[], at: number, seen: Map<string, number>) => {
    const run = at + ANCHOR <= lines.length ? lines.slice(at, at + ANCHOR).join() : '';
    if (run && !seen.has(run)) seen.set(run, at);
    return run;
  };
  for (; l < left.length || r < right.length; l++, r++) {
    const leftRun = note(left, l, seenLeft);
    const rightRun = note(right, r, seenRight);
    if (seenRight.has(leftRun)) return [l, seenRight.get(leftRun)!];
    if (seenLeft.has(rightRun)) return [seenLeft.get(rightRun)!, r];
  }
  return [left.length, right.length];
}
