import type { BlockResult, Status } from 'rolecall/engine/results';

export type Totals = Record<Status, number>;

export const noTotals = (): Totals => ({ pass: 0, fail: 0, skip: 0, todo: 0 });

export function countStatuses(blocks: Iterable<BlockResult>, totals = noTotals()): Totals {
  for (const block of blocks) totals[block.status]++;
  return totals;
}

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Such as `2 failed` and `7 passed`, worst first, leaving out what did not happen. */
export function phrases(totals: Totals): [Status, string][] {
  const all: [Status, string][] = [
    ['fail', `${totals.fail} failed`],
    ['pass', `${totals.pass} passed`],
    ['todo', plural(totals.todo, 'known failure')],
    ['skip', `${totals.skip} skipped`],
  ];
  return all.filter(([status]) => totals[status] > 0);
}
