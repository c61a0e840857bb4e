// Names and messages from a package, made safe for each place in a source file.
import { oneLine } from '../visible.js';

const WIDTH = 100;

export const literal = (text: string): string => `'${oneLine(text.replace(/[\\']/g, '\\$&'))}'`;

export const isIdentifier = (name: string): boolean => /^[a-z_$][\w$]*$/i.test(name);

export const key = (name: string): string => (isIdentifier(name) ? name : literal(name));

export const member = (name: string): string => (isIdentifier(name) ? `.${name}` : `[${literal(name)}]`);

const wordsOf = (name: string): string[] => name.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g) ?? [];

/** `key-value store` gives `KeyValueStore`. */
export const pascalCase = (name: string): string =>
  wordsOf(name)
    .map((word) => word[0]!.toUpperCase() + word.slice(1))
    .join('')
    .replace(/^\d+/, '');

/** `StoreBehaviour` gives `store-behaviour`. */
export const kebabCase = (name: string): string => wordsOf(name).join('-').toLowerCase();

/** Line comments, wrapped. */
export function comment(text: string, indent = ''): string[] {
  const lines: string[] = [];
  for (const word of oneLine(text.replace(/\s+/g, ' ').trim()).split(' ')) {
    // At the start of a line it could be taken for a directive, such as `@ts-nocheck`.
    if (lines.length > 0 && (lines.at(-1)!.length + word.length < WIDTH || word.startsWith('@')))
      lines.push(`${lines.pop()} ${word}`);
    else lines.push(`${indent}// ${word}`);
  }
  return lines;
}
