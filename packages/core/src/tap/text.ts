// Users' text, made safe for each place in a TAP stream.
import type { Failure, Location } from '../events/results.js';

// oxlint-disable-next-line no-control-regex
const UNPRINTABLE = /[\0-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/g;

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

/** The text, if a reader could not get it back from `pointText`. */
export function unlessKept(text: string): string | undefined {
  return text === oneLine(text).trim() && !text.endsWith('{') ? undefined : text;
}

/** Comment lines, none of which can be taken for the start of a subtest or for a mark of ours. */
export function commentLines(text: string): string[] {
  return text
    .split(/\r?\n/)
    .map((line) => `# ${oneLine(line).replace(/^\s*(Subtest|Role:|rolecall:)/, '> $&')}`.trimEnd());
}

/** Perl's patterns give up on a quoted string of more than 32,766 bytes, or twice that since 5.30. */
const LONGEST_QUOTED = 10_000;

/** `prove` reads YAML only in one-line values. JSON is YAML, and what does not start with a quote it takes as it is. */
export function scalar(value: string | number | object): string {
  const json = JSON.stringify(value).replace(UNPRINTABLE, escaped);
  return typeof value === 'string' && json.length > LONGEST_QUOTED ? `!!str ${json}` : json;
}

/** A role's name in a comment. */
export function roleText(role: string): string {
  return /^[^"]/.test(role) && unlessKept(role) === undefined
    ? role
    : JSON.stringify(role).replace(UNPRINTABLE, escaped);
}

export function place({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

/** The first line of an error, short enough for the name of a test point. */
export function title({ name, message }: Failure): string {
  return `${name ? `${name}: ` : ''}${message.split('\n', 1)[0]!.slice(0, 200)}`;
}
