import { realpathSync } from 'node:fs';
import { grepPattern } from 'rolecall/engine/input';
import type { Location } from 'rolecall/engine/results';
import { captureSite, fault, hookLimit, clock, userFrames, type Session } from 'rolecall/engine/worker';
import { send, sendEntry } from './channel.js';
import type { Job, RunnerName, TestResult } from './protocol.js';

/** Enough frames to get from here, through a runner and a helper, to the test file. */
const DEPTH = 20;

/** Where a test or a group was declared. */
export interface Declaration {
  at: Location | undefined;
  /** The lines of the test file that led there. */
  lines: number[];
}

export interface Test extends Declaration {
  id: number;
  runner: RunnerName;
  path: string[];
  /** The groups that it is in. They are known only once their own declarations have returned. */
  groups(): Declaration[];
  started?: number;
}

/** The tests that node:test and tape declare in one file. It applies the filters, and tells the command of each. */
export class Tests {
  /** In ms, for a hook with no limit of its own. */
  readonly hookLimit: number;
  /** The same for a test. These runners have none, so the 5 s of a block would fail tests that pass under them. */
  readonly limit: number;
  readonly listing: boolean;
  /** The tests that have not ended. */
  readonly open = new Set<Test>();
  /** How many were declared. */
  count = 0;
  readonly #job: Job;
  readonly #file: string;
  readonly #grep: RegExp | undefined;
  readonly #session: Session;
  readonly #declaredLines: number[] = [];
  #refusedOnly = false;

  constructor(job: Job, session: Session) {
    const { grep, timeout, untimed, list, explain } = job.options;
    this.#job = job;
    this.#file = realpathSync.native(job.file);
    this.#grep = grep === undefined ? undefined : grepPattern(grep);
    this.#session = session;
    this.hookLimit = untimed ? Infinity : hookLimit({ timeout });
    this.limit = untimed ? Infinity : (timeout ?? this.hookLimit);
    this.listing = Boolean(list || explain);
  }

  /** Places the call that is under way. */
  here(): Declaration {
    const places = userFrames(captureSite(this.here, DEPTH).stack).map(({ location }) => location);
    const lines = places.filter(({ file }) => file === this.#file).map(({ line }) => line);
    this.#declaredLines.push(...lines.slice(0, 1));
    return { at: places.find(({ file }) => !file.includes('node_modules')), lines: lines.slice(0, 1) };
  }

  declare(runner: RunnerName, path: string[], where: Declaration, groups: Test['groups'] = () => []): Test {
    const test = { ...where, id: this.count++, runner, path, groups };
    this.open.add(test);
    send({ type: 'test:declared', id: test.id, runner, path, at: test.at });
    return test;
  }

  /** Returns whether the test is to run. One that is not has been dealt with. `ownLimit` is the one that it declares. */
  start(test: Test, ownLimit: number | undefined): boolean {
    const { halted } = this.#session;
    if (this.listing || halted !== undefined || !this.#isChosen(test)) {
      this.skip(test, halted);
      return false;
    }
    test.started = clock.now();
    send({ type: 'test:start', id: test.id });
    this.announceLimit(ownLimit ?? this.limit);
    return true;
  }

  announceLimit(ms: number): void {
    sendEntry({ type: 'limit', ms });
  }

  end(test: Test, result: Omit<TestResult, 'duration'>): void {
    const { id, started, at } = test;
    this.open.delete(test);
    if (started === undefined && !this.#isChosen(test)) return send({ type: 'test:dropped', id });
    const failed = result.status === 'fail';
    const duration = started === undefined ? 0 : clock.now() - started;
    send({ type: 'test:end', id, result: { ...result, duration, ...(failed && { at }) } });
    this.announceLimit(this.hookLimit);
    if (failed && this.#job.options.bail) this.#session.halt('--bail stopped at an earlier failure');
  }

  skip(test: Test, reason: string | undefined): void {
    this.end(test, { status: 'skip', reason, assertions: [], errors: [] });
  }

  /** For a test that its runner passes over because of another's `only`. */
  passOver(test: Test): void {
    this.skip(test, 'another test is marked "only"');
    if (this.#refusedOnly || /^(|0|false)$/i.test(process.env['CI'] ?? '')) return;
    this.#refusedOnly = true;
    const message = 'A test is marked "only", and CI is set. Remove the mark, so that every test runs.';
    this.#session.fail(fault(message, undefined), 'file');
  }

  /** These tests have no tags, and their runner's name stands for a role. */
  #isChosen(test: Test): boolean {
    const { role = [], tag = [] } = this.#job.options;
    if (tag.length > 0 || (role.length > 0 && !role.includes(test.runner))) return false;
    return this.#grep?.test(test.path.join(' > ')) !== false && this.#isAtLine(test);
  }

  /** `file:line` means the test or group that starts at that line, or else the nearest above it. */
  #isAtLine(test: Test): boolean {
    const { lines } = this.#job;
    if (!lines) return true;
    const own = [test, ...test.groups()].flatMap((declaration) => declaration.lines);
    return lines.some((line) =>
      own.includes(this.#declaredLines.reduce((best, at) => (at <= line && at > best ? at : best), 0)),
    );
  }
}
