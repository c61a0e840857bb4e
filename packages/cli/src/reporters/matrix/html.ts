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
import { phrases, countStatuses } from '../totals.js';
import { STYLE } from './style.js';
import { tables, type Column, type Table } from './tables.js';
import { overall, STATUS_WORDS } from './words.js';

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

class Page {
  readonly #context: BuiltInContext;
  /** Each opens from a cell. A popover needs no script, so the page works wherever scripts are blocked. */
  readonly popovers: string[] = [];
  /** The blocks that one failed setup stopped share its popover. */
  readonly #ids = new Map<object, string>();

  constructor(context: BuiltInContext) {
    this.#context = context;
  }

  table({ columns, groups }: Table): string {
    const head = columns.map(({ title }) => `<th scope="col">${name(title)}</th>`);
    const bodies = [...groups].map(([role, rows]) => {
      const heading = `<tr><th scope="rowgroup" colspan="${columns.length + 1}">${name(role)}</th></tr>\n`;
      const lines = rows.map((row) => {
        const cells = columns.map((column) => this.#cell(column, row.cells.get(column)));
        return `<tr><th scope="row">${name(row.name)}</th>${cells.join('')}</tr>\n`;
      });
      return `<tbody>\n${role ? heading : ''}${lines.join('')}</tbody>\n`;
    });
    const totals = columns.map(({ run }) => {
      const parts = phrases(countStatuses(run.blocks)).map(
        ([status, text]) => `<span class="${status}">${text}</span>`,
      );
      return `<td>${parts.join(' ')}</td>`;
    });
    return (
      `<table>\n<thead><tr><th scope="col">Block</th>${head.join('')}</tr></thead>\n${bodies.join('')}` +
      `<tfoot><tr><th scope="row">Total</th>${totals.join('')}</tr></tfoot>\n</table>`
    );
  }

  #cell(column: Column, block: BlockResult | undefined): string {
    if (!block) return '<td></td>';
    const verdict = `${MARKS[block.status]} ${STATUS_WORDS[block.status]}`;
    const id = this.#popover(column, block);
    const reason = block.reason ?? (isFlaky(block) ? 'flaky' : '');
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
