import type { Assertion, Failure, Location, Note, Outcome, Phase } from '../events/results.js';
import { isClean } from '../events/verdict.js';
import { bounded, toFailure, withOrigin } from '../failures/failure.js';
import { signalOf } from '../failures/signals.js';
import type { Site } from '../failures/site.js';
import type { StrayOrigin } from '../platform/interface.js';
import type { DiffOptions } from '../values/options.js';

/** What a tally needs from whoever runs it. */
export interface Supervisor {
  /** Takes what arrives once the tally has closed. */
  late(failure: Failure): void;
  bail(reason: string): void;
  /** Runs what was given to `t.cleanup`, within time limits. */
  cleanUp(tally: Tally): Promise<void> | void;
  /** The likely remedy for what the step at `site` threw. */
  hint?(failure: Failure, site: Site | undefined): string | undefined;
}

export interface TallyOptions {
  name: string;
  /** Names it in a message that is shown elsewhere: `block "a" of "b"`. */
  title(): string;
  site: Site | undefined;
  /** A row's place in a data file, which its failures point at. */
  at?: Location | undefined;
  diff?: DiffOptions | undefined;
  parent?: Tally;
}

const TOO_LATE_TO_SKIP = new Set<Phase>(['cleanup', 'teardown', 'dispose', 'uncaught']);

/** Collects the outcome of one attempt at a block, of one subtest, or of a run's own hooks. */
export class Tally {
  readonly options: TallyOptions;
  readonly supervisor: Supervisor;
  readonly assertions: Assertion[] = [];
  readonly errors: Failure[] = [];
  notes: Note[] | undefined;
  phase: Phase = 'block';
  /** Set in a run's own tally, whose assertions say where they were made. */
  stage: Assertion['phase'];
  skipped: string | undefined;
  closed = false;
  cleanups: { fn: () => unknown; site: Site }[] | undefined;
  /** Checks that can be made only at the end, such as a plan. */
  finalChecks: (() => void)[] | undefined;
  #abort: AbortController | undefined;

  constructor(options: TallyOptions, supervisor: Supervisor) {
    this.options = options;
    this.supervisor = supervisor;
  }

  get signal(): AbortSignal {
    return this.options.parent?.signal ?? (this.#abort ??= new AbortController()).signal;
  }

  get ok(): boolean {
    return isClean(this);
  }

  get outcome(): Outcome {
    const { assertions, errors, notes } = this;
    return notes ? { assertions, errors, notes } : { assertions, errors };
  }

  abort(reason: unknown): void {
    (this.#abort ??= new AbortController()).abort(reason);
  }

  add(failure: Failure): void {
    if (!this.closed) this.errors.push(failure);
    else
      this.supervisor.late({
        ...failure,
        message: `After the end of ${this.options.title()}: ${failure.message}`,
      });
  }

  /** Records a throw, unless it is a skip or ends a block whose failure is already recorded. */
  caught(thrown: unknown, phase: Phase, site: Site | undefined, origin?: StrayOrigin): void {
    const signal = signalOf(thrown);
    // What cleans up after a skip may well read the fixture that asked for it.
    if (signal?.kind === 'skip' && !this.closed && (this.skipped || !TOO_LATE_TO_SKIP.has(phase))) {
      this.skipped ??= bounded(signal.reason);
    } else if (signal?.kind !== 'stop' || (this.ok && !this.closed)) {
      const failure = withOrigin(
        toFailure(thrown, phase, site ?? this.options.site, this.options.diff),
        origin,
      );
      const hint = this.supervisor.hint?.(failure, site ?? this.options.site);
      if (hint) failure.message += `\n${hint}`;
      this.add(this.options.at && phase === 'block' ? { ...failure, at: this.options.at } : failure);
    }
  }

  close(): void {
    if (this.finalChecks) for (const check of this.finalChecks) check();
    this.closed = true;
  }
}
