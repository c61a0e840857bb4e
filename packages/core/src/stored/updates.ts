import { fault } from '../failures/fault.js';
import { suggest } from '../failures/suggestion.js';
import { platform } from '../platform/platform.js';

const KINDS = ['snapshots', 'known-failures'] as const;

function requested(): string[] {
  const words = platform.env('ROLECALL_UPDATE')?.split(',') ?? [];
  return words.map((word) => word.trim()).filter(Boolean);
}

/** Whether `--update` or ROLECALL_UPDATE asks for this kind of file to be rewritten. */
export function isUpdating(kind: (typeof KINDS)[number]): boolean {
  return requested().includes(kind);
}

/** Throws if ROLECALL_UPDATE has a word that means nothing. */
export function checkUpdates(): void {
  const known: readonly string[] = KINDS;
  const wrong = requested().find((word) => !known.includes(word));
  if (wrong === undefined) return;
  const message = `ROLECALL_UPDATE lists what to rewrite, with commas between, and has "${wrong}".`;
  throw fault(`${message} ${suggest(wrong, KINDS)}`, undefined);
}

/** How to ask for an update, to follow "run with". */
export function updateAdvice(kind: (typeof KINDS)[number]): string {
  return `--update ${kind} (under another runner, ROLECALL_UPDATE=${kind})`;
}
