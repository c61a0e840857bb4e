import type { Progress } from '../../results/report.js';
import { withoutWorkflowCommands } from '../../visible.js';
import { failureGroups } from '../failures.js';
import type { BuiltInReporter, BuiltInContext } from '../reporter.js';
import { noTotals, countStatuses } from '../totals.js';
import { FailureView } from './failure.js';
import { fileLines } from './file.js';
import { LiveArea, type Overall } from './live.js';
import { palette } from './palette.js';
import { withoutRepeats } from './repeats.js';
import { notices, summary } from './summary.js';

const text = (lines: string[]): string =>
  lines.length > 0 ? withoutWorkflowCommands(`${lines.join('\n')}\n`) : '';

/** For people: a line for each file as it ends, then each failure in full, then the totals. */
export function prettyReporter(context: BuiltInContext): BuiltInReporter {
  const { write, terminal, verbose } = context;
  const paint = palette(context.colour);
  const live = terminal && process.env['TERM'] !== 'dumb' ? new LiveArea(terminal, paint) : undefined;
  const overall: Overall = { files: 0, done: 0, totals: noTotals() };
  let running: readonly Progress[] = [];
  let ended = false;

  return {
    detailed: false,
    start(files) {
      overall.files = files.length;
    },
    progress(now) {
      running = now;
      if (live && !ended) write(live.erase() + live.draw(running, overall));
    },
    file(file) {
      overall.done++;
      for (const run of file.runs) countStatuses(run.blocks, overall.totals);
      running = running.filter((each) => each.file !== file.file);
      // One write, so that the terminal never shows the moment between erasing and drawing.
      const erased = live?.erase() ?? '';
      const redrawn = live && erased ? live.draw(running, overall) : '';
      write(erased + text(fileLines(file, verbose, paint)) + redrawn);
    },
    end(report) {
      ended = true;
      const all = [...failureGroups(report)];
      const { flaky, warnings } = notices(report, paint);
      write((live?.erase() ?? '') + (overall.done > 0 ? '\n' : '') + text([...flaky, ...warnings].flat()));
      const view = new FailureView(context, paint);
      const shown = verbose ? all.map((group) => ({ group, repeats: 0 })) : withoutRepeats(all);
      shown.forEach((failure, index) => {
        const lastOfFile = shown[index + 1]?.group.file !== failure.group.file;
        write(text(view.group(failure, `${index + 1}/${shown.length}`, lastOfFile)));
      });
      write(text(summary(report, { groups: all, flaky: flaky.length, warnings: warnings.length }, paint)));
    },
  };
}
