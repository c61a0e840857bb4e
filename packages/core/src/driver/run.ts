import { Recorder } from '../assertions/recorder.js';
import { nextTurn, now } from '../async/clock.js';
import { drive, type Task } from '../async/task.js';
import type { BlockResult, Failure, Outcome, RunResult } from '../events/results.js';
import { runPassed } from '../events/verdict.js';
import { fault } from '../failures/fault.js';
import { locate, type Site } from '../failures/site.js';
import type { Plan, PlannedBlock } from '../plan/plan.js';
import type { StrayOrigin } from '../platform/interface.js';
import { show } from '../values/show.js';
import { hintFor } from './block-hints.js';
import { blockResult } from './block-result.js';
import { runBlock } from './block.js';
import { blockLimit, haltIfFailingFast, hookLimit, type RunContext } from './context.js';
import { buildEager } from './eager-fixtures.js';
import { runHooks } from './hooks.js';
import { PlannedRun } from './planned-run.js';
import type { PreparedRun } from './prepared-run.js';
import type { RunRequest } from './request.js';
import { StepRunner } from './step-runner.js';

/**
 * The life cycle of one instance of a suite: `prepare`, `setUp`, `runBlock` for any of its blocks, `tearDown` and
 * `close`. A host, which decides for itself what runs and when, awaits `begin`, `block` and `end` for the same.
 */
export class Run {
  readonly planned: PlannedRun;
  readonly #context: RunContext;
  readonly #outer: Run | undefined;
  /** The runs that it holds, until they are closed. */
  readonly #held = new Set<Run>();
  readonly #steps: StepRunner;
  readonly #recorder: Recorder;
  readonly #results: BlockResult[] = [];
  #prepared: PreparedRun | undefined;
  #started = 0;
  /** How every block is reported if the run could not be set up. */
  #instead: readonly ['fail' | 'skip', string] | undefined;
  #needsTeardown = false;

  constructor(request: RunRequest, context: RunContext, outer?: Run) {
    const planned = (this.planned = new PlannedRun(request, context));
    this.#context = context;
    this.#outer = outer;
    this.#steps = outer ? outer.#steps : new StepRunner(context);
    const subject = {
      get name() {
        return planned.description;
      },
      title: () => `the run "${planned.description}"`,
      site: planned.site,
    };
    this.#recorder = new Recorder(subject, {
      late: (error) => this.#late(error),
      bail: (reason) => {
        context.halt(`bailed out (${reason})`);
        context.emit({ type: 'bail', reason });
      },
      cleanUp: (recorder) => drive(this.#steps.cleanUp(recorder, blockLimit(context.settings))),
      hint: (failure, site) => this.#prepared && hintFor(failure, site, this.#prepared.store),
    });
    this.#recorder.enterPhase('setup');
    for (const error of planned.callErrors) this.#recorder.addFailure(error);
  }

  get plan(): Plan | undefined {
    return this.planned.plan;
  }

  get description(): string {
    return this.planned.description;
  }

  get site(): Site | undefined {
    return this.planned.site;
  }

  /** What its own hooks have recorded so far. */
  get outcome(): Outcome {
    return this.#recorder.outcome;
  }

  /**
   * A run inside this one, on an instance of its own. Its blocks run within this run's `eachTest` hooks and test
   * scope, its results count in this run's, and it ends before this run does at the latest.
   */
  hold(request: RunRequest): Run {
    const inner = new Run(request, this.#context, this);
    this.#held.add(inner);
    return inner;
  }

  async begin(): Promise<void> {
    await drive(this.prepare());
    await drive(this.setUp());
  }

  async block(block: PlannedBlock): Promise<BlockResult> {
    return drive(this.runBlock(block));
  }

  async end(): Promise<RunResult> {
    await drive(this.tearDown());
    return this.close();
  }

  /** Whether a block that `skipsEarly` ruled out by its `when` is still ruled out, now that the run has begun. */
  stillSkips(block: PlannedBlock): boolean {
    if (!this.#prepared || this.#instead) return true;
    try {
      return !block.declaration.options.when?.(this.#prepared.self);
    } catch {
      return false;
    }
  }

  /** Takes an error that no caller received. It belongs to whatever is running. */
  stray(thrown: unknown, origin?: StrayOrigin): void {
    (this.#steps.active ?? this.#recorder).stray(thrown, origin);
  }

  /** Ends the running block or setup hook at once. Whatever cleans up still runs. */
  interrupt(reason: string): void {
    this.#steps.interrupt(reason);
  }

  /** Makes the instance, checks the arguments and finds the description. */
  *prepare(): Task {
    const { plan, site } = this.planned;
    const context = this.#context;
    const steps = this.#steps;
    const recorder = this.#recorder;
    const outer = this.#outer;
    this.#started = now();
    if (outer && (outer.#instead || !outer.#prepared)) {
      this.#instead = outer.#instead;
      return this.#instead ? undefined : this.#giveUp('the run that holds it has not begun');
    }
    if (plan) {
      const limit = hookLimit(context.settings);
      const step = {
        what: 'Checking the arguments',
        phase: 'plan',
        site,
        limit,
        interruptible: true,
      } as const;
      yield* steps.run(recorder, step, () => drive(this.#instantiate(plan)));
    }
    const { instance } = this.planned;
    if (
      !plan ||
      !instance?.store ||
      this.outcome.errors.some(({ phase }) => phase === 'plan') ||
      recorder.skipped
    )
      return this.#giveUp('the suite cannot run as it is composed');

    const { self, store } = instance;
    this.#prepared = { plan, context, steps, instance, self, store, outer: outer && outer.#prepared };
    const fixture = plan.fixtures.get('description')!;
    if (!(yield* buildEager([{ ...fixture, eager: true }], this.#prepared, recorder)))
      return this.#giveUp('setup failed');
    const name = store.read('description');
    if (this.planned.name(name)) return;
    const message = `The description must be a string that is not empty, and is ${show(name)}.`;
    recorder.caught(fault(message, fixture.site), 'fixture', site);
    this.#giveUp('setup failed');
  }

  /** Builds the eager fixtures and runs the setup hooks. */
  *setUp(): Task {
    const run = this.#prepared;
    if (!run || this.#instead || this.#context.halted !== undefined) return;
    this.#needsTeardown = true;
    const eager = run.plan.eager.filter(({ scope }) => scope !== 'test');
    if (!(yield* buildEager(eager, run, this.#recorder)) || !(yield* this.#runHooks('setup', run)))
      this.#giveUp('setup failed');
    if (this.#context.settings.startedAsyncWork?.() ?? true) yield nextTurn();
  }

  *runBlock(block: PlannedBlock): Task<BlockResult> {
    const result =
      this.#withoutRunning(block) ??
      (yield* runBlock(block, this.#prepared!, this.description, this.#recorder.owner));
    if (result.status === 'fail') haltIfFailingFast(this.#context);
    this.#record(result);
    return result;
  }

  /** Ends the runs that it holds, runs the teardown hooks and disposes the rest. */
  *tearDown(): Task {
    for (const inner of [...this.#held].reverse()) {
      yield* inner.tearDown();
      inner.close();
    }
    const recorder = this.#recorder;
    const { instance } = this.planned;
    const limit = hookLimit(this.#context.settings);
    recorder.enterPhase('teardown');
    if (this.#needsTeardown) yield* this.#runHooks('teardown', this.#prepared!);
    if (!instance?.store) return;
    // A cleanup may build a fixture, and a disposer may run code that adds a cleanup.
    do {
      yield* this.#steps.cleanUp(recorder, limit);
      yield* instance.store.dispose('run', this.#steps.disposalFor(recorder, limit));
      instance.end();
      yield nextTurn();
    } while (recorder.hasCleanups);
  }

  close(): RunResult {
    const outer = this.#outer;
    this.#recorder.close();
    if (outer && outer.#held.delete(this)) outer.#recorder.addOutcome(this.outcome);
    const run = { description: this.description, ...this.outcome, blocks: this.#results };
    const ok = runPassed(run);
    const at = ok ? undefined : locate(this.site);
    return { ok, ...run, duration: this.#started && now() - this.#started, ...(at && { at }) };
  }

  *#instantiate(plan: Plan): Task {
    for (const problem of plan.problems) this.#recorder.caught(problem, 'plan', this.site);
    const problems = yield* this.planned.instantiate().start();
    for (const problem of problems) this.#recorder.caught(problem, 'plan', this.site);
  }

  #giveUp(why: string): void {
    const skipped = this.#recorder.skipped ?? this.#context.halted;
    this.#instead =
      this.outcome.errors.length === 0 && skipped ? ['skip', skipped] : ['fail', `not run: ${why}`];
  }

  #runHooks(point: 'setup' | 'teardown', run: PreparedRun): Task<boolean> {
    const limit = hookLimit(this.#context.settings);
    return runHooks({ point, hooks: run.plan.hooks[point], run, recorder: this.#recorder, limit });
  }

  /** The result of a block that does not get to run. */
  #withoutRunning(block: PlannedBlock): BlockResult | undefined {
    const skip = block.skip ?? this.#context.halted;
    const instead =
      this.#instead?.[0] === 'fail' || skip === undefined ? this.#instead : (['skip', skip] as const);
    return instead && blockResult(block, instead[0], instead[1]);
  }

  #record(result: BlockResult): void {
    this.#results.push(result);
    if (this.#outer) this.#outer.#record(result);
  }

  #late(error: Failure): void {
    if (!this.#recorder.closed) this.#recorder.addFailure(error);
    else if (this.#outer) this.#outer.#late(error);
    else this.#context.emit({ type: 'error', error });
  }
}
