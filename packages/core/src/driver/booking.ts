import { drive, type Task } from '../async/task.js';
import type { BlockOutline } from '../events/events.js';
import type { Failure } from '../events/results.js';
import { bounded, toFailure } from '../failures/failure.js';
import type { Site } from '../failures/site.js';
import { toArguments } from '../fixtures/arguments.js';
import { storeOf } from '../fixtures/instance.js';
import { FixtureStore, type Terms } from '../fixtures/store.js';
import type { Plan, PlannedBlock } from '../plan/plan.js';
import { makePlan } from '../plan/planning.js';
import { checkDiffOptions } from '../values/options.js';
import { isHarmless, makeCast, only, type Cast } from './cast.js';
import { ruleOutEarly } from './condition.js';
import { blockLimit, hookLimit, type RunContext } from './context.js';
import { readRequest, type Order, type RunRequest } from './request.js';

/** What can be known of one `runMe` before it starts: its plan, its name and the blocks that the filters leave. */
export class Booking {
  /** Missing if the call itself was wrong. */
  readonly plan: Plan | undefined;
  readonly site: Site | undefined;
  /** `testing with <name>` until the description fixture has been read. */
  description = 'runMe()';
  protected readonly context: RunContext;
  /** What was wrong with the call. */
  protected readonly refusals: Failure[] = [];
  protected readonly selected: readonly PlannedBlock[] = [];
  /** Whether the description is final. */
  protected named = false;
  protected cast: Cast | undefined;
  readonly #order: Order | undefined;
  #outline: { of: readonly PlannedBlock[]; blocks: BlockOutline[] } | undefined;

  constructor(request: RunRequest, context: RunContext) {
    this.site = request.site;
    this.context = context;
    try {
      this.#order = readRequest(request);
      this.plan = makePlan(this.#order.layer, context.settings.roles);
      const given = this.#terms.args.get('description');
      const { builders, requiredBy } = this.plan.fixtures.get('description')!;
      this.description =
        typeof given === 'string' ? bounded(given) : `testing with ${this.plan.target.role.name}`;
      this.named = given !== undefined || builders.length + requiredBy.length === 0;
      this.selected = context.settings.select?.(this.plan.blocks, this.site) ?? this.plan.blocks;
      checkDiffOptions();
    } catch (error) {
      this.refusals.push(toFailure(error, 'plan', this.site));
    }
  }

  /** The blocks that the filters leave. With `grep` it depends on the description. */
  get chosen(): readonly PlannedBlock[] {
    const { grep } = this.context.settings;
    // search() ignores lastIndex, so a global pattern gives the same answer each time.
    return grep
      ? this.selected.filter((block) => `${this.description} > ${block.name}`.search(grep) >= 0)
      : this.selected;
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

  /**
   * Finds the description before the run starts, if that takes no builder but its own. With `build`, it may also
   * take builders that need neither waiting nor disposal. Returns whether the description is now final.
   */
  nameEarly(build: boolean): boolean {
    if (this.named || !this.plan) return true;
    const cast = this.makeCast(only(build ? isHarmless : () => false));
    // A field initialiser may have met the gate, so the run makes another instance.
    if (cast.problems.length > 0) return false;
    this.cast = cast;
    try {
      const description = cast.store!.read('description');
      if (typeof description === 'string' && description !== '')
        [this.description, this.named] = [bounded(description), true];
    } catch {
      // The run itself will build it, or report why it cannot. An async builder may have met the gate.
      cast.store!.forget('description');
    }
    return this.named;
  }

  /** Why a block will be skipped, if that can be known before the run starts. */
  skipsEarly(block: PlannedBlock): string | undefined {
    const { when } = block.declaration.options;
    if (block.skip !== undefined || !when) return block.skip;
    return ruleOutEarly(when, this.#dryStore(), this.plan!);
  }

  /** The faults in the composition and the arguments, found without an instance. Only an async schema makes it wait. */
  problems(): Failure[] | Promise<Failure[]> {
    return drive(this.#problems());
  }

  *#problems(): Task<Failure[]> {
    const found = this.plan ? [...this.plan.problems, ...(yield* this.#dryStore().check())] : [];
    return [...this.refusals, ...found.map((problem) => toFailure(problem, 'plan', this.site))];
  }

  protected makeCast(gate?: FixtureStore['gate']): Cast {
    return makeCast(this.#order!, this.#terms, gate);
  }

  get #terms(): Terms {
    const { settings, workers } = this.context;
    const { instance, args } = this.#order!;
    return {
      plan: this.plan!,
      args: new Map([...(instance ? storeOf(instance).ownArguments : []), ...toArguments(args)]),
      site: this.site,
      workers,
      limits: { limit: hookLimit(settings), patience: blockLimit(settings), untimed: settings.untimed },
    };
  }

  /** A store with no instance, which can give only arguments and defaults. */
  #dryStore(): FixtureStore {
    return new FixtureStore({}, this.#terms);
  }
}
