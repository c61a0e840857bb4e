import type { Schema } from '../schemas/schema.js';
import type { BlockOptions, FixtureOptions, HookOptions, TodoOptions } from './options.js';
import type { TestContext } from './test-context.js';
import type { AnyClass, Instance, Unless } from './types.js';
import type { Arguments } from './typing/arguments.js';
import type { Composed, Instances, Objection, Unimplemented } from './typing/composition.js';
import type { Finalizing } from './typing/finals.js';
import type { Buildable, CheckedName, Having, Previous, Requiring } from './typing/fixtures.js';
import type { Around, Hook, Point } from './typing/hooks.js';
import type { Bindings, Builders, NestMessage, Supplier } from './typing/nesting.js';

/** What `role()`, `suite()` and their declarations return. `I` is the type of `self`. */
export interface RoleClass<I> extends Statics {
  new (args?: Arguments<I>): I;
}

/** A role class that may still have abstract methods. Extend it with a class to run it. */
export interface AbstractRoleClass<I> extends Statics, AbstractConstructor<I> {}

/** An interface cannot declare an abstract constructor, but it can inherit one. */
type AbstractConstructor<I> = abstract new (args?: Arguments<I>) => I;

/** A subclass's own static members, which a declaration passes on. */
type OwnStatics<C, Keys extends keyof C = Exclude<keyof C, keyof Statics | 'prototype'>> = [Keys] extends [
  never,
]
  ? unknown
  : { [K in Keys]: C[K] };

/** The class that a declaration on `C` returns. */
type Derived<C, I, Classes = C> = ([Unimplemented<Classes>] extends [never]
  ? RoleClass<I>
  : AbstractRoleClass<I>) &
  OwnStatics<C>;

type Body<C> = (self: Instance<C>, t: TestContext) => unknown;
type RowBody<C, Row> = (self: Instance<C>, t: TestContext, row: Row) => unknown;
type RowName<Row> = string | ((row: Row, index: number) => string);

/** The blocks that a mark is for. */
type Marked = string | RegExp | AnyClass | { tag: string };

/** Anything at all. The tuple in it makes the compiler read `['a', 1]` as a tuple. */
type AnyRow = [unknown] | {} | null | undefined;

/**
 * The first branch is never taken: `V` is inferred from it. Because the type is a condition, the compiler fills in
 * the fixture's type before it reads the builder, whose literals and callbacks then get their types from that.
 */
type Builder<I, N, V, S> = [N] extends [never]
  ? (...args: never) => V
  : (self: I, previous: () => Previous<I, N>) => Buildable<I, N, V, S>;

interface Statics {
  /**
   * Returns a new class that needs these fixtures from a `.has`, an argument or the schema's default.
   *
   * @example
   * const Store = role('Store').requires({ store: z.custom<Store>(), ttl: z.boolean().default(false) });
   */
  requires<C extends AnyClass, R extends Record<string, Schema>>(
    this: C,
    requirements: Unless<Objection<Instance<C>, [Requiring<R>]>, R>,
  ): Derived<C, Composed<[Instance<C>, Requiring<R>]>>;

  /**
   * Returns a new class with a fixture, which is built on first read. A name that exists is overridden, and
   * `previous()` then builds the value that it replaces. With `final: true` nothing can override or pass it.
   *
   * @example
   * const Db = suite('Db').has('db', () => open(), { eager: true, dispose: (db) => db.close() });
   */
  has<
    C extends AnyClass,
    N extends string,
    V = never,
    S extends Schema | undefined = undefined,
    E extends boolean | undefined = undefined,
    Fixed extends boolean | undefined = undefined,
    Final extends boolean | undefined = undefined,
  >(
    this: C,
    name: CheckedName<Instance<C>, N, V, E>,
    builder: Builder<Instance<C>, N, V, S>,
    options?: Omit<FixtureOptions<Awaited<NoInfer<V>>>, 'schema' | 'eager' | 'readonly' | 'final'> & {
      schema?: S;
      eager?: E;
      readonly?: Fixed;
      /** Make it an error to override it or pass it. For a role's own helpers. */
      final?: Final;
    },
  ): Derived<C, Having<Instance<C>, N, V, S, E, Fixed> & Finalizing<Instance<C>, N, Final>>;

  /**
   * Returns a new class with the blocks, hooks, fixtures and members of these roles.
   *
   * @example
   * const FileStoreTest = suite('FileStore').with(StoreBehaviour, TempDir);
   */
  with<C extends AnyClass, Roles extends readonly AnyClass[]>(
    this: Unless<Objection<Instance<C>, Instances<Roles>>, C>,
    ...roles: Roles
  ): Derived<C, Composed<[Instance<C>, ...Instances<Roles>]>, C | Roles[number]>;

  /**
   * Adds a block to this class.
   *
   * @example
   * Store.test('starts empty', async ({ store }, t) => t.equal(await store.size(), 0));
   */
  test<C extends AnyClass>(this: C, name: string, body: Body<C>): void;
  test<C extends AnyClass>(this: C, name: string, options: BlockOptions<Instance<C>>, body: Body<C>): void;

  /**
   * Adds a block for each row. A string name gets the row's label added.
   *
   * @example
   * Sums.each([{ description: 'zero', n: 0 }], 'doubles', (self, t, { n }) => t.equal(double(n), n + n));
   */
  each<C extends AnyClass, Row extends AnyRow>(
    this: C,
    rows: Iterable<Row>,
    name: RowName<Row>,
    body: RowBody<C, Row>,
  ): void;
  each<C extends AnyClass, Row extends AnyRow>(
    this: C,
    rows: Iterable<Row>,
    name: RowName<Row>,
    options: BlockOptions<Instance<C>>,
    body: RowBody<C, Row>,
  ): void;

  /**
   * Runs a role's blocks inside this class, on an instance of their own, as `name > block`. Each of the role's
   * requirements takes this class's fixture of the same name, or else its own default.
   *
   * @example
   * FileStoreTest.nest('listing', Iteration);
   */
  nest<C extends AnyClass, R extends AnyClass>(
    this: C & NoInfer<Supplier<Instance<C>, R, {}>>,
    name: Unless<NestMessage<Instance<C>, R, {}>, string>,
    Role: R,
  ): void;
  /**
   * Runs a role's blocks inside this class, with some of its fixtures bound. A string names a fixture of this class,
   * and a function builds a value from this class's `self`. `options` apply to all the role's blocks.
   *
   * @example
   * Copying.nest('source', StoreBehaviour, { store: 'source' });
   * MapBehaviour.nest('keys', SetBehaviour, { set: (self) => self.map.keySet() }, { when: 'hasViews' });
   */
  nest<C extends AnyClass, R extends AnyClass, B extends Bindings<Instance<C>, Instance<R>> = never>(
    this: C & NoInfer<Supplier<Instance<C>, R, B>>,
    name: Unless<NestMessage<Instance<C>, R, B>, string>,
    Role: R,
    bindings: ([B] extends [never] ? Bindings<Instance<C>, Instance<R>> : B) &
      NoInfer<Builders<Instance<C>, Instance<R>, B>>,
    options?: BlockOptions<Instance<C>>,
  ): void;

  /**
   * Gives options to every block that this class declares, composes or nests. Tags add up, every `when` must hold,
   * and the latest `since` counts. Otherwise the option nearest to the block wins.
   *
   * @example
   * Expiry.defaults({ when: 'expires', tags: ['slow'] });
   */
  defaults<C extends AnyClass>(this: C, options: BlockOptions<Instance<C>>): void;

  /**
   * Adds a hook that runs before `'setup'`, `'eachTest'`, `'teardown'` or a method.
   *
   * @example
   * Db.before('eachTest', (self) => self.db.exec('BEGIN'));
   */
  before<C extends AnyClass, P extends Point<Instance<C>>>(
    this: C,
    point: P,
    hook: Hook<Instance<C>, P>,
    options?: HookOptions,
  ): void;

  /**
   * Adds a hook that runs after the point. At `'eachTest'` and `'teardown'` it also runs after a failure.
   *
   * @example
   * Db.after('eachTest', (self) => self.db.exec('ROLLBACK'));
   */
  after<C extends AnyClass, P extends Point<Instance<C>>>(
    this: C,
    point: P,
    hook: Hook<Instance<C>, P>,
    options?: HookOptions,
  ): void;

  /**
   * Adds a hook that wraps the point. It must call `run`, or for a method decides whether to call `original`.
   *
   * @example
   * Db.around('eachTest', (self, t, run) => self.db.transaction(run));
   */
  around<C extends AnyClass, P extends Point<Instance<C>>>(
    this: C,
    point: P,
    hook: Around<Instance<C>, P>,
    options?: HookOptions,
  ): void;

  /**
   * Reports blocks as skipped. `which` is a block's name or `Role: name`, a pattern for names, a role with all that it
   * composes, or `{ tag }`. It is an error if nothing matches.
   *
   * @example
   * FileStoreTest.skip('expires keys', 'files have no expiry');
   * FileStoreTest.skip({ tag: 'reverse' }, 'it lists forwards only');
   */
  skip(which: Marked, reason: string): void;

  /**
   * Marks blocks, chosen as for `.skip`, as known failures. They still run, and the mark fails the run once all of
   * them pass.
   *
   * @example
   * FileStoreTest.todo(/long keys/, 'file names stop at 255 bytes', { error: /ENAMETOOLONG/ });
   */
  todo(which: Marked, reason: string, options?: TodoOptions): void;

  /**
   * Holds this class to a revision of a role, and of all that the role composes or nests. A block with a later
   * `since` still runs, and is a known failure if it fails.
   *
   * @example
   * FileStoreTest.pin(StoreBehaviour, '1.1');
   */
  pin(Role: AnyClass, revision: string): void;

  /**
   * Reads known failures from a JSON file, which `rolecall --update known-failures` writes. A missing file is an
   * empty one.
   *
   * @example
   * FileStoreTest.knownFailures(new URL('known-failures.json', import.meta.url));
   */
  knownFailures(file: string | URL): void;
}
