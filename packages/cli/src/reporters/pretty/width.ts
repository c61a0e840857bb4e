/** How many cells of a terminal a line takes. */
export function width(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return (require('string-width') as typeof import('string-width')).default(text);
}

/** Cuts the end off a line that is wider than `columns`. */
export function fit(text: string, columns: number): string {
  if (text.length * 2 <= columns || (text.length <= columns * 4 && width(text) <= columns)) return text;
  let kept = '';
  let used = 1;
  for (const character of text.slice(0, Math.max(0, columns * 4))) {
    // A variation selector takes no cell itself, but can make the character before it a wide emoji.
    used += character === '\ufe0f' ? 1 : width(character);
    if (used > columns) break;
    kept += character;
  }
  return `${kept}…`;
}
