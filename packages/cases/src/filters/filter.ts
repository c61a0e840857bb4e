import { show } from 'rolecall/engine/input';

/**
 * What passes from one filter to the next. As in Perl, a list differs from one value that is an array:
 * `sort` and `chomp` work on the items of a list, and `array` and `flatten` convert between the two.
 */
export interface FilterValue {
  items: readonly unknown[];
  /** A list of one still ends as an array, so a value's type does not depend on how many lines it has. */
  list: boolean;
}

/** `file` is the spec's own. */
export type Filter = (
  input: FilterValue,
  argument: string | undefined,
  file: string | undefined,
) => FilterValue;

export const single = (value: unknown): FilterValue => ({ items: [value], list: false });

export const listOf = (items: readonly unknown[]): FilterValue => ({ items, list: true });

export const valueOf = ({ items, list }: FilterValue): unknown => (list ? items : items[0]);

export function onlyItem({ items }: FilterValue): unknown {
  if (items.length === 1) return items[0];
  throw new Error(`it needs one value, and got a list of ${items.length}. Put "join" or "array" before it.`);
}

export function asText(value: unknown): string {
  if (['string', 'number', 'bigint', 'boolean'].includes(typeof value)) return String(value);
  const remedy = Array.isArray(value) ? ' Put "flatten" before it.' : '';
  throw new Error(`it needs text, and got ${show(value)}.${remedy}`);
}
