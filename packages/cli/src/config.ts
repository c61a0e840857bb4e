import type { Config } from './options/config-type.js';
import type { Reporter, ReporterContext } from './reporters/reporter.js';
import type { FileReport, Progress, Report } from './results/report.js';

export type { Config, FileReport, Progress, Report, Reporter, ReporterContext };

/**
 * Types the default export of rolecall.config.ts.
 *
 * @example
 * export default defineConfig({ timeout: 10_000, reporter: ['pretty', 'junit=reports/junit.xml'] });
 */
export function defineConfig(config: Config): Config {
  return config;
}

/**
 * Types the default export of a module that `--reporter ./mine.ts` names. The function is called once for each run.
 *
 * @example
 * export default defineReporter(({ write }) => ({
 *   file: ({ file, ok }) => write(`${ok ? 'pass' : 'FAIL'} ${file}\n`),
 * }));
 */
export function defineReporter(
  create: (context: ReporterContext) => Reporter | Promise<Reporter>,
): (context: ReporterContext) => Reporter | Promise<Reporter> {
  return create;
}
