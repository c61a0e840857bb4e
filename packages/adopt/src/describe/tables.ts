// The rows of `.each` and `.for`, and the titles that they give.
import { show } from '../engine.js';

/** Reads an array of rows, or a tagged template whose first line names the columns. */
export function readRows(call: string, table: unknown, cells: readonly unknown[]): readonly unknown[] {
  if (!Array.isArray(table)) throw new TypeError(`${call} takes an array of rows, and got ${show(table)}.`);
  if (!('raw' in table)) return table;
  const columns = String(table[0])
    .split('|')
    .map((heading) => heading.trim());
  if (cells.length % columns.length !== 0)
    throw new TypeError(
      `${call} has ${columns.length} columns, which its ${cells.length} values do not fill.`,
    );
  return Array.from({ length: cells.length / columns.length }, (_, row) =>
    Object.fromEntries(columns.map((name, column) => [name, cells[row * columns.length + column]])),
  );
}

const oneLine = (value: unknown): string => show(value).replace(/\s*\n\s*/g, ' ');
const plain = (value: unknown): string => (Object(value) === value ? oneLine(value) : String(value));

function formatted(placeholder: string, value: unknown): string {
  if (placeholder === '%s' || typeof value === 'bigint' || typeof value === 'symbol') return plain(value);
  if (placeholder === '%d' || placeholder === '%f') return String(Number(value));
  if (placeholder === '%i') return String(Math.trunc(Number(value)));
  return placeholder === '%j' ? String(JSON.stringify(value)) : oneLine(value);
}

/** Fills in printf placeholders from `values` in turn, and `$name.path` from the first of them. */
export function rowTitle(template: string, values: readonly unknown[], index: number): string {
  let next = 0;
  return template.replace(/%[sdifjoOp#$%]|\$#|\$\w+(?:\.\w+)*/g, (placeholder) => {
    if (placeholder === '%%') return '%';
    if (placeholder === '%#' || placeholder === '$#') return String(index);
    if (placeholder === '%$') return String(index + 1);
    if (placeholder.startsWith('%'))
      return next < values.length ? formatted(placeholder, values[next++]) : placeholder;
    const path = placeholder.slice(1).split('.');
    const source = [values[0], values].find((row) => Object(row) === row && path[0]! in Object(row));
    return source ? plain(path.reduce<unknown>((value, key) => Object(value)[key], source)) : placeholder;
  });
}
