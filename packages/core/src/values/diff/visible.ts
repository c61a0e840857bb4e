// How a line is written, so that whatever sets it apart from its partner on the other side can be seen.
import { escapeInvisible, safeBoundary } from '../escapes.js';
import { exposeLookAlikes, skeleton } from './look-alikes.js';

/** Ends a text's last line if it has no newline and the other text's has. No line can otherwise hold it. */
export const UNTERMINATED = '\n';

export interface Line {
  text: string;
  isUnterminated?: boolean;
}

function firstDifference(one: string, other: string): number {
  let at = 0;
  while (at < one.length && one.charCodeAt(at) === other.charCodeAt(at)) at++;
  return at;
}

/** At most `width` characters of `line`, with `focus` among them, and marks for what is left out. */
function windowOf(line: string, focus: number, width: number): [before: string, text: string, after: string] {
  if (line.length <= width && focus < width) return ['', line, ''];
  const from = focus < width * 0.75 ? 0 : safeBoundary(line, focus - Math.floor(width / 2));
  const to = safeBoundary(line, Math.min(line.length, from + width));
  return [
    from > 0 ? `(${from} more)…` : '',
    line.slice(from, to),
    to < line.length ? `…(${line.length - to} more)` : '',
  ];
}

export function unchangedLine(line: string, width: number): Line {
  return { text: escapeInvisible(windowOf(line, 0, width).join('')) };
}

function changedLine(whole: string, wholePartner: string | undefined, width: number): Line {
  const line = whole.replace(UNTERMINATED, '');
  const partner = wholePartner?.replace(UNTERMINATED, '') ?? '';
  const focus = Math.max(line.length, partner.length) > width ? firstDifference(line, partner) : 0;
  const [before, own, after] = windowOf(line, focus, width);
  const [, other] = windowOf(partner, focus, width);

  const write = (text: string, rival: string) => {
    const exposed = exposeLookAlikes(text, rival);
    const end = after ? exposed.length : exposed.trimEnd().length;
    return exposed.slice(0, end).padEnd(exposed.length, '·');
  };
  // A tab and a written "\t" come out alike, as do a trailing space and a written "·".
  const isAmbiguous = own !== other && write(own, other) === write(other, own);
  const text = write(isAmbiguous ? own.replaceAll('\\', '\\\\').replaceAll('·', '\\u{b7}') : own, other);
  return { text: before + text + after, isUnterminated: line !== whole };
}

/** One side of a change. A line's partner is its double among `others`, or else the one in the same place. */
export function changedLines(lines: string[], others: string[], width: number): Line[] {
  const shape = (line: string) => (line.length > width ? line : skeleton(line));
  const doubles = new Map(others.map((other) => [shape(other), other]));
  return lines.map((line, at) => {
    const double = doubles.get(shape(line));
    return changedLine(line, double !== undefined && double !== line ? double : others[at], width);
  });
}
