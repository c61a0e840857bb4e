import type { TestContext } from '../test-context.js';
import type { Member, OwnKey } from '../types.js';

type HookPoint = 'setup' | 'eachTest' | 'teardown';

/** The names that a modifier can wrap. */
type MethodName<I, K = OwnKey<I>> = K extends string
  ? NonNullable<Member<I, K>> extends (...args: never) => unknown
    ? K
    : never
  : never;

/** Spelt out, and inside a condition, so that a message lists the points in place of an alias. */
export type Point<I> = I extends unknown ? 'setup' | 'eachTest' | 'teardown' | MethodName<I> : never;

type Tail<Args> = Args extends [unknown?, ...infer Rest] ? Rest : [];

/** Several lists of arguments as one, since a function with fewer parameters does not fit a union of lists. */
type Merged<Args extends unknown[]> = number extends Args['length']
  ? Args[number][]
  : [Args] extends [[]]
    ? []
    : [] extends Args
      ? [Args[0]?, ...Merged<Tail<Args>>]
      : [Args[0], ...Merged<Tail<Args>>];

/** A method's last four overloads as `[arguments, result]`, since a modifier is called for each of them. */
type Calls<Method> = Method extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
}
  ? [args: [A1 | A2 | A3] extends [A4] ? A4 : Merged<A1 | A2 | A3 | A4>, result: R1 | R2 | R3 | R4]
  : never;

/** A `before` or `after` hook. */
export type Hook<I, P> = P extends HookPoint
  ? (self: I, t: TestContext) => unknown
  : Calls<Member<I, P>> extends [infer Args extends unknown[], unknown]
    ? (self: I, ...args: Args) => unknown
    : never;

/** `original` keeps the method's overloads and type parameters, and also takes whatever the hook was given. */
type Original<Method, Loose> = Method extends Loose ? Method : Method & Loose;

export type Around<I, P> = P extends HookPoint
  ? (self: I, t: TestContext, run: () => Promise<void>) => unknown
  : Calls<Member<I, P>> extends [infer Args extends unknown[], infer Result]
    ? (
        self: I,
        original: Original<NonNullable<Member<I, P>>, (...args: Args) => Result>,
        ...args: Args
      ) => Result
    : never;
