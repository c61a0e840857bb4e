// The compiler's view of an instance. Published roles name `Self`, `Requires` and `Provides` in their declaration
// files, and any copy of rolecall may read those, so their parameters and '~fixtures' are a stored format.

/**
 * What every instance has. It is `self` in blocks, hooks and builders.
 *
 * @example
 * const reset = (self: Self) => self.clear('description');
 */
export interface Self {
  /** The run's name: `testing with <name>` unless overridden. */
  description: string;
  /** Forgets and disposes fixtures, their dependents first. */
  clear(...names: (keyof this['~fixtures']['takes'] & string)[]): Promise<void>;
  /** Clears a fixture and returns a new value. */
  rebuild<Name extends keyof this['~fixtures']['takes'] & string>(
    name: Name,
  ): Promise<Awaited<this[Name & keyof this]>>;
  /** Whether a fixture has a value now. It builds nothing. */
  isBuilt(name: keyof this['~fixtures']['takes'] & string): boolean;
  /** For the compiler only: it does not exist at run time. */
  readonly '~fixtures': {
    // Each table is keyed by fixture. Types stand in tuples, or two that clash would make the instance `never`.
    /** What an argument or a builder must be. */
    takes: { description: [string] };
    /** What the schemas of requirements accept. */
    asks: {};
    /** What the schemas of requirements give. */
    reads: {};
    /** The requirements that have no default. */
    needs: {};
    /** Overrides intersect into overloads, of which inference picks the last. */
    gives: { description: () => [built: string, eager: true] };
    /** Whether each final fixture overrides an earlier builder. Optional, as the first release has no such table. */
    finals?: {};
  };
}

// These two are not interfaces, whose members the compiler would work out anew for each type of `this`.

/** What `.requires` records in an instance's type. The compiler writes it into declaration files; you need not. */
export type Requires<Inputs, Outputs, Needed extends PropertyKey> = {
  readonly '~fixtures': {
    takes: { [N in keyof Inputs]: [Inputs[N]] };
    asks: { [N in keyof Inputs]: [Inputs[N]] };
    reads: { [N in keyof Outputs]: [Outputs[N]] };
    needs: { [_ in Needed]: true };
  };
};

/** What `.has` records in an instance's type. The compiler writes it into declaration files; you need not. */
export type Provides<Name extends string, Built, Eager, Accepted> = {
  readonly '~fixtures': {
    takes: { [_ in Name]: [Accepted] };
    gives: { [_ in Name]: () => [built: Built, eager: Eager] };
  };
};

/** Any role or suite class, abstract or not. */
export type AnyClass = abstract new (...args: never) => Self;

/** A class that `new` accepts. */
export type ConcreteClass = new (...args: never) => unknown;

/** Like `InstanceType`, whose constraint has an `any`. */
export type Instance<C> = C extends abstract new (...args: never) => infer I ? I : never;

/** One of the tables in '~fixtures'. */
type Table<I, K extends keyof Self['~fixtures']> = (I & Self)['~fixtures'][K];

/** A table's keys. The compiler remembers the result of a condition, and would work out a bare `keyof` each time. */
export type Names<I, K extends keyof Self['~fixtures']> = K extends unknown ? keyof Table<I, K> : never;

/** Unwraps the tuple that a table has for a fixture. */
export type Lookup<I, K extends keyof Self['~fixtures'], N> =
  N extends Names<I, K> ? Member<Table<I, K>[N], 0> : unknown;

export type FixtureName<I> = Names<I, 'takes'>;

/** Requirements that no builder meets. */
export type Missing<I> = Exclude<Names<I, 'needs'>, Names<I, 'gives'>>;

/** The final fixtures. `any` would have every name. */
export type FinalName<I> = IsAny<I> extends true ? never : Names<I, 'finals'>;

/** The names that `when` takes. The tuple hides this alias, which a declaration file could not name. */
export type Capability<I> = [TakenNames<I>][0];

/** A type that only describes some members of `self` has none. */
type TakenNames<I> = 0 extends 1 & I
  ? never
  : I extends { '~fixtures': { takes: infer Taken } }
    ? keyof Taken & string
    : never;

/** What a fixture accepts: every role's input type at once. */
export type Takes<I, N> = Lookup<I, 'takes', N>;

/** The fixture's latest builder, as `[built, eager]`. */
type Latest<I, N> =
  N extends Names<I, 'gives'>
    ? Table<I, 'gives'>[N] extends () => infer Builder
      ? Builder
      : never
    : [never, false];

/** What the latest builder returns, before any schema or `await`. */
export type Given<I, N> = Member<Latest<I, N>, 0>;

export type IsEager<I, N> = Member<Latest<I, N>, 1>;

/** `I[N]` for an `N` that the compiler does not know to be a key. */
export type Member<I, N> = I[N & keyof I];

/** What a class declares besides fixtures. */
export type OwnKey<I> = Exclude<keyof I, keyof Self | FixtureName<I>>;

/**
 * Assignability. Inside a generic function the compiler puts off `T extends T`, and with it every type that is
 * built on the answer. Between two objects it answers at once.
 */
export type Is<A, B> = { of: A } extends { of: B } ? true : false;

/** The same type, which unlike assignability both ways tells `any` apart. */
export type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;

export type IsAny<T> = 0 extends 1 & T ? true : false;

/** True only if the value is always a promise. `any` and `never` would match by accident. */
export type IsAsync<V> = 0 extends 1 & V ? false : [V] extends [never] ? false : Is<V, PromiseLike<unknown>>;

/** `Omit` drops private and protected members and forgets which are abstract, so it is the last resort. */
export type Without<I, Keys extends PropertyKey> = [Keys] extends [never]
  ? I
  : Omit<I, Keys | 'clear' | 'rebuild' | 'isBuilt'> & Self;

/** A parameter's type, or else a message that the compiler prints in its place. `T` is inferred either way. */
export type Unless<Message, T> = [Message] extends [never] ? T : Message;

/** The second message only if there is no first, which would be its cause. */
export type FirstOf<A, B> = [A] extends [never] ? B : A;
