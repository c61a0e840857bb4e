// The compiler's view of a composition. Published roles carry these shapes in their declaration files, so the
// phantom property's name and members are a stored format.
import type { Schema } from '../schemas/schema.js';

/** What every instance has. It is `self` in blocks, hooks and builders. */
export interface Self {
  /** The run's name: `testing with <name>` unless overridden. */
  description: string;
  /** Forgets and disposes fixtures, their dependents first. */
  clear(...names: FixtureName<this>[]): Promise<void>;
  /** Clears a fixture and returns a new value. */
  rebuild<Name extends FixtureName<this>>(name: Name): Promise<Awaited<this[Name & keyof this]>>;
  /** Whether a fixture has a value now. It builds nothing. */
  isBuilt(name: FixtureName<this>): boolean;
  /**
   * For the compiler only: it does not exist at run time. `takes` is what each fixture accepts, `asks` names the
   * requirements and `needs` those with no default, `gives` is what each builder returns, and `eager` names the
   * eager fixtures. Types stand in tuples, or two that clash would turn the whole instance into `never`.
   */
  readonly '~fixtures': { takes: { description: [string] }; asks: {}; needs: {}; gives: {}; eager: {} };
}

/** Any role or suite class, abstract or not. */
export type AnyClass = abstract new (...args: never) => Self;

/** Like `InstanceType`, whose constraint has an `any`. */
export type Instance<C> = C extends abstract new (...args: never) => infer I ? I : never;

/** One of the phantom tables. */
type Table<I, K extends string> = I extends { '~fixtures': { [_ in K]: infer T } } ? T : never;

/** Unwraps a table's tuple. */
type Lookup<T, N> = N extends keyof T ? (T[N] extends [unknown] ? T[N][0] : never) : unknown;

/** Makes messages and tooltips show members in place of a type's name. */
type Flat<T> = { [K in keyof T]: T[K] } & {};

/** The `& {}` makes a message list the names. */
export type FixtureName<I> = I extends { '~fixtures': { takes: infer T } }
  ? Extract<keyof T, string> & {}
  : never;

/** What a fixture accepts: every role's input type at once. */
export type Takes<I, N> = Lookup<Table<I, 'takes'>, N>;

/** A schema's two sides. No schema accepts anything. */
export type Input<S> = S extends Schema ? NonNullable<S['~standard']['types']>['input'] : unknown;
type Output<S> = S extends Schema ? NonNullable<S['~standard']['types']>['output'] : unknown;

/** `unknown` includes `undefined`, yet z.custom() and z.unknown() are not optional. */
type IsOptional<S> = S extends { _zod: { optin: string } }
  ? true
  : unknown extends Input<S>
    ? false
    : undefined extends Input<S>
      ? true
      : false;

/** True only if the value is always a promise. `any` and `never` would match by accident. */
type IsAsync<V> = 0 extends 1 & V
  ? false
  : [V] extends [never]
    ? false
    : [V] extends [PromiseLike<unknown>]
      ? true
      : false;

/** Requirements that no builder meets. */
type Missing<I> = Exclude<keyof Table<I, 'needs'>, keyof Table<I, 'gives'>>;

/** An argument for a lazy async fixture may be the value or a promise of it. */
type Argument<I, N> =
  IsAsync<I[N & keyof I]> extends true ? Takes<I, N> | PromiseLike<Takes<I, N>> : Takes<I, N>;

/** The arguments of a run: any fixture, and at least the missing ones. */
export type Arguments<I> = Flat<
  { [N in Missing<I>]: Takes<I, N> } & {
    [N in Exclude<FixtureName<I>, Missing<I>>]?: Argument<I, N> | undefined;
  }
> & {};

/** Intersected with a parameter: adds nothing if there is no message, and else makes the compiler print it. */
export type Unless<Message> = [Message] extends [never] ? unknown : Message;

export type MissingMessage<I> =
  `The required fixture '${Missing<I> & string}' is missing: add .has('${Missing<I> & string}', …) or pass it as an argument`;

/** A promise under a name that puts the fixture's own into "not assignable" messages. */
export interface PromiseForFixture<_Name, T> extends PromiseLike<T> {}

/** What a builder may return. */
export type Built<N, T> = unknown extends T ? unknown : T | PromiseForFixture<N, T>;

/** What `previous()` returns: the replaced builder's value, which is a promise if that builder is async. */
export type Previous<I, N> = N extends keyof Table<I, 'gives'>
  ? N extends keyof Table<I, 'eager'>
    ? Takes<I, N> | Promise<Takes<I, N>>
    : IsAsync<I[N & keyof I]> extends true
      ? Promise<Takes<I, N>>
      : Takes<I, N>
  : N extends 'description'
    ? string
    : never;

/** An override stays eager unless it says otherwise. */
type IsEager<I, N, E> = [E] extends [true]
  ? true
  : [E] extends [false]
    ? false
    : N extends keyof Table<I, 'eager'>
      ? true
      : false;

type NeedsEager<N> =
  `The fixture '${N & string}' is read as a plain value, so its async builder needs { eager: true }`;

/** Catches a lazy async builder for a fixture that other code already reads as a plain value. */
export type EagerMessage<I, N, V, E> =
  N extends Exclude<FixtureName<I>, 'description'>
    ? [IsAsync<V>, IsEager<I, N, E>, IsAsync<I[N & keyof I]>] extends [true, false, false]
      ? NeedsEager<N>
      : never
    : never;

/** A builder that was declared before the requirement has had its literal widened, which is no fault. */
type Fits<Given, Wanted> = [Given] extends [Wanted]
  ? true
  : [Given] extends [string | number | boolean]
    ? [Extract<Wanted, Given>] extends [never]
      ? false
      : true
    : false;

/** Compares one side's builders with the other side's requirements. */
type Misfits<Asker, Giver> = {
  [N in keyof Table<Giver, 'gives'> & keyof Table<Asker, 'takes'>]: Fits<
    Lookup<Table<Giver, 'gives'>, N>,
    Takes<Asker, N>
  > extends false
    ? `The fixture '${N & string}' is provided with a type that another role does not accept`
    : [N, IsAsync<Giver[N & keyof Giver]>] extends [keyof Table<Asker, 'asks'>, true]
      ? NeedsEager<N>
      : never;
}[keyof Table<Giver, 'gives'> & keyof Table<Asker, 'takes'>];

/** Only requirements bind a builder that came from elsewhere; a composed builder of the same name is replaced. */
type Asked<I> = I extends unknown
  ? {
      '~fixtures': {
        takes: Pick<Table<I, 'takes'>, keyof Table<I, 'asks'> & keyof Table<I, 'takes'>>;
        asks: Table<I, 'asks'>;
      };
    }
  : never;

/** Every pair among `Parts`, a union of instance types. */
export type ClashMessage<Parts, Others = Parts> = Parts extends unknown
  ? Others extends unknown
    ? Misfits<Asked<Parts>, Others>
    : never
  : never;

/** A class's own builder replaces a composed role's, whose blocks still expect their type. */
export type OverrideMessage<Own, Roles> = Roles extends unknown ? Misfits<Roles, Own> : never;

/** What `.requires` adds to an instance. */
export type Requiring<R> = { -readonly [N in keyof R]: Output<R[N]> } & {
  readonly '~fixtures': {
    takes: { -readonly [N in keyof R]: [Input<R[N]>] };
    asks: { -readonly [N in keyof R]: true };
    needs: { -readonly [N in keyof R as IsOptional<R[N]> extends true ? never : N]: true };
  };
};

/** One fixture as a member. */
type Member<N extends string, T, Fixed> = [Fixed] extends [true] ? { readonly [_ in N]: T } : { [_ in N]: T };

/** A builder that only throws says nothing about the type. */
type Value<V, S> = S extends Schema ? Output<S> : [V] extends [never] ? unknown : Awaited<V>;

/** What `.has` writes into the phantom tables. */
type Entry<N extends string, Accepted, Given, E> = {
  readonly '~fixtures': [E] extends [true]
    ? { takes: { [_ in N]: [Accepted] }; gives: { [_ in N]: [Given] }; eager: { [_ in N]: true } }
    : { takes: { [_ in N]: [Accepted] }; gives: { [_ in N]: [Given] } };
};

/** The first builder for a requirement shows its consumer the richer type, such as FileStore for Store. */
type Richer<I, N extends string, V> = N extends keyof Table<I, 'gives'>
  ? unknown
  : [V] extends [never]
    ? unknown
    : [V] extends [object]
      ? [Exclude<keyof V, keyof NonNullable<I[N & keyof I]>>] extends [never]
        ? unknown
        : { [_ in N]: V }
      : unknown;

/** The instance after `.has`. `Omit` loses private and abstract members, so it is kept for the one case that needs it. */
export type Having<I, N extends string, V, S, E, Fixed> =
  N extends FixtureName<I>
    ? ([E, IsAsync<I[N & keyof I]>] extends [true, true]
        ? Omit<I, N | keyof Self> &
            Self &
            Pick<I, '~fixtures' & keyof I> &
            Member<N, Awaited<I[N & keyof I]>, Fixed>
        : I & Richer<I, N, Awaited<V>>) &
        Entry<N, Input<S>, Takes<I, N>, E>
    : I &
        Member<
          N,
          [IsAsync<V>, IsEager<I, N, E>] extends [true, false] ? Promise<Value<V, S>> : Value<V, S>,
          Fixed
        > &
        Entry<N, S extends Schema ? Input<S> : Value<V, S>, S extends Schema ? Input<S> : Value<V, S>, E>;

/** The instances of several roles as one. */
export type Mixed<Roles extends readonly unknown[]> = {
  [K in keyof Roles]: (part: Instance<Roles[K]>) => void;
}[number] extends (part: infer All) => void
  ? All
  : never;

/** What a class declares besides fixtures. */
type Members<C> = C extends unknown
  ? Exclude<keyof Instance<C>, keyof Self | FixtureName<Instance<C>>>
  : never;

/** Types cannot tell which members are abstract, so any member that only an abstract class has might be. */
export type Unimplemented<Classes> = Exclude<
  Members<Exclude<Classes, new (...args: never) => unknown>>,
  Members<Extract<Classes, new (...args: never) => unknown>>
>;

/** The names that a modifier can wrap. */
export type MethodName<I> = {
  [K in Exclude<keyof I, keyof Self | FixtureName<I>>]-?: I[K] extends (...args: never) => unknown
    ? K
    : never;
}[Exclude<keyof I, keyof Self | FixtureName<I>>] &
  string;
