import type { BlockResult, Status } from 'rolecall/engine/results';
import type { Report } from '../../results/report.js';
import { oneLine } from '../../visible.js';
import { headline } from '../failure-text.js';
import { blockFailures, ownerNames, failureGroups } from '../failures.js';
import { phrases, countStatuses } from '../totals.js';
import { tables, type Table } from './tables.js';
import { overall, STATUS_WORDS } from './words.js';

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

function reasonOf(block: BlockResult): string | undefined {
  const [first] = block.status === 'fail' ? blockFailures(block) : [];
  return first ? headline(first) : block.reason;
}

function table({ columns, groups }: Table): string[] {
  // Reasons go below the table, each once, so that its columns stay narrow enough for a README.
  const reasons = new Map<string, number>();
  function cell(block: BlockResult | undefined): string {
    if (!block) return '';
    const verdict = `${ICONS[block.status]} ${STATUS_WORDS[block.status]}`;
    const reason = reasonOf(block);
    if (!reason) return verdict;
    if (!reasons.has(reason)) reasons.set(reason, reasons.size + 1);
    return `${verdict} <sup>${reasons.get(reason)}</sup>`;
  }

  const lines = [
    line(['Block', ...columns.map(({ title }) => text(title))]),
    line([':--', ...columns.map(() => ':--')]),
  ];
  for (const [role, rows] of groups) {
    if (role) lines.push(line([`<b>${text(role)}</b>`, ...columns.map(() => '')]));
    for (const { name, cells } of rows)
      lines.push(line([text(name), ...columns.map((each) => cell(cells.get(each)))]));
  }
  const totals = columns.map(({ run }) => phrases(countStatuses(run.blocks)).map(([, phrase]) => phrase));
  lines.push(line(['<b>Total</b>', ...totals.map((parts) => parts.join(', '))]), '');
  for (const [reason, number] of reasons) lines.push(`${number}. ${item(reason)}`);
  return reasons.size > 0 ? [...lines, ''] : lines;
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
