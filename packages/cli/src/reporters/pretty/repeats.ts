import { isDeepStrictEqual } from 'node:util';
import type { FailureGroup } from '../failures.js';

/** Up to so many blocks are each shown, so that their names are seen. */
const FEW = 3;

/** A failure, and how many blocks after it failed in just the same way. */
export interface Repeated {
  group: FailureGroup;
  repeats: number;
}

/** Whether a fixture that could not be built is all that there is to say of a block. */
const lackedFixture = ({ block, failures }: FailureGroup): boolean =>
  block !== undefined &&
  !block.output &&
  !block.notes?.length &&
  failures.every(({ phase }) => phase === 'fixture');

const gist = ({ failures }: FailureGroup): unknown[] => failures.map(({ stack: _stack, ...rest }) => rest);

/** A builder that runs for each block, and throws, would otherwise fill the screen with one error. */
export function withoutRepeats(groups: readonly FailureGroup[]): Repeated[] {
  const series: FailureGroup[][] = [];
  for (const group of groups) {
    const first = series.at(-1)?.[0];
    const isAlike =
      first &&
      first.run === group.run &&
      [first, group].every(lackedFixture) &&
      isDeepStrictEqual(gist(first), gist(group));
    if (isAlike) series.at(-1)!.push(group);
    else series.push([group]);
  }
  return series.flatMap((alike) =>
    alike.length > FEW
      ? { group: alike[0]!, repeats: alike.length - 1 }
      : alike.map((group) => ({ group, repeats: 0 })),
  );
}
