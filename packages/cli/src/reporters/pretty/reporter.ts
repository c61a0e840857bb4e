import type { Progress } from '../../results/report.js';
import { problems } from '../problems.js';
import type { Reporter, ReporterContext } from '../reporter.js';
import { noTotals, tally } from '../totals.js';
import { FailureView } from './failure.js';
import { fileLines } from './file.js';
import { LiveArea, type Standing } from './live.js';
import { palette } from './palette.js';
import { cautions, summary } from './summary.js';

function text(lines: string[]): string {
  const joined = lines.length > 0 ? `${lines.join('\n')}\n` : '';
  if (process.env['GITHUB_ACTIONS'] !== 'true') return joined;
  // The runner obeys a line that starts with `::`, and `##[` anywhere, even in a test's message.
  return joined.replace(/^([^\S\n]*):(?=:)/gm, '$1\\x3a').replaceAll('##[', '#\\x23[');
}

/** For people: a line for each file as it ends, then each failure in full, then the totals. */
export function prettyReporter(context: ReporterContext): Reporter {
  const { write, terminal, verbose } = context;
  const paint = palette(context.colour);
  const live = terminal && process.env['TERM'] !== 'dumb' ? new LiveArea(terminal, paint) : undefined;
  const standing: Standing = { files: 0, done: 0, totals: noTotals() };
  let running: readonly Progress[] = [];
  let ended = false;

  return {
    detailed: false,
    start(files) {
      standing.files = files.length;
    },
    progress(now) {
      running = now;
      if (live && !ended) write(live.erase() + live.draw(running, standing));
    },
    file(file) {
      standing.done++;
      for (const run of file.runs) tally(run.blocks, standing.totals);
      running = running.filter((each) => each.file !== file.file);
      // One write, so that the terminal never shows the moment between erasing and drawing.
      const erased = live?.erase() ?? '';
      const redrawn = live && erased ? live.draw(running, standing) : '';
      write(erased + text(fileLines(file, verbose, paint)) + redrawn);
    },
    end(report) {
      ended = true;
      const all = [...problems(report)];
      const { flaky, warnings } = cautions(report, paint);
      write((live?.erase() ?? '') + (standing.done > 0 ? '\n' : '') + text([...flaky, ...warnings].flat()));
      const view = new FailureView(context, paint);
      all.forEach((problem, index) => {
        const lastOfFile = all[index + 1]?.file !== problem.file;
        write(text(view.problem(problem, `${index + 1}/${all.length}`, lastOfFile)));
      });
      write(text(summary(report, { problems: all, flaky: flaky.length, warnings: warnings.length }, paint)));
    },
  };
}
