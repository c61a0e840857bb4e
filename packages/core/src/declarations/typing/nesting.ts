// What `.nest` accepts. `Outer` is the instance of the class that nests, `Inner` that of the nested role, and `B` the
// bindings as written. Conditions find the mistakes and word the messages. In a generic function a condition cannot
// tell whether an `S extends Store` suits, so what it leaves open goes to the compiler's own check of the arguments.
import type {
  FirstOf,
  FinalName,
  FixtureName,
  Is,
  Instance,
  IsAny,
  Member,
  Missing,
  Names,
  Takes,
} from '../types.js';
import type { AbstractMessage } from './arguments.js';
import type { FinalMessage } from './finals.js';
import type { Fits } from './fits.js';

/** Anything at all. Unlike `unknown`, it does not swallow the types beside it in a union. */
type Anything = {} | null | undefined | void;

/** What a nested role's fixture can be bound to. A promise is awaited before the block. */
type Offered<Inner, N> = Takes<Inner, N> | Promise<Takes<Inner, N>>;

/** What gives a binding its context: the type of `self`, of literals and of callbacks. It refuses almost nothing. */
export type Bindings<Outer, Inner> =
  | ({
      [N in FixtureName<Inner>]?:
        | FixtureName<Outer>
        | (string & {})
        | ((self: Outer) => Offered<Inner, N> | Anything)
        | Anything;
    } & Record<string, ((self: Outer) => unknown) | Anything>)
  | object
  | undefined;

/**
 * Whether `A` is no `B`, whatever the user's type parameters stand for. Unlike `Is`, it always has an answer. The
 * fixture's name `N` makes the compiler wait for a call, or it would answer here.
 */
type Refuted<A, B, N> = Is<Is<A, B>, N extends unknown ? false : never>;

/** The requirements that take the outer fixture of their name, or else their default. */
type Unbound<Inner, B> = Exclude<Names<Inner, 'asks'>, Names<Inner, 'gives'> | keyof B>;

/** Whether an outer fixture holds what is wanted. A builder's type may have been widened, and a schema's has not. */
type Suits<Outer, From, Wanted, Value = Awaited<Member<Outer, From>>> =
  From extends Names<Outer, 'reads'> ? Is<Value, Wanted> : Fits<Value, Wanted>;

/** Why the outer fixture `From` cannot stand for `To`, or `never` if it can. */
type Mismatch<Outer, From extends string, Inner, To extends string> =
  Refuted<Member<Outer, From>, Offered<Inner, To>, To> extends false
    ? never
    : Suits<Outer, From, Takes<Inner, To>> extends true
      ? never
      : `The fixture '${From}' has a type that the nested role does not accept for '${To}'`;

/** What is wrong with each requirement that has no binding. */
type Unmet<Outer, Inner, N> = N extends string
  ? N extends FixtureName<Outer>
    ? Mismatch<Outer, N, Inner, N>
    : N extends Missing<Inner>
      ? `The nested role requires the fixture '${N}': bind it, or declare it on this class`
      : never
  : never;

/** The compiler widens a literal that an async function returns. */
type Returns<Result, Wanted> = [Result] extends [Promise<string | number | bigint | boolean>]
  ? Fits<Awaited<Result>, Wanted>
  : Is<Awaited<Result>, Wanted>;

/** What is wrong with one binding. */
type Misbound<Outer, Inner, N extends string, Binding> = Binding extends (self: never) => infer Result
  ? Refuted<Result, Offered<Inner, N>, N> extends false
    ? never
    : Returns<Result, Takes<Inner, N>> extends true
      ? never
      : `The binding for '${N}' returns a type that the nested role does not accept`
  : Binding extends string
    ? Binding extends FixtureName<Outer>
      ? Mismatch<Outer, Binding, Inner, N>
      : string extends Binding
        ? `The binding for '${N}' could be any string: add 'as const' where it is written`
        : `The binding for '${N}' names '${Binding}', which is not a fixture of this class`
    : `The binding for '${N}' must be the name of a fixture of this class, or a function of its self`;

/** What is wrong with each binding. */
type Wrong<Outer, Inner, B, N = keyof B> = N extends keyof B & string
  ? N extends FinalName<Inner>
    ? FinalMessage<N>
    : N extends FixtureName<Inner>
      ? IsAny<B[N]> extends true
        ? never
        : Misbound<Outer, Inner, N, Required<B>[N]>
      : `The nested role has no fixture '${N}' to bind`
  : never;

/** `B` is `never` until the compiler has read the functions in it, and `any` gives nothing to check. */
type IsOpaque<Outer, Role, B> = [B] extends [never]
  ? true
  : true extends IsAny<Outer> | IsAny<Role> | IsAny<B>
    ? true
    : false;

/** Why a role cannot be nested, or `never` if it can. */
export type NestMessage<Outer, Role, B, Inner = Instance<Role>> =
  IsOpaque<Outer, Role, B> extends true
    ? never
    : AbstractMessage<Role> | FirstOf<Wrong<Outer, Inner, B>, Unmet<Outer, Inner, Unbound<Inner, B>>>;

/** What a value must be, unless a condition has judged it already. */
type Open<Value, Inner, N> = Refuted<Value, Offered<Inner, N>, N> extends true ? unknown : Offered<Inner, N>;

/** The outer fixture that each of the nested role's takes. */
type Source<Inner, B, N> = N extends keyof B
  ? IsAny<B[N]> extends true
    ? never
    : Extract<B[N], string>
  : N & Unbound<Inner, B>;

/** The class that nests, as the nested role needs it to be. */
export type Supplier<Outer, Role, B, Inner = Instance<Role>> =
  IsOpaque<Outer, Role, B> extends true
    ? unknown
    : abstract new (...args: never) => {
        [N in FixtureName<Inner> as Source<Inner, B, N> & FixtureName<Outer>]: Open<
          Member<Outer, Source<Inner, B, N>>,
          Inner,
          N
        >;
      };

/** The functions among the bindings, as the nested role needs them to be. */
export type Builders<Outer, Inner, B> = [B] extends [undefined]
  ? unknown
  : {
      [N in keyof B]: B[N] extends (self: never) => infer Result
        ? (self: Outer) => Open<Result, Inner, N>
        : unknown;
    };
