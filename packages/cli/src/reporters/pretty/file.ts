import type { BlockResult, RunResult } from 'rolecall/engine/results';
import type { FileReport } from '../../results/report.js';
import { oneLine } from '../../visible.js';
import { fileFailed, fileFailures, isFlaky, ownerNames, runFailed, runFailures } from '../failures.js';
import { noTotals, countStatuses } from '../totals.js';
import { duration } from './duration.js';
import { mark, paintTotals, type Palette } from './palette.js';
import { indent, printed } from './printed.js';
import { replacement } from './replacements.js';

/** A block that is quicker than this, in milliseconds, does not show its time. */
const SLOW = 100;

function heading(file: FileReport, paint: Palette): string {
  const totals = noTotals();
  for (const run of file.runs) countStatuses(run.blocks, totals);
  const status = fileFailed(file) ? 'fail' : totals.pass + totals.todo === 0 ? 'skip' : 'pass';
  const error = status === 'fail' && totals.fail === 0 ? paint.red('error') : '';
  const counts = [error, paintTotals(totals, paint)].filter(Boolean).join(paint.dim(', '));
  const parts = [oneLine(file.file), counts, file.duration > 0 ? paint.dim(duration(file.duration)) : ''];
  return `${mark(status, paint)} ${parts.filter(Boolean).join('  ')}`;
}

function blockLine(block: BlockResult, name: string, paint: Palette): string {
  const label = { pass: '', fail: '', skip: 'skipped', todo: 'known failure' }[block.status];
  const parts = [
    block.status === 'fail' ? paint.red(oneLine(name)) : oneLine(name),
    isFlaky(block) ? paint.yellow('flaky') : '',
    paint.dim(oneLine([label, block.reason].filter(Boolean).join(': '))),
    block.duration >= SLOW ? paint.dim(duration(block.duration)) : '',
  ];
  return `${mark(block.status, paint)} ${parts.filter(Boolean).join('  ')}`;
}

/** The output of whatever failed is left for the account of that failure. */
const runOutput = (run: RunResult): string | undefined =>
  run.output && runFailures(run).length === 0 ? run.output : undefined;

function tree(file: FileReport, run: RunResult, paint: Palette): string[] {
  const blocks = run.blocks.flatMap((block) => {
    const line = blockLine(block, block.name, paint);
    if (block.status === 'fail') return line;
    const notes = printed(block.notes?.map((note) => note.text).join('\n'), paint);
    return [line, ...indent([...notes, ...printed(block.output, paint)])];
  });
  const lines = [...printed(runOutput(run), paint), ...blocks];
  if (run.description === file.file) return lines;
  return [`${mark(runFailed(run) ? 'fail' : 'pass', paint)} ${oneLine(run.description)}`, ...indent(lines)];
}

/** Only the blocks that printed something. */
function brief(file: FileReport, run: RunResult, paint: Palette): string[] {
  const output = runOutput(run);
  const own = output ? [paint.dim(oneLine(run.description)), ...indent(printed(output, paint))] : [];
  const blocks = run.blocks
    .filter((block) => block.output && block.status !== 'fail')
    .flatMap((block) => [
      blockLine(block, ownerNames({ file, run, block }).slice(1).join(' > '), paint),
      ...indent(printed(block.output, paint)),
    ]);
  return [...own, ...blocks];
}

/** What is shown as soon as a file ends. */
export function fileLines(file: FileReport, verbose: boolean, paint: Palette): string[] {
  const output = fileFailures(file).length === 0 ? printed(file.output, paint) : [];
  const runs = file.runs.flatMap((run) => (verbose ? tree : brief)(file, run, paint));
  const replaced = verbose && file.replaced ? [paint.dim(`new worker: ${replacement(file.replaced)}`)] : [];
  return [heading(file, paint), ...indent([...output, ...runs, ...replaced])];
}
