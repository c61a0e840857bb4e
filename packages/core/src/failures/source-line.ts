import type { Location } from '../events/results.js';
import { platform } from '../platform/platform.js';

const LONGEST = 120;

/** Failures come in runs from one file, so the last one read is kept. */
let last: { file: string; lines: string[] } | undefined;

export function wholeLine(at: Location): string {
  if (last?.file !== at.file) {
    const text = platform.sources.read(at.file);
    if (text === undefined) return '';
    last = { file: at.file, lines: text.split(/\r\n|[\n\r\u2028\u2029]/) };
  }
  return last.lines[at.line - 1] ?? '';
}

/** The text of a line, as the name of a failed assertion that has none. */
export function sourceLine(at: Location | undefined): string | undefined {
  if (!at) return undefined;
  const line = wholeLine(at);
  // In minified code the line is the whole file.
  const text = (line.trim().length > LONGEST ? line.slice(at.column - 1) : line).trim();
  return text.length > LONGEST ? `${text.slice(0, LONGEST).toWellFormed()}…` : text || undefined;
}
