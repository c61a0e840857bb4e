import { oneLine } from '../visible.js';

export const WINDOWS = process.platform === 'win32';

function quote(word: string): string {
  if (/^[\w./:-][\w./:=+-]*$/.test(word)) return word;
  if (WINDOWS) return `"${oneLine(word).replaceAll('"', '""')}"`;
  if (oneLine(word) === word) return `'${word.replaceAll("'", `'\\''`)}'`;
  // Only a path or an option can get here. This form is the only one that keeps it on one line.
  const bytes = (text: string): string => Buffer.from(text).toString('hex').replace(/../g, '\\x$&');
  return `$'${word.replace(/[^\w ./-]+/g, bytes)}'`;
}

/** One line to paste into this platform's shell. */
export const shellCommand = (words: readonly string[]): string => words.map(quote).join(' ');
