import { createReadStream, existsSync } from 'node:fs';
import { isatty } from 'node:tty';
import { writeFully } from 'rolecall/engine/process';
import { isSavedCoverage } from '../coverage/is-saved.js';
import { glob } from '../discovery/glob.js';
import type { Flags } from '../options/flags.js';
import { flagOf, UsageError, type Options } from '../options/table.js';
import type { Report } from '../results/report.js';
import { readResults } from '../saved/index.js';
import { destinationsOf } from './destinations.js';
import { Outputs } from './outputs.js';

const APPLICABLE = new Set(['files', 'reporter', 'verbose', 'coverage', 'config']);

function sourcesOf(names: readonly string[]): string[] {
  if (names.length === 0 && isatty(0))
    throw new UsageError('rolecall report needs files of saved TAP or JSON, or a pipe to read from.');
  return (names.length === 0 ? ['-'] : names).flatMap((name) => {
    if (name === '-' || existsSync(name)) return name;
    const matches = glob(name).sort();
    // What matches nothing is read all the same, and so is reported as a failure.
    return matches.length > 0 ? matches : name;
  });
}

/** `rolecall report`: merges saved results and feeds them to the reporters. Returns whether all passed. */
export async function report(flags: Flags, options: Options): Promise<boolean> {
  const misplaced = Object.keys(flags).find((key) => !APPLICABLE.has(key));
  if (misplaced)
    throw new UsageError(
      `${flagOf(misplaced)} has no meaning for "rolecall report", which takes --reporter and --verbose.`,
    );
  destinationsOf(options);

  const sources = sourcesOf(flags.files ?? []);
  const coverage = sources.filter((name) => name !== '-' && isSavedCoverage(name));
  if (flags.coverage && coverage.length === 0)
    throw new UsageError(
      'rolecall report --coverage was given no coverage. Name the coverage/coverage-final.json of each shard.',
    );

  const parts: Report[] = [];
  for (const name of sources.filter((each) => !coverage.includes(each))) {
    parts.push(
      await readResults(
        name === '-' ? process.stdin : createReadStream(name),
        name === '-' ? 'stdin' : name,
        process.cwd(),
      ),
    );
  }
  const files = parts.flatMap((part) => part.files);
  const seed = parts[0]?.seed;
  // Only now, since a reporter may write over a file that was read.
  const outputs = await Outputs.open(options, []);
  outputs.start(files.map(({ file }) => file));
  for (const file of files) outputs.file(file);
  const merged: Report = {
    ok: parts.every(({ ok }) => ok),
    files,
    errors: parts.flatMap(({ errors }) => errors),
    duration: parts.reduce((sum, { duration }) => sum + duration, 0),
    ...(seed !== undefined && parts.every((part) => part.seed === seed) && { seed }),
  };
  const table =
    coverage.length > 0 &&
    flags.coverage !== false &&
    (await import('./coverage.js')).reportMerged(merged, coverage, options);
  const ok = await outputs.end(merged);
  if (table) writeFully(outputs.textFd, table);
  return ok;
}
