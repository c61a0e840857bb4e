import { Tally, type Supervisor } from '../assertions/tally.js';
import { nextTurn, now } from '../async/clock.js';
import { drive, type Task } from '../async/task.js';
import type { BlockOutline } from '../events/events.js';
import type { BlockResult, Failure, RunResult } from '../events/results.js';
import { runPassed } from '../events/verdict.js';
import { bounded } from '../failures/failure.js';
import { fault } from '../failures/fault.js';
import { locate, type Site } from '../failures/site.js';
import { toArguments } from '../fixtures/arguments.js';
import { storeOf } from '../fixtures/instance.js';
import { FixtureStore, type Terms } from '../fixtures/store.js';
import type { Plan, PlannedBlock } from '../plan/plan.js';
import { makePlan } from '../plan/planning.js';
import { checkDiffOptions } from '../values/options.js';
import { show } from '../values/show.js';
import { blockResult, runBlock, settle, WHEN_REASON, type Stage } from './block.js';
import { askEarly, ended, isHarmless, makeCast, only, type Cast } from './cast.js';
import { blockLimit, hookLimit, type RunContext } from './context.js';
import { passThrough } from './hooks.js';
import { readRequest, type Order, type RunRequest } from './request.js';
import { Steps } from './steps.js';

/**
 * The life cycle of one `runMe`. `all()` goes through it in one piece. A host, which decides for itself what
 * runs and when, calls `begin()`, then `block()` for any of the chosen blocks, then `end()`.
 */
export class Run {
  /** Missing if the call itself was wrong. */
  readonly plan: Plan | undefined;
  readonly site: Site | undefined;
  /** `testing with <name>` until the description fixture has been read. */
  description = 'runMe()';
  readonly #context: RunContext;
  readonly #steps: Steps;
  readonly #tally: Tally;
  readonly #order: Order | undefined;
  readonly #selected: readonly PlannedBlock[] = [];
  readonly #results: BlockResult[] = [];
  #cast: Cast | undefined;
  #stage: Stage | undefined;
  #named = false;
  #started = 0;
  /** How every block is reported if the run could not be set up. */
  #instead: ['fail' | 'skip', string] | undefined;
  #needsTeardown = false;
  #outline: { of: readonly PlannedBlock[]; blocks: BlockOutline[] } | undefined;

  constructor(request: RunRequest, context: RunContext) {
    this.site = request.site;
    this.#context = context;
    this.#steps = new Steps(context);
    const supervisor: Supervisor = {
      late: (error) => (this.#tally.closed ? context.emit({ type: 'error', error }) : this.#tally.add(error)),
      bail: (reason) => {
        context.halted ??= `not run: bailed out (${reason})`;
        context.emit({ type: 'bail', reason });
      },
      cleanUp: (tally) => drive(this.#steps.cleanUp(tally, blockLimit(context.settings))),
    };
    this.#tally = new Tally(
      { name: '', title: () => `the run "${this.description}"`, site: this.site },
      supervisor,
    );
    this.#tally.stage = 'setup';
    try {
      this.#order = readRequest(request);
      const { layer, args, instance } = this.#order;
      this.plan = makePlan(layer, context.settings.roles);
      const given =
        toArguments(args).get('description') ?? (instance && storeOf(instance).terms.args.get('description'));
      this.description = typeof given === 'string' ? bounded(given) : `testing with ${layer.role.name}`;
      this.#named = given !== undefined || this.plan.fixtures.get('description')!.builders.length === 0;
      this.#selected = context.settings.select?.(this.plan.blocks, this.site) ?? this.plan.blocks;
      checkDiffOptions();
    } catch (error) {
      this.#tally.caught(error, 'plan', this.site);
    }
  }

  /** The blocks that the filters leave. With `grep` it depends on the description. */
  get chosen(): readonly PlannedBlock[] {
    const { grep } = this.#context.settings;
    return grep
      ? this.#selected.filter((block) => grep.test(`${this.description} > ${block.name}`))
      : this.#selected;
  }

  /** Whether the filters leave nothing to report. A run with no blocks at all has that to report. */
  get dropped(): boolean {
    return this.chosen.length === 0 && Boolean(this.plan?.blocks.length);
  }

  get outline(): BlockOutline[] {
    const { chosen } = this;
    if (this.#outline?.of !== chosen)
      this.#outline = {
        of: chosen,
        blocks: chosen.map(({ name, layer }) => ({ name, role: layer.role.name })),
      };
    return this.#outline.blocks;
  }

  /**
   * Finds the description before the run starts, if that takes no builder but its own. With `build`, it may also
   * take builders that need neither waiting nor disposal. Returns whether the description is now final.
   */
  nameEarly(build: boolean): boolean {
    if (this.#named || !this.plan) return true;
    const store = this.#early(only(build ? isHarmless : () => false));
    try {
      const description = store?.read('description');
      if (typeof description === 'string' && description !== '')
        [this.description, this.#named] = [bounded(description), true];
    } catch {
      // The run itself will build it, or report why it cannot.
    }
    return this.#named;
  }

  /** Why a block will be skipped, if that can be known before the run starts. */
  skipsEarly(block: PlannedBlock): string | undefined {
    const { when } = block.declaration.options;
    if (block.skip !== undefined || !when) return block.skip;
    return askEarly(when, this.#dryStore(), this.plan!) === false ? WHEN_REASON : undefined;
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

  /** The faults in the composition and the arguments, found without an instance. Only an async schema makes it wait. */
  problems(): Failure[] | Promise<Failure[]> {
    return drive(this.#problems());
  }

  *#problems(): Task<Failure[]> {
    const found = this.plan ? [...this.plan.problems, ...(yield* this.#dryStore().check())] : [];
    const tally = new Tally(this.#tally.options, this.#tally.supervisor);
    for (const problem of found) tally.caught(problem, 'plan', this.site);
    return [...this.#tally.errors, ...tally.errors];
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
    return drive(this.#block(block));
  }

  /** Runs teardown and disposes the rest. */
  async end(): Promise<RunResult> {
    await drive(this.#tearDown());
    return this.#close();
  }

  /** Takes an error that no caller received. It belongs to whatever is running. */
  stray(thrown: unknown): void {
    (this.#stage?.active ?? this.#tally).caught(thrown, 'uncaught', undefined);
  }

  /** Ends the running block or setup hook at once. Whatever cleans up still runs. */
  interrupt(reason: string): void {
    this.#steps.interrupt(reason);
  }

  *#all(): Task<RunResult> {
    const context = this.#context;
    const mayMatch = !this.dropped || (!this.#named && this.#selected.length > 0);
    if (
      mayMatch &&
      context.halted === undefined &&
      (this.#named || !context.settings.grep || !this.nameEarly(false) || !this.dropped)
    )
      yield* this.#prepare();
    if (this.dropped) {
      // What went wrong in finding its name is no concern of the runs that were chosen. A leak is.
      this.#tally.errors.length = 0;
      yield* this.#tearDown();
      for (const error of this.#tally.errors) context.emit({ type: 'error', error });
      context.emit({ type: 'run:dropped' });
      return this.#close();
    }
    const { chosen } = this;
    context.emit({ type: 'run:start', description: this.description, blocks: this.outline });
    if (chosen.some((block) => block.skip === undefined)) yield* this.#setUp();
    context.emit({ type: 'run:setup', outcome: this.#tally.outcome });
    for (const block of chosen) {
      context.emit({ type: 'block:start' });
      const result = yield* this.#block(block);
      const runAt = result.status === 'fail' ? locate(this.site) : undefined;
      context.emit(
        runAt ? { type: 'block:end', block: result, runAt } : { type: 'block:end', block: result },
      );
    }
    yield* this.#tearDown();
    const run = this.#close();
    if (!run.ok && context.settings.failFast) context.halted ??= FAILED_FAST;
    context.emit({ type: 'run:end', run });
    return run;
  }

  get #terms(): Terms {
    const { settings, workers } = this.#context;
    const limits = {
      limit: settings.untimed ? Infinity : hookLimit(settings),
      patience: blockLimit(settings),
    };
    return { plan: this.plan!, args: toArguments(this.#order!.args), site: this.site, workers, limits };
  }

  /** A store with no instance, which can give only arguments and defaults. */
  #dryStore(): FixtureStore {
    const { instance } = this.#order!;
    const terms = this.#terms;
    return new FixtureStore(
      {},
      instance ? { ...terms, args: new Map([...storeOf(instance).terms.args, ...terms.args]) } : terms,
    );
  }

  #early(gate: FixtureStore['gate']): FixtureStore | undefined {
    const cast = makeCast(this.#order!, this.#terms, gate);
    // A field initialiser may have met the gate, so the run makes another instance.
    if (cast.problems.length === 0) this.#cast = cast;
    return this.#cast?.store;
  }

  *#prepare(): Task {
    const { plan } = this;
    const tally = this.#tally;
    const context = this.#context;
    this.#started = now();
    if (plan) {
      const check = {
        what: 'Checking the arguments',
        phase: 'plan',
        site: this.site,
        limit: hookLimit(context.settings),
        interruptible: true,
      } as const;
      yield* this.#steps.run(tally, check, () => drive(this.#assemble(plan)));
    }
    if (!plan || !tally.ok || !this.#cast?.store) {
      this.#instead =
        tally.ok && tally.skipped !== undefined
          ? ['skip', tally.skipped]
          : ['fail', 'not run: the suite cannot run as it is composed'];
      return;
    }
    const { self, store } = this.#cast;
    const stage = {
      plan,
      context,
      steps: this.#steps,
      supervisor: tally.supervisor,
      self,
      store,
      description: this.description,
      active: tally,
    };
    this.#stage = stage;
    if (
      !this.#named &&
      !(yield* settle([{ ...plan.fixtures.get('description')!, eager: true }], stage, tally))
    )
      return this.#giveUp();
    const description = store.read('description');
    if (typeof description !== 'string' || description === '') {
      tally.caught(
        fault(
          `The description must be a string that is not empty, and is ${show(description)}.`,
          plan.fixtures.get('description')!.site,
        ),
        'fixture',
        this.site,
      );
      return this.#giveUp();
    }
    tally.options.name = stage.description = this.description = bounded(description);
  }

  *#assemble(plan: Plan): Task {
    const tally = this.#tally;
    for (const problem of plan.problems) tally.caught(problem, 'plan', this.site);
    this.#cast ??= makeCast(this.#order!, this.#terms);
    const { store, problems } = this.#cast;
    if (store) store.gate = undefined;
    const unmet = store ? yield* store.check() : [];
    // A field initialiser that read an unmet requirement has thrown the same error.
    const isNew = (problem: unknown): boolean =>
      !unmet.some((other) => (other as Error)?.message === (problem as Error)?.message);
    for (const problem of [...unmet, ...problems.filter(isNew)]) tally.caught(problem, 'plan', this.site);
  }

  #giveUp(): void {
    const { errors, skipped = this.#context.halted } = this.#tally;
    this.#instead =
      errors.length === 0 && skipped !== undefined ? ['skip', skipped] : ['fail', 'not run: setup failed'];
  }

  *#setUp(): Task {
    const stage = this.#stage;
    if (!stage || this.#instead || this.#context.halted !== undefined) return;
    this.#needsTeardown = true;
    const eager = stage.plan.eager.filter(({ scope }) => scope !== 'test');
    if (!(yield* settle(eager, stage, this.#tally)) || !(yield* this.#pass('setup', stage))) this.#giveUp();
    if (this.#context.stirred?.() ?? true) yield nextTurn();
  }

  #pass(point: 'setup' | 'teardown', { plan, self, steps, context }: Stage): Task<boolean> {
    const halted = (): boolean => context.halted !== undefined;
    return passThrough({
      point,
      hooks: plan.hooks[point],
      self,
      tally: this.#tally,
      steps,
      limit: hookLimit(context.settings),
      halted,
    });
  }

  *#block(block: PlannedBlock): Task<BlockResult> {
    const context = this.#context;
    const skip = block.skip ?? context.halted;
    const instead =
      this.#instead?.[0] === 'fail' || skip === undefined ? this.#instead : (['skip', skip] as const);
    const result = instead
      ? blockResult(block, instead[0], instead[1])
      : yield* runBlock(block, this.#stage!);
    if (result.status === 'fail' && context.settings.failFast) context.halted ??= FAILED_FAST;
    this.#results.push(result);
    return result;
  }

  *#tearDown(): Task {
    const tally = this.#tally;
    const store = this.#cast?.store;
    const limit = hookLimit(this.#context.settings);
    tally.stage = 'teardown';
    if (this.#needsTeardown) yield* this.#pass('teardown', this.#stage!);
    yield* this.#steps.cleanUp(tally, limit);
    if (!store) return;
    yield* store.dispose(
      'run',
      this.#steps.disposal(limit, (error, site) => tally.caught(error, 'dispose', site)),
    );
    store.gate = ended;
    yield nextTurn();
  }

  #close(): RunResult {
    this.#tally.close();
    const run = { description: this.description, ...this.#tally.outcome, blocks: this.#results };
    const ok = runPassed(run);
    const at = ok ? undefined : locate(this.site);
    return { ok, ...run, duration: this.#started && now() - this.#started, ...(at && { at }) };
  }
}

const FAILED_FAST = 'not run: --bail stopped at an earlier failure';
