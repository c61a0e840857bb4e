import { isIndex } from './contents.js';
import { linesOf } from './diff/lines.js';
import { renderDiff } from './diff/render.js';
import { escapeInvisible } from './escapes.js';
import { ABSENT, findMismatch, type Mismatch, type Step } from './mismatch.js';
import { resolveDiffOptions, type DiffOptions } from './options.js';
import { isIdentifier } from './outline.js';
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

function stepText(step: Step): string {
  if (typeof step === 'object') return `.get(${show(step.entry)})`;
  if (typeof step === 'string' && isIdentifier(step)) return `.${step}`;
  return `[${isIndex(step) ? String(step) : show(step)}]`;
}

function pathText(path: Step[]): string {
  const join = (steps: Step[]) => steps.map(stepText).join('');
  const text =
    path.length > 16
      ? `${join(path.slice(0, 8))}…(${path.length - 16} more)…${join(path.slice(-8))}`
      : join(path);
  return escapeInvisible(text.length > 300 ? `${text.slice(0, 150)}…${text.slice(-150)}` : text);
}
