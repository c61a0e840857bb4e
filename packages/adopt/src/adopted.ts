import type { RoleClass, Self } from 'rolecall';

/** A role, or the promise of one if the function that declares the tests returns a promise. */
export type Adopted<Returned> =
  // An untyped suite returns `any`, which would give both.
  0 extends 1 & Returned
    ? RoleClass<Self>
    : [Returned] extends [never]
      ? RoleClass<Self>
      : Returned extends PromiseLike<unknown>
        ? Promise<RoleClass<Self>>
        : RoleClass<Self>;
