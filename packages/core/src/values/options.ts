export type DiffStyle = 'unified' | 'table' | 'context' | 'normal';

/** How a failed comparison is shown. */
export interface DiffOptions {
  /** `unified` unless `--diff` or ROLECALL_DIFF says otherwise. */
  style?: DiffStyle;
  /** Unchanged lines around each change; 3 by default. */
  context?: number;
  /** What the two sides are called; `['expected', 'actual']` by default. */
  titles?: readonly [expected: string, actual: string];
}
