import type { Outcome } from 'rolecall/engine/results';
import type { Report } from '../results/report.js';

function passes(outcome: Outcome): boolean {
  for (const assertion of outcome.assertions) {
    if (assertion.subtest && !passes(assertion.subtest)) assertion.ok = false;
  }
  return outcome.errors.length === 0 && outcome.assertions.every((assertion) => assertion.ok);
}

/** Saved verdicts are claims. This carries each failure up to the top, and never turns one into a pass. */
export function propagateFailures(report: Report): Report {
  for (const file of report.files) {
    for (const run of file.runs) {
      for (const block of run.blocks) if (!passes(block) && block.status !== 'todo') block.status = 'fail';
      if (!passes(run) || run.blocks.some((block) => block.status === 'fail')) run.ok = false;
    }
    if (file.errors.length > 0 || file.bail !== undefined || file.runs.some((run) => !run.ok))
      file.ok = false;
  }
  if (report.errors.length > 0 || report.files.some((file) => !file.ok)) report.ok = false;
  return report;
}
