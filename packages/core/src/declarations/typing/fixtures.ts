// What `.requires` and `.has` do to an instance's type. In a generic factory a condition on a value's type stays
// undecided. So such conditions stand inside members, where they hold up nothing else, and the types that hold them
// are not exported, which makes the compiler write them out in declaration files and not name this file.
import type { Schema } from '../../schemas/schema.js';
import type {
  FinalName,
  FixtureName,
  Given,
  Is,
  IsAsync,
  IsEager,
  Lookup,
  Member,
  OwnKey,
  Provides,
  Requires,
  Names,
  Takes,
  Without,
} from '../types.js';
import type { FinalMessage } from './finals.js';
import type { Fits } from './fits.js';

type Output<S extends Schema> = NonNullable<S['~standard']['types']>['output'];

/** `z.ZodType<T>`, which stands for a schema of any kind, leaves its input `unknown`. Its author means `T`. */
type Input<S extends Schema> = S extends { _zod: { def: { type: infer Kind }; input: infer In } }
  ? ['string' | 'custom', unknown] extends [Kind, In]
    ? Output<S>
    : In
  : NonNullable<S['~standard']['types']>['input'];

/** `unknown` includes `undefined`, yet z.custom() and z.unknown() are not optional. zod 4 says which schemas are. */
type IsOptional<S extends Schema> = S extends { _zod: object }
  ? S extends { _zod: { optin: string } }
    ? true
    : false
  : unknown extends Input<S>
    ? false
    : undefined extends Input<S>
      ? true
      : false;

/** What `.requires` adds to an instance. */
export type Requiring<R extends Record<string, Schema>> = {
  -readonly [N in keyof R]: Output<R[N]>;
} & Requires<
  { -readonly [N in keyof R]: Input<R[N]> },
  { -readonly [N in keyof R]: Output<R[N]> },
  { [N in keyof R]: IsOptional<R[N]> extends true ? never : N }[keyof R]
>;

/** No value has this type. It puts the fixture's name into "not assignable" messages. */
interface ForFixture<Name> {
  '~fixture': Name;
}

/**
 * The builder's own type if it is acceptable after all. The compiler widens a literal that an async builder returns,
 * and any in a builder whose schema it has yet to read.
 */
type Excused<V, Wanted, S> = (
  S extends Schema
    ? Fits<Awaited<V>, Wanted>
    : [V] extends [Promise<string | number | bigint | boolean>]
      ? Fits<Awaited<V>, Wanted>
      : Is<Awaited<V>, Wanted>
) extends true
  ? V
  : never;

/** What a builder may return. */
export type Buildable<I, N, V, S> = S extends Schema
  ? | (Takes<I, N> & Input<S>)
    | Promise<Takes<I, N> & Input<S>>
    | ForFixture<N>
    | Excused<V, Takes<I, N> & Input<S>, S>
  : Takes<I, N> | Promise<Takes<I, N>> | ForFixture<N> | Excused<V, Takes<I, N>, S>;

/** What `previous()` returns: the replaced builder's own type, unless that was widened beyond what is accepted. */
export type Previous<I, N, G = Given<I, N>> =
  Is<G, Takes<I, N> | PromiseLike<Takes<I, N>>> extends true
    ? G
    : IsAsync<G> extends true
      ? Promise<Awaited<Takes<I, N>>>
      : Takes<I, N>;

export type NeedsEager<N> =
  `The fixture '${N & string}' is read as a plain value, so its async builder needs { eager: true }`;

/** An override stays eager unless it says otherwise. */
type Eagerness<I, N, E> = E extends boolean ? E : IsEager<I, N>;

/** Whether other code reads the fixture as a plain value, and the override has not asked to change that. */
type StaysPlain<I, N, E> =
  N extends Names<I, 'asks'> ? true : E extends false ? false : Is<N, FixtureName<I>>;

/**
 * The fixture's name, or a message if it is final, or its builder is async and must not be. Unlike a condition, an index that is
 * undecided is judged by its constraint, which lets a builder return a `T extends Store`.
 */
export type CheckedName<I, N, V, E> =
  N extends FinalName<I>
    ? FinalMessage<N>
    : [Eagerness<I, N, E>, StaysPlain<I, N, E>] extends [false, true]
      ? { plain: N; async: NeedsEager<N> }[{ of: V } extends { of: Member<I, N> }
          ? 'plain'
          : V extends PromiseLike<unknown>
            ? IsAsync<Member<I, N>> extends true
              ? 'plain'
              : 'async'
            : 'plain']
      : N;

/** One fixture as a member. */
type Property<N extends string, T, Fixed> = [Fixed] extends [true]
  ? { readonly [_ in N]: T }
  : { [_ in N]: T };

/** A schema's output, which is promised if the builder's value is. `any` and `never` say nothing about that. */
type Checked<V, Out> = { of: V; back: Out } extends { of: Out; back: V } | { of: never }
  ? Out
  : V extends PromiseLike<unknown>
    ? Promise<Out>
    : Out;

/** How a new fixture reads. */
type Reading<V, S, E> = S extends Schema
  ? E extends true
    ? Output<S>
    : Checked<V, Output<S>>
  : E extends true
    ? Awaited<V>
    : V;

/** What may stand in for a new fixture. A builder that only throws, or returns `any`, rules nothing out. */
type Accepted<V, S> = S extends Schema
  ? Input<S>
  : [Awaited<V>] extends [never]
    ? unknown
    : 0 extends 1 & Awaited<V>
      ? unknown
      : V | Awaited<V>;

/** A requirement's builder shows its consumer the richer type, such as FileStore for Store. */
type Richer<Required, V> = 0 extends 1 & V
  ? unknown
  : [V] extends [never]
    ? unknown
    : unknown extends Required
      ? V
      : [V, keyof V] extends [Required & object, infer Keys]
        ? [Keys] extends [keyof NonNullable<Required>]
          ? unknown
          : V
        : unknown;

/** What an overridden fixture holds. */
type Held<I, N, V, S> = S extends Schema
  ? Output<S>
  : N extends Names<I, 'reads'>
    ? Lookup<I, 'reads', N> & Richer<Lookup<I, 'reads', N>, Awaited<V>>
    : [Awaited<Member<I, N>>] extends [never]
      ? Awaited<V>
      : Awaited<Member<I, N>>;

/** How an overridden fixture reads. */
type Rereading<I, N, V, S, E> =
  Eagerness<I, N, E> extends true
    ? Held<I, N, V, S>
    : true extends IsAsync<V> | IsAsync<Member<I, N>>
      ? Promise<Held<I, N, V, S>>
      : Held<I, N, V, S>;

/** Whether an override changes how the fixture reads, by its options. */
type Restates<I, N, S, E> = S extends Schema
  ? true
  : N extends Names<I, 'reads'>
    ? false
    : [E, IsEager<I, N>] extends [true, true] | [undefined, unknown]
      ? false
      : true;

/** Whether the builder that it replaces has left its own type on the member. */
type Departs<I, N, V> =
  N extends Names<I, 'gives'>
    ? Is<V, Member<I, N>> extends true
      ? false
      : Is<Awaited<V>, Awaited<Member<I, N>>> extends true
        ? false
        : true
    : false;

/** Whether no class body has added members, so that `Without` loses nothing. */
type IsPlain<I> = [OwnKey<I>] extends [never] ? Is<Omit<I, never>, Omit<I, never> & I> : false;

/** An intersection's member is readonly only if every side's is, so a readonly side leaves that as it was. */
type Narrowed<I, N extends string, T, Fixed> = I & Property<N, T, [Fixed] extends [false] ? false : true>;

/** The members after an override. */
type Overridden<I, N extends string, V, S, E, Fixed> = true extends
  | Restates<I, N, S, E>
  | Departs<I, N, V>
  | Fixed
  ? IsPlain<I> extends true
    ? Without<I, N> &
        (Fixed extends boolean
          ? Property<N, Rereading<I, N, V, S, E>, Fixed>
          : { [_ in keyof Pick<I, N & keyof I>]: Rereading<I, N, V, S, E> })
    : Narrowed<I, N, Restates<I, N, S, E> extends true ? Rereading<I, N, V, S, E> : unknown, Fixed>
  : N extends Exclude<Names<I, 'reads'>, Names<I, 'gives'>>
    ? Narrowed<I, N, Richer<Member<I, N>, Awaited<V>>, Fixed>
    : [Fixed] extends [false]
      ? Narrowed<I, N, unknown, Fixed>
      : I;

/**
 * What to record of an override's builder. A class that adds only private members to what is accepted tells nothing
 * more, and may have no name that a declaration file could use.
 */
type Recorded<V, Wanted, Value = Awaited<V>> = { of: Wanted } extends { of: V }
  ? V
  : [Value, keyof Value] extends [Wanted & object, keyof NonNullable<Wanted>]
    ? Pick<Value, keyof Value> extends Value
      ? V
      : V extends PromiseLike<unknown>
        ? Promise<NonNullable<Wanted>>
        : NonNullable<Wanted>
    : V;

/** The instance after `.has`. */
export type Having<I, N extends string, V, S, E, Fixed> =
  N extends FixtureName<I>
    ? Overridden<I, N, V, S, E, Fixed> &
        Provides<
          N,
          N extends Names<I, 'asks'> ? Recorded<V, Takes<I, N>> : V,
          Eagerness<I, N, E>,
          S extends Schema ? Input<S> : unknown
        >
    : I & Property<N, Reading<V, S, E>, Fixed> & Provides<N, V, Eagerness<I, N, E>, Accepted<V, S>>;
