// The command's side of coverage. Nothing loads this file unless coverage is measured or merged.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { measure, type Measured } from '../coverage/measure.js';
import { merge } from '../coverage/merge.js';
import type { CoverageSettings } from '../coverage/options.js';
import { FOLDER_PREFIX } from '../coverage/recording/index.js';
import { coverageMapOf, writeReports } from '../coverage/reports.js';
import { missedThresholds } from '../coverage/thresholds.js';
import type { Options } from '../options/table.js';
import type { Report } from '../results/report.js';
import type { Selection } from './selection.js';

/** Writes the reports, and adds to `report` whatever fails the command. Returns the text to print. */
function conclude(report: Report, get: () => Measured, settings: CoverageSettings, isWhole: boolean): string {
  const messages: string[] = [];
  let text = '';
  try {
    const { files, problems } = get();
    messages.push(...problems);
    text = writeReports(files, settings.html ?? false);
    if (isWhole) messages.push(...missedThresholds(coverageMapOf(files), settings.thresholds));
    else if (settings.thresholds) text += 'Thresholds were not checked, since only part of the files ran.\n';
  } catch (error) {
    messages.push(`Coverage could not be reported: ${(error as Error).message}`);
  }
  report.errors.push(...messages.map((message) => ({ phase: 'file' as const, message })));
  report.ok &&= messages.length === 0;
  return text;
}

/** The folder in which one run's processes leave their counts. */
export class Coverage {
  readonly #folder = mkdtempSync(join(tmpdir(), FOLDER_PREFIX));
  readonly #remove = (): void => rmSync(this.#folder, { recursive: true, force: true, maxRetries: 2 });
  /** Code from Node's compile cache has no counters. */
  readonly variables = { NODE_V8_COVERAGE: this.#folder, NODE_DISABLE_COMPILE_CACHE: '1' };

  constructor() {
    process.on('exit', this.#remove);
  }

  report(report: Report, { files, chosen }: Selection, options: Options): string {
    const { coverageSettings: settings = {} } = options;
    const testFiles = files.map(({ name }) => name);
    const measured = (): Measured => measure(this.#folder, settings, testFiles);
    const text = conclude(report, measured, settings, chosen.length === files.length);
    process.off('exit', this.#remove);
    this.#remove();
    return text;
  }
}

/** The same for the files of saved coverage that `rolecall report` was given. */
export function reportMerged(report: Report, names: readonly string[], options: Options): string {
  return conclude(report, () => merge(names), options.coverageSettings ?? {}, true);
}
