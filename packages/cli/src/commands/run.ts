import { writeFully } from 'rolecall/engine/process';
import type { FileOutcome } from '../pool/pool.js';
import { execute, type Invocation } from './execution.js';
import { Outputs } from './outputs.js';
import type { Selection } from './selection.js';

/** Runs the files and reports them. Returns whether all passed. */
export async function run(
  invocation: Invocation,
  found: Selection,
  onFile?: (outcome: FileOutcome) => void,
): Promise<boolean> {
  const { options } = invocation;
  const { inspectBrk = false } = options;
  const outputs = await Outputs.open(options, invocation.rerunArguments);
  if (found.explanation) writeFully(outputs.textFd, `${found.explanation}\n`);
  const coverage = options.coverage ? new (await import('./coverage.js')).Coverage() : undefined;
  const debugging = inspectBrk !== false && {
    nodeFlags: [inspectBrk === true ? '--inspect-brk' : `--inspect-brk=${inspectBrk}`],
    showErrors: true,
  };

  const report = await execute(
    { ...invocation, launch: { variables: coverage?.variables, ...debugging } },
    found,
    {
      detailed: outputs.detailed,
      get unread() {
        return outputs.unread;
      },
      start: (files) => outputs.start(files),
      progress: (running) => outputs.progress(running),
      file(outcome) {
        outputs.file(outcome.report);
        onFile?.(outcome);
      },
    },
  );
  const table = coverage?.report(report, found, options);
  const ok = await outputs.end(report);
  if (table) writeFully(outputs.textFd, table);
  return ok;
}
