import type { Recorder } from '../assertions/recorder.js';
import type { MarkDeclaration } from '../declarations/layer.js';
import { callOf } from '../declarations/marks.js';
import type { BlockResult, Outcome } from '../events/results.js';
import { isExcusable } from '../events/verdict.js';
import { fault } from '../failures/fault.js';
import { cite, locate } from '../failures/site.js';
import type { PlannedBlock } from '../plan/plan.js';
import { blockResult } from './block-result.js';
import type { KnownFailures } from './known-failures.js';

/** Whether everything that failed matches. search() ignores lastIndex. */
function failsOnlyAs(pattern: RegExp, { assertions, errors }: Outcome): boolean {
  const matches = (text: string | undefined): boolean => text !== undefined && text.search(pattern) >= 0;
  return (
    errors.every(({ message }) => matches(message)) &&
    assertions.every(
      ({ ok, name, message, subtest }) =>
        ok ||
        matches(name) ||
        (message === undefined ? subtest && failsOnlyAs(pattern, subtest) : matches(message)),
    )
  );
}

/** Weighs what the blocks of a run recorded against their marks, their pins and the file of known failures. */
export class Expectations {
  readonly #file: KnownFailures | undefined;
  /** The blocks under a wide `todo` that ran, and whether each passed every time. */
  readonly #passed = new Map<PlannedBlock, boolean>();

  constructor(file: KnownFailures | undefined) {
    this.#file = file;
  }

  /** Such a block is not tried again. */
  expectsFailure(block: PlannedBlock): boolean {
    return block.todo !== undefined || this.#file?.reasonOf(block) !== undefined;
  }

  /** The result of a block that ran. */
  judge(block: PlannedBlock, { ok, outcome, skipped }: Recorder, halted: boolean): BlockResult {
    if (ok && skipped !== undefined) return blockResult(block, 'skip', skipped, outcome);
    if (block.mark?.wide) this.#passed.set(block, ok && this.#passed.get(block) !== false);
    if (ok) return this.#judgePass(block, outcome);
    return isExcusable(outcome) && !halted
      ? this.#judgeFailure(block, outcome)
      : blockResult(block, 'fail', undefined, outcome);
  }

  /** An error for each wide `todo` whose blocks all ran and passed. */
  staleMarks(blocks: readonly PlannedBlock[]): Error[] {
    if (this.#passed.size === 0) return [];
    const stale = new Map<MarkDeclaration, boolean>();
    for (const block of blocks) {
      const { mark } = block;
      if (mark?.wide && mark.kind === 'todo' && !mark.flaky)
        stale.set(mark, stale.get(mark) !== false && this.#passed.get(block) === true);
    }
    return [...stale].flatMap(([mark, isStale]) => {
      const message = `Every block under ${callOf(mark)}${cite(mark.site)} passes, but they are marked todo (${mark.reason}). Remove the mark.`;
      return isStale ? fault(message, mark.site) : [];
    });
  }

  #judgeFailure(block: PlannedBlock, outcome: Outcome): BlockResult {
    const { todo, pastPin } = block;
    const pattern = block.mark?.error;
    if (pattern && pastPin === undefined && !failsOnlyAs(pattern, outcome)) {
      const text = `It is marked todo (${todo}) only for failures that match ${pattern}.`;
      const notes = [...(outcome.notes ?? []), { text, after: outcome.assertions.length }];
      return blockResult(block, 'fail', undefined, { ...outcome, notes });
    }
    const marked = pattern && !failsOnlyAs(pattern, outcome) ? undefined : todo;
    const reason =
      marked ?? pastPin ?? block.declaration.excuse?.() ?? this.#file?.noteFailure(block, outcome);
    return blockResult(block, reason === undefined ? 'fail' : 'todo', reason, outcome);
  }

  #judgePass(block: PlannedBlock, outcome: Outcome): BlockResult {
    const { todo, mark } = block;
    const stale = mark?.flaky ? undefined : this.#file?.notePass(block);
    const mustFail = todo !== undefined && !mark?.wide && !mark?.flaky;
    const message = mustFail ? `The block passes, but is marked todo (${todo}). Remove the mark.` : stale;
    if (message === undefined) return blockResult(block, 'pass', undefined, outcome);
    const at = locate(block.declaration.site);
    const errors = [{ phase: 'block', message, ...(at && { at }) } as const];
    return blockResult(block, 'fail', undefined, { ...outcome, errors });
  }
}
