import type { Recorder } from '../assertions/recorder.js';
import type { BlockResult, Outcome, Status } from '../events/results.js';
import { isExcusable } from '../events/verdict.js';
import { locate } from '../failures/site.js';
import type { PlannedBlock } from '../plan/plan.js';

export function blockResult(
  block: PlannedBlock,
  status: Status,
  reason: string | undefined,
  { assertions, errors, notes }: Outcome = { assertions: [], errors: [] },
): BlockResult {
  const result: BlockResult = {
    name: block.name,
    role: block.layer.role.name,
    status,
    // A copy has no spare room, which adds up over thousands of blocks.
    assertions: assertions.slice(),
    errors,
    duration: 0,
  };
  if (reason !== undefined) result.reason = reason;
  if (notes) result.notes = notes;
  const at = status === 'fail' && (block.declaration.at ?? locate(block.declaration.site));
  if (at) result.at = at;
  return result;
}

/** The result of a block that ran: what it recorded, weighed against its marks. */
export function judgeBlock(block: PlannedBlock, recorder: Recorder, halted: boolean): BlockResult {
  const { todo } = block;
  const { outcome, skipped } = recorder;
  if (!recorder.ok) {
    const isKnown = todo !== undefined && isExcusable(outcome) && !halted;
    return blockResult(block, isKnown ? 'todo' : 'fail', isKnown ? todo : undefined, outcome);
  }
  if (skipped !== undefined) return blockResult(block, 'skip', skipped, outcome);
  if (todo === undefined) return blockResult(block, 'pass', undefined, outcome);
  const at = locate(block.declaration.site);
  const message = `The block passes, but is marked todo (${todo}). Remove the mark.`;
  const errors = [{ phase: 'block', message, ...(at && { at }) } as const];
  return blockResult(block, 'fail', undefined, { ...outcome, errors });
}
