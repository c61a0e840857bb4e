import type { TimeLimit } from '../async/time-limit.js';
import type { Assertion, Diagnostic, Outcome, Phase } from '../events/results.js';
import { bounded } from '../failures/failure.js';
import { fault } from '../failures/fault.js';
import { formatFrames, userFrames } from '../failures/frames.js';
import { captureSite, locate, type Site } from '../failures/site.js';
import { signal } from '../failures/skip-and-stop.js';
import { sourceLine } from '../failures/source-line.js';
import { show } from '../values/show.js';
import type { Finding } from './checks.js';
import type { Recorder } from './recorder.js';

const STACK_DEPTH = 30;

export function here(): Site {
  // Not a tail call: JavaScriptCore would drop this frame, and the stack with it.
  const site = captureSite(here, STACK_DEPTH);
  return site;
}

/** A name or a note. In plain JavaScript it may be anything. */
export function text(value: unknown): string {
  return bounded(typeof value === 'string' ? value : show(value));
}

export interface InvocationOptions {
  phase: Phase;
  site: Site | undefined;
  stopOnFailure?: boolean | undefined;
  /** For a subtest or an attempt of `t.eventually`, what it is in. */
  parent?: Invocation;
  /** A subtest's name. */
  subtest?: string;
  /** For `quietly`, what was running when it was called. */
  caller?: Invocation | undefined;
}

/** One call of a block, a hook or a subtest: the state behind its `t`, which stays out of the user's sight. */
export class Invocation {
  static readonly #running: Invocation[] = [];

  /** The block, hook or attempt of `t.eventually` that began last, and has not ended. */
  static get running(): Invocation | undefined {
    return Invocation.#running.at(-1);
  }

  readonly recorder: Recorder;
  readonly options: InvocationOptions;
  /** Set on an attempt of `t.eventually` that does not count. */
  discarded = false;
  /** Set on the last attempt of a `t.eventually` that failed, whose values are not the ones to store. */
  gaveUp = false;
  /** For each of its snapshots that passed, whether that was stored already. */
  snapshots: ('same' | 'new')[] | undefined;
  #timeLimit: TimeLimit | undefined;
  /** Set when it has timed out, though the recorder may still be open for other hooks. */
  #abandoned = false;
  #count = 0;
  /** Whether its function threw, which explains a plan that was not met. */
  #cutShort = false;
  #planned: number | undefined;
  #pending: Map<Promise<unknown>, { call: string; site: Site }> | undefined;

  constructor(recorder: Recorder, options: InvocationOptions) {
    this.recorder = recorder;
    this.options = options;
  }

  get over(): boolean {
    return this.#abandoned || this.recorder.closed || (this.options.parent?.over ?? false);
  }

  /** How many subtests it is in. */
  get depth(): number {
    return this.options.parent ? this.options.parent.depth + 1 : 0;
  }

  /** A subtest and `quietly` run within their block's. */
  get timeLimit(): TimeLimit | undefined {
    return this.#timeLimit ?? (this.options.parent ?? this.options.caller)?.timeLimit;
  }

  begin(timeLimit: TimeLimit | undefined): void {
    Invocation.#running.push(this);
    this.#timeLimit = timeLimit;
  }

  abandon(): void {
    this.#abandoned = true;
  }

  expect(count: number, site: Site | undefined): void {
    if (this.#planned === undefined) {
      const before = this.#count;
      this.recorder.beforeClose(() => {
        const [planned, made] = [this.#planned!, this.#count - before];
        if (made === planned || this.#cutShort) return;
        const message = `Planned ${planned} assertion${planned === 1 ? '' : 's'}, and made ${made}.`;
        this.recorder.caught(fault(message, site), this.options.phase, site);
      });
    }
    this.#planned = (this.#planned ?? 0) + count;
  }

  /** Returns a promise of the caller's own, so that a rejection that nobody awaits is still reported. */
  hold<T>(work: Promise<T>, call: string, site: Site): Promise<T> {
    const pending = (this.#pending ??= new Map());
    const drop = (): void => void pending.delete(over);
    const over: Promise<void> = work.then(drop, drop);
    pending.set(over, { call, site });
    return work.then((value) => value);
  }

  /** Called when its function has ended. Fails what that left running, and gives the promise of its end. */
  end(completed: boolean): Promise<unknown> | undefined {
    const running = Invocation.#running;
    if (running.at(-1) === this) running.pop();
    else if (running.includes(this)) running.splice(running.indexOf(this), 1);
    this.#cutShort = !completed;
    if (this.#abandoned || !this.#pending?.size) return undefined;
    for (const { call, site } of completed ? this.#pending.values() : []) {
      this.recorder.caught(
        fault(`${call} was not awaited. Add await before it, and make the function async.`, site),
        this.options.phase,
        site,
      );
    }
    return Promise.all(this.#pending.keys());
  }

  reportLate(what: string, finding: Finding, site: Site): void {
    const when =
      this.recorder.closed && !this.#abandoned
        ? 'ended. Await whatever leads to it'
        : 'timed out. Stop its work when t.signal aborts';
    const message = `${what} came after ${this.recorder.subject.title()} had ${when}.${finding ? `\n${finding.message}` : ''}`;
    this.recorder.owner.late({ ...finding, ...this.place(site), phase: 'uncaught', message });
  }

  place(site: Site): Pick<Diagnostic, 'at' | 'stack'> {
    const frames = userFrames(site.stack);
    const at = this.recorder.subject.at ?? frames[0]?.location ?? locate(this.options.site);
    return { ...(at && { at }), ...(frames.length > 0 && { stack: formatFrames(frames) }) };
  }

  push(assertion: Assertion): void {
    this.recorder.addAssertion(assertion);
    this.#count++;
  }

  addOutcome(outcome: Outcome): void {
    this.recorder.addOutcome(outcome);
    this.#count += outcome.assertions.length;
  }

  record(operator: string, finding: Finding, name: unknown, site?: Site): boolean {
    if (this.over) {
      this.reportLate(
        `The assertion ${name === undefined ? `t.${operator}()` : `"${text(name)}"`}`,
        finding,
        site ?? here(),
      );
    } else if (!finding) {
      this.push({ ok: true, name: name === undefined || name === '' ? operator : text(name) });
    } else {
      const place = this.place(site ?? here());
      const title = name === undefined || name === '' ? (sourceLine(place.at) ?? operator) : text(name);
      this.push({ ok: false, name: title, ...finding, message: bounded(finding.message), ...place });
      if (this.options.stopOnFailure) throw signal('stop', title, `The assertion "${title}" failed.`);
    }
    return !finding;
  }
}
