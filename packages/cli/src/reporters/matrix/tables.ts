import type { BlockResult, RunResult } from 'rolecall/engine/results';
import type { FileReport, Report } from '../../results/report.js';
import { webAddress } from '../../results/web-address.js';
import { distinctNames } from '../distinct-names.js';

export interface Column {
  title: string;
  file: FileReport;
  run: RunResult;
}

export interface Row {
  /** Without its nests and role. */
  name: string;
  /** Empty for a block of foreign TAP. */
  role: string;
  nests: readonly string[];
  link?: string | undefined;
  since?: string | undefined;
  /** A run that does not have this block has no entry. */
  cells: Map<Column, BlockResult>;
}

export interface Table {
  columns: Column[];
  rows: Row[];
}

function columnsOf(report: Report): Column[] {
  // Files end in any order, and a page that is kept in a repository should change only with the results.
  const files = report.files.toSorted((a, b) => (a.file < b.file ? -1 : a.file > b.file ? 1 : 0));
  return files.flatMap((file) =>
    file.runs.filter((run) => run.blocks.length > 0).map((run) => ({ title: run.description, file, run })),
  );
}

/** Adds the file to a description that runs of several files share, and a number to what is still ambiguous. */
function entitle(columns: Column[]): void {
  const files = new Map<string, Set<string>>();
  for (const { title, file } of columns) files.set(title, (files.get(title) ?? new Set()).add(file.file));
  const distinct = distinctNames();
  for (const column of columns) {
    const shared = (files.get(column.title)?.size ?? 0) > 1;
    column.title = distinct(shared ? `${column.title} (${column.file.file})` : column.title);
  }
}

/** The runs that have a block in common with `first`, directly or through others. */
function related(first: Column, rowsOf: Map<Column, Row[]>): Set<Column> {
  const found = new Set([first]);
  const visited = new Set<Row>();
  for (const column of found) {
    for (const row of rowsOf.get(column) ?? []) {
      if (visited.has(row)) continue;
      visited.add(row);
      for (const other of row.cells.keys()) found.add(other);
    }
  }
  return found;
}

const without = (prefix: string, text: string): string =>
  text.startsWith(prefix) ? text.slice(prefix.length) : text;

function rowFor({ name, role }: BlockResult, nests: readonly string[] = []): Row {
  const inNest = without(nests.map((nest) => `${nest} > `).join(''), name);
  // A block is called `Role: name` only in the runs where another role has that name too.
  return { name: role ? without(`${role}: `, inNest) : inNest, role, nests, cells: new Map() };
}

/** Blocks against runs. Runs with no block in common get separate tables, not one that is mostly empty. */
export function tables(report: Report): Table[] {
  const columns = columnsOf(report);
  // Of a block that a dying worker took with it only the name and the role are known. Another run may know more.
  const nested = columns.flatMap(({ run }) => run.blocks.filter(({ nests }) => nests));
  const nestsOf = new Map(nested.map(({ role, name, nests }) => [`${role}\n${name}`, nests]));
  const rows = new Map<string, Row>();
  const rowsOf = new Map<Column, Row[]>();
  for (const column of columns) {
    const distinct = distinctNames();
    const own = column.run.blocks.map((block) => {
      const fresh = rowFor(block, block.nests ?? nestsOf.get(`${block.role}\n${block.name}`));
      const key = distinct(JSON.stringify([fresh.nests, fresh.role, fresh.name]));
      const row = rows.get(key) ?? fresh;
      rows.set(key, row);
      row.link ??= webAddress(block.link);
      row.since ??= block.since;
      row.cells.set(column, block);
      return row;
    });
    rowsOf.set(column, own);
  }

  const tableOf = new Map<Column, Table>();
  const placed = new Set<Row>();
  for (const column of columns) {
    const table = tableOf.get(column) ?? { columns: [], rows: [] };
    if (!tableOf.has(column)) for (const member of related(column, rowsOf)) tableOf.set(member, table);
    table.columns.push(column);
    for (const row of rowsOf.get(column) ?? []) {
      if (placed.has(row)) continue;
      placed.add(row);
      table.rows.push(row);
    }
  }
  const all = [...new Set(tableOf.values())];
  for (const table of all) entitle(table.columns);
  return all;
}
