import type { BlockResult, Status } from 'rolecall/engine/results';
import type { Report } from '../../results/report.js';
import { phrases, countStatuses } from '../totals.js';

const STATUS_WORDS: Record<Status, string> = {
  pass: 'pass',
  fail: 'fail',
  skip: 'skip',
  todo: 'known failure',
};

/** What a cell says, and the reason that goes with it. A skip that reads `needs expires` says only that. */
export function verdictOf({ status, reason }: BlockResult): { words: string; reason?: string | undefined } {
  return status === 'skip' && reason && /^needs .{1,40}$/.test(reason)
    ? { words: reason }
    : { words: STATUS_WORDS[status], reason };
}

/** The totals of the whole report, as in `2 failed, 40 passed`. */
export function overall(report: Report): string {
  const totals = countStatuses(report.files.flatMap((file) => file.runs.flatMap((run) => run.blocks)));
  const parts = phrases(totals).map(([, phrase]) => phrase);
  return parts.join(', ') || 'no blocks';
}
