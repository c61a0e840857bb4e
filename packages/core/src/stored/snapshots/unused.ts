import { keyOf, type Key } from './format.js';
import type { FileEnding, RunRecord } from './interface.js';

/** Of the headings that were not taken, those that nothing would have taken. Where that is in doubt, one is in use. */
export function unusedAmong(
  headings: readonly string[],
  runs: readonly RunRecord[],
  ending: FileEnding,
): string[] {
  if (headings.length === 0) return [];
  const states = runs.map((run) => {
    const blocks = new Set(run.blockNames());
    const { completed } = run;
    return { description: run.description(), blocks, completed, isComplete: completed.size === blocks.size };
  });
  const isWhole =
    ending.isWhole && (runs.length > 0 || ending.seesCaptures) && runs.every((run) => run.isWhole());
  // After a run whose description is not known, the count of those with one description is not known either.
  const firstUnnamed = states.findIndex(({ description }) => description === undefined);
  const counted = firstUnnamed < 0 ? states : states.slice(0, firstUnnamed);

  function isUnused({ kind, description, occurrence, hook, path: [block] }: Key): boolean {
    if (kind === 'capture') return isWhole && ending.seesCaptures && states.every((run) => run.isComplete);
    const run = counted.filter((each) => each.description === description)[occurrence - 1];
    if (!run) return isWhole;
    if (hook) return isWhole && run.isComplete;
    return run.completed.has(block!) || (isWhole && !run.blocks.has(block!));
  }

  return headings.filter((heading) => isUnused(keyOf(heading)!));
}
