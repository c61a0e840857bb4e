import { writeFully } from 'rolecall/engine/process';
import type { Discovery } from '../discovery/discovery.js';
import { place } from '../reporters/paths.js';
import { plural } from '../reporters/totals.js';
import { oneLine, visible, withoutWorkflowCommands } from '../visible.js';
import type { Listing } from '../worker/protocol.js';
import { execute, shardOf, type Invocation } from './execution.js';

/** `--list` and `--explain`. Returns whether every file loaded and every composition is sound. */
export async function list(invocation: Invocation, found: Discovery): Promise<boolean> {
  const listings = new Map<string, Listing[]>();
  const mine = shardOf(found.files, invocation.options.shard);
  const foreign = mine.filter(({ command }) => command !== undefined);
  const report = await execute(
    { ...invocation, options: { ...invocation.options, shard: undefined } },
    { ...found, files: mine.filter((file) => !foreign.includes(file)) },
    {
      detailed: false,
      unread: false,
      start() {},
      progress() {},
      file: (outcome) => void listings.set(outcome.report.file, outcome.listings),
    },
  );

  const files = report.files.map(({ file }) => file).filter((file) => listings.get(file)!.length > 0);
  const runs = files.flatMap((file) => listings.get(file)!);
  const total = (key: 'blocks' | 'planned' | 'unplanned'): number =>
    runs.reduce((sum, run) => sum + run[key], 0);
  const unplanned = total('unplanned') > 0 ? ` (${plural(total('unplanned'), 'block')} with no plan)` : '';
  const lines = [
    ...files.flatMap((file) => [oneLine(file), ...listings.get(file)!.map(({ text }) => text)]),
    ...foreign.map(({ name, command }) => oneLine(`${name} [run by ${command}, and not listed]`)),
    `\n${plural(files.length, 'file')}, ${plural(runs.length, 'run')}, ${plural(total('blocks'), 'block')}, ${plural(total('planned'), 'planned assertion')}${unplanned}`,
  ];
  writeFully(1, withoutWorkflowCommands(`${lines.join('\n')}\n`));
  for (const { file, errors } of [...report.files, { file: 'rolecall', errors: report.errors }]) {
    for (const { message, at } of errors)
      writeFully(
        2,
        withoutWorkflowCommands(visible(`\n${at ? place(at, process.cwd()) : file}: ${message}\n`)),
      );
  }
  return report.ok;
}
