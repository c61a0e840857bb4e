import { role, type RoleClass, type Self, type TestContext } from 'rolecall';
import type { Adopted } from '../adopted.js';
import { declareBlocksOf, declaredAt, numbering } from '../engine.js';
import { checkDefinition, noTests, unsupported } from '../errors.js';
import { isThenable, supervise } from '../waiting.js';
import { readDeclaration, skipReason, type Declaration } from './declaration.js';
import { RunningTest, type Harness } from './running-test.js';
import type { Tape } from './types.js';

/** What a suite has told its `test` function. */
class TapeSuite {
  readonly #name: string;
  readonly #tests: Declaration[] = [];
  readonly #onFinish: (() => unknown)[] = [];
  readonly #onFailure: (() => unknown)[] = [];
  #only: Declaration | undefined;
  #isComplete = false;
  /** Of the run that is under way. */
  #harness: Harness | undefined;

  constructor(name: string) {
    this.#name = name;
  }

  api(): Tape {
    const refused = (name: string) =>
      unsupported(`tape's ${name}()`, 'rolecall runs and reports the tests itself.');
    const test = Object.assign((...args: unknown[]) => void this.#add(readDeclaration(args)), {
      skip: (...args: unknown[]) => {
        const declaration = readDeclaration(args);
        declaration.options.skip ||= true;
        this.#add(declaration);
      },
      only: (...args: unknown[]) => {
        if (this.#only) throw new Error(`tape allows one test.only(), and "${this.#only.name}" has it.`);
        this.#add((this.#only = readDeclaration(args)));
      },
      onFinish: (callback: () => unknown) => void this.#onFinish.push(callback),
      onFailure: (callback: () => unknown) => void this.#onFailure.push(callback),
      createHarness: refused('createHarness'),
      createStream: refused('createStream'),
      getHarness: refused('getHarness'),
      wait: refused('wait'),
      run: refused('run'),
    });
    return Object.assign(test, { test: test as unknown as Tape });
  }

  addTo(Role: RoleClass<Self>): RoleClass<Self> {
    this.#isComplete = true;
    if (this.#tests.length === 0) throw noTests('fromTape', this.#name, 'tape itself');
    const unique = numbering();
    for (const test of this.#tests) {
      const options = { ...declaredAt(test.site), skip: skipReason(test), only: test === this.#only };
      Role.test(unique(test.name), options, (_, t) => this.#run(test, t));
    }
    Role.after('teardown', (_, t) => this.#finish(t));
    return Role;
  }

  #add(test: Declaration): void {
    const queue = this.#isComplete ? this.#harness?.late : this.#tests;
    if (!queue) {
      throw new Error(
        `The test "${test.name}" was declared after fromTape("${this.#name}") had returned, so it cannot run. Return a promise that waits for it, and await fromTape().`,
      );
    }
    queue.push(test);
  }

  #run(test: Declaration, t: TestContext): Promise<void> {
    const onFailure = (): void => this.#onFailure.forEach((callback) => callback());
    const harness = (this.#harness ??= { current: undefined, late: [], onFailure });
    return supervise(
      t,
      (thrown) => harness.current?.abandon(thrown),
      () => new RunningTest(test, t, harness).run(),
    );
  }

  /** As in tape, a test that another declares runs after all the rest. */
  async #finish(t: TestContext): Promise<void> {
    for (const test of this.#harness?.late ?? []) await t.subtest(test.name, (sub) => this.#run(test, sub));
    this.#harness = undefined;
    for (const callback of this.#onFinish) await callback();
  }
}

/**
 * Turns a suite that was written for tape into a role, with a block for each test. If `define` returns a promise,
 * so does this.
 *
 * @example
 * const Level = fromTape('abstract-level', (test) => levelSuite({ test, factory: () => new MemoryLevel() }));
 * runMe(Level);
 */
export function fromTape<Returned>(name: string, define: (test: Tape) => Returned): Adopted<Returned>;
export function fromTape(name: string, define: (test: Tape) => unknown): unknown {
  checkDefinition('fromTape', name, define, '(test) => suite(test)');
  const suite = new TapeSuite(name);
  const Role = role(name);
  const finish = (): RoleClass<Self> => suite.addTo(Role);
  const returned = declareBlocksOf(Role, () => define(suite.api()));
  return isThenable(returned) ? Promise.resolve(returned).then(finish) : finish();
}
