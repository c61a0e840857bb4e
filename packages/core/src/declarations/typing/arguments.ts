import type {
  AnyClass,
  ConcreteClass,
  FinalName,
  FixtureName,
  Instance,
  IsAsync,
  Member,
  Missing,
  Takes,
} from '../types.js';
import type { FinalMessage } from './finals.js';

/** Makes messages and tooltips show members in place of a type's name. */
type Flat<T> = { [K in keyof T]: T[K] } & {};

/** An argument for a lazy async fixture may be a promise. */
type Promised<I, N> = IsAsync<Member<I, N>> extends true ? Promise<Awaited<Takes<I, N>>> : never;

/** What `new` takes: any fixture, and at least the missing ones. It costs nothing until a call needs its members. */
export type Arguments<I> = { [N in Missing<I>]: Takes<I, N> } & {
  [N in Exclude<FixtureName<I>, Missing<I>>]?: N extends FinalName<I>
    ? FinalMessage<N>
    : Takes<I, N> | Promised<I, N> | undefined;
};

/** An instance got its arguments from `new`, so any that come with it to a run are optional. */
export type ArgumentsFor<T> = T extends AnyClass ? Flat<Arguments<Instance<T>>> : Flat<Partial<Arguments<T>>>;

/** Why a class cannot be run at all, or `never` if it can. */
export type AbstractMessage<T> = T extends ConcreteClass
  ? never
  : T extends AnyClass
    ? 'This class is abstract: extend it with a class that implements its abstract members, and run that'
    : never;

/** Why a class cannot be run without arguments, or `never` if it can. */
export type MissingMessage<T, N = T extends AnyClass ? Missing<Instance<T>> : never> = N extends string
  ? `The required fixture '${N}' is missing: add .has('${N}', …) or pass it as an argument`
  : never;
