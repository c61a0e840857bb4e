import type { Status } from 'rolecall/engine/results';
import type { Report } from '../../results/report.js';
import { phrases, countStatuses } from '../totals.js';

export const STATUS_WORDS: Record<Status, string> = {
  pass: 'pass',
  fail: 'fail',
  skip: 'skip',
  todo: 'known failure',
};

/** The totals of the whole report, as in `2 failed, 40 passed`. */
export function overall(report: Report): string {
  const totals = countStatuses(report.files.flatMap((file) => file.runs.flatMap((run) => run.blocks)));
  const parts = phrases(totals).map(([, phrase]) => phrase);
  return parts.join(', ') || 'no blocks';
}
