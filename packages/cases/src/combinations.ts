import { show } from 'rolecall/engine/input';
import { inspect } from './platform/inspect.js';
import { isRecord, setKey } from './records.js';
import { type RowMetadata, withMetadata } from './row.js';

const MAX_ROWS = 1_000_000;
const MAX_LABEL = 40;

/** Anything. As a constraint it keeps `['a', 'b']` literal, where `const` would make nested arrays readonly. */
type Value = string | number | bigint | boolean | symbol | object | null | undefined;

/** A list of values, or an object of labelled ones. */
type Choices<Item> = readonly Item[] | { readonly [label: string]: Item } | object;

/** One row of `combinations(axes)`: a value from each axis. */
export type Combination<Axes> = {
  -readonly [Key in keyof Axes]: Axes[Key] extends readonly (infer Item)[]
    ? Item
    : Axes[Key][keyof Axes[Key]];
};

interface Axis {
  key: string;
  values: readonly unknown[];
  labels?: readonly string[];
  /** How many rows in a run share one value of this axis. */
  stride: number;
}

function labelOfValue(value: unknown): string {
  if (typeof value === 'function' && value.name) return value.name;
  const bare = typeof value === 'string' && /^[^\s\p{C}](?:[^\p{C}]*[^\s\p{C}])?$/u.test(value.slice(0, 200));
  const text = bare
    ? value
    : inspect(value, {
        depth: 1,
        compact: true,
        breakLength: Infinity,
        maxArrayLength: 20,
        maxStringLength: 80,
      });
  const characters = Array.from(text.slice(0, 200).split('\n', 1)[0] ?? '');
  return characters.slice(0, MAX_LABEL).join('') + (characters.length > MAX_LABEL ? '…' : '');
}

const indexOn = (axis: Axis, row: number): number => Math.floor(row / axis.stride) % axis.values.length;

/** Works its labels out on demand, so that a million rows hold no strings. */
class CombinationLabels implements RowMetadata {
  readonly #axes: readonly Axis[];
  readonly #row: number;

  constructor(axes: readonly Axis[], row: number) {
    this.#axes = axes;
    this.#row = row;
  }

  #labelOn(axis: Axis): string {
    axis.labels ??= Array.from(axis.values, labelOfValue);
    return axis.labels[indexOn(axis, this.#row)] ?? '';
  }

  get label(): string {
    return this.#axes.map((axis) => `${axis.key}=${this.#labelOn(axis)}`).join(', ');
  }

  get labels(): ReadonlyMap<string, string> {
    return new Map(this.#axes.map((axis) => [axis.key, this.#labelOn(axis)]));
  }
}

function toAxis([key, choices]: [string, unknown]): Axis {
  if (!Array.isArray(choices) && !isRecord(choices)) {
    throw new TypeError(
      `combinations(): "${key}" is ${show(choices)}.\nGive an array of values, or an object of labelled values.`,
    );
  }
  const axis = Array.isArray(choices)
    ? { key, values: choices, stride: 1 }
    : { key, values: Object.values(choices), labels: Object.keys(choices), stride: 1 };
  if (axis.values.length > 0) return axis;
  throw new RangeError(
    `combinations(): "${key}" has no values, so there would be no rows and nothing would be tested.\n` +
      'Give it a value, or remove it.',
  );
}

/**
 * Every way to take one value from each axis, with the last axis changing fastest. An array's values label
 * themselves, and an object's are labelled by their keys. It refuses more than 1,000,000 rows.
 *
 * @example
 * const rows = combinations({ n: [1, 2], s: { empty: '', long: 'x'.repeat(1000) } });
 * Suite.each(rows, 'fits', (self, t, { n, s }) => t.ok(fits(n, s))); // fits (n=1, s=empty), …
 * for (const row of rows) runMe(Other, labelOf(row), row);
 */
export function combinations<Axes extends { readonly [axis: string]: Choices<Item> }, Item extends Value>(
  axes: Axes,
): Combination<Axes>[] {
  if (!isRecord(axes) || Object.keys(axes).length === 0) {
    throw new TypeError(
      `combinations() needs an object with at least one axis, such as { size: [1, 2] }, and got ${show(axes)}.`,
    );
  }
  const list = Object.entries(axes).map(toAxis);
  const total = list.reduce((product, axis) => product * BigInt(axis.values.length), 1n);
  if (total > MAX_ROWS) {
    const sizes = list.map((axis) => `${axis.key}: ${axis.values.length}`).join(', ');
    throw new RangeError(
      `combinations() would make ${total.toLocaleString('en-US')} rows (${sizes}), and the limit is 1,000,000.\n` +
        'Use fewer values, or vary the axes in separate calls.',
    );
  }

  let stride = Number(total);
  for (const axis of list) {
    axis.stride = stride /= axis.values.length;
    // Labels come later, and must not follow changes to the caller's array.
    axis.values = Array.from(axis.values);
  }
  return Array.from({ length: Number(total) }, (_, index) => {
    const row: Record<string, unknown> = {};
    for (const axis of list) setKey(row, axis.key, axis.values[indexOn(axis, index)]);
    return withMetadata(row, new CombinationLabels(list, index)) as Combination<Axes>;
  });
}
