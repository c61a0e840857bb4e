import { createReadStream } from 'node:fs';
import { discover, type Discovery, type TestFile } from '../discovery/discovery.js';
import { shardOf, type Durations } from '../discovery/shards.js';
import { History } from '../history/history.js';
import { parseShard } from '../options/options.js';
import { UsageError, type Options } from '../options/table.js';

/** The files that were found, and those of them that are to run. */
export interface Selection extends Discovery {
  chosen: readonly TestFile[];
  /** Says why, if --changed or --failed has left files out. */
  explanation?: string | undefined;
  durations: Durations;
  history: History;
}

/** A report that cannot be read is an error: a machine that went on without it would split the files another way. */
async function readTimings(names: readonly string[]): Promise<Map<string, number>> {
  const { readResults } = await import('../saved/index.js');
  const timings = new Map<string, number>();
  for (const name of names) {
    const { files } = await readResults(createReadStream(name), name, process.cwd());
    const unread = files.find(({ file }) => file === name);
    if (unread) {
      const why = unread.errors[0]?.message ?? 'It is not a report of rolecall.';
      throw new UsageError(
        `--timings ${name}: ${why}\nSave one with --reporter json=FILE, or leave out --timings.`,
      );
    }
    for (const { file, duration } of files) timings.set(file, Math.max(duration, timings.get(file) ?? 0));
  }
  return timings;
}

async function narrow(
  files: readonly TestFile[],
  { changed = false, failed }: Options,
  history: History,
): Promise<Pick<Selection, 'chosen' | 'explanation'>> {
  if (changed === false && !failed) return { chosen: files };
  const affected =
    changed !== false &&
    (await import('../history/affected.js')).affectedSince(changed === true ? undefined : changed, history);
  if (history.isEmpty)
    return { chosen: files, explanation: 'No earlier run is on record, so every file runs.' };
  const chosen = files.filter((file) => (affected && affected(file)) || history.failed(file.name));
  const which = affected
    ? `may be affected by the changes since ${changed === true ? 'HEAD' : changed}`
    : 'failed last time';
  return { chosen, explanation: `${chosen.length} of ${files.length} test files ${which}.` };
}

/** Finds the files, and applies --shard and then --changed and --failed, whose answers differ between machines. */
export async function select(options: Options): Promise<Selection> {
  const found = discover(options);
  if (options.changed === true && options.files && found.unmatched.length > 0)
    found.unmatched.push(
      `${found.unmatched.pop()} If that is a git ref, put it after an "=", as in --changed=main.`,
    );
  const history = new History(options);
  const timings = options.timings && (await readTimings(options.timings));
  const all = found.unmatched.length > 0 ? [] : found.files;
  const shard =
    options.shard === undefined
      ? all
      : shardOf(all, ...parseShard(options.shard), (name) => timings?.get(name));
  return {
    ...found,
    ...(await narrow(shard, options, history)),
    durations: (name) => timings?.get(name) ?? history.duration(name),
    history,
  };
}
