import type { BlockResult, Status } from 'rolecall/engine/results';
import type { Report } from '../../results/report.js';
import { markup, oneLine } from '../../visible.js';
import { headline } from '../failure-text.js';
import { blockFailures, ownerNames, failureGroups } from '../failures.js';
import { phrases, plural } from '../totals.js';
import { groupsOf, totalsOf } from './groups.js';
import { capabilitiesOf, pinsOf } from './profiles.js';
import { tables, type Column, type Row, type Table } from './tables.js';
import { overall, verdictOf } from './words.js';

const ICONS: Record<Status, string> = { pass: '✅', fail: '❌', skip: '➖', todo: '⚠️' };

/**
 * Escapes whatever could start markup, a link, an emoji or a formula, or end a cell. Renderers differ on a
 * backslash before `|` and `<`, and agree on character references. Nothing but a comment in the middle stops
 * GitHub from making a link of an address.
 */
function text(raw: string): string {
  return oneLine(raw)
    .replace(/[`*_[\]~$#]|([&<|\\]|^\s|\s$)/g, (character, disputed?: string) =>
      disputed ? `&#${character.charCodeAt(0)};` : `\\${character}`,
    )
    .replace(/:(?=\S)|@|www(?=\.)/gi, '$&<!---->');
}

/** Such a line starts a list or a quotation even as the first thing in a list item. */
const item = (raw: string): string => text(raw).replace(/^[-+=>]|(?<=^\d{1,9})[.)]/, '\\$&');

const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;

const bold = (raw: string): string => `<b>${text(raw)}</b>`;

/** Spells out what would end the address or the cell, and an ampersand that would start a character reference. */
const address = (link: string): string =>
  link
    .replace(
      /[\s()<>|\\`]/g,
      (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
    )
    .replace(/&(?=#?\w+;)/g, '&amp;');

function label({ name, link, since }: Row): string {
  const linked = link ? `[${text(name)}](${address(link)})` : text(name);
  return since === undefined ? linked : `${linked} <sub>since ${text(since)}</sub>`;
}

function profileLines(columns: readonly Column[]): string[] {
  const capabilities = capabilitiesOf(columns).map(([capability, answers]) =>
    line([text(capability), ...answers.map((has) => (has === undefined ? '' : has ? '✅ yes' : '➖ no'))]),
  );
  const pins = pinsOf(columns).map(([role, revisions]) =>
    line([text(role), ...revisions.map((pin) => text(pin ?? 'none'))]),
  );
  return Object.entries({ Capabilities: capabilities, 'Pinned revisions': pins }).flatMap(([title, lines]) =>
    lines.length > 0 ? [line([bold(title), ...columns.map(() => '')]), ...lines] : [],
  );
}

function table({ columns, rows: all }: Table): string[] {
  // Reasons go below the table, each once, so that its columns stay narrow enough for a README.
  const reasons = new Map<string, number>();
  function cell(block: BlockResult | undefined): string {
    if (!block) return '';
    const { words, reason: given } = verdictOf(block);
    const verdict = `${ICONS[block.status]} ${text(words)}`;
    const reason = block.status === 'fail' ? headline(blockFailures(block)[0]!) : given;
    if (!reason) return verdict;
    if (!reasons.has(reason)) reasons.set(reason, reasons.size + 1);
    return `${verdict} <sup>${reasons.get(reason)}</sup>`;
  }
  const blockLine = (row: Row): string =>
    line([label(row), ...columns.map((each) => cell(row.cells.get(each)))]);
  function totalLine(title: string, rows: readonly Row[]): string {
    const totals = columns.map((column) => phrases(totalsOf(rows, column)).map(([, phrase]) => phrase));
    return line([bold(title), ...totals.map((parts) => parts.join(', '))]);
  }

  const head = [
    line(['Block', ...columns.map(({ title }) => text(title))]),
    line([':--', ...columns.map(() => ':--')]),
  ];
  const groups = groupsOf(all);
  const body = groups.flatMap(({ title, counted, rows, folded }) => [
    ...(title ? [totalLine(title, counted)] : []),
    ...rows.filter((row) => !folded.has(row)).map(blockLine),
  ]);
  // Rows cannot be folded inside a table, so they get tables of their own.
  const folds = groups.flatMap(({ title, folded }) => {
    if (folded.size === 0) return [];
    const summary = `${title && `${markup(oneLine(title))}: `}${plural(folded.size, 'block')} passed in every run`;
    return [
      `<details><summary>${summary}</summary>`,
      '',
      ...head,
      ...[...folded].map(blockLine),
      '',
      '</details>',
      '',
    ];
  });
  const notes = [...reasons].map(([reason, number]) => `${number}. ${item(reason)}`);
  return [
    ...head,
    ...profileLines(columns),
    ...body,
    totalLine('Total', all),
    '',
    ...(notes.length > 0 ? [...notes, ''] : []),
    ...folds,
  ];
}

/** For a README. It holds no time and no stack, so it changes only when a result does. */
export function markdownMatrix(report: Report): string {
  const all = [...failureGroups(report)];
  const errors = all
    .filter(({ block }) => !block)
    .flatMap((group) =>
      group.failures.map((failure) => `- ${item(`${ownerNames(group).join(' > ')}: ${headline(failure)}`)}`),
    );
  return [
    `**${all.length > 0 ? 'Failed' : 'Passed'}:** ${overall(report)}.`,
    '',
    ...tables(report).flatMap(table),
    ...(errors.length > 0 ? ['**Errors outside blocks**', '', ...errors, ''] : []),
  ].join('\n');
}
