// Stock filters that make text from text.
import { isUtf8 } from 'node:buffer';
import { dirname, resolve } from 'node:path';
import { types } from 'node:util';
import { trimEnd } from '../spec/blanks.js';
import { readText } from '../spec/text-file.js';
import { unescapeArgument, unescapeText } from './escapes.js';
import { asText, type Filter, onlyItem, single } from './flow.js';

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
    const bytes = types.isUint8Array(value) ? Buffer.from(value) : Buffer.from(asText(value));
    return single(bytes.toString('base64').replace(/.{1,76}/g, '$&\n'));
  },

  base64_decode(input) {
    const bytes = Buffer.from(asText(onlyItem(input)), 'base64');
    // As text, different bytes would all become U+FFFD and compare equal.
    return single(isUtf8(bytes) ? bytes.toString() : bytes);
  },

  read_file: (input, _, file) =>
    single(readText(resolve(file === undefined ? '.' : dirname(file), chomp(asText(onlyItem(input)))))),
};
