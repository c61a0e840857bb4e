import { TapWriter } from 'rolecall/engine/results';
import type { Report } from '../results/report.js';
import { markup, oneLine } from '../visible.js';
import { failureGroups } from './failures.js';
import { width } from './pretty/width.js';
import type { BuiltInContext, BuiltInReporter } from './reporter.js';
import { countStatuses } from './totals.js';

/** White text can be read on each. */
const COLOURS = { label: '#555', fail: '#c21f2b', todo: '#9a6700', pass: '#1a7f37', nothing: '#6e7781' };
const LONGEST_LABEL = 40;
/** In pixels, on each side of a text. */
const PADDING = 7;

/** The name of what was tested, if every run has the same one. */
function labelOf({ files }: Report): string {
  const [only, ...others] = new Set(files.flatMap(({ runs }) => runs.map((run) => run.description)));
  if (!only?.trim() || others.length > 0) return 'conformance';
  const letters = [...new Intl.Segmenter().segment(oneLine(TapWriter.impliedRole(only) ?? only))];
  const kept = letters.slice(0, LONGEST_LABEL).map(({ segment }) => segment);
  return kept.join('') + (letters.length > LONGEST_LABEL ? '…' : '');
}

function verdictOf(report: Report): { message: string; colour: string } {
  const blocks = report.files.flatMap(({ runs }) => runs.flatMap((run) => run.blocks));
  const { pass, fail, todo } = countStatuses(blocks);
  const count = `${pass} of ${blocks.length} passed`;
  // It says so in words too, for a reader who cannot tell the colours apart.
  if (!failureGroups(report).next().done)
    return { message: `${fail > 0 ? `${fail} failed` : 'failed'}, ${count}`, colour: COLOURS.fail };
  return { message: count, colour: todo > 0 ? COLOURS.todo : pass > 0 ? COLOURS.pass : COLOURS.nothing };
}

/** About how wide the text is in Verdana at 11 pixels. `textLength` then makes it so, in whatever font the reader has. */
function pixels(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return Math.ceil(6.8 * width(text) - 3 * count(/[ !'(),./:;Ifijlrt|-]/g) + 3.5 * count(/[%@MWmw]/g));
}

function svg(label: string, message: string, colour: string): string {
  const [left, right] = [pixels(label) + 2 * PADDING, pixels(message) + 2 * PADDING];
  const text = (words: string, x: number): string =>
    `<text x="${x + PADDING}" y="14" textLength="${pixels(words)}" lengthAdjust="spacingAndGlyphs">${markup(words)}</text>`;
  const title = markup(`${label}: ${message}`);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img" aria-label="${title}">
<title>${title}</title>
<rect width="${left + right}" height="20" rx="3" fill="${colour}"/>
<path d="M3 0H${left}V20H3a3 3 0 0 1-3-3V3a3 3 0 0 1 3-3" fill="${COLOURS.label}"/>
<g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">${text(label, 0)}${text(message, left)}</g>
</svg>
`;
}

/** An image for a README, with the count of blocks that passed. It changes only when the results do. */
export function badgeReporter({ write }: BuiltInContext): BuiltInReporter {
  return {
    detailed: false,
    end(report) {
      const { message, colour } = verdictOf(report);
      write(svg(labelOf(report), message, colour));
    },
  };
}
