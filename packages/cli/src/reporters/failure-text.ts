// A failure as plain text.
import { pathToFileURL } from 'node:url';
import type { Diagnostic, Failure, Phase } from 'rolecall/engine/results';
import type { FileReport } from '../results/report.js';
import { oneLine, readable, visible } from '../visible.js';
import type { ShownFailure } from './failures.js';
import { place, relativePath, relativeStack } from './paths.js';

const PHASES: Partial<Record<Phase, string>> = {
  fixture: 'while building a fixture',
  setup: 'in setup',
  eachTest: 'in an eachTest hook',
  cleanup: 'in a cleanup',
  teardown: 'in teardown',
  dispose: 'while disposing a fixture',
  uncaught: 'uncaught',
};

/** Where in the life cycle it happened, unless that goes without saying. */
export const phaseLabel = (failure: ShownFailure): string | undefined =>
  failure.phase && PHASES[failure.phase];

/** The lines that say what happened: the assertion's name if it has one, then the message. */
export function messageLines({ path, name, message }: ShownFailure): string[] {
  const title = oneLine(path.filter(Boolean).join(' > '));
  const text = readable([name, message].filter(Boolean).join(': ')).trimEnd();
  const lines = text === '' || text === title ? [] : text.split('\n');
  return title ? [title, ...lines] : lines.length > 0 ? lines : ['Failed'];
}

/** One line, for an attribute or a table. */
export function headline(failure: ShownFailure): string {
  const lines = messageLines(failure).filter((line) => line.trim() !== '');
  const [first = 'Failed', second] = lines;
  // An assertion with no name of its own is named for its statement.
  return second && failure.path.some(Boolean) ? `${first.replace(/;$/, '')}: ${second}` : first;
}

/** The stack, or the one place that is known. */
export function frames({ at, stack }: Diagnostic, cwd: string): string[] {
  // A stack keeps the whole path of a file outside the working directory, such as one of a linked package.
  const whole = at ? [pathToFileURL(at.file).href, at.file] : [];
  const named = whole.reduce(
    (text, path) => text.replaceAll(`${path}:`, () => `${relativePath(at!.file, cwd)}:`),
    stack ?? '',
  );
  const lines = readable(relativeStack(named, cwd))
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  if (!at) return lines;
  const where = oneLine(place(at, cwd));
  return lines.some((line) => line.includes(where)) ? lines : [`at ${where}`, ...lines];
}

/** All of a failure as plain text, with no control characters. */
export function describe(failure: ShownFailure, cwd: string): string {
  const { diff, expected, actual, causes = [] } = failure;
  const [first, ...rest] = messageLines(failure);
  const phase = phaseLabel(failure);
  const lines = [phase ? `${first} (${phase})` : first, ...rest];
  if (diff) lines.push('', visible(diff).trimEnd(), '');
  if (!diff && expected !== undefined) lines.push(`expected: ${visible(expected)}`);
  if (!diff && actual !== undefined) lines.push(`actual:   ${visible(actual)}`);
  return [
    ...lines,
    ...frames(failure, cwd).map((frame) => `    ${frame}`),
    ...causes.map((cause) => `Caused by: ${describe(asCause(cause), cwd).replaceAll('\n', '\n  ')}`),
  ]
    .join('\n')
    .trimEnd();
}

/** A cause shares the phase of its error, so it does not repeat it. */
export const asCause = ({ phase: _phase, ...cause }: Failure): ShownFailure => ({ ...cause, path: [] });

export const describeAll = (all: readonly ShownFailure[], cwd: string): string =>
  all.map((failure) => describe(failure, cwd)).join('\n\n');

/** What follows the text of each failure of a file. */
export const hintText = (file: FileReport | undefined): string =>
  file?.hint ? `\n\nHint: ${readable(file.hint).trimEnd()}` : '';
