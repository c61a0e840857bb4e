import { escapeInvisible, safeBoundary } from './escapes.js';
import { oneLine, outlineOf } from './outline.js';

const MAX_LENGTH = 2000;

/** A value on one line of bounded length, with no control characters. It never throws, and calls no own getter. */
export function show(value: unknown): string {
  const { outline } = outlineOf(value, { depth: 8, items: 100, characters: 8000, comparable: false });
  const text = escapeInvisible(oneLine(outline));
  const mark = '… (cut)';
  if (text.length <= MAX_LENGTH) return text;
  return text.slice(0, safeBoundary(text, MAX_LENGTH - mark.length)) + mark;
}
