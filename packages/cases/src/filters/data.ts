// Stock filters between text and data.
import { inspect } from 'node:util';
import { isRecord } from '../records.js';
import { trimEnd } from '../spec/blanks.js';
import { asText, type Filter, listOf, onlyItem, single } from './flow.js';
import { sortedKeys } from './lists.js';
import { toPattern } from './pattern.js';
import { chomp } from './text.js';

/** The layout of Perl's Data::Dumper, which the expected sections of existing specs are written in. */
function dump(value: unknown, parents: readonly unknown[]): string {
  if (value === undefined || value === null) return 'undef';
  if (typeof value === 'string') return `'${value.replace(/\\/g, '\\\\').replace(/'/g, "\\'")}'`;
  if (parents.includes(value)) return '[Circular]';
  if (!Array.isArray(value) && !isRecord(value)) {
    const whole = { depth: null, maxArrayLength: null, maxStringLength: null };
    return inspect(value, { ...whole, sorted: true, compact: true, breakLength: Infinity });
  }
  const path = [...parents, value];
  const [open, close, members] = Array.isArray(value)
    ? ['[', ']', Array.from(value, (item) => dump(item, path))]
    : ['{', '}', sortedKeys(value).map((key) => `${dump(key, path)} => ${dump(value[key], path)}`)];
  if (members.length === 0) return open + close;
  const indent = `\n${'  '.repeat(parents.length)}`;
  return `${open}${members.map((member) => `${indent}  ${member}`).join(',')}${indent}${close}`;
}

/** An expression is tried first, so that `{ a: 1 }` is an object and not a labelled statement. */
function compile(code: string): () => unknown {
  try {
    return new Function(`'use strict'; return (${trimEnd(code).replace(/;$/, '')}\n);`) as () => unknown;
  } catch {
    return new Function(`'use strict'; return eval(${JSON.stringify(code)});`) as () => unknown;
  }
}

export const DATA_FILTERS: Record<string, Filter> = {
  json: (input) => single(JSON.parse(asText(onlyItem(input)))),
  dumper: ({ items, list }) => ({ items: items.map((item) => `${dump(item, [])}\n`), list }),
  eval: (input) => single(compile(asText(onlyItem(input)))()),

  yaml(input) {
    const { parseAllDocuments } = require('yaml') as typeof import('yaml');
    const documents = parseAllDocuments(asText(onlyItem(input)), { logLevel: 'error' });
    const values = documents.map((document): unknown => {
      if (document.errors[0]) throw document.errors[0];
      return document.toJS();
    });
    return values.length > 1 ? listOf(values) : single(values[0] ?? null);
  },

  regexp(input, flags) {
    const text = asText(onlyItem(input));
    const severalLines = text.indexOf('\n') !== text.lastIndexOf('\n');
    return single(severalLines ? toPattern(text, flags ?? 'xism') : toPattern(chomp(text), flags ?? ''));
  },
};
