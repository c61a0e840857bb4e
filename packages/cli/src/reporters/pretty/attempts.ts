import type { BlockResult } from 'rolecall/engine/results';
import { headline } from '../failure-text.js';
import { failuresIn } from '../failures.js';
import type { Palette } from './palette.js';

/** A line for each attempt at a block that was retried. `last` says how the final one went. */
export function attemptLines({ attempts = [] }: BlockResult, last: string, paint: Palette): string[] {
  const earlier = attempts.map((attempt) => failuresIn(attempt).map(headline)[0] ?? 'Failed');
  return [...earlier, last].map((text, index) => `${paint.dim(`attempt ${index + 1}`)}  ${text}`);
}
