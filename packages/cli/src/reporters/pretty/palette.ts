import type { Status } from 'rolecall/engine/results';
import { phrases, type Totals } from '../totals.js';

/** Only the sixteen colours that follow the user's theme, so that light and dark terminals both work. */
const CODES = {
  bold: [1, 22],
  dim: [2, 22],
  inverse: [7, 27],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  blue: [34, 39],
  magenta: [35, 39],
  cyan: [36, 39],
} as const;

export type Colour = keyof typeof CODES;
export type Palette = Record<Colour, (text: string) => string> & { readonly enabled: boolean };

export function palette(enabled: boolean): Palette {
  const paints = Object.entries(CODES).map(([name, [on, off]]) => [
    name,
    (text: string) => (enabled && text ? `\x1b[${on}m${text}\x1b[${off}m` : text),
  ]);
  return { ...Object.fromEntries(paints), enabled } as Palette;
}

const COLOURS: Record<Status, Colour> = { pass: 'green', fail: 'red', skip: 'yellow', todo: 'magenta' };
const MARKS: Record<Status, string> = { pass: '✓', fail: '✗', skip: '○', todo: '◇' };

export const mark = (status: Status, paint: Palette): string => paint[COLOURS[status]](MARKS[status]);

/** A word in reverse video, or just the word where there is no colour. */
export const badge = (word: string, colour: Colour, paint: Palette): string =>
  paint.enabled ? paint[colour](paint.bold(paint.inverse(` ${word} `))) : word;

export const paintTotals = (totals: Totals, paint: Palette): string =>
  phrases(totals)
    .map(([status, phrase]) => paint[COLOURS[status]](phrase))
    .join(paint.dim(', '));
