import { role, type RoleClass, type Self } from 'rolecall';
import type { Adopted } from '../adopted.js';
import { Declaring } from '../declaring.js';
import { declaredAt, numbering, show } from '../engine.js';
import { checkDefinition, noTests } from '../errors.js';
import { isThenable } from '../waiting.js';
import { Collector } from './collector.js';
import { declarers } from './declarers.js';
import { Dialect } from './dialect.js';
import { Expectations } from './expect.js';
import { isAsyncFunction } from './functions.js';
import { installGlobals } from './globals.js';
import { explained, notGiven, RUNNER_API } from './runner-api.js';
import { SuiteRun, type Environment } from './suite-run.js';
import { onlyTests, testsOf } from './tree.js';
import type { DescribeApi, DescribeOptions, VitestContext, WithGlobals } from './types.js';

/** A global that holds the name of the suite that is declaring its tests, for every copy of rolecall to see. */
const DECLARING = Symbol.for('rolecall.adopt.declaring.v1');

const UNDER_BUN =
  '"bun test" turns the globals describe and it into such imports, in every file. Import runMe from "rolecall", and run this file with "bun run".';

function checkOptions(options: unknown): asserts options is DescribeOptions {
  const { runner, globals = {}, ...others } = Object(options) as DescribeOptions;
  const isRunner = runner === undefined || ['mocha', 'jest', 'vitest'].includes(runner);
  if (
    Object(options) === options &&
    isRunner &&
    Object(globals) === globals &&
    Object.keys(others).length === 0
  )
    return;
  throw new TypeError(
    `The options of fromDescribe() are { runner: 'mocha' | 'jest' | 'vitest', globals: { expect, … } }, and it got ${show(options)}.`,
  );
}

/** A suite from its declarations to its role. */
class DescribeSuite implements Environment {
  readonly dialect: Dialect;
  readonly collector: Collector;
  readonly expectations: Expectations;
  readonly api: DescribeApi & { expect: unknown };
  readonly #name: string;
  readonly #hasOwnExpect: boolean;
  /** The run that is under way. */
  #run: SuiteRun | undefined;

  constructor(name: string, { runner, globals = {} }: DescribeOptions) {
    const given: Record<string, unknown> = { ...globals };
    this.#name = name;
    this.#hasOwnExpect = 'expect' in given;
    this.dialect = new Dialect(runner ?? ('vi' in given ? 'vitest' : undefined));
    this.collector = new Collector(name, this.dialect);
    const { root } = this.collector;
    this.expectations = new Expectations(given['expect'], this.dialect, () => [
      ...testsOf(root, false)
        .slice(0, 1)
        .map(({ site }) => site),
      root.site,
    ]);
    this.api = {
      ...given,
      ...declarers(this.collector, this.dialect),
      expect: this.expectations.expect,
      onTestFinished: (callback) => this.#context('onTestFinished').onTestFinished(callback),
      onTestFailed: (callback) => this.#context('onTestFailed').onTestFailed(callback),
    };
    for (const key of RUNNER_API.filter((name) => !(name in given))) {
      const get = (): never => {
        throw notGiven(key);
      };
      Object.defineProperty(this.api, key, { get });
    }
  }

  /** An `expect` that is there already stays, unless it is a runner's, whose counts and soft failures need ours. */
  globals(): object {
    const { expect, ...others } = this.api;
    const present: unknown = Reflect.get(globalThis, 'expect');
    const isOurs = present === undefined ? !this.dialect.is('mocha') : 'getState' in Object(present);
    return this.#hasOwnExpect || isOurs ? { ...others, expect } : others;
  }

  addTo(Role: RoleClass<Self>): RoleClass<Self> {
    const { root, unawaited } = this.collector;
    const tests = testsOf(root, this.dialect.mayBe('mocha'));
    if (tests.length === 0) {
      const error = noTests('fromDescribe', this.#name, 'describe and it from its runner');
      if ('Bun' in globalThis) error.message += `\n${UNDER_BUN}`;
      throw error;
    }
    const only = new Set(onlyTests(root));
    const running = tests.filter((test) => !test.pending && (only.size === 0 || only.has(test)));
    const following = new Map(running.map((test, index) => [test, running[index + 1]]));
    const run = (): SuiteRun => (this.#run ??= new SuiteRun(this));

    const unique = numbering();
    for (const test of tests) {
      const name = test.titlePath().filter(Boolean).join(' > ') || '(anonymous)';
      const options = { ...declaredAt(test.site), skip: test.option('skip'), only: only.has(test) };
      Role.test(unique(name), options, (_, t) => run().test(test, following.get(test), t));
    }
    if (unawaited.length > 0) Role.before('setup', () => Promise.all(unawaited));

    let isOwnBlock = false;
    Role.before('eachTest', () => void (isOwnBlock = true), { own: true });
    Role.before('eachTest', (_, t) => (isOwnBlock ? void (isOwnBlock = false) : this.#run?.pause(t)));
    Role.before('teardown', (_, t) =>
      run()
        .end(t)
        .finally(() => (this.#run = undefined)),
    );
    return Role;
  }

  #context(caller: string): VitestContext {
    if (!this.#run?.context) throw new Error(`${caller}() can be called only inside a test.`);
    return this.#run.context;
  }
}

/**
 * Turns a suite that was written for Mocha, Jest or Vitest into a role, with a block for each test, named
 * `group > test`. While `define` runs, what it is given are globals too. If it returns a promise, so does this.
 *
 * @example
 * const Datastore = fromDescribe('datastore', () =>
 *   interfaceDatastoreTests({ setup: () => new MemoryDatastore(), teardown() {} }),
 * );
 * runMe(Datastore);
 */
export function fromDescribe<Returned, Globals extends object = {}>(
  name: string,
  define: (api: WithGlobals<Globals>) => Returned,
  options?: DescribeOptions<Globals>,
): Adopted<Returned>;
export function fromDescribe(
  name: string,
  define: (api: DescribeApi) => unknown,
  options: unknown = {},
): unknown {
  checkDefinition('fromDescribe', name, define, '() => suite(makeStore)');
  checkOptions(options);
  const other: unknown = Reflect.get(globalThis, DECLARING);
  if (other !== undefined) {
    throw new Error(
      `fromDescribe("${name}") was called while fromDescribe(${JSON.stringify(other)}) was still declaring its tests, and both need the globals. Await one before you call the next.`,
    );
  }

  const suite = new DescribeSuite(name, options);
  const Role = role(name);
  const { collector } = suite;
  const restore = installGlobals({ ...suite.globals(), [DECLARING]: name });
  const declaring = new Declaring(Role);
  const close = (): void => (collector.close(), restore(), declaring.end());
  let returned: unknown;
  try {
    collector.canDefer = isAsyncFunction(define);
    returned = declaring.call(() => define(suite.api));
    if (!isThenable(returned)) declaring.call(() => collector.runDeferredNow());
  } catch (thrown) {
    throw explained(thrown);
  } finally {
    if (!isThenable(returned)) close();
  }
  if (!isThenable(returned)) return suite.addTo(Role);
  collector.canDefer = true;
  return Promise.resolve(returned)
    .then(() => declaring.call(() => collector.runDeferred()))
    .catch((thrown: unknown) => Promise.reject(explained(thrown)))
    .finally(close)
    .then(() => suite.addTo(Role));
}
