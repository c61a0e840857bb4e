import { show } from 'rolecall/engine/input';

/** Where `.each` looks for what a row's own fields cannot say. Shared by every copy of rolecall. */
const ROW = Symbol.for('rolecall.row.v1');

export interface RowMetadata {
  readonly label: string;
  readonly skip?: string | undefined;
  readonly only?: boolean | undefined;
  readonly at?: { file: string; line: number; column: number } | undefined;
  /** The label of each value of a combination. */
  readonly labels?: ReadonlyMap<string, string>;
}

/** The metadata is not enumerable, so the row still serves as the arguments of `runMe`. */
export function withMetadata<Row extends object>(row: Row, value: RowMetadata): Row {
  return Object.defineProperty(row, ROW, { value });
}

/**
 * The label of a row from `combinations` or of a spec block. With `key`, the label of one of a row's values.
 *
 * @example
 * const [row] = combinations({ n: [1], s: { long: 'x'.repeat(1000) } });
 * labelOf(row); // 'n=1, s=long'
 * labelOf(row, 's'); // 'long'
 */
export function labelOf<Row extends object>(row: Row, key?: keyof Row & string): string {
  const metadata = (row as { [ROW]?: RowMetadata } | undefined)?.[ROW];
  if (!metadata) {
    throw new TypeError(
      `labelOf() needs a row from combinations() or a spec block, and got ${show(row)}.\n` +
        'A copy such as { ...row } has no labels: pass the row itself.',
    );
  }
  if (key === undefined) return metadata.label;
  const { labels } = metadata;
  const label = labels?.get(key);
  if (label !== undefined) return label;
  throw new TypeError(
    `labelOf(): the row "${metadata.label}" has no labelled value ${show(key)}.\n` +
      (labels ? `Ask for one of: ${[...labels.keys()].join(', ')}.` : 'Leave out the key.'),
  );
}
