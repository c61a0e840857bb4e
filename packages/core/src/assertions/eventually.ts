import { countDown, now } from '../async/clock.js';
import type { EventuallyOptions } from '../declarations/test-context.js';
import { fault } from '../failures/fault.js';
import type { Site } from '../failures/site.js';
import { signal, signalOf } from '../failures/skip-and-stop.js';
import { show } from '../values/show.js';
import { Invocation } from './invocation.js';
import { Recorder, type RecorderOwner } from './recorder.js';

// All in ms.
const INTERVAL = 20;
/** For a `quietly` outside any block. */
const TIMEOUT_WITHOUT_BLOCK = 5000;
/** How long before the block's limit it gives up, so that the block shows why and not just that it timed out. */
const MARGIN = 25;
/** How long a value gets to settle before it becomes a snapshot, where nothing else says that it is ready. */
const SETTLING = 1000;

export function checkEventuallyOptions(options: unknown): asserts options is EventuallyOptions {
  if (typeof options !== 'object' || options === null)
    throw new TypeError(
      `t.eventually() takes { timeout, interval } after its function, and got ${show(options)}.`,
    );
  for (const [key, value] of Object.entries(options)) {
    if (key !== 'timeout' && key !== 'interval')
      throw new TypeError(`t.eventually() has no option "${key}". Use "timeout" or "interval".`);
    if (value !== undefined && !(typeof value === 'number' && value >= 0))
      throw new TypeError(`The "${key}" of t.eventually() must be 0 or more ms, and is ${show(value)}.`);
  }
}

/** Resolves to whether `work` ended within `ms`. With no work, it just waits. Fake timers leave it alone. */
function endsWithin(work: Promise<void> | undefined, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const cancel = countDown(Math.ceil(ms), () => resolve(false));
    void work?.then(() => (cancel(), resolve(true)));
  });
}

/** One call of the function. What it records stays out of the block, unless it is the last. */
class Attempt {
  readonly recorder: Recorder;
  readonly invocation: Invocation;
  /** A skip or a bail-out, which is for the block. */
  signal: unknown;
  #hasBailed = false;
  #isCutShort = false;

  constructor(parent: Invocation, site: Site) {
    const { subject, owner } = parent.recorder;
    const own: RecorderOwner = {
      ...owner,
      late: (failure) => (!this.#isCutShort || failure.phase === 'cleanup') && owner.late(failure),
      bail: (reason) => ((this.#hasBailed = true), owner.bail(reason)),
    };
    const { phase, stopOnFailure } = parent.options;
    this.recorder = new Recorder({ ...subject, site, parent: parent.recorder }, own);
    this.invocation = new Invocation(this.recorder, { phase, site, stopOnFailure, parent });
  }

  /** Whether it did something that no later attempt can make up for. */
  get isFinal(): boolean {
    return this.signal !== undefined || this.recorder.outcome.errors.some(({ phase }) => phase === 'cleanup');
  }

  /** Whether it passed only because any value will do for a snapshot that is being written. */
  get provesNothing(): boolean {
    const { snapshots = [] } = this.invocation;
    return snapshots.includes('new') && snapshots.length === this.recorder.outcome.assertions.length;
  }

  /** Returns whether it ended within `ms`. Either way it is then cleaned up after. */
  async run(body: (invocation: Invocation) => unknown, ms: number): Promise<boolean> {
    const { recorder, invocation } = this;
    const hasEnded = await endsWithin(this.#call(body), ms);
    if (!hasEnded) {
      this.#isCutShort = true;
      invocation.abandon();
      invocation.end(false);
    }
    await recorder.owner.cleanUp(recorder);
    recorder.close();
    return hasEnded;
  }

  async #call(body: (invocation: Invocation) => unknown): Promise<void> {
    const { recorder, invocation } = this;
    const { phase, site } = invocation.options;
    let threw = false;
    invocation.begin(undefined);
    try {
      if ((await body(invocation)) === false && recorder.ok)
        recorder.caught(fault('The function returned false.', site), phase, site);
    } catch (thrown) {
      threw = true;
      if (this.#hasBailed || signalOf(thrown)?.kind === 'skip') this.signal = thrown;
      else recorder.caught(thrown, phase, site);
    }
    await invocation.end(!threw);
  }
}

/** Makes what an attempt recorded the block's own. `ending` goes after its first failure. */
function adopt(parent: Invocation, { outcome }: Recorder, ending: string): void {
  const first = outcome.assertions.find(({ ok }) => !ok) ?? outcome.errors[0];
  if (first && ending) first.message = first.message ? `${first.message}\n${ending}` : ending;
  parent.addOutcome(outcome);
}

export async function eventually(
  parent: Invocation,
  body: (invocation: Invocation) => unknown,
  takesT: boolean,
  { timeout, interval = INTERVAL }: EventuallyOptions,
  site: Site,
): Promise<boolean> {
  const { timeLimit: limit, recorder, options } = parent;
  const started = now();
  const ownEnd = started + (timeout ?? (limit ? Infinity : TIMEOUT_WITHOUT_BLOCK));
  const blockEnd = (): number => (limit ? limit.since + limit.ms - Math.min(MARGIN, limit.ms / 4) : Infinity);
  const end = (): number => Math.min(ownEnd, blockEnd());
  const settled = started + Math.min(timeout ?? SETTLING, (blockEnd() - started) / 2);
  let [count, hasEnded] = [0, false];
  let last: Attempt | undefined;

  while (!parent.over) {
    const [attempt, previous] = [new Attempt(parent, site), last];
    if (previous) previous.invocation.discarded = true;
    count++;
    const before = recorder.outcome.assertions.length;
    // After one that passed, this one has only to give the settled value.
    hasEnded = await attempt.run(body, (previous?.recorder.ok ? blockEnd() : end()) - now());
    if (!takesT && recorder.outcome.assertions.slice(before).some(({ ok, subtest }) => !ok && !subtest))
      throw fault(
        "An assertion on the block's own t is not tried again. Write t.eventually((t) => …).",
        site,
      );
    // One that was cut short may not have got as far as what is wrong.
    last = hasEnded || attempt.isFinal || !previous || previous.recorder.ok ? attempt : previous;
    attempt.invocation.discarded = !hasEnded;
    const isDone = attempt.recorder.ok && (!attempt.provesNothing || now() >= settled);
    if (!hasEnded || isDone || attempt.isFinal || now() >= end()) break;
    await endsWithin(undefined, Math.min(interval, (attempt.recorder.ok ? settled : end()) - now()));
    if (now() >= blockEnd()) break;
  }
  if (!last || parent.over)
    throw recorder.signal.reason ?? fault('t.eventually() outlasted its block.', site);

  const when =
    blockEnd() < ownEnd
      ? `at the time limit of ${limit!.ms} ms`
      : `after ${timeout ?? TIMEOUT_WITHOUT_BLOCK} ms`;
  const ending = `t.eventually() gave up ${when}, on attempt ${count}${hasEnded ? '' : ', which had not ended'}.`;
  // What led to a skip was going to be tried again.
  if (signalOf(last.signal)?.kind !== 'skip') adopt(parent, last.recorder, last.isFinal ? '' : ending);
  last.invocation.gaveUp = !hasEnded || !last.recorder.ok || last.isFinal;
  if (last.signal !== undefined) throw last.signal;
  if (!last.invocation.gaveUp) return true;
  if (last.recorder.ok) return parent.record('eventually', { message: ending }, undefined, site);
  if (options.stopOnFailure) throw signal('stop', ending, ending);
  return false;
}
