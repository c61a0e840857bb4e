import { Tally, type Supervisor } from '../assertions/tally.js';
import { nextTurn, now } from '../async/clock.js';
import { drive, type Task } from '../async/task.js';
import type { BlockResult, RunResult } from '../events/results.js';
import { runPassed } from '../events/verdict.js';
import { bounded } from '../failures/failure.js';
import { fault } from '../failures/fault.js';
import { locate } from '../failures/site.js';
import type { Plan, PlannedBlock } from '../plan/plan.js';
import type { StrayOrigin } from '../platform/interface.js';
import { show } from '../values/show.js';
import { blockResult, runBlock } from './block.js';
import { Booking } from './booking.js';
import { ended, problemsOf } from './cast.js';
import { blockLimit, hookLimit, type RunContext } from './context.js';
import { hintFor } from './hints.js';
import { passThrough } from './hooks.js';
import type { RunRequest } from './request.js';
import { settle, type Stage } from './stage.js';
import { Steps } from './steps.js';

const FAILED_FAST = '--bail stopped at an earlier failure';

/**
 * The life cycle of one `runMe`. `all()` goes through it in one piece. A host, which decides for itself what
 * runs and when, calls `begin()`, then `block()` for any of the chosen blocks, then `end()`.
 */
export class Run extends Booking {
  readonly #steps: Steps;
  readonly #tally: Tally;
  readonly #results: BlockResult[] = [];
  #stage: Stage | undefined;
  #started = 0;
  /** How every block is reported if the run could not be set up. */
  #instead: ['fail' | 'skip', string] | undefined;
  #needsTeardown = false;

  constructor(request: RunRequest, context: RunContext) {
    super(request, context);
    this.#steps = new Steps(context);
    const supervisor: Supervisor = {
      late: (error) => (this.#tally.closed ? context.emit({ type: 'error', error }) : this.#tally.add(error)),
      bail: (reason) => {
        context.halt(`bailed out (${reason})`);
        context.emit({ type: 'bail', reason });
      },
      cleanUp: (tally) => drive(this.#steps.cleanUp(tally, blockLimit(context.settings))),
      hint: (failure, site) => this.#stage && hintFor(failure, site, this.#stage.store),
    };
    const title = (): string => `the run "${this.description}"`;
    this.#tally = new Tally({ name: '', title, site: this.site }, supervisor);
    this.#tally.stage = 'setup';
    this.#tally.errors.push(...this.refusals);
  }

  get planned(): Booking {
    return this;
  }

  async all(): Promise<RunResult> {
    return drive(this.#all());
  }

  /** Makes the instance, builds the eager fixtures and runs setup. */
  async begin(): Promise<void> {
    await drive(this.#prepare());
    await drive(this.#setUp());
  }

  async block(block: PlannedBlock): Promise<BlockResult> {
    return this.#record(this.#withoutRunning(block) ?? (await drive(runBlock(block, this.#stage!))));
  }

  /** Runs teardown and disposes the rest. */
  async end(): Promise<RunResult> {
    await drive(this.#tearDown());
    return this.#close();
  }

  /** Whether a block that `skipsEarly` ruled out by its `when` is still ruled out, now that the run has begun. */
  stillSkips(block: PlannedBlock): boolean {
    if (!this.#stage || this.#instead) return true;
    try {
      return !block.declaration.options.when?.(this.#stage.self);
    } catch {
      return false;
    }
  }

  /** Takes an error that no caller received. It belongs to whatever is running. */
  stray(thrown: unknown, origin?: StrayOrigin): void {
    (this.#stage?.active ?? this.#tally).caught(thrown, 'uncaught', undefined, origin);
  }

  /** Ends the running block or setup hook at once. Whatever cleans up still runs. */
  interrupt(reason: string): void {
    this.#steps.interrupt(reason);
  }

  *#all(): Task<RunResult> {
    const { context } = this;
    if (context.halted === undefined && this.#mayBeChosen()) yield* this.#prepare();
    if (this.dropped) {
      yield* this.#tearDown();
      // A run that could not find its name may be the very one that was asked for.
      for (const error of this.#tally.errors) context.emit({ type: 'error', error });
      context.emit({ type: 'run:dropped' });
      return this.#close();
    }
    const { chosen } = this;
    context.emit({ type: 'run:start', description: this.description, blocks: this.outline });
    if (chosen.some((block) => block.skip === undefined)) yield* this.#setUp();
    context.emit({ type: 'run:setup', outcome: this.#tally.outcome });
    for (const planned of chosen) {
      context.emit({ type: 'block:start' });
      const block = this.#record(this.#withoutRunning(planned) ?? (yield* runBlock(planned, this.#stage!)));
      const runAt = block.status === 'fail' ? locate(this.site) : undefined;
      context.emit(runAt ? { type: 'block:end', block, runAt } : { type: 'block:end', block });
    }
    yield* this.#tearDown();
    const run = this.#close();
    if (!run.ok && context.settings.failFast) context.halt(FAILED_FAST);
    context.emit({ type: 'run:end', run });
    return run;
  }

  /** A pattern cannot rule a run out until its description is known. */
  #mayBeChosen(): boolean {
    const isUnknown = this.context.settings.grep && this.selected.length > 0 && !this.nameEarly(false);
    return isUnknown || !this.dropped;
  }

  *#prepare(): Task {
    const { plan, context, site } = this;
    const tally = this.#tally;
    this.#started = now();
    if (plan) {
      const limit = hookLimit(context.settings);
      const step = {
        what: 'Checking the arguments',
        phase: 'plan',
        site,
        limit,
        interruptible: true,
      } as const;
      yield* this.#steps.run(tally, step, () => drive(this.#assemble(plan)));
    }
    if (!plan || !this.cast?.store || tally.errors.some(({ phase }) => phase === 'plan') || tally.skipped)
      return this.#giveUp('the suite cannot run as it is composed');

    const { self, store } = this.cast;
    const { description } = this;
    const stage = (this.#stage = {
      plan,
      context,
      steps: this.#steps,
      self,
      store,
      description,
      active: tally,
    });
    const fixture = plan.fixtures.get('description')!;
    if (!(yield* settle([{ ...fixture, eager: true }], stage, tally))) return this.#giveUp('setup failed');
    const name = store.read('description');
    if (typeof name !== 'string' || name === '') {
      const message = `The description must be a string that is not empty, and is ${show(name)}.`;
      tally.caught(fault(message, fixture.site), 'fixture', site);
      return this.#giveUp('setup failed');
    }
    tally.options.name = stage.description = this.description = bounded(name);
  }

  *#assemble(plan: Plan): Task {
    for (const problem of plan.problems) this.#tally.caught(problem, 'plan', this.site);
    this.cast ??= this.makeCast();
    for (const problem of yield* problemsOf(this.cast)) this.#tally.caught(problem, 'plan', this.site);
  }

  #giveUp(why: string): void {
    const { errors, skipped = this.context.halted } = this.#tally;
    this.#instead = errors.length === 0 && skipped ? ['skip', skipped] : ['fail', `not run: ${why}`];
  }

  *#setUp(): Task {
    const stage = this.#stage;
    if (!stage || this.#instead || this.context.halted !== undefined) return;
    this.#needsTeardown = true;
    const eager = stage.plan.eager.filter(({ scope }) => scope !== 'test');
    if (!(yield* settle(eager, stage, this.#tally)) || !(yield* this.#pass('setup', stage)))
      this.#giveUp('setup failed');
    if (this.context.settings.startedAsyncWork?.() ?? true) yield nextTurn();
  }

  #pass(point: 'setup' | 'teardown', stage: Stage): Task<boolean> {
    const limit = hookLimit(this.context.settings);
    return passThrough({ point, hooks: stage.plan.hooks[point], stage, tally: this.#tally, limit });
  }

  /** The result of a block that does not get to run. */
  #withoutRunning(block: PlannedBlock): BlockResult | undefined {
    const skip = block.skip ?? this.context.halted;
    const instead =
      this.#instead?.[0] === 'fail' || skip === undefined ? this.#instead : (['skip', skip] as const);
    return instead && blockResult(block, instead[0], instead[1]);
  }

  #record(result: BlockResult): BlockResult {
    const { context } = this;
    if (result.status === 'fail' && context.settings.failFast) context.halt(FAILED_FAST);
    this.#results.push(result);
    return result;
  }

  *#tearDown(): Task {
    const tally = this.#tally;
    const store = this.cast?.store;
    const limit = hookLimit(this.context.settings);
    tally.stage = 'teardown';
    if (this.#needsTeardown) yield* this.#pass('teardown', this.#stage!);
    if (!store) return;
    // A cleanup may build a fixture, and a disposer may run code that adds a cleanup.
    do {
      yield* this.#steps.cleanUp(tally, limit);
      yield* store.dispose('run', this.#steps.disposalFor(tally, limit));
      store.gate = ended;
      yield nextTurn();
    } while (tally.cleanups?.length);
  }

  #close(): RunResult {
    this.#tally.close();
    const run = { description: this.description, ...this.#tally.outcome, blocks: this.#results };
    const ok = runPassed(run);
    const at = ok ? undefined : locate(this.site);
    return { ok, ...run, duration: this.#started && now() - this.#started, ...(at && { at }) };
  }
}
