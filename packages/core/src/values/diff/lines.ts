import { outlineOf, quote, type Outline } from '../outline.js';
import type { Side } from './hunks.js';
import { UNTERMINATED } from './visible.js';

/** Enough for an array of 250,000 numbers. */
const LIMITS = { depth: 40, items: Infinity, characters: 8_000_000, comparable: true };

/** Two values as lines to diff, or nothing if one is too large or too deep for that. */
export function linesOf(actual: unknown, expected: unknown): Record<Side, string[]> | undefined {
  if (typeof actual === 'string' && typeof expected === 'string') {
    if (!actual.includes('\n') && !expected.includes('\n')) {
      return { actual: [quote(actual)], expected: [quote(expected)] };
    }
    return { actual: textLines(actual, expected), expected: textLines(expected, actual) };
  }
  const has = valueLines(actual);
  const wants = has && valueLines(expected);
  return wants && { actual: has, expected: wants };
}

function textLines(text: string, other: string): string[] {
  const lines = text.split('\n');
  const last = lines.pop();
  if (last) lines.push(other.endsWith('\n') ? last + UNTERMINATED : last);
  return lines;
}

function valueLines(value: unknown): string[] | undefined {
  const { outline, isWhole } = outlineOf(value, LIMITS);
  if (!isWhole) return undefined;
  const lines: string[] = [];
  // Every item ends in a comma, so that adding one changes no other line.
  const write = (node: Outline, indent: string, label: string, end: string): void => {
    if (typeof node === 'string') {
      const pieces = node.startsWith("'") && node.includes('\\n') ? stringPieces(node) : [node];
      for (const [at, piece] of pieces.entries()) {
        add(indent + (at === 0 ? label : '  ') + piece + (at === pieces.length - 1 ? end : ' +'));
      }
    } else if (node.items.length === 0) {
      add(indent + label + node.open + node.close + end);
    } else {
      add(indent + label + node.open);
      for (const [name, item] of node.items) write(item, `${indent}  `, name, ',');
      add(indent + node.close + end);
    }
  };
  // The name of a symbol, a function or a class can hold a newline.
  const add = (line: string) => lines.push(line.replaceAll('\n', '\\n'));
  write(outline, '', '', '');
  return lines;
}

/** A quoted string, as one quoted piece for each of its lines. */
function stringPieces(quoted: string): string[] {
  const text = quoted.slice(1, -1).replace(/\\./g, (escape) => (escape === '\\n' ? '\\n\n' : escape));
  return text.split('\n').flatMap((piece) => (piece ? [`'${piece}'`] : []));
}
