/** A RegExp made on first use. As a literal, one with Unicode properties would cost time at every start. */
export function lazyPattern(source: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, 'gu'));
}

const PICTURE = String.raw`\p{Extended_Pictographic}[\p{Emoji_Modifier}\ufe0f]?`;
const REGION_FLAG = String.raw`\u{1f3f4}[\u{e0061}-\u{e007a}]{5}\u{e007f}`;

/** The invisible joiners and selectors inside an emoji are part of its picture. */
export const EMOJI = String.raw`${REGION_FLAG}|${PICTURE}(?:\u200d${PICTURE}){0,8}|[\d#*]\ufe0f\u20e3`;

const invisible = lazyPattern(
  String.raw`(${EMOJI})|(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]`,
);

const SHORT: Record<string, string> = { '\t': '\\t', '\r': '\\r', '\n': '\\n' };

export const escapeCharacter = (character: string): string =>
  SHORT[character] ?? `\\u{${character.codePointAt(0)!.toString(16)}}`;

/** Spells out control characters, invisible ones, and every space but the plain one. */
export function escapeInvisible(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return text.replace(invisible(), (found, emoji?: string) => emoji ?? escapeCharacter(found));
}

/** `index`, or the one before if a cut there would split a surrogate pair. */
export const safeBoundary = (text: string, index: number): number =>
  (text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index;
