import { combined } from './errors.js';
import type { Verdict } from './host.js';
import { printLine } from './standard-error.js';

/** The words for a block that neither passed nor failed. */
export function labelledReason({ status, reason }: Verdict & { reason: string }): string {
  return `${status === 'todo' ? 'known failure' : 'skipped'}: ${reason}`;
}

/** One line, which cannot steer the terminal. */
function escapeControls(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** For what a host's report has no place for. It goes to standard error, since standard output may be its JSON. */
export function print(title: string, line: string): void {
  printLine(escapeControls(`${title}: ${line}`));
}

/** Prints a block's notes and its reason. Throws if it failed. */
export function printOrThrow(title: string, verdict: Verdict): void {
  for (const note of verdict.notes) print(title, note);
  if (verdict.status === 'skip' || verdict.status === 'todo') print(title, labelledReason(verdict));
  if (verdict.status === 'fail') throw combined(verdict.errors);
}
