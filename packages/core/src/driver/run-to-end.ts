import type { Task } from '../async/task.js';
import type { RunResult } from '../events/results.js';
import { locate } from '../failures/site.js';
import { haltIfFailingFast, type RunContext } from './context.js';
import type { Run } from './run.js';

const BLOCK_START = { type: 'block:start' } as const;

/** Takes a run through its whole life cycle with the blocks that the filters leave, and emits its events. */
export function* runToEnd(run: Run, context: RunContext): Task<RunResult> {
  const { planned } = run;
  if (context.halted === undefined && planned.mayBeChosen()) yield* run.prepare();
  if (planned.dropped) {
    yield* run.tearDown();
    // A run that could not find its name may be the very one that was asked for.
    for (const error of run.outcome.errors) context.emit({ type: 'error', error });
    context.emit({ type: 'run:dropped' });
    return run.close();
  }
  const { chosen } = planned;
  context.emit({ type: 'run:start', description: planned.description, blocks: planned.outline });
  if (chosen.some((block) => block.skip === undefined)) yield* run.setUp();
  context.emit({ type: 'run:setup', outcome: { ...run.outcome } });
  for (let index = 0; index < chosen.length; index++) {
    const next = chosen[index]!;
    context.emit(BLOCK_START);
    const block = yield* run.runBlock(next);
    // A nest ends with its last block, so that a crash in its teardown is not laid on the block after it.
    if (next.nest) yield* run.leaveNestsFor(chosen[index + 1]);
    const runAt = block.status === 'fail' ? locate(planned.site) : undefined;
    context.emit(runAt ? { type: 'block:end', block, runAt } : { type: 'block:end', block });
  }
  yield* run.tearDown();
  const result = run.close();
  if (!result.ok) haltIfFailingFast(context);
  context.emit({ type: 'run:end', run: result });
  return result;
}
