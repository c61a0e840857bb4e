import type { DiffOptions } from './options.js';
import { show } from './show.js';

/** Both values as text, and how they differ. Call it only for unequal values. It never throws. */
export function difference(
  actual: unknown,
  expected: unknown,
  _options: DiffOptions = {},
): { actual: string; expected: string; diff: string } {
  return { actual: show(actual), expected: show(expected), diff: `- ${show(expected)}\n+ ${show(actual)}` };
}
