import type { Diagnostic, Failure, Outcome, Phase } from 'rolecall/engine/results';
import { oneLine, readable, visible } from '../visible.js';
import { place, relativeStack } from './paths.js';

/** A failed assertion or an error, in the one shape that reporters show. */
export interface Finding extends Diagnostic {
  /** The subtests that it is in, outermost first, then the name of the assertion if it is one. */
  path: string[];
  phase?: Phase;
  /** The class of a thrown error. */
  name?: string;
  causes?: Failure[];
}

export const fromFailure = (failure: Failure): Finding => ({ ...failure, path: [] });

/** Everything that went wrong in an outcome and its subtests. Assertions come first, since a throw ends them. */
export function findings(outcome: Outcome, path: string[] = []): Finding[] {
  const found: Finding[] = [];
  for (const assertion of outcome.assertions) {
    if (assertion.ok) continue;
    const { ok: _ok, skip: _skip, name, subtest, message = '', ...rest } = assertion;
    const inner = subtest ? findings(subtest, [...path, name]) : [];
    for (const finding of inner) found.push(finding);
    if (inner.length === 0 || message) found.push({ ...rest, message, path: [...path, name] });
  }
  for (const error of outcome.errors) found.push({ ...error, path });
  return found;
}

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
export const phaseLabel = (finding: Finding): string | undefined => finding.phase && PHASES[finding.phase];

/** The lines that say what happened: the assertion's name if it has one, then the message. */
export function statement({ path, name, message }: Finding): string[] {
  const title = oneLine(path.filter(Boolean).join(' > '));
  const text = readable([name, message].filter(Boolean).join(': ')).trimEnd();
  const lines = text === '' || text === title ? [] : text.split('\n');
  return title ? [title, ...lines] : lines.length > 0 ? lines : ['Failed'];
}

/** One line, for an attribute or a table. */
export function headline(finding: Finding): string {
  const lines = statement(finding).filter((line) => line.trim() !== '');
  const [first = 'Failed', second] = lines;
  // An assertion with no name of its own is named for its statement.
  return second && finding.path.some(Boolean) ? `${first.replace(/;$/, '')}: ${second}` : first;
}

/** The stack, or the one place that is known. */
export function frames({ at, stack }: Diagnostic, cwd: string): string[] {
  const lines = readable(relativeStack(stack ?? '', cwd))
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  if (!at) return lines;
  const where = oneLine(place(at, cwd));
  return lines.some((line) => line.includes(where)) ? lines : [`at ${where}`, ...lines];
}

/** All of a finding as plain text, with no control characters. */
export function describe(finding: Finding, cwd: string): string {
  const { diff, expected, actual, causes = [] } = finding;
  const [first, ...rest] = statement(finding);
  const phase = phaseLabel(finding);
  const lines = [phase ? `${first} (${phase})` : first, ...rest];
  if (diff) lines.push('', visible(diff).trimEnd(), '');
  if (!diff && expected !== undefined) lines.push(`expected: ${visible(expected)}`);
  if (!diff && actual !== undefined) lines.push(`actual:   ${visible(actual)}`);
  return [
    ...lines,
    ...frames(finding, cwd).map((frame) => `    ${frame}`),
    ...causes.map((cause) => `Caused by: ${describe(asCause(cause), cwd).replaceAll('\n', '\n  ')}`),
  ]
    .join('\n')
    .trimEnd();
}

/** A cause shares the phase of its error, so it does not repeat it. */
export const asCause = ({ phase: _phase, ...cause }: Failure): Finding => ({ ...cause, path: [] });

export const describeAll = (all: readonly Finding[], cwd: string): string =>
  all.map((finding) => describe(finding, cwd)).join('\n\n');
