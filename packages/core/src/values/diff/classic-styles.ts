// The three formats of diff(1).
import type { Span } from './changes.js';
import { cutMark, type Excerpt, type Hunk, type Side } from './hunks.js';

export type Style = (hunks: Hunk[], titles: Record<Side, string>) => string[];

const marked = (prefix: string, excerpt: Excerpt): string[] => [
  ...excerpt.lines.flatMap(({ text, isUnterminated }) =>
    isUnterminated ? [prefix + text, '\\ No newline at end of text'] : [prefix + text],
  ),
  ...cutMark(excerpt),
];

const spanOf = (hunk: Hunk, side: Side): Span => ({ from: hunk[0]![side].from, to: hunk.at(-1)![side].to });
const isEmpty = ({ from, to }: Span): boolean => from === to;

// An empty span is known by the line before it.
const firstAndLast = ({ from, to }: Span): string => (to - from > 1 ? `${from + 1},${to}` : `${to}`);
const firstAndCount = ({ from, to }: Span): string =>
  to - from === 1 ? `${to}` : `${Math.min(from + 1, to)},${to - from}`;

export const unified: Style = (hunks, titles) => [
  `--- ${titles.expected}`,
  `+++ ${titles.actual}`,
  ...hunks.flatMap((hunk) => [
    `@@ -${firstAndCount(spanOf(hunk, 'expected'))} +${firstAndCount(spanOf(hunk, 'actual'))} @@`,
    ...hunk.flatMap(({ isChange, expected, actual }) =>
      isChange ? [...marked('-', expected), ...marked('+', actual)] : marked(' ', expected),
    ),
  ]),
];

function contextSide(hunk: Hunk, side: Side, sign: string): string[] {
  if (hunk.every((part) => !part.isChange || isEmpty(part[side]))) return [];
  return hunk.flatMap((part) => {
    const change = isEmpty(part.expected) || isEmpty(part.actual) ? sign : '!';
    return marked(`${part.isChange ? change : ' '} `, part[side]);
  });
}

export const context: Style = (hunks, titles) => [
  `*** ${titles.expected}`,
  `--- ${titles.actual}`,
  ...hunks.flatMap((hunk) => [
    '***************',
    `*** ${firstAndLast(spanOf(hunk, 'expected'))} ****`,
    ...contextSide(hunk, 'expected', '-'),
    `--- ${firstAndLast(spanOf(hunk, 'actual'))} ----`,
    ...contextSide(hunk, 'actual', '+'),
  ]),
];

export const normal: Style = (hunks, titles) => [
  `@@ < ${titles.expected}, > ${titles.actual} @@`,
  ...hunks.flat().flatMap(({ expected, actual }) => {
    const action = isEmpty(expected) ? 'a' : isEmpty(actual) ? 'd' : 'c';
    return [
      firstAndLast(expected) + action + firstAndLast(actual),
      ...marked('< ', expected),
      ...(action === 'c' ? ['---'] : []),
      ...marked('> ', actual),
    ];
  }),
];
