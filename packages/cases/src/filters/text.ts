// Stock filters that make text from text.
import { platform } from 'rolecall/engine/host';
import { fromBase64, toBase64, utf8Of } from '../platform/bytes.js';
import { readBeside } from '../platform/files.js';
import { trimEnd } from '../spec/blanks.js';
import { unescapeArgument, unescapeText } from './escapes.js';
import { asText, type Filter, onlyItem, single } from './filter.js';

export const chomp = (text: string): string => (text.endsWith('\n') ? text.slice(0, -1) : text);

function trimLines(text: string): string {
  const lastOfBlankLines = text.lastIndexOf('\n', text.search(/[^ \t\n]|$/));
  const rest = text.slice(lastOfBlankLines + 1);
  const end = rest.indexOf('\n', trimEnd(rest).length);
  return end < 0 ? rest : rest.slice(0, end + 1);
}

const chop = (text: string): string =>
  text.slice(0, (text.codePointAt(text.length - 2) ?? 0) > 0xffff ? -2 : -1);

/** Tidying leaves data alone, so that it can be applied to every section. */
const tidying =
  (change: (text: string) => string): Filter =>
  ({ items, list }) => ({
    items: items.map((item) => (typeof item === 'string' ? change(item) : item)),
    list,
  });

const eachText =
  (change: (text: string, argument: string) => string): Filter =>
  ({ items, list }, argument) => {
    const unescaped = unescapeArgument(argument);
    return { items: items.map((item) => change(asText(item), unescaped)), list };
  };

export const TEXT_FILTERS: Record<string, Filter> = {
  norm: tidying((text) => text.replace(/\r\n?/g, '\n')),
  trim: tidying(trimLines),
  chomp: tidying(chomp),
  unchomp: eachText((text) => `${text}\n`),
  chop: eachText(chop),
  append: eachText((text, suffix) => text + suffix),
  prepend: eachText((text, prefix) => prefix + text),
  escape: (input) => single(unescapeText(asText(onlyItem(input)))),

  base64_encode(input) {
    const value = onlyItem(input);
    const bytes = platform.values.isUint8Array(value) ? value : utf8Of(asText(value));
    return single(toBase64(bytes).replace(/.{1,76}/g, '$&\n'));
  },

  base64_decode: (input) => single(fromBase64(asText(onlyItem(input)))),
  read_file: (input, _, file) => single(readBeside(file, chomp(asText(onlyItem(input))))),
};
