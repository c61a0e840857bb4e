import type { Schema } from '../schemas/schema.js';
import type { BlockOptions, FixtureOptions, HookOptions } from './options.js';
import type { TestContext } from './test-context.js';
import type { AnyClass, Instance, Unless } from './types.js';
import type { Arguments } from './typing/arguments.js';
import type { Composed, Instances, Objection, Unimplemented } from './typing/composition.js';
import type { Buildable, CheckedName, Having, Previous, Requiring } from './typing/fixtures.js';
import type { Around, Hook, Point } from './typing/hooks.js';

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
   * `previous()` then builds the value that it replaces.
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
  >(
    this: C,
    name: CheckedName<Instance<C>, N, V, E>,
    builder: Builder<Instance<C>, N, V, S>,
    options?: Omit<FixtureOptions<Awaited<NoInfer<V>>>, 'schema' | 'eager' | 'readonly'> & {
      schema?: S;
      eager?: E;
      readonly?: Fixed;
    },
  ): Derived<C, Having<Instance<C>, N, V, S, E, Fixed>>;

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
   * Reports a block, named `name` or `Role: name`, as skipped.
   *
   * @example
   * FileStoreTest.skip('expires keys', 'files have no expiry');
   */
  skip(blockName: string, reason: string): void;

  /**
   * Marks a block as a known failure. It still runs, and fails the run once it passes.
   *
   * @example
   * FileStoreTest.todo('accepts long keys', 'file names stop at 255 bytes');
   */
  todo(blockName: string, reason: string): void;
}
