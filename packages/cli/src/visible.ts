/* oxlint-disable no-control-regex -- finding control characters is this file's job */

/** What a terminal obeys, what reorders the text around it, and what XML or UTF-8 cannot hold. */
const UNPRINTABLE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufffe\uffff\ud800-\udfff]/gu;
const COLOUR = /\x1b\[[\d;:]*m/g;

/** A character as JavaScript would escape it, in a string or in a pattern. */
export function escaped(character: string): string {
  if (character === '\n') return '\\n';
  if (character === '\r') return '\\r';
  if (character === '\t') return '\\t';
  const hex = character.charCodeAt(0).toString(16);
  return hex.length <= 2 ? `\\x${hex.padStart(2, '0')}` : `\\u${hex.padStart(4, '0')}`;
}

/** Spells out every control character but the line feed and the tab. */
export const visible = (text: string): string => text.replace(UNPRINTABLE, escaped);

/** For a name or a reason, which must not start a line of its own. */
export const oneLine = (text: string): string => visible(text).replace(/[\n\t]/g, escaped);

/** Drops colours, links, and the other sequences with which a program draws on a terminal. */
export const uncoloured = (text: string): string =>
  text.replace(/\x1b(?:\[[\d;:?]*[A-Za-z]|\(B|\]8;[^\x07\x1b\n]*(?:\x07|\x1b\\))/g, '');

/**
 * GitHub Actions obeys a line of its log that starts with `::`, and `##[` anywhere, even in a test's message. Under
 * it, this breaks them up with `escape`, which spells a character as the text's format does.
 */
export function withoutWorkflowCommands(text: string, escape = escaped): string {
  if (process.env['GITHUB_ACTIONS'] !== 'true') return text;
  return text
    .replace(/(?<=#)#(?=\[)/g, escape)
    .replace(/^([^\S\n]*):(?=:)/gm, (_, indent) => indent + escape(':'));
}

/** For messages and output, where colours and Windows line ends are decoration and not data. */
export const readable = (text: string): string => visible(text.replace(COLOUR, '').replaceAll('\r\n', '\n'));

/** Text for an element or a quoted attribute, in XML or HTML. */
export const markup = (text: string): string =>
  visible(text).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};
