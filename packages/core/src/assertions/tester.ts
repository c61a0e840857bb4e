import { ignore, isThenable } from '../async/task.js';
import { checkCallback, checkName } from '../declarations/options.js';
import type { TestContext } from '../declarations/test-context.js';
import type { Diagnostic } from '../events/results.js';
import { toFailure } from '../failures/failure.js';
import { fault } from '../failures/fault.js';
import { captureSite } from '../failures/site.js';
import { signal, signalOf, skip } from '../failures/skip-and-stop.js';
import { isDeepEqual } from '../values/equality.js';
import type { DiffOptions } from '../values/options.js';
import { show } from '../values/show.js';
import * as checks from './checks.js';
import type { Finding } from './checks.js';
import { checkEventuallyOptions, eventually } from './eventually.js';
import { checkImport, importAfresh } from './import.js';
import { here, text, type Invocation } from './invocation.js';
import { override } from './override.js';
import { checkSnapshot } from './snapshot.js';
import { runSubtest } from './subtest.js';

const DEEPEST_SUBTEST = 50;

/** How an adopted suite does what its own runner would. Other copies of rolecall read it, so it may only grow. */
const STEP = Symbol.for('rolecall.step.v1');

interface StepControl {
  /** Counts the running step's time anew, up to `ms` or to its own limit. Returns the limit in force. */
  restartLimit(ms?: number): number;
  /** While it is set, `handler` gets the block's uncaught exceptions and unhandled rejections. */
  onStray(handler: ((thrown: unknown) => void) | undefined): void;
}

/** A skip or a bail-out is not the error that an assertion is waiting for. */
function unlessSignal(thrown: unknown): unknown {
  if (signalOf(thrown)) throw thrown;
  return thrown;
}

/**
 * The `t` of one block, hook or subtest. Each has its own, so a hook's assertions leave the block's plan alone. Its
 * members are arrow functions, so that they work once taken off it.
 */
export class Tester implements TestContext {
  readonly #invocation: Invocation;

  /** The names that a user may write after `t.`. */
  static members(): string[] {
    return ['name', 'signal', ...Object.keys(new Tester(undefined as never))];
  }

  constructor(invocation: Invocation) {
    this.#invocation = invocation;
  }

  get name(): string {
    return this.#invocation.recorder.subject.name;
  }

  get signal(): AbortSignal {
    return this.#invocation.recorder.signal;
  }

  get [STEP](): StepControl {
    const { recorder, timeLimit } = this.#invocation;
    return {
      restartLimit: (ms) => timeLimit?.restart(ms) ?? Infinity,
      onStray: (handler) => recorder.handleStrays(handler),
    };
  }

  get #diff(): DiffOptions | undefined {
    return this.#invocation.recorder.subject.diff;
  }

  ok = (value: unknown, name?: string): boolean =>
    this.#invocation.record('ok', checks.truthy(value, true), name);

  notOk = (value: unknown, name?: string): boolean =>
    this.#invocation.record('notOk', checks.truthy(value, false), name);

  equal = (actual: unknown, expected: unknown, name?: string): boolean =>
    this.#invocation.record('equal', checks.equal(actual, expected, this.#diff), name);

  notEqual = (actual: unknown, expected: unknown, name?: string): boolean =>
    this.#invocation.record('notEqual', checks.unequal(actual, expected, Object.is), name);

  deepEqual = (actual: unknown, expected: unknown, name?: string): boolean =>
    this.#invocation.record('deepEqual', checks.deepEqual(actual, expected, this.#diff), name);

  notDeepEqual = (actual: unknown, expected: unknown, name?: string): boolean =>
    this.#invocation.record('notDeepEqual', checks.unequal(actual, expected, isDeepEqual), name);

  match = (actual: unknown, pattern: unknown, name?: string): boolean =>
    this.#invocation.record('match', checks.match(actual, pattern, true, this.#diff), name);

  doesNotMatch = (actual: unknown, pattern: unknown, name?: string): boolean =>
    this.#invocation.record('doesNotMatch', checks.match(actual, pattern, false, this.#diff), name);

  instanceOf = (value: unknown, type: unknown, name?: string): boolean =>
    this.#invocation.record('instanceOf', checks.instanceOf(value, type), name);

  valid = (value: unknown, schema: unknown, name?: string): boolean =>
    this.#invocation.record('valid', checks.valid(value, schema), name);

  throws = (fn: unknown, second?: unknown, third?: string): boolean => {
    const [expected, name] = expectedAndName('throws', second, third);
    const called = call(fn, 'Use await t.rejects(…).');
    const finding =
      'thrown' in called
        ? checks.thrownError(called.thrown, expected, this.#diff)
        : (called.misuse ?? {
            message: 'Nothing was thrown.',
            expected: 'an error',
            actual: show(called.returned),
          });
    return this.#invocation.record('throws', finding, name);
  };

  doesNotThrow = (fn: unknown, name?: string): boolean => {
    const called = call(fn, 'Await it in the block: a rejection fails the block.');
    if (!('thrown' in called)) return this.#invocation.record('doesNotThrow', called.misuse, name);
    const { name: type, message } = toFailure(called.thrown, 'block');
    return this.#invocation.record(
      'doesNotThrow',
      {
        message: 'Something was thrown.',
        expected: 'no error',
        actual: type ? `${type}: ${message}` : message,
      },
      name,
    );
  };

  rejects = (work: unknown, second?: unknown, third?: string): Promise<boolean> => {
    const [expected, name] = expectedAndName('rejects', second, third);
    const site = here();
    const judge = async (): Promise<Finding> => {
      // A function that throws before it returns a promise is a fault of its own, and ends the block.
      const promise: unknown = typeof work === 'function' ? work() : work;
      if (!isThenable(promise))
        return {
          message: 'There is no promise to reject. Pass the promise itself, without await.',
          expected: 'a promise',
          actual: show(promise),
        };
      try {
        return {
          message: 'The promise did not reject.',
          expected: 'a rejection',
          actual: show(await promise),
        };
      } catch (thrown) {
        return checks.thrownError(unlessSignal(thrown), expected, this.#diff);
      }
    };
    return this.#invocation.hold(
      judge().then((finding) => this.#invocation.record('rejects', finding, name, site)),
      't.rejects()',
      site,
    );
  };

  snapshot = (value: unknown, name?: string): boolean => {
    if (name !== undefined && typeof name !== 'string')
      throw new TypeError(`t.snapshot() takes a value and a name, and the name is ${show(name)}.`);
    const finding = this.#invocation.over ? undefined : checkSnapshot(this.#invocation, value, name);
    return this.#invocation.record('snapshot', finding, name);
  };

  eventually = (body: (t: TestContext) => unknown, options: unknown = {}): Promise<boolean> => {
    checkCallback(body, () => 't.eventually()', '(t) => …');
    checkEventuallyOptions(options);
    const site = here();
    if (!this.#invocation.over)
      return this.#invocation.hold(
        eventually(
          this.#invocation,
          (invocation) => body(new Tester(invocation)),
          body.length > 0,
          options,
          site,
        ),
        't.eventually()',
        site,
      );
    this.#invocation.reportLate('t.eventually()', undefined, site);
    return Promise.resolve(false);
  };

  pass = (name?: string): boolean => this.#invocation.record('pass', undefined, name);

  fail = (name?: string): boolean =>
    this.#invocation.record('fail', { message: name ? text(name) : 't.fail() was called.' }, name);

  plan = (count: number): void => {
    if (!Number.isInteger(count) || count < 0)
      throw new TypeError(`t.plan() takes a whole number, 0 or more, and got ${show(count)}.`);
    if (this.#invocation.over) this.#invocation.reportLate('t.plan()', undefined, here());
    else this.#invocation.expect(count, here());
  };

  subtest = (name: string, body: (t: TestContext) => unknown): Promise<boolean> => {
    checkName(name, "A subtest's name");
    checkCallback(body, () => `t.subtest("${name}")`, '(t) => …');
    const site = here();
    if (this.#invocation.depth >= DEEPEST_SUBTEST) {
      const message = `Subtests nest at most ${DEEPEST_SUBTEST} deep. Check for endless recursion.`;
      this.#invocation.recorder.caught(fault(message, site), 'block', site);
      // It ends the whole block, or a recursion that branches would go on for ever.
      throw signal('stop', message, message);
    }
    if (!this.#invocation.over)
      return this.#invocation.hold(
        runSubtest(this.#invocation, text(name), (invocation) => body(new Tester(invocation)), site),
        `t.subtest("${name}")`,
        site,
      );
    this.#invocation.reportLate(`The subtest "${name}"`, undefined, site);
    return Promise.resolve(false);
  };

  note = (note: string): void => {
    this.#invocation.recorder.addNote(text(note));
  };

  skip = (reason: string): never => skip(reason);

  bail = (reason: string): never => {
    const { recorder } = this.#invocation;
    const why = text(reason ?? 'no reason given');
    recorder.addFailure({
      phase: this.#invocation.options.phase,
      message: `Bailed out: ${why}`,
      ...this.#invocation.place(here()),
    });
    recorder.owner.bail(why);
    throw signal('stop', why, `Bailed out: ${why}`);
  };

  cleanup = (fn: () => unknown): void => {
    checkCallback(fn, () => 't.cleanup()', '() => server.close()');
    const { recorder } = this.#invocation;
    const site = captureSite(this.cleanup, 3);
    recorder.addCleanup({ fn, site });
    // Too late for the block's end, but what it frees must not leak.
    if (recorder.closed) void recorder.owner.cleanUp(recorder);
  };

  override = (target: object, key: PropertyKey, replacement: unknown): void => {
    if (this.#invocation.over) this.#invocation.reportLate('t.override()', undefined, here());
    else this.cleanup(override(target, key, replacement));
  };

  import = <Module>(specifier: string, replacements: object = {}): Promise<Module> => {
    checkImport(specifier, replacements);
    const site = here();
    if (this.#invocation.over) this.#invocation.reportLate('t.import()', undefined, site);
    const loading = importAfresh(this.#invocation, specifier, replacements, site) as Promise<Module>;
    return this.#invocation.hold(loading, 't.import()', site);
  };
}

function expectedAndName(
  operator: string,
  second: unknown,
  third: unknown,
): [expected: unknown, name: unknown] {
  if (typeof second !== 'string') return [second, third];
  if (third === undefined) return [undefined, second];
  throw new TypeError(
    `t.${operator}() cannot take a string as the expected error. Use a RegExp, or { message: ${show(second)} }.`,
  );
}

function call(
  fn: unknown,
  forPromises: string,
): { thrown: unknown } | { returned?: unknown; misuse?: Diagnostic } {
  if (typeof fn !== 'function')
    return {
      misuse: {
        message: `The first argument must be a function, such as () => parse(text), and is ${show(fn)}.`,
      },
    };
  try {
    const returned: unknown = fn();
    if (!isThenable(returned)) return { returned };
    returned.then(ignore, ignore);
    return { misuse: { message: `The function returned a promise. ${forPromises}` } };
  } catch (thrown) {
    return { thrown: unlessSignal(thrown) };
  }
}
