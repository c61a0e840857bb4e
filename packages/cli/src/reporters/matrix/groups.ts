import { isFlaky } from '../failures.js';
import { countStatuses, type Totals } from '../totals.js';
import type { Column, Row } from './tables.js';

/** So many rows fit on a screen or two, and are shown as they are. */
const FEW_ROWS = 50;
/** Among more passes than this, what did not pass is hard to find. */
const FEW_PASSES = 20;

/** The blocks of one role in one nest, or the heading of a nest that holds several such groups. */
export interface Group {
  /** Such as `Store` or `source > Store`. It is empty for foreign TAP. */
  title: string;
  /** What its totals count: its rows, or all that are in the nest. */
  counted: readonly Row[];
  rows: readonly Row[];
  /** The rows that start hidden. */
  folded: ReadonlySet<Row>;
}

export const totalsOf = (rows: readonly Row[], column: Column): Totals =>
  countStatuses(rows.flatMap(({ cells }) => cells.get(column) ?? []));

const passedEverywhere = ({ cells }: Row): boolean =>
  [...cells.values()].every((block) => block.status === 'pass' && !isFlaky(block));

/** A role in which everything passed, or else the passes of a role that has many, as an adopted suite does. */
function foldable(rows: readonly Row[]): Row[] {
  const passed = rows.filter(passedEverywhere);
  return passed.length === rows.length || passed.length > FEW_PASSES ? passed : [];
}

/** The rows of each role and each nest that is directly in `depth` nests, in the order in which they first appear. */
function split(rows: readonly Row[], depth: number): Row[][] {
  const parts = new Map<string, Row[]>();
  for (const row of rows) {
    const key = row.nests.length > depth ? `nest ${row.nests[depth]}` : `role ${row.role}`;
    if (!parts.has(key)) parts.set(key, []);
    parts.get(key)!.push(row);
  }
  return [...parts.values()];
}

/** A table's rows by nest and role. */
export function groupsOf(all: readonly Row[]): Group[] {
  function groupsIn(rows: readonly Row[], depth: number): Group[] {
    const { nests, role } = rows[0]!;
    if (nests.length === depth) {
      const folded = new Set(all.length > FEW_ROWS ? foldable(rows) : []);
      return [{ title: [...nests, role].join(' > '), counted: rows, rows, folded }];
    }
    const parts = split(rows, depth + 1);
    const inside = parts.flatMap((part) => groupsIn(part, depth + 1));
    const title = nests.slice(0, depth + 1).join(' > ');
    return parts.length === 1 ? inside : [{ title, counted: rows, rows: [], folded: new Set() }, ...inside];
  }
  return split(all, 0).flatMap((part) => groupsIn(part, 0));
}
