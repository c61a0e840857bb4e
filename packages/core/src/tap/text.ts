// Users' text, made safe for each place in a TAP stream.
import type { Failure, Location } from '../events/results.js';

// oxlint-disable-next-line no-control-regex
const UNPRINTABLE = /[\0-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

function escaped(character: string): string {
  if (character === '\n') return '\\n';
  return character === '\r' ? '\\r' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

function oneLine(text: string): string {
  return text.toWellFormed().replace(UNPRINTABLE, escaped);
}

/** A name or a reason in a test point. tap-parser takes a final `{` for the start of a buffered subtest. */
export function pointText(text: string): string {
  return oneLine(text).replace(/[\\#]/g, '\\$&').trim().replace(/\{$/, '{…');
}

/** Comment lines, none of which can be taken for the start of a subtest. */
export function commentLines(text: string): string[] {
  return text.split(/\r?\n/).map((line) => `# ${oneLine(line).replace(/^\s*Subtest/, '> $&')}`.trimEnd());
}

/** `prove` reads YAML only as one-line, double-quoted scalars. */
export function scalar(text: string): string {
  return JSON.stringify(text.toWellFormed()).replace(UNPRINTABLE, escaped);
}

export function place({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

export function summary({ name, message, at, causes = [] }: Failure): string {
  const own = `${name ? `${name}: ` : ''}${message}${at ? `\n  at ${place(at)}` : ''}`;
  return [own, ...causes.map((cause) => `Caused by ${summary(cause)}`)].join('\n');
}
