import type { DiffOptions, DiffStyle } from '../options.js';
import { findChanges } from './changes.js';
import { context, normal, unified, type Style } from './classic-styles.js';
import { more, selectHunks, type Side } from './hunks.js';
import { table } from './table-style.js';
import { unchangedLine } from './visible.js';

const STYLES: Record<DiffStyle, Style> = { unified, table, context, normal };

// Both leave room for a note.
const MAX_LINES = 195;
const MAX_CHARACTERS = 15_000;

/** Less is selected until the result fits, since cutting the end off could lose one side altogether. */
const LINE_BUDGETS = [400, 100, 50, 24, 8, 2];

/** The diff of two lists of lines, or nothing if they are the same. */
export function renderDiff(texts: Record<Side, string[]>, options: Required<DiffOptions>): string {
  const changes = findChanges(texts.expected, texts.actual);
  if (changes.length === 0) return '';
  const title = (side: 0 | 1) => unchangedLine(options.titles[side], 60).text;
  let diff = '';
  for (const budget of LINE_BUDGETS) {
    const { hunks, omitted } = selectHunks(texts, changes, {
      context: options.style === 'normal' ? 0 : options.context,
      lines: budget,
      width: options.style === 'table' ? 60 : 200,
    });
    const lines = STYLES[options.style](hunks, { expected: title(0), actual: title(1) });
    if (omitted > 0) lines.push(`… ${more(omitted, 'change')} not shown`);
    diff = lines.join('\n');
    if (lines.length <= MAX_LINES && diff.length <= MAX_CHARACTERS) break;
  }
  return diff;
}
