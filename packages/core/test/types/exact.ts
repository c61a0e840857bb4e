type IsAny<T> = 0 extends 1 & T ? true : false;

type Same<A, B> = [A, B, IsAny<A>, IsAny<Awaited<A>>] extends [B, A, IsAny<B>, IsAny<Awaited<B>>]
  ? true
  : false;

/** `exact<number>()(value)` compiles only if the value is a number: not `any`, `never` or a wider type. */
export declare function exact<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [actual: Actual]
) => void;
