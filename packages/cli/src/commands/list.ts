import { writeFully } from 'rolecall/engine/process';
import { place } from '../reporters/paths.js';
import { plural } from '../reporters/totals.js';
import { oneLine, visible, withoutWorkflowCommands } from '../visible.js';
import type { Listing } from '../worker/protocol.js';
import { execute, type Invocation } from './execution.js';
import type { Selection } from './selection.js';

/** `--list` and `--explain`. Returns whether every file loaded and every composition is sound. */
export async function list(invocation: Invocation, found: Selection): Promise<boolean> {
  const listings = new Map<string, Listing[]>();
  const foreign = found.chosen.filter(({ command }) => command !== undefined);
  const report = await execute(
    invocation,
    { ...found, chosen: found.chosen.filter((file) => !foreign.includes(file)) },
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
