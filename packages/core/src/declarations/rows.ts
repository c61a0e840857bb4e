import type { Location } from '../events/results.js';
import { show } from '../values/show.js';

/** Combinations and spec blocks describe themselves under this key, so that a row's own fields stay data. */
const ROW = Symbol.for('rolecall.row.v1');

export interface RowFacts {
  label?: string;
  skip?: string;
  only?: boolean;
  at?: Location;
}

const LONGEST_LABEL = 80;

export function factsOf(row: unknown): RowFacts {
  return (row as { [ROW]?: RowFacts } | null | undefined)?.[ROW] ?? {};
}

function labelOf(row: unknown): string {
  const { description, name } = Object(row) as { description?: unknown; name?: unknown };
  const given = [factsOf(row).label, description, name, row].find(
    (text) => typeof text === 'string' && text !== '',
  );
  if (typeof given === 'string' && given !== row) return given;
  const text = typeof given === 'string' ? given : show(row).replace(/\s*\n\s*/g, ' ');
  return text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1).toWellFormed()}…` : text;
}

export function rowName(name: string, row: unknown): string {
  return name === '' ? labelOf(row) : `${name} (${labelOf(row)})`;
}

/** Returns a function that adds ` #2`, ` #3` and so on to a name that it has given out before. */
export function numbering(suffix = (count: number): string => `#${count}`): (name: string) => string {
  const counts = new Map<string, number>();
  return (name) => {
    let count = counts.get(name) ?? 1;
    let unique = name;
    while (counts.has(unique)) unique = `${name} ${suffix(++count)}`;
    counts.set(unique, 1).set(name, count);
    return unique;
  };
}
