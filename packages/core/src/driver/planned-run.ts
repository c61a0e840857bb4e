import { drive, type Task } from '../async/task.js';
import type { BlockOutline } from '../events/events.js';
import type { Failure } from '../events/results.js';
import { bounded, toFailure } from '../failures/failure.js';
import type { Site } from '../failures/site.js';
import { toArguments } from '../fixtures/arguments.js';
import { storeOf } from '../fixtures/attaching.js';
import { FixtureStore, type Store, type StoreOptions } from '../fixtures/store.js';
import type { Condition, Plan, PlannedBlock, PlannedNest } from '../plan/plan.js';
import { makePlan } from '../plan/planning.js';
import { checkUpdates } from '../stored/updates.js';
import { checkDiffOptions } from '../values/options.js';
import { storeLimits, type RunContext } from './context.js';
import { KnownFailures } from './known-failures.js';
import type { InstanceSource } from './life-cycle.js';
import type { PreparedRun } from './prepared-run.js';
import { parseRequest, type ParsedRequest, type RunRequest } from './request.js';
import { leavesNothingBehind, SuiteInstance } from './suite-instance.js';
import { givenValuesOf, ruleOutEarly } from './when.js';

/** A role that is nested twice has each of its faults twice. */
function withoutRepeats(problems: readonly unknown[]): unknown[] {
  return [...new Map(problems.map((problem) => [toFailure(problem, 'plan').message, problem])).values()];
}

/** What can be known of one `runMe` before it starts: its plan, its name and the blocks that the filters leave. */
export class PlannedRun implements InstanceSource {
  /** Missing if the call itself was wrong. */
  readonly plan: Plan | undefined;
  readonly site: Site | undefined;
  /** What was wrong with the call. */
  readonly callErrors: readonly Failure[] = [];
  readonly #context: RunContext;
  readonly #request: ParsedRequest | undefined;
  readonly #selected: readonly PlannedBlock[] = [];
  #description = 'runMe()';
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
      checkUpdates();
    } catch (error) {
      this.callErrors = [toFailure(error, 'plan', this.site)];
    }
  }

  /** `testing with <name>` until the description fixture has been read. */
  get description(): string {
    return this.#description;
  }

  /** Whether the description is final. */
  get isNamed(): boolean {
    return this.#named;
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

  *start(): Task<unknown[]> {
    const instance = (this.#instance ??= new SuiteInstance(this.#request!, this.#storeOptions));
    return withoutRepeats([
      ...this.plan!.problems,
      ...(yield* instance.start()),
      ...(yield* this.#checkNests(this.plan!)),
    ]);
  }

  /** Reads the suite's file, if it has one, once the description is final. Throws if that is damaged. */
  knownFailures(): KnownFailures | undefined {
    return this.plan && this.#named
      ? KnownFailures.of(this.plan, this.#description, this.#context)
      : undefined;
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

  /** Whether its known failures need the run to begin, to be reported or updated, even if no block is to run. */
  get hasFaultyKnownFailures(): boolean {
    try {
      return this.knownFailures()?.hasGoneEntries ?? false;
    } catch {
      return true;
    }
  }

  /** Why a block will be skipped, if that can be known before the run starts. */
  skipsEarly(block: PlannedBlock): string | undefined {
    if (block.skip !== undefined) return block.skip;
    for (const condition of block.conditions) {
      const reason = this.rulesOut(condition);
      if (reason !== undefined) return reason;
    }
    return undefined;
  }

  /** Why a `when` is false by arguments and defaults alone: those of the call, or those that `run` has now. */
  rulesOut(condition: Condition, run?: PreparedRun): string | undefined {
    return ruleOutEarly(condition, this.#storeOfGivenValues(condition.nest, run?.store), this.plan!);
  }

  /** The faults in the composition and the arguments, found without an instance. Only an async schema makes it wait. */
  problems(): Failure[] | Promise<Failure[]> {
    return drive(this.#problems());
  }

  *#problems(): Task<Failure[]> {
    const { plan } = this;
    const found: unknown[] = plan
      ? [...plan.problems, ...(yield* this.#storeOfGivenValues().check()), ...(yield* this.#checkNests(plan))]
      : [];
    return [
      ...this.callErrors,
      ...withoutRepeats(found).map((problem) => toFailure(problem, 'plan', this.site)),
    ];
  }

  /** A requirement of a nested role that nothing meets is reported with the suite's own, before anything runs. */
  *#checkNests({ nests }: Plan): Task<unknown[]> {
    const problems: unknown[] = [];
    for (const { plan, declaration } of nests) {
      const options = {
        plan,
        args: new Map(),
        site: declaration.site,
        limits: storeLimits(this.#context.settings),
      };
      problems.push(...(yield* new FixtureStore({}, options).check()), ...(yield* this.#checkNests(plan)));
    }
    return problems;
  }

  get #storeOptions(): StoreOptions {
    const { settings, workers } = this.#context;
    const { instance, args } = this.#request!;
    return {
      plan: this.plan!,
      args: new Map([...(instance ? storeOf(instance).ownArguments : []), ...toArguments(args)]),
      site: this.site,
      workers,
      limits: storeLimits(settings),
    };
  }

  /** A store with no instance, which can give only arguments and defaults. */
  #storeOfGivenValues(nest?: PlannedNest, outermost?: Store): Store {
    if (!nest) return outermost ?? new FixtureStore({}, this.#storeOptions);
    const store = this.#storeOfGivenValues(nest.outer, outermost);
    const outer = { store, self: givenValuesOf(store) };
    return new FixtureStore({}, { ...this.#storeOptions, plan: nest.plan, args: new Map(), outer });
  }
}
