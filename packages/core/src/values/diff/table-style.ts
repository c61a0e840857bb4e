import { platform } from '../../platform/platform.js';
import type { Style } from './classic-styles.js';
import { cutMark, type Excerpt, type Part } from './hunks.js';

type Cell = [lineNumber: string, text: string];

interface Row {
  isChange: boolean;
  cells: string[];
}

const BLANK: Cell = ['', ''];

const cellsOf = (excerpt: Excerpt): Cell[] => [
  ...excerpt.lines.map(({ text, isUnterminated }, at): Cell => [
    String(excerpt.from + at + 1),
    isUnterminated ? `${text} (no newline)` : text,
  ]),
  ...cutMark(excerpt).map((mark): Cell => ['', mark]),
];

function rowsOf({ isChange, expected, actual }: Part): Row[] {
  const left = cellsOf(expected);
  const right = cellsOf(actual);
  return Array.from({ length: Math.max(left.length, right.length) }, (_, at) => ({
    isChange,
    cells: [...(left[at] ?? BLANK), ...(right[at] ?? BLANK)],
  }));
}

function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return (platform.loadLazily(() => require('string-width')) as typeof import('string-width')).default(text);
}

/** Side by side. No row but a changed one starts with a character that a reporter colours. */
export const table: Style = (hunks, titles) => {
  const gap: Row = { isChange: false, cells: ['', '...', '', '...'] };
  const rows: Row[] = [
    { isChange: false, cells: ['', titles.expected, '', titles.actual] },
    ...hunks.flatMap((hunk, at) => [...(at > 0 ? [gap] : []), ...hunk.flatMap(rowsOf)]),
  ];
  const sizes = rows.map(({ cells }) => cells.map(displayWidth));
  const widths = [0, 1, 2, 3].map((column) => Math.max(...sizes.map((size) => size[column]!)));
  const [header, ...body] = rows.map(({ isChange, cells }, row) => {
    const padded = cells.map((cell, column) => {
      const padding = ' '.repeat(widths[column]! - sizes[row]![column]!);
      return column % 2 === 0 ? padding + cell : cell + padding;
    });
    const edge = isChange ? '*' : '|';
    return `${edge} ${padded.join(' | ')} ${edge}`;
  });
  return [header!, `|${widths.map((width) => '-'.repeat(width + 2)).join('+')}|`, ...body];
};
