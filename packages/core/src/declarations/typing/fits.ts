import type { Is } from '../types.js';

/**
 * Whether a builder's value can suit a schema that the compiler met after the builder. By then it has widened
 * `'fast'` to `string` and `[1, 2]` to `number[]`, which is no fault of the builder's.
 */
export type Fits<Given, Wanted, Depth extends 0[] = []> =
  Is<Given, Wanted> extends true
    ? true
    : Depth['length'] extends 5
      ? false
      : false extends (Given extends unknown ? FitsAny<Given, Wanted, [...Depth, 0]> : never)
        ? FitsAsBoolean<Given, Wanted>
        : true;

/** `true` widens to a union, whose other half need not fit. */
type FitsAsBoolean<Given, Wanted> = [Given, boolean] extends [boolean, Given]
  ? Is<Extract<Wanted, boolean>, never> extends true
    ? false
    : true
  : false;

/** One member of a union that is wanted is enough. */
type FitsAny<Given, Wanted, Depth extends 0[]> = true extends (
  Wanted extends unknown ? FitsOne<Given, Wanted, Depth> : never
)
  ? true
  : false;

type FitsOne<Given, Wanted, Depth extends 0[]> = Given extends Wanted
  ? true
  : Given extends string | number | bigint
    ? Is<Wanted, Given>
    : [Given, Wanted] extends [(infer G)[], readonly (infer W)[]]
      ? Fits<G, W, Depth>
      : [Given, Wanted] extends [(...args: infer A) => infer G, (...args: infer B) => infer W]
        ? Is<(...args: A) => void, (...args: B) => void> & Fits<G, W, Depth>
        : [Given, Wanted] extends [Promise<infer G>, Promise<infer W>]
          ? Fits<G, W, Depth>
          : [Given, Wanted] extends [object, object]
            ? Is<FitsEach<Given, Wanted, Depth>, true | undefined>
            : false;

/** The verdicts on an object's properties. One that is absent must be optional. */
type FitsEach<Given, Wanted, Depth extends 0[]> = Wanted extends (...args: never) => unknown
  ? false
  : {
      [K in keyof Wanted]: string extends K
        ? Fits<Given[keyof Given], Wanted[K], Depth>
        : K extends keyof Given
          ? Fits<Given[K], Wanted[K], Depth>
          : Is<{}, Pick<Wanted, K>>;
    }[keyof Wanted];
