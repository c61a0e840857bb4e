import { role, type RoleClass, type Self, type TestContext } from 'rolecall';
import type { Adopted } from '../adopted.js';
import { Declaring } from '../declaring.js';
import { declaredAt, numbering, stepOf } from '../engine.js';
import { checkDefinition, noTests, unsupported } from '../errors.js';
import { isThenable, supervise } from '../waiting.js';
import { handleOf, readDeclaration, skipReason, type Declaration } from './declaration.js';
import { RunningTest, type Harness } from './running-test.js';
import type { DeclaredTest, Tape } from './types.js';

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
    const test = Object.assign((...args: unknown[]) => this.#add(readDeclaration(args)), {
      skip: (...args: unknown[]) => {
        const declaration = readDeclaration(args);
        declaration.options.skip ||= true;
        return this.#add(declaration);
      },
      only: (...args: unknown[]) => {
        if (this.#only) throw new Error(`tape allows one test.only(), and "${this.#only.name}" has it.`);
        return this.#add((this.#only = readDeclaration(args)));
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
      let latest: RunningTest | undefined;
      const adopted = declaredAt(test.site, () => latest?.takeExcuse());
      const options = { ...adopted, skip: skipReason(test), only: test === this.#only };
      Role.test(unique(test.name), options, (_, t) => {
        latest = new RunningTest(test, t, this.#running, { canExcuse: stepOf(t) !== undefined });
        return this.#run(latest, t);
      });
    }
    Role.after('teardown', (_, t) => this.#finish(t));
    return Role;
  }

  #add(test: Declaration): DeclaredTest {
    const queue = this.#isComplete ? this.#harness?.late : this.#tests;
    if (!queue) {
      throw new Error(
        `The test "${test.name}" was declared after fromTape("${this.#name}") had returned, so it cannot run. Return a promise that waits for it, and await fromTape().`,
      );
    }
    queue.push(test);
    return handleOf(test);
  }

  get #running(): Harness {
    const onFailure = (): void => this.#onFailure.forEach((callback) => callback());
    return (this.#harness ??= { current: undefined, late: [], onFailure });
  }

  #run(test: RunningTest, t: TestContext): Promise<void> {
    const harness = this.#running;
    return supervise(
      t,
      (thrown) => harness.current?.abandon(thrown),
      () => test.run(),
    );
  }

  /** As in tape, a test that another declares runs after all the rest. */
  async #finish(t: TestContext): Promise<void> {
    for (const test of this.#harness?.late ?? [])
      await t.subtest(test.name, (sub) => this.#run(new RunningTest(test, sub, this.#running), sub));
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
  const declaring = new Declaring(Role);
  let returned: unknown;
  try {
    returned = declaring.call(() => define(suite.api()));
  } finally {
    if (!isThenable(returned)) declaring.end();
  }
  return isThenable(returned) ? Promise.resolve(returned).finally(declaring.end).then(finish) : finish();
}
