// Stock filters that make, rearrange or gather a list.
import { show } from 'rolecall/engine/input';
import { compareBytes, utf8Of } from '../platform/bytes.js';
import { isRecord } from '../records.js';
import { words } from '../spec/blanks.js';
import { unescapeArgument } from './escapes.js';
import { asText, type Filter, listOf, onlyItem, single } from './filter.js';
import { toPattern } from './pattern.js';

/** The order of Perl's sort, which compares UTF-8 bytes. */
function sorted<Item>(items: readonly Item[]): Item[] {
  const keyed = items.map((item) => ({ item, key: utf8Of(asText(item)) }));
  return keyed.toSorted((a, b) => compareBytes(a.key, b.key)).map(({ item }) => item);
}

export const sortedKeys = (record: object): string[] => sorted(Object.keys(record));

const linesOf = (text: string): string[] => text.match(/[^\n]+\n?|\n/g) ?? [];

/** Perl's split: the separator is always a pattern, one space means words, and empty last fields go. */
function split(text: string, separator: string): string[] {
  if (separator === ' ') return words(text);
  const source = /^\/(.*)\/$/s.exec(separator)?.[1];
  let fields: (string | undefined)[];
  if (source === '') fields = Array.from(text);
  else if (source === undefined && /^0?$/.test(separator)) fields = text.split(/[ \t-\r]+/);
  else if ((source ?? separator) === '^') fields = linesOf(text);
  else fields = text.split(toPattern(source ?? separator, ''));
  return fields.slice(0, fields.findLastIndex(Boolean) + 1).map((field) => field ?? '');
}

function countOf(argument = ''): number {
  if (/^\d*$/.test(argument)) return Number(argument) || 1;
  throw new Error('its argument must be a count, such as 3.');
}

function rangeOf(argument = ''): [start: number, end: number] {
  const [, first, last = first] = /^(\d+)(?:,(\d+))?$/.exec(argument) ?? [];
  if (Number(first) <= Number(last)) return [Number(first), Number(last) + 1];
  throw new Error('its argument must be an index from 0, or a first and a last one, such as slice=1,3.');
}

const rearranging =
  (change: (items: readonly unknown[], argument: string | undefined) => unknown[]): Filter =>
  (input, argument) => {
    const items = change(input.items, argument);
    return { items, list: input.list || items.length !== 1 };
  };

export const LIST_FILTERS: Record<string, Filter> = {
  lines: (input) => listOf(linesOf(asText(onlyItem(input)))),
  split: (input, argument) => listOf(split(asText(onlyItem(input)), unescapeArgument(argument))),
  join: ({ items }, argument) => single(items.map(asText).join(unescapeArgument(argument))),
  array: ({ items }) => single(items),
  head: rearranging((items, argument) => items.slice(0, countOf(argument))),
  tail: rearranging((items, argument) => items.slice(-countOf(argument))),
  slice: rearranging((items, argument) => items.slice(...rangeOf(argument))),
  sort: rearranging(sorted),
  reverse: rearranging((items) => items.toReversed()),

  hash({ items }) {
    const keys = items.filter((_, index) => index % 2 === 0);
    return single(Object.fromEntries(keys.map((key, index) => [asText(key), items[index * 2 + 1]])));
  },

  flatten(input) {
    const value = onlyItem(input);
    if (Array.isArray(value)) return listOf(value);
    if (isRecord(value)) return listOf(sortedKeys(value).flatMap((key) => [key, value[key]]));
    throw new Error(`it needs an array or a plain object, and got ${show(value)}.`);
  },
};
