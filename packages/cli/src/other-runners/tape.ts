// Follows tape from inside, since it has no way to list or filter tests, and its TAP does not say where one ends.
import Module from 'node:module';
import { Writable } from 'node:stream';
import { toFailure } from 'rolecall/engine/input';
import { timers } from 'rolecall/engine/process';
import type { Assertion, Failure, Outcome } from 'rolecall/engine/results';
import { intercept } from './intercept.js';
import type { Test, Tests } from './tests.js';

/** What is used of tape's Test. */
interface TapeTest extends NodeJS.EventEmitter {
  name: string;
  calledEnd?: boolean;
  end(): void;
  _end(): void;
  _cb?: unknown;
  _plan?: number;
  _skip: boolean | string;
  _todo: boolean | string;
  _timeout?: number;
}

interface Result {
  ok: boolean;
  name: unknown;
  operator?: string;
  skip?: boolean | string;
  todo?: boolean | string;
  actual?: unknown;
  expected?: unknown;
  error?: unknown;
}

/** A test at the top, and its subtests that are running, innermost last. */
interface Running {
  test: Test;
  stack: { t: TapeTest; outcome: Outcome }[];
  timer?: NodeJS.Timeout;
}

const TAPE_FILE = /[\\/]tape[\\/](?:lib[\\/])?(index|results|default_stream)\.js$/;
const TAPE_FRAME = /^.*[\\/]tape[\\/](lib[\\/]\w+|index)\.js:.*\n?/gm;

const reasonOf = (mark: unknown): string | undefined => (typeof mark === 'string' ? mark : undefined);

function failureOf(thrown: unknown, phase: Failure['phase']): Failure {
  const failure = toFailure(thrown, phase);
  return { ...failure, stack: failure.stack?.replace(TAPE_FRAME, '').trimEnd() || undefined };
}

function assertionOf(result: Result): Assertion {
  const { ok, skip, todo, operator, actual, expected } = result;
  const name = String(result.name);
  if (todo) return { ok: true, name, skip: `TODO ${reasonOf(todo) ?? ''}`.trim() };
  if (ok) return { ok, name, ...(skip && { skip: reasonOf(skip) ?? '' }) };
  const source =
    [operator === 'error' && actual, result.error].find((each) => each instanceof Error) ?? new Error();
  const compared = 'expected' in result && 'actual' in result && { actual, expected };
  const error = Object.assign(new Error(source.message), { stack: source.stack }, compared);
  const { phase: _phase, name: _name, causes: _causes, ...diagnostic } = failureOf(error, 'block');
  return { ok, name, ...diagnostic };
}

/** Also gives each subtest its verdict. */
function passes({ assertions, errors }: Outcome): boolean {
  for (const assertion of assertions) if (assertion.subtest) assertion.ok = passes(assertion.subtest);
  return errors.length === 0 && assertions.every(({ ok }) => ok);
}

/** A test is a block, with its assertions and subtests. */
export class Tape {
  readonly #tests: Tests;
  readonly #known = new Map<TapeTest, Test>();
  /** The results of harnesses that a test made for itself. Like tape's exit code, the report ignores them. */
  readonly #private = new WeakSet<object>();
  #only: TapeTest | undefined;
  #running: Running | undefined;

  constructor(tests: Tests) {
    this.#tests = tests;
    intercept<Module>(Module.prototype, 'load', (module, proceed, [filename]) => {
      const loaded = proceed();
      const part = TAPE_FILE.exec(String(filename))?.[1];
      if (part === 'default_stream')
        module.exports = () => new Writable({ objectMode: true, write: (_line, _encoding, done) => done() });
      else if (part === 'results') this.#follow((module.exports as Function).prototype as object);
      else if (part === 'index') {
        intercept(module.exports as object, 'createHarness', (_tape, create) => {
          const harness = create() as { _results: object };
          this.#private.add(harness._results);
          return harness;
        });
      }
      return loaded;
    });
  }

  /** Returns whether a test was running, which the error has then failed. */
  takesStray(thrown: unknown): boolean {
    return this.#abort(failureOf(thrown, 'uncaught'));
  }

  #follow(results: object): void {
    intercept<object>(results, 'push', (self, proceed, [t]) => {
      if (!this.#private.has(self)) this.#declare(t as TapeTest);
      return proceed();
    });
    intercept<object>(results, 'only', (self, proceed, [only]) => {
      if (this.#private.has(self)) return proceed();
      this.#only = only as TapeTest;
      for (const [t, test] of this.#known)
        if (t !== only && test.started === undefined && this.#tests.open.has(test))
          this.#tests.passOver(test);
      return proceed();
    });
  }

  #declare(t: TapeTest): void {
    const tests = this.#tests;
    const test = tests.declare('tape', [t.name], tests.here());
    this.#known.set(t, test);
    if (this.#only) return tests.passOver(test);
    t.once('prerun', () => {
      if (!tests.start(test, t._timeout)) return void (t._skip = true);
      const running: Running = (this.#running = { test, stack: [] });
      const outcome: Outcome = { assertions: [], errors: [] };
      const report = (): void => {
        const status = !passes(outcome) ? 'fail' : t._todo ? 'todo' : t._skip ? 'skip' : 'pass';
        tests.end(test, { status, reason: reasonOf(t._todo || t._skip), ...outcome });
      };
      this.#record(t, outcome, running, () => void (tests.open.has(test) || report()));
      this.#startTimer(running);
      t.once('end', () => {
        timers.clearTimeout(running.timer);
        report();
      });
      // tape calls this on a test that is still open when the process ends.
      intercept(t, '_exit', (_t, proceed) => void (proceed(), tests.open.has(test) && report()));
    });
    this.#catchThrows(t);
  }

  /** Fills `outcome` from a test that is starting. `changed` is called after each failure. */
  #record(t: TapeTest, outcome: Outcome, running: Running, changed: () => void): void {
    const { assertions } = outcome;
    running.stack.push({ t, outcome });
    t.once('end', () => (running.stack = running.stack.filter((each) => each.t !== t)));
    t.on('result', (result: Result | string) => {
      if (typeof result === 'string')
        return void (outcome.notes ??= []).push({ text: result, after: assertions.length });
      assertions.push(assertionOf(result));
      if (!result.ok) changed();
    });
    t.on('test', (inner: TapeTest) => {
      this.#catchThrows(inner);
      inner.once('prerun', () => {
        const subtest: Outcome = { assertions: [], errors: [] };
        assertions.push({
          ok: true,
          name: inner.name,
          subtest,
          ...(inner._skip && { skip: reasonOf(inner._skip) ?? '' }),
        });
        this.#record(inner, subtest, running, changed);
      });
    });
    // A limit of the test's own replaces ours.
    intercept(t, 'timeoutAfter', (_t, proceed, [ms]) => {
      timers.clearTimeout(running.timer);
      this.#tests.announceLimit(Number(ms));
      t.once('end', () => running.stack.length > 0 && this.#startTimer(running));
      return proceed();
    });
  }

  /** Under tape alone a throw ends the process, and the tests after it never run. */
  #catchThrows(t: TapeTest): void {
    intercept(t, 'run', (_t, proceed) => {
      try {
        proceed();
      } catch (thrown) {
        if (!this.#abort(failureOf(thrown, 'block'))) throw thrown;
      }
    });
  }

  #startTimer(running: Running): void {
    const { limit } = this.#tests;
    timers.clearTimeout(running.timer);
    if (limit >= 2 ** 31) return;
    running.timer = timers
      .setTimeout(() => {
        const message = `The test timed out after ${limit}ms. Call t.end(), give it a longer "timeout" option, or raise --timeout.`;
        this.#abort({ phase: 'block', message, at: running.test.at });
        if (running.stack.length > 0) this.#startTimer(running);
      }, limit)
      .unref();
  }

  /** Fails and ends the innermost test that is running, if there is one. */
  #abort(failure: Failure): boolean {
    const { t, outcome } = this.#running?.stack.at(-1) ?? {};
    if (!t || !outcome) return false;
    outcome.errors.push(failure);
    t._plan = undefined;
    if (t.calledEnd) t._end();
    else t.end();
    return true;
  }
}
