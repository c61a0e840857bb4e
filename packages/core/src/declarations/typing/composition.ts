// What `.with` does to an instance's type, and what it refuses. `.requires` composes too, with one more part.
import type {
  ConcreteClass,
  FirstOf,
  Given,
  Instance,
  Is,
  IsAsync,
  IsEager,
  Lookup,
  Member,
  OwnKey,
  Names,
  Same,
  Takes,
  Without,
} from '../types.js';
import type { Contested } from './finals.js';
import type { Fits } from './fits.js';
import type { NeedsEager } from './fixtures.js';

/** The instances of some classes, in order. */
export type Instances<Classes> = { [K in keyof Classes]: Instance<Classes[K]> };

/** A list as an intersection, in order. It counts, because taking a list apart would visit the rest at each step. */
type Fold<
  List extends readonly unknown[],
  Done = unknown,
  Seen extends 0[] = [],
> = List['length'] extends Seen['length'] ? Done : Fold<List, Done & List[Seen['length']], [...Seen, 0]>;

/** An array that was spread has only a union to offer, in no order. */
type All<List extends readonly unknown[]> = number extends List['length']
  ? { [K in keyof List]: (part: List[K]) => void }[number] extends (part: infer Every) => void
    ? Every
    : never
  : Fold<List>;

/** The tables of all the parts, without their members, which may clash. */
type Whole<Parts extends readonly unknown[]> = {
  '~fixtures': All<{ [K in keyof Parts]: Member<Parts[K], '~fixtures'> }>;
};

/** The fixtures that one part builds. */
type Built<Part> = Names<Part, 'gives'>;

/** Whether intersecting a builder's type with a requirement's is truthful. `any` and `never` would swallow it. */
type Agrees<Provided, Read> =
  Same<Provided, Read> extends true
    ? true
    : 0 extends 1 & Provided
      ? false
      : [Provided] extends [never]
        ? false
        : Fits<Provided, Read> extends true
          ? true
          : Is<Read, Provided>;

/** The fixtures that a part builds, and that will read as something else: another part changes or awaits them. */
type Stale<Part, W, N = Built<Part>> =
  N extends Names<W, 'reads'>
    ? N extends Names<Part, 'reads'>
      ? never
      : Agrees<Member<Part, N>, Lookup<W, 'reads', N>> extends true
        ? never
        : N
    : [IsEager<Part, N>, IsEager<W, N>] extends [false, true]
      ? IsAsync<Member<Part, N>> extends true
        ? N
        : never
      : never;

/** The instance that has all of `Parts`. */
export type Composed<Parts extends readonly unknown[], W = Whole<Parts>> = All<{
  [K in keyof Parts]: Without<Parts[K], Stale<Parts[K], W> & string>;
}>;

/** What is wrong with a part's builder for `N`, given what another role accepts. Its own schema may convert it. */
type Misfit<Part, N, Wanted> =
  Fits<Given<Part, N>, Wanted> extends true
    ? never
    : true extends Fits<Awaited<Given<Part, N>>, Wanted> | Fits<Awaited<Member<Part, N>>, Wanted>
      ? never
      : `The fixture '${N & string}' is provided with a type that another role does not accept`;

/** A part's builders that face a requirement which is new to them. */
type Unchecked<Part, W, N = Built<Part> & Names<W, 'asks'>> =
  N extends Names<Part, 'asks'>
    ? Same<Lookup<Part, 'asks', N>, Lookup<W, 'asks', N>> extends true
      ? never
      : N
    : N;

/** Compares each part's builders with the requirements of all. */
type Unmet<Part, W> = Part extends unknown
  ? {
      [N in Unchecked<Part, W> & string]:
        | Misfit<Part, N, Lookup<W, 'asks', N>>
        | (true extends IsEager<Part, N> | IsEager<W, N> | Is<Given<Part, N>, Lookup<W, 'asks', N>>
            ? never
            : IsAsync<Given<Part, N>> extends true
              ? NeedsEager<N>
              : never);
    }[Unchecked<Part, W> & string]
  : never;

/** A class's own builder replaces a composed role's, whose blocks still expect their type. */
type Unfit<Own, Role> = Role extends unknown
  ? { [N in Built<Own> & Built<Role>]: Misfit<Own, N, Takes<Role, N>> }[Built<Own> & Built<Role>]
  : never;

/** Why `Own` cannot be composed with `Others`, or `never` if it can. */
export type Objection<Own, Others extends readonly unknown[]> = FirstOf<
  Overriding<Own | Others[number], Whole<[Own, ...Others]>>,
  Disagreement<Own, Others>
>;

/** Compares each part's builders with the final fixtures of all. */
type Overriding<Part, W> = Part extends unknown ? Contested<Part, W> : never;

/** What is wrong with the types that the parts give to their fixtures and members. */
type Disagreement<Own, Others extends readonly unknown[]> =
  | Unmet<Own | Others[number], Whole<[Own, ...Others]>>
  | Unfit<Own, Others[number]> extends infer Message
  ? [Message] extends [never]
    ? [Composed<[Own, ...Others]>] extends [never]
      ? 'Two of these roles have a private member of one name, or a fixture or field with types that exclude each other'
      : never
    : Message
  : never;

type Members<C> = C extends unknown ? OwnKey<Instance<C>> : never;

/** Types cannot tell which members are abstract, so any member that only an abstract class has might be. */
export type Unimplemented<Classes> = Exclude<
  Members<Exclude<Classes, ConcreteClass>>,
  Members<Extract<Classes, ConcreteClass>>
>;
