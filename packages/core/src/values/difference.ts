import { linesOf } from './diff/lines.js';
import { renderDiff } from './diff/render.js';
import { ABSENT, findMismatch, type Mismatch } from './mismatch.js';
import { resolveDiffOptions, type DiffOptions } from './options.js';
import { pathText } from './paths.js';
import { show } from './show.js';

/** Both values as text, and how they differ. Call it only for unequal values. It never throws. */
export function difference(
  actual: unknown,
  expected: unknown,
  options: DiffOptions = {},
): { actual: string; expected: string; diff: string } {
  let diff: string;
  try {
    diff = explain(actual, expected, resolveDiffOptions(options));
  } catch (error) {
    diff = `The values cannot be compared in detail: reading them threw ${show(error)}.`;
  }
  return { actual: show(actual), expected: show(expected), diff };
}

function explain(actual: unknown, expected: unknown, options: Required<DiffOptions>): string {
  const lines = linesOf(actual, expected);
  const whole = lines && renderDiff(lines, options);
  if (whole) return whole;

  const mismatch = findMismatch(actual, expected);
  if (!mismatch) {
    return Object.is(actual, expected)
      ? 'Both sides are the same value.'
      : 'The two have the same contents, but are not the same object. Use deepEqual to compare contents.';
  }
  const place = mismatch.path.length > 0 ? `at ${pathText(mismatch.path)}` : 'at the top level';
  const brief = (value: unknown) => (value === ABSENT ? [] : [show(value)]);
  const isOneSided = mismatch.actual === ABSENT || mismatch.expected === ABSENT;
  const partLines = (!isOneSided && linesOf(mismatch.actual, mismatch.expected)) || {
    actual: brief(mismatch.actual),
    expected: brief(mismatch.expected),
  };
  const part = renderDiff(partLines, options);
  if (!part) return `The values look alike, but differ ${place}: ${hiddenCause(mismatch)}`;
  return `${part}\n${lines ? 'This difference is' : 'The values are too large or deep to show. This first difference is'} ${place}.`;
}

function hiddenCause({ actual, reason }: Mismatch): string {
  const value = show(actual);
  if (reason === 'class')
    return `each side is ${value}, with a different class or prototype of the same name.`;
  if (reason === 'opaque') {
    return `the contents of ${value} cannot be read, so it equals only itself. Compare what you get out of it.`;
  }
  if (typeof actual === 'function') return `each side is ${value}, but they are two different functions.`;
  if (typeof actual === 'symbol') return `each side is ${value}, but they are two different symbols.`;
  return `each side shows as ${value}, but something in it, such as a function or a symbol, is not the same.`;
}
