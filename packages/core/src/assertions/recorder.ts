import type { Assertion, Failure, Location, Outcome, Phase } from '../events/results.js';
import { isClean } from '../events/verdict.js';
import { bounded, toFailure, withOrigin } from '../failures/failure.js';
import type { Site } from '../failures/site.js';
import { signalOf } from '../failures/skip-and-stop.js';
import type { StrayOrigin } from '../platform/interface.js';
import type { RunSnapshots } from '../stored/run-snapshots.js';
import type { DiffOptions } from '../values/options.js';

/** What a recorder needs of the run, or of the `quietly` call, that it belongs to. */
export interface RecorderOwner {
  readonly snapshots?: RunSnapshots;
  /** Takes what arrives once the recorder has closed. */
  late(failure: Failure): void;
  bail(reason: string): void;
  /** Runs what was given to `t.cleanup`, within time limits. */
  cleanUp(recorder: Recorder): Promise<void> | void;
  /** The likely remedy for what the step at `site` threw. */
  hint?(failure: Failure, site: Site | undefined): string | undefined;
}

/** What is being recorded. */
export interface Subject {
  readonly name: string;
  /** For a block, whether a mark says that it fails. */
  readonly isTodo?: boolean;
  /** For a nested run, the names of its nests, outermost first. */
  readonly nests?: readonly string[];
  /** Names it in a message that is shown elsewhere: `block "a" of "b"`. */
  title(): string;
  readonly site: Site | undefined;
  /** A row's place in a data file, which its failures point at. */
  readonly at?: Location | undefined;
  readonly diff?: DiffOptions | undefined;
  /** For a subtest, the recorder of what it is in. */
  readonly parent?: Recorder;
}

export interface Cleanup {
  fn: () => unknown;
  site: Site;
}

const TOO_LATE_TO_SKIP = new Set<Phase>(['cleanup', 'teardown', 'dispose', 'uncaught']);

/** Collects the outcome of one attempt at a block, of one subtest, or of a run's own hooks. */
export class Recorder {
  readonly subject: Subject;
  readonly owner: RecorderOwner;
  readonly #outcome: Outcome = { assertions: [], errors: [] };
  #runPhase: Assertion['phase'];
  #skipped: string | undefined;
  #closed = false;
  #cleanups: Cleanup[] | undefined;
  #finalChecks: (() => void)[] | undefined;
  #abort: AbortController | undefined;
  #strayHandler: ((thrown: unknown) => void) | undefined;

  constructor(subject: Subject, owner: RecorderOwner) {
    this.subject = subject;
    this.owner = owner;
  }

  /** It goes on growing until the recorder is closed. */
  get outcome(): Outcome {
    return this.#outcome;
  }

  get ok(): boolean {
    return isClean(this.#outcome);
  }

  get skipped(): string | undefined {
    return this.#skipped;
  }

  get closed(): boolean {
    return this.#closed;
  }

  get signal(): AbortSignal {
    return this.subject.parent?.signal ?? (this.#abort ??= new AbortController()).signal;
  }

  get hasCleanups(): boolean {
    return this.#cleanups !== undefined && this.#cleanups.length > 0;
  }

  /** For a run's own recorder, whose assertions say where they were made. */
  enterPhase(phase: 'setup' | 'teardown'): void {
    this.#runPhase = phase;
  }

  addAssertion(assertion: Assertion): void {
    if (this.#runPhase) assertion.phase = this.#runPhase;
    this.#outcome.assertions.push(assertion);
  }

  addNote(text: string): void {
    if (this.#closed) return;
    (this.#outcome.notes ??= []).push({ text, after: this.#outcome.assertions.length });
  }

  addFailure(failure: Failure): void {
    if (!this.#closed) this.#outcome.errors.push(failure);
    else
      this.owner.late({
        ...failure,
        message: `After the end of ${this.subject.title()}: ${failure.message}`,
      });
  }

  /** Takes over all that another recorder collected. */
  addOutcome({ assertions, errors, notes }: Outcome): void {
    const before = this.#outcome.assertions.length;
    for (const { text, after } of notes ?? [])
      (this.#outcome.notes ??= []).push({ text, after: before + after });
    for (const assertion of assertions) this.addAssertion(assertion);
    for (const error of errors) this.addFailure(error);
  }

  /** The first reason stands. */
  skip(reason: string | undefined): void {
    this.#skipped ??= reason;
  }

  /** Records a throw, unless it is a skip or ends a block whose failure is already recorded. */
  caught(thrown: unknown, phase: Phase, site: Site | undefined, origin?: StrayOrigin): void {
    const { at, diff } = this.subject;
    const signal = signalOf(thrown);
    site ??= this.subject.site;
    // What cleans up after a skip may well read the fixture that asked for it.
    if (signal?.kind === 'skip' && !this.#closed && (this.#skipped || !TOO_LATE_TO_SKIP.has(phase))) {
      this.skip(bounded(signal.reason));
    } else if (signal?.kind !== 'stop' || (this.ok && !this.#closed)) {
      const failure = toFailure(thrown, phase, site, diff);
      const hint = this.owner.hint?.(failure, site);
      if (hint) failure.message += `\n${hint}`;
      this.addFailure(withOrigin(at && phase === 'block' ? { ...failure, at } : failure, origin));
    }
  }

  /** Takes an error that no caller received. One with no origin is rolecall's own finding, and always stands. */
  stray(thrown: unknown, origin: StrayOrigin | undefined): void {
    if (!origin || !this.#strayHandler) return this.caught(thrown, 'uncaught', undefined, origin);
    try {
      this.#strayHandler(thrown);
    } catch (error) {
      this.caught(error, 'uncaught', undefined);
    }
  }

  /** Gives the stray errors of the block to `handler`, in place of recording them. */
  handleStrays(handler: ((thrown: unknown) => void) | undefined): void {
    if (this.subject.parent) this.subject.parent.handleStrays(handler);
    else this.#strayHandler = handler;
  }

  addCleanup(cleanup: Cleanup): void {
    (this.#cleanups ??= []).push(cleanup);
  }

  /** The latest first. */
  takeCleanup(): Cleanup | undefined {
    return this.#cleanups?.pop();
  }

  /** For a check that can be made only at the end, such as a plan. */
  beforeClose(check: () => void): void {
    (this.#finalChecks ??= []).push(check);
  }

  abort(reason: unknown): void {
    (this.#abort ??= new AbortController()).abort(reason);
  }

  close(): void {
    if (this.#finalChecks) for (const check of this.#finalChecks) check();
    this.#closed = true;
  }
}
