import type { Reporter, ReporterContext } from './reporter.js';
import { fileFailed, commandFindings } from './problems.js';
import { oneLine } from './visible.js';

/** One point for each file. */
export function tapReporter({ write }: ReporterContext): Reporter {
  return {
    detailed: true,
    end(report) {
      const points = report.files.map((file) => [!fileFailed(file), file.file] as const);
      if (commandFindings(report).length > 0) points.push([false, 'rolecall']);
      write('TAP version 13\n');
      points.forEach(([ok, name], index) =>
        write(`${ok ? 'ok' : 'not ok'} ${index + 1} - ${oneLine(name).replace(/[\\#]/g, '\\$&')}\n`),
      );
      write(`1..${points.length}\n`);
    },
  };
}
