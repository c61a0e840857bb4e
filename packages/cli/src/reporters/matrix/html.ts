import type { BlockResult, Status } from 'rolecall/engine/results';
import type { Report } from '../../results/report.js';
import { markup, oneLine, readable } from '../../visible.js';
import { diffLineKind } from '../diff-lines.js';
import { describe } from '../failure-text.js';
import {
  failuresIn,
  type ShownFailure,
  blockFailures,
  isFlaky,
  ownerNames,
  failureGroups,
  runFailures,
  type FailureGroup,
} from '../failures.js';
import type { BuiltInContext } from '../reporter.js';
import { rerunCommand } from '../rerun.js';
import { phrases, plural } from '../totals.js';
import { groupsOf, totalsOf, type Group } from './groups.js';
import { capabilitiesOf, pinsOf } from './profiles.js';
import { STYLE } from './style.js';
import { tables, type Column, type Row, type Table } from './tables.js';
import { overall, verdictOf } from './words.js';

const MARKS: Record<Status, string> = { pass: '✓', fail: '✗', skip: '○', todo: '◇' };

const name = (text: string): string => markup(oneLine(text));

function findingHtml(failure: ShownFailure, cwd: string): string {
  const whole = markup(describe(failure, cwd));
  if (!failure.diff) return `<pre>${whole}</pre>`;
  const lines = failure.diff.trimEnd().split('\n');
  const painted = lines.map(
    (line, index) => `<span class="${diffLineKind(line, index)}">${markup(line)}</span>`,
  );
  return `<pre>${whole.replace(markup(lines.join('\n')), () => painted.join('\n'))}</pre>`;
}

function problemHtml(group: FailureGroup, context: BuiltInContext): string {
  const output = (group.block ?? group.run ?? group.file)?.output;
  const rerun = rerunCommand(group, context);
  return [
    `<h2>${name(ownerNames(group).join(' > '))}</h2>`,
    group.block?.reason ? `<p>${name(group.block.reason)}</p>` : '',
    ...group.failures.map((failure) => findingHtml(failure, context.cwd)),
    output ? `<small>Output</small><pre>${markup(readable(output))}</pre>` : '',
    rerun ? `<small>Rerun</small><pre>${markup(rerun)}</pre>` : '',
  ].join('');
}

const line = (heading: string, cells: string[], kind = ''): string =>
  `<tr${kind && ` class="${kind}"`}>${heading}${cells.join('')}</tr>\n`;

const rowHeading = (html: string): string => `<th scope="row">${html}</th>`;
const groupHeading = (html: string): string => `<th scope="rowgroup">${html}</th>`;

/** The style sheet hides rows while this is closed, since rows cannot be inside it. */
const toggle = (html: string, open: boolean): string =>
  `<details${open ? ' open' : ''}><summary>${html}</summary></details>`;

function totalCells(rows: readonly Row[], columns: readonly Column[]): string[] {
  return columns.map((column) => {
    const parts = phrases(totalsOf(rows, column));
    return `<td>${parts.map(([status, text]) => `<span class="${status}">${text}</span>`).join(' ')}</td>`;
  });
}

function profileBodies(columns: readonly Column[]): string[] {
  const capabilities = capabilitiesOf(columns).map(([capability, answers]) =>
    line(
      rowHeading(name(capability)),
      answers.map((has) =>
        has === undefined ? '<td></td>' : has ? '<td class="pass">✓ yes</td>' : '<td class="skip">○ no</td>',
      ),
    ),
  );
  const pins = pinsOf(columns).map(([role, revisions]) =>
    line(
      rowHeading(name(role)),
      revisions.map((pin) => (pin === undefined ? '<td class="skip">none</td>' : `<td>${name(pin)}</td>`)),
    ),
  );
  const blanks = columns.map(() => '<td></td>');
  return Object.entries({ Capabilities: capabilities, 'Pinned revisions': pins }).flatMap(([title, lines]) =>
    lines.length > 0
      ? `<tbody>\n${line(groupHeading(title), blanks, 'group')}${lines.join('')}</tbody>\n`
      : [],
  );
}

class Page {
  readonly #context: BuiltInContext;
  /** Each opens from a cell. A popover needs no script, so the page works wherever scripts are blocked. */
  readonly popovers: string[] = [];
  /** The blocks that one failed setup stopped share its popover. */
  readonly #ids = new Map<object, string>();

  constructor(context: BuiltInContext) {
    this.#context = context;
  }

  table({ columns, rows }: Table): string {
    const head = columns.map(({ title }) => `<th scope="col">${name(title)}</th>`);
    const bodies = [...profileBodies(columns), ...groupsOf(rows).map((group) => this.#body(group, columns))];
    return (
      `<table>\n<thead>${line('<th scope="col">Block</th>', head)}</thead>\n${bodies.join('')}` +
      `<tfoot>${line(rowHeading('Total'), totalCells(rows, columns))}</tfoot>\n</table>`
    );
  }

  #body({ title, counted, rows, folded }: Group, columns: readonly Column[]): string {
    const totals = totalCells(counted, columns);
    if (rows.length === 0) return `<tbody>${line(groupHeading(name(title)), totals, 'group nest')}</tbody>\n`;
    const whole = title !== '' && folded.size === rows.length;
    const lines = title ? [line(groupHeading(toggle(name(title), !whole)), totals, 'group')] : [];
    if (folded.size > 0 && !whole) {
      const summary = toggle(`${plural(folded.size, 'block')} passed in every run`, false);
      lines.push(line(`<th scope="row" colspan="${columns.length + 1}">${summary}</th>`, [], 'passes'));
    }
    for (const row of rows) {
      const label = row.link
        ? `<a href="${markup(row.link)}" rel="noreferrer">${name(row.name)}</a>`
        : name(row.name);
      const since = row.since === undefined ? '' : ` <small>since ${name(row.since)}</small>`;
      const cells = columns.map((column) => this.#cell(column, row.cells.get(column)));
      lines.push(line(rowHeading(label + since), cells, folded.has(row) && !whole ? 'passed' : ''));
    }
    return `<tbody>\n${lines.join('')}</tbody>\n`;
  }

  #cell(column: Column, block: BlockResult | undefined): string {
    if (!block) return '<td></td>';
    const { words, reason = isFlaky(block) ? 'flaky' : '' } = verdictOf(block);
    const verdict = `${MARKS[block.status]} ${name(words)}`;
    const id = this.#popover(column, block);
    const label = id ? `<button popovertarget="${id}">${verdict}</button>` : verdict;
    return `<td class="${block.status}">${label}${reason && `<small>${name(reason)}</small>`}</td>`;
  }

  #popover({ file, run }: Column, block: BlockResult): string | undefined {
    const own = failuresIn(block);
    if (block.status !== 'fail' && (block.status !== 'todo' || own.length === 0)) return undefined;
    const ofRun = own.length === 0 ? runFailures(run) : [];
    const group: FailureGroup =
      ofRun.length > 0
        ? { file, run, failures: ofRun }
        : { file, run, block, failures: blockFailures(block) };
    const owner = group.block ?? run;
    let id = this.#ids.get(owner);
    if (id === undefined) {
      this.#ids.set(owner, (id = `failure-${this.#ids.size + 1}`));
      const close = `<button popovertarget="${id}" popovertargetaction="hide" aria-label="Close">✕</button>`;
      this.popovers.push(`<div id="${id}" popover>${close}${problemHtml(group, this.#context)}</div>`);
    }
    return id;
  }
}

/** One page that loads nothing and runs nothing. */
export function htmlMatrix(report: Report, context: BuiltInContext): string {
  const all = [...failureGroups(report)];
  const errors = all.filter(({ block }) => !block).map((group) => problemHtml(group, context));
  const verdict = all.length > 0 ? '<b class="fail">Failed:</b>' : '<b class="pass">Passed:</b>';
  const page = new Page(context);
  const body = tables(report).map((table) => page.table(table));
  // A browser's search does not look in hidden rows.
  if (body.some((html) => html.includes('<details>')))
    body.unshift('<label><input type="checkbox" id="unfold"> Show every block</label>');
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<title>Conformance matrix</title>',
    `<style>${STYLE}</style>`,
    '<h1>Conformance matrix</h1>',
    `<p>${verdict} ${overall(report)}.${errors.length > 0 ? ' There were errors outside blocks: see below.' : ''}</p>`,
    ...body,
    ...(errors.length > 0 ? ['<h1>Errors outside blocks</h1>', ...errors] : []),
    ...page.popovers,
    '</html>\n',
  ].join('\n');
}
