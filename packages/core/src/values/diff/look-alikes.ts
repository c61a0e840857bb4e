import { EMOJI, escapeCharacter, escapeInvisible, lazyPattern } from '../escapes.js';

/** The common doubles that Unicode normalisation leaves apart: Cyrillic, Greek and typographic marks. */
// prettier-ignore
const DOUBLES: Record<string, string> = {
  A: 'АΑ', B: 'ВΒ', C: 'СϹ', E: 'ЕΕ', H: 'НΗ', I: 'ІΙӀ', J: 'Ј', K: 'КΚ', M: 'МΜ', N: 'Ν', O: 'ОΟ', P: 'РΡ',
  S: 'Ѕ', T: 'ТΤ', X: 'ХΧ', Y: 'УΥҮ', Z: 'Ζ',
  a: 'аɑα', c: 'с', d: 'ԁ', e: 'е', g: 'ɡ', h: 'һ', i: 'іı', j: 'јϳ', l: 'ӏ', o: 'оοօ', p: 'рρ', q: 'ԛ', s: 'ѕ',
  u: 'υս', v: 'ν', w: 'ԝ', x: 'х×', y: 'у',
  '-': '‐‒–—―−', "'": '‘’‚‛′ʼʹ', '"': '“”„‟', '/': '⁄∕', ':': '∶꞉', '*': '∗', '|': '∣│ǀ', '~': '∼〜', '·': '•∙⋅・',
  '°': '˚',
};

const word = lazyPattern(
  String.raw`${EMOJI}|[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{M}]+|\p{sc=Hangul}+|[^]\p{M}*`,
);
const ignorable = lazyPattern(String.raw`\p{Default_Ignorable_Code_Point}`);
const combining = lazyPattern(String.raw`[\p{M}\u1100-\u11ff]`);

let originals: Map<string, string> | undefined;

/** Texts that a reader could take for each other have the same skeleton. */
export function skeleton(text: string): string {
  const known = (originals ??= new Map(
    Object.entries(DOUBLES).flatMap(([original, doubles]) =>
      [...doubles].map((one) => [one, original] as const),
    ),
  ));
  if (/^[ -~]*$/.test(text)) return text;
  const bare = text.normalize('NFKD').replace(ignorable(), '');
  return [...bare].map((character) => known.get(character) ?? character).join('');
}

const spellOut = (text: string): string =>
  [...text]
    .map((one) => (skeleton(one) !== one || one.search(combining()) === 0 ? escapeCharacter(one) : one))
    .join('');

/** `line`, with the characters spelt out that only seem to be what `partner` has. Other scripts stay readable. */
export function exposeLookAlikes(line: string, partner: string): string {
  if (/^[ -~]*$/.test(line)) return line;
  const words: string[] = line.match(word()) ?? [];
  const others: string[] = partner.match(word()) ?? [];
  const shorter = Math.min(words.length, others.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && words[head] === others[head]) head++;
  while (head + tail < shorter && words.at(-1 - tail) === others.at(-1 - tail)) tail++;

  const rivals = others.slice(head, others.length - tail).map((text) => ({ text, shape: skeleton(text) }));
  // One character can pass for several, as an ellipsis does for three dots.
  const isAllAlike =
    skeleton(words.slice(head, words.length - tail).join('')) === rivals.map(({ shape }) => shape).join('');
  const exposed = words.map((text, at) => {
    if (at < head || at >= words.length - tail) return text;
    const own = skeleton(text);
    const isDouble = isAllAlike
      ? text !== others[at]
      : rivals.some((rival) => rival.shape === own && rival.text !== text);
    return isDouble ? spellOut(text) : text;
  });
  return escapeInvisible(exposed.join(''));
}
