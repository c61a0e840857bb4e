import { drive, type Task } from '../async/task.js';
import type { BlockOutline } from '../events/events.js';
import type { Failure } from '../events/results.js';
import { bounded, toFailure } from '../failures/failure.js';
import type { Site } from '../failures/site.js';
import { toArguments } from '../fixtures/arguments.js';
import { storeOf } from '../fixtures/attaching.js';
import { FixtureStore, type StoreOptions } from '../fixtures/store.js';
import type { Plan, PlannedBlock } from '../plan/plan.js';
import { makePlan } from '../plan/planning.js';
import { checkDiffOptions } from '../values/options.js';
import { blockLimit, hookLimit, type RunContext } from './context.js';
import { parseRequest, type ParsedRequest, type RunRequest } from './request.js';
import { leavesNothingBehind, SuiteInstance } from './suite-instance.js';
import { ruleOutEarly } from './when.js';

/** What can be known of one `runMe` before it starts: its plan, its name and the blocks that the filters leave. */
export class PlannedRun {
  /** Missing if the call itself was wrong. */
  readonly plan: Plan | undefined;
  readonly site: Site | undefined;
  /** What was wrong with the call. */
  readonly callErrors: readonly Failure[] = [];
  readonly #context: RunContext;
  readonly #request: ParsedRequest | undefined;
  readonly #selected: readonly PlannedBlock[] = [];
  #description = 'runMe()';
  /** Whether the description is final. */
  #named = false;
  #instance: SuiteInstance | undefined;
  #outline: { of: readonly PlannedBlock[]; blocks: BlockOutline[] } | undefined;

  constructor(request: RunRequest, context: RunContext) {
    this.site = request.site;
    this.#context = context;
    try {
      this.#request = parseRequest(request);
      this.plan = makePlan(this.#request.layer, context.settings.roles);
      const given = this.#storeOptions.args.get('description');
      const { builders, requiredBy } = this.plan.fixtures.get('description')!;
      this.#description =
        typeof given === 'string' ? bounded(given) : `testing with ${this.plan.target.role.name}`;
      this.#named = given !== undefined || builders.length + requiredBy.length === 0;
      this.#selected = context.settings.select?.(this.plan.blocks, this.site) ?? this.plan.blocks;
      checkDiffOptions();
    } catch (error) {
      this.callErrors = [toFailure(error, 'plan', this.site)];
    }
  }

  /** `testing with <name>` until the description fixture has been read. */
  get description(): string {
    return this.#description;
  }

  /** The instance, if one has been made. Finding the description early takes one. */
  get instance(): SuiteInstance | undefined {
    return this.#instance;
  }

  /** The blocks that the filters leave. With `grep` it depends on the description. */
  get chosen(): readonly PlannedBlock[] {
    const { grep } = this.#context.settings;
    // search() ignores lastIndex, so a global pattern gives the same answer each time.
    return grep
      ? this.#selected.filter((block) => `${this.#description} > ${block.name}`.search(grep) >= 0)
      : this.#selected;
  }

  /** Whether the filters leave nothing to report. A run with no blocks at all has that to report. */
  get dropped(): boolean {
    return this.chosen.length === 0 && Boolean(this.plan?.blocks.length);
  }

  get outline(): BlockOutline[] {
    const { chosen } = this;
    if (this.#outline?.of !== chosen) {
      const blocks = chosen.map(({ name, layer }) => ({ name, role: layer.role.name }));
      this.#outline = { of: chosen, blocks };
    }
    return this.#outline.blocks;
  }

  /** A pattern cannot rule a run out until its description is known. */
  mayBeChosen(): boolean {
    const isUnknown = this.#context.settings.grep && this.#selected.length > 0 && !this.nameEarly(false);
    return isUnknown || !this.dropped;
  }

  instantiate(): SuiteInstance {
    return (this.#instance ??= new SuiteInstance(this.#request!, this.#storeOptions));
  }

  /** Takes the value of the description fixture, if it can be a name. Returns whether it can. */
  name(description: unknown): boolean {
    if (typeof description !== 'string' || description === '') return false;
    this.#description = bounded(description);
    return (this.#named = true);
  }

  /**
   * Finds the description before the run starts, if that takes no builder but its own. With `build`, it may also
   * take builders that need neither waiting nor disposal. Returns whether the description is now final.
   */
  nameEarly(build: boolean): boolean {
    if (this.#named || !this.plan) return true;
    const mayBuild = build ? leavesNothingBehind : () => false;
    const instance = new SuiteInstance(this.#request!, this.#storeOptions, mayBuild);
    // A field initialiser may have needed another builder, so the run makes another instance.
    if (instance.hasProblems) return false;
    this.#instance = instance;
    try {
      return this.name(instance.store!.read('description'));
    } catch {
      // The run itself will build it, or report why it cannot. An async builder may have been refused too.
      instance.store!.forget('description');
      return false;
    }
  }

  /** Why a block will be skipped, if that can be known before the run starts. */
  skipsEarly(block: PlannedBlock): string | undefined {
    const { when } = block.declaration.options;
    if (block.skip !== undefined || !when) return block.skip;
    return ruleOutEarly(when, this.#storeOfGivenValues(), this.plan!);
  }

  /** The faults in the composition and the arguments, found without an instance. Only an async schema makes it wait. */
  problems(): Failure[] | Promise<Failure[]> {
    return drive(this.#problems());
  }

  *#problems(): Task<Failure[]> {
    const found = this.plan ? [...this.plan.problems, ...(yield* this.#storeOfGivenValues().check())] : [];
    return [...this.callErrors, ...found.map((problem) => toFailure(problem, 'plan', this.site))];
  }

  get #storeOptions(): StoreOptions {
    const { settings, workers } = this.#context;
    const { instance, args } = this.#request!;
    return {
      plan: this.plan!,
      args: new Map([...(instance ? storeOf(instance).ownArguments : []), ...toArguments(args)]),
      site: this.site,
      workers,
      limits: { limit: hookLimit(settings), patience: blockLimit(settings), untimed: settings.untimed },
    };
  }

  /** A store with no instance, which can give only arguments and defaults. */
  #storeOfGivenValues(): FixtureStore {
    return new FixtureStore({}, this.#storeOptions);
  }
}
