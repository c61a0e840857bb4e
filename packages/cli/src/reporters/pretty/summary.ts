import type { Report } from '../../results/report.js';
import { oneLine, readable } from '../../visible.js';
import { fileFailed, isFlaky, ownerNames, type FailureGroup } from '../failures.js';
import { noTotals, plural, countStatuses } from '../totals.js';
import { attemptLines } from './attempts.js';
import { duration } from './duration.js';
import { badge, paintTotals, type Palette } from './palette.js';
import { indent } from './printed.js';
import { commonReplacement } from './replacements.js';

/** What did not fail the command but should not go unseen. */
export function notices(report: Report, paint: Palette): { flaky: string[][]; warnings: string[][] } {
  const flaky: string[][] = [];
  const warnings: string[][] = [];
  for (const file of report.files) {
    for (const warning of file.warnings) {
      const text = indent(readable(warning).trimEnd().split('\n'));
      warnings.push([`${badge('WARN', 'yellow', paint)} ${oneLine(file.file)}`, ...text, '']);
    }
    for (const run of file.runs) {
      for (const block of run.blocks.filter(isFlaky)) {
        const title = ownerNames({ file, run, block }).map(oneLine).join(paint.dim(' > '));
        const attempts = indent(attemptLines(block, 'passed', paint));
        flaky.push([`${badge('FLAKY', 'yellow', paint)} ${title}`, ...attempts, '']);
      }
    }
  }
  return { flaky, warnings };
}

/** The last lines, which are all that many people read. */
export function summary(
  report: Report,
  { groups, flaky, warnings }: { groups: FailureGroup[]; flaky: number; warnings: number },
  paint: Palette,
): string[] {
  const blocks = noTotals();
  const files = noTotals();
  for (const file of report.files) {
    files[fileFailed(file) ? 'fail' : 'pass']++;
    for (const run of file.runs) countStatuses(run.blocks, blocks);
  }
  const errors = groups.filter(({ block }) => !block).reduce((sum, each) => sum + each.failures.length, 0);
  const also = [
    errors > 0 && paint.red(`${plural(errors, 'error')} outside blocks`),
    flaky > 0 && paint.yellow(plural(flaky, 'flaky block')),
    warnings > 0 && paint.yellow(plural(warnings, 'warning')),
  ].filter(Boolean);
  const rows = [
    ['Blocks', paintTotals(blocks, paint) || 'none'],
    ['Files', paintTotals(files, paint) || 'none'],
    ['Also', also.join(paint.dim(', '))],
    ['Speed', commonReplacement(report.files) ?? ''],
    ['Order', report.seed === undefined ? '' : `--shuffle=${report.seed}`],
  ] as const;
  const verdict = groups.length > 0 ? badge('FAILED', 'red', paint) : badge('PASSED', 'green', paint);
  return [
    ...rows.filter(([, text]) => text).map(([label, text]) => `${paint.dim(label.padEnd(7))} ${text}`),
    '',
    report.duration > 0 ? `${verdict} ${paint.dim(`in ${duration(report.duration)}`)}` : verdict,
  ];
}
