// What `{ final: true }` records in an instance's type, and what is refused because of it.
import type { Given, Lookup, Names, Same } from '../types.js';

export type FinalMessage<N> = `The fixture '${N & string}' is final: it cannot be overridden or passed`;

/** What `.has` adds to an instance. A declaration file has it written out, so that any copy of rolecall can read it. */
export type Finalizing<I, N extends string, Final> = [Final] extends [true]
  ? { readonly '~fixtures': { finals: { [_ in N]: [N extends Names<I, 'gives'> ? true : false] } } }
  : unknown;

/**
 * A part's builders that would replace, or be replaced by, a final one in the whole composition `W`. A role may come
 * in by two paths, and so may the role whose builder the final one overrides.
 */
export type Contested<Part, W, N = Names<W, 'finals'>> =
  N extends Names<Part, 'gives'>
    ? true extends Lookup<W, 'finals', N>
      ? never
      : N extends Names<Part, 'finals'>
        ? Same<Given<Part, N>, Given<W, N>> extends true
          ? never
          : FinalMessage<N>
        : FinalMessage<N>
    : never;
