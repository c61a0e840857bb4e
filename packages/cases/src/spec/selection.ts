import { trim } from './blanks.js';
import type { WrittenBlock, WrittenSection } from './syntax.js';

/** Sections that steer the run. They hold no data, so no filter but the defaults applies to them. */
export const isControl = (name: string): boolean => name === 'SKIP' || name === 'ONLY' || name === 'LAST';

const find = (block: WrittenBlock, name: string): WrittenSection | undefined =>
  block.sections.findLast((section) => section.name === name);

function ownReason(block: WrittenBlock): string | undefined {
  const skip = find(block, 'SKIP');
  return skip && (trim(skip.text).replaceAll('\n', ' ') || trim(skip.filters) || `SKIP on line ${skip.line}`);
}

export interface Selection {
  only: WrittenBlock | undefined;
  /** Why a block does not run, if it does not. */
  skipReason(block: WrittenBlock): string | undefined;
}

/** As in Test::Base, the first ONLY or LAST decides, ONLY beats SKIP, and a skipped block's LAST is ignored. */
export function select(blocks: readonly WrittenBlock[]): Selection {
  const decider = blocks.find(
    (block) => find(block, 'ONLY') || (find(block, 'LAST') && !find(block, 'SKIP')),
  );
  if (!decider) return { only: undefined, skipReason: ownReason };
  if (find(decider, 'ONLY')) {
    const reason = `the block on line ${decider.line} has ONLY`;
    return {
      only: decider,
      skipReason: (block) => (block === decider ? undefined : (ownReason(block) ?? reason)),
    };
  }
  const reason = `the block on line ${decider.line} has LAST`;
  return {
    only: undefined,
    skipReason: (block) => ownReason(block) ?? (block.line > decider.line ? reason : undefined),
  };
}
