import { Recorder, type RecorderOwner } from '../assertions/recorder.js';
import { nextTurn } from '../async/clock.js';
import { drive, type Task } from '../async/task.js';
import { fault } from '../failures/fault.js';
import type { Site } from '../failures/site.js';
import { hasHooks, type Plan, type PlannedFixture } from '../plan/plan.js';
import { show } from '../values/show.js';
import { hintFor } from './block-hints.js';
import { hookLimit, type RunContext } from './context.js';
import { buildEager } from './eager-fixtures.js';
import { runHooks } from './hooks.js';
import type { PreparedRun } from './prepared-run.js';
import type { StepRunner } from './step-runner.js';
import type { SuiteInstance } from './suite-instance.js';

/** Where the instance of a run or of a nest comes from. */
export interface InstanceSource {
  /** Missing if the call of `runMe` was wrong. */
  readonly plan: Plan | undefined;
  readonly site: Site | undefined;
  readonly description: string;
  /** The instance, if one has been made. */
  readonly instance: SuiteInstance | undefined;
  /** Makes the instance. Returns everything that keeps it from running. */
  start(): Task<unknown[]>;
  /** Takes the value of the description fixture, if it can be a name. Returns whether it can. */
  name(description: unknown): boolean;
}

/** What a run shares with its nests. */
export interface RunServices {
  context: RunContext;
  steps: StepRunner;
  owner: Omit<RecorderOwner, 'hint'>;
}

/** A binding may read what lasts for one block, so setup waits only for one that its hooks could not wait for. */
function builtBeforeSetup({ eager, hooks }: Plan): PlannedFixture[] {
  return eager.filter(({ scope, binding }) =>
    binding ? binding.isAsync && hasHooks(hooks.setup) : scope !== 'test',
  );
}

/** What goes before and after the blocks of one instance: that of a run, or that of a nest in it. */
export class LifeCycle {
  /** Of its own hooks and disposers. */
  readonly recorder: Recorder;
  readonly #source: InstanceSource;
  readonly #context: RunContext;
  readonly #steps: StepRunner;
  readonly #outer: PreparedRun | undefined;
  #prepared: PreparedRun | undefined;
  #instead: readonly ['fail' | 'skip', string] | undefined;
  #needsTeardown = false;

  constructor(source: InstanceSource, { context, steps, owner }: RunServices, outer?: PreparedRun) {
    this.#source = source;
    this.#context = context;
    this.#steps = steps;
    this.#outer = outer;
    const subject = {
      get name() {
        return source.description;
      },
      title: () => `the ${outer ? 'nest' : 'run'} "${source.description}"`,
      site: source.site,
      nests: source.plan?.nest?.names,
    };
    this.recorder = new Recorder(subject, {
      ...owner,
      hint: (failure, site) => this.#prepared && hintFor(failure, site, this.#prepared.store),
    });
    this.recorder.enterPhase('setup');
  }

  get prepared(): PreparedRun | undefined {
    return this.#prepared;
  }

  /** How each of its blocks is reported, if it could not be set up. */
  get instead(): readonly ['fail' | 'skip', string] | undefined {
    return this.#instead;
  }

  /** Makes the instance, checks the arguments and finds the description. */
  *prepare(): Task {
    const { recorder } = this;
    const source = this.#source;
    const { plan, site } = source;
    const context = this.#context;
    const steps = this.#steps;
    if (plan) {
      const limit = hookLimit(context.settings);
      const step = {
        what: 'Checking the arguments',
        phase: 'plan',
        site,
        limit,
        interruptible: true,
      } as const;
      yield* steps.run(recorder, step, () => drive(this.#start()));
    }
    const { instance } = source;
    if (
      !plan ||
      !instance?.store ||
      recorder.outcome.errors.some(({ phase }) => phase === 'plan') ||
      recorder.skipped
    )
      return this.#giveUp(`${this.#nest ?? 'the suite'} cannot run as it is composed`);

    const { self, store } = instance;
    this.#prepared = { plan, context, steps, instance, self, store, outer: this.#outer };
    const fixture = plan.fixtures.get('description')!;
    if (!(yield* buildEager([{ ...fixture, eager: true }], this.#prepared, recorder)))
      return this.#setupFailed();
    const name = store.read('description');
    if (source.name(name)) return;
    const message = `The description must be a string that is not empty, and is ${show(name)}.`;
    recorder.caught(fault(message, fixture.site), 'fixture', site);
    this.#setupFailed();
  }

  /** For a fault that is found between `prepare` and `setUp`. */
  refuse(problem: unknown, why: string): void {
    this.recorder.caught(problem, 'plan', this.#source.site);
    this.#giveUp(why);
  }

  /** Builds the eager fixtures and runs the setup hooks. */
  *setUp(): Task {
    const run = this.#prepared;
    if (!run || this.#instead || this.#context.halted !== undefined) return;
    this.#needsTeardown = true;
    if (
      !(yield* buildEager(builtBeforeSetup(run.plan), run, this.recorder)) ||
      !(yield* this.#runHooks('setup', run))
    )
      this.#setupFailed();
    if (this.#context.settings.startedAsyncWork?.() ?? true) yield nextTurn();
  }

  /** Runs the teardown hooks and disposes the rest. */
  *tearDown(): Task {
    const { recorder } = this;
    const { instance } = this.#source;
    const limit = hookLimit(this.#context.settings);
    const disposal = this.#steps.disposalFor(recorder, limit);
    recorder.enterPhase('teardown');
    if (this.#needsTeardown) yield* this.#runHooks('teardown', this.#prepared!);
    if (!instance?.store) return;
    // A cleanup may build a fixture, and a disposer may run code that adds a cleanup.
    do {
      yield* this.#steps.cleanUp(recorder, limit);
      yield* instance.store.dispose('run', disposal);
      instance.end();
      // What a nest's hooks built of the outer test scope must not reach the next block.
      for (let outer = this.#outer; outer; outer = outer.outer) yield* outer.store.dispose('test', disposal);
      yield nextTurn();
    } while (recorder.hasCleanups);
  }

  get #nest(): string | undefined {
    const nest = this.#source.plan?.nest;
    return nest && `the nest "${nest.names.join(' > ')}"`;
  }

  *#start(): Task {
    const source = this.#source;
    for (const problem of yield* source.start()) this.recorder.caught(problem, 'plan', source.site);
  }

  #setupFailed(): void {
    this.#giveUp(this.#nest ? `the setup of ${this.#nest} failed` : 'setup failed');
  }

  #giveUp(why: string): void {
    const skipped = this.recorder.skipped ?? this.#context.halted;
    this.#instead =
      this.recorder.outcome.errors.length === 0 && skipped ? ['skip', skipped] : ['fail', `not run: ${why}`];
  }

  #runHooks(point: 'setup' | 'teardown', run: PreparedRun): Task<boolean> {
    const limit = hookLimit(this.#context.settings);
    return runHooks({ point, hooks: run.plan.hooks[point], run, recorder: this.recorder, limit });
  }
}
