// Stock filters between text and data.
import type { Document } from 'yaml';
import { inspect } from '../platform/inspect.js';
import { isRecord } from '../records.js';
import { trimEnd } from '../spec/blanks.js';
import { quote } from '../spec/error.js';
import { asText, type Filter, listOf, onlyItem, single } from './filter.js';
import { sortedKeys } from './lists.js';
import { toPattern } from './pattern.js';
import { chomp } from './text.js';

/** The layout of Perl's Data::Dumper, which the expected sections of existing specs are written in. */
function dump(value: unknown, parents: readonly unknown[]): string {
  if (value === undefined || value === null) return 'undef';
  // By the run, since dumping a dump doubles its backslashes, and millions of single matches take a minute.
  if (typeof value === 'string') return `'${value.replace(/\\+/g, '$&$&').replace(/'/g, "\\'")}'`;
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

/** The parser's own check compares every key with every other. */
function checkKeys(document: Document, text: string): void {
  const { isScalar, visit } = require('yaml') as typeof import('yaml');
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value)) {
          const line = text.slice(0, key.range?.[0]).split('\n').length;
          throw new Error(`Map keys must be unique, and line ${line} repeats ${quote(String(key.value))}.`);
        }
        seen.add(key.value);
      }
    },
  });
}

export const DATA_FILTERS: Record<string, Filter> = {
  json: (input) => single(JSON.parse(asText(onlyItem(input)))),
  dumper: ({ items, list }) => ({ items: items.map((item) => `${dump(item, [])}\n`), list }),
  eval: (input) => single(compile(asText(onlyItem(input)))()),

  yaml(input) {
    const { parseAllDocuments } = require('yaml') as typeof import('yaml');
    const text = asText(onlyItem(input));
    const documents = parseAllDocuments(text, { logLevel: 'error', uniqueKeys: false });
    const values = documents.map((document): unknown => {
      if (document.errors[0]) throw document.errors[0];
      checkKeys(document, text);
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
