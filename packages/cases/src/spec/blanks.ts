// Test::Base reads bytes, so only ASCII is blank to it: String.trim would also eat a no-break space.
// These are loops because /\s+$/ takes quadratic time on a long run of blanks.

const isBlank = (code: number): boolean => code === 32 || (code >= 9 && code <= 13);

/** The index of the first character, at or after `from`, that is not blank. */
export function skipBlanks(text: string, from = 0): number {
  let index = from;
  while (index < text.length && isBlank(text.charCodeAt(index))) index++;
  return index;
}

export function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

export const trim = (text: string): string => trimEnd(text.slice(skipBlanks(text)));

export const words = (text: string): string[] => text.match(/[^ \t-\r]+/g) ?? [];

export const withoutBom = (text: string): string => text.replace(/^\uFEFF+/, '');
