import { writeFully } from 'rolecall/engine';
import { combined } from './errors.js';
import type { Verdict } from './host.js';

/** The words for a block that neither passed nor failed. */
export function excuse({ status, reason }: Verdict & { reason: string }): string {
  return `${status === 'todo' ? 'known failure' : 'skipped'}: ${reason}`;
}

/** One line, which cannot steer the terminal. */
function inert(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/**
 * For a host whose report has no place for notes and reasons. They go to standard error, since standard output may
 * be its JSON. Throws if the block failed.
 */
export function printOrThrow(title: string, verdict: Verdict): void {
  const excused = verdict.status === 'skip' || verdict.status === 'todo';
  for (const line of excused ? [...verdict.notes, excuse(verdict)] : verdict.notes)
    writeFully(2, `rolecall: ${inert(`${title}: ${line}`)}\n`);
  if (verdict.status === 'fail') throw combined(verdict.errors);
}
