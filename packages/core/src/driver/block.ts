import { Invocation } from '../assertions/invocation.js';
import { Recorder } from '../assertions/recorder.js';
import { Tester } from '../assertions/tester.js';
import { nextTurn, now } from '../async/clock.js';
import type { Task } from '../async/task.js';
import type { BlockResult, Outcome } from '../events/results.js';
import { isExcusable } from '../events/verdict.js';
import { hasHooks, ownerIn, type Condition, type Hooks, type Plan, type PlannedBlock } from '../plan/plan.js';
import { blockResult } from './block-result.js';
import type { Capabilities } from './capabilities.js';
import { blockLimit } from './context.js';
import { buildEager } from './eager-fixtures.js';
import type { Expectations } from './expectations.js';
import { runAfterHooks, runHooks } from './hooks.js';
import type { LifeCycle } from './life-cycle.js';
import type { PreparedRun } from './prepared-run.js';
import { askWhen } from './when.js';

/** What a run gives to each of its blocks. */
export interface BlockContext {
  description: string;
  expectations: Expectations;
  capabilities: Capabilities;
}

/** To the hooks around a nest, its blocks are those of the role that declared it. */
function hooksFor(block: PlannedBlock, { hooks, nest }: Plan): Hooks {
  const { before, around, after } = hooks.eachTest;
  const { role } = ownerIn(nest, block);
  const applies = (hook: Hooks['before'][number]): boolean => !hook.own || hook.layer.role === role;
  return { before: before.filter(applies), around: around.filter(applies), after: after.filter(applies) };
}

/** Whether asking the conditions can do without the eager fixtures, since each names one that needs no builder. */
function needsNoBuilder(conditions: readonly Condition[], { store }: PreparedRun): boolean {
  return conditions.every(
    ({ capability }) => capability !== undefined && (store.isGiven(capability) || store.isReady(capability)),
  );
}

/** One try at a block, with all that goes before and after it. On an instance outside its nest, it only asks `when`. */
class Attempt {
  readonly recorder: Recorder;
  readonly #block: PlannedBlock;
  readonly #run: PreparedRun;
  readonly #capabilities: Capabilities;
  readonly #limit: number;
  /** A short limit on the block says nothing about how long its hooks and cleanups need. */
  readonly #hookLimit: number;
  #reachedEnd = false;

  constructor(
    block: PlannedBlock,
    life: LifeCycle,
    { description, capabilities, expectations }: BlockContext,
  ) {
    const {
      options,
      declaration: { site, at },
    } = block;
    const run = life.prepared!;
    const title = (): string => `the block "${block.name}" of "${description}"`;
    const usual = blockLimit(run.context.settings);
    const isTodo = expectations.expectsFailure(block) || block.pastPin !== undefined;
    this.recorder = new Recorder(
      { name: block.name, title, site, at, diff: options.diff, isTodo },
      life.recorder.owner,
    );
    this.#block = block;
    this.#run = run;
    this.#capabilities = capabilities;
    this.#limit = options.timeout ?? usual;
    this.#hookLimit = Math.max(this.#limit, usual);
  }

  *run(): Task {
    const { recorder } = this;
    const { context, steps } = this.#run;
    steps.enter(recorder, this.#block.options.unhandledRejections === 'ignore');
    yield* this.#isBare() ? this.#callBody() : this.#within(this.#run, () => this.#callBody());
    if (!this.#reachedEnd) recorder.skip(context.halted);

    // A cleanup may build a fixture, and a disposer may run code that adds a cleanup.
    do {
      if (recorder.hasCleanups) yield* steps.cleanUp(recorder, this.#hookLimit);
      for (let run: PreparedRun | undefined = this.#run; run; run = run.outer) {
        if (!run.store.dropTestScope())
          yield* run.store.dispose('test', steps.disposalFor(recorder, this.#hookLimit));
      }
      if (context.settings.startedAsyncWork?.() ?? true) yield nextTurn();
    } while (recorder.hasCleanups);
    for (let run: PreparedRun | undefined = this.#run; run; run = run.outer) run.instance.endBlock();
    recorder.close();
    steps.leave();
  }

  /** Whether there is nothing to do but call the body, as for most blocks. */
  #isBare(): boolean {
    const { plan, context, outer } = this.#run;
    return (
      !outer &&
      this.#block.conditions.length === 0 &&
      !hasHooks(plan.hooks.eachTest) &&
      plan.eager.length === 0 &&
      context.halted === undefined
    );
  }

  /** Runs `inner` within the eager fixtures and the hooks of `run`, and of the runs and nests around it. */
  #within(run: PreparedRun, inner: () => Task<boolean>): Task<boolean> {
    return run.outer ? this.#within(run.outer, () => this.#enter(run, inner)) : this.#enter(run, inner);
  }

  *#enter(run: PreparedRun, inner: () => Task<boolean>): Task<boolean> {
    const { recorder } = this;
    const block = this.#block;
    const { plan } = run;
    const conditions = block.conditions.filter(({ nest }) => nest === plan.nest);
    const onlyAsks = run === this.#run && plan.nest !== block.nest;
    const asksFirst = needsNoBuilder(conditions, run);
    const hooks = hasHooks(plan.hooks.eachTest) ? hooksFor(block, plan) : plan.hooks.eachTest;
    const pass = { point: 'eachTest', hooks, run, recorder, limit: this.#hookLimit, inner } as const;
    if (asksFirst && conditions.length > 0 && !(yield* this.#ask(conditions, run))) return false;
    if (plan.eager.length > 0 && !(asksFirst && onlyAsks) && !(yield* buildEager(plan.eager, run, recorder)))
      return !recorder.ok && (yield* runAfterHooks(pass, false));
    if (!asksFirst && !(yield* this.#ask(conditions, run))) return false;
    return onlyAsks ? (this.#reachedEnd = true) : yield* runHooks(pass);
  }

  *#ask(conditions: readonly Condition[], run: PreparedRun): Task<boolean> {
    for (const condition of conditions)
      if (!(yield* askWhen(condition, run, this.recorder, this.#limit, this.#capabilities))) return false;
    return true;
  }

  #callBody(): Task<boolean> {
    const { context, steps, self } = this.#run;
    const {
      options,
      declaration: { site, body },
    } = this.#block;
    const stopOnFailure = options.stopOnFailure ?? context.settings.stopOnFailure;
    const invocation = new Invocation(this.recorder, { phase: 'block', site, stopOnFailure });
    if (options.plan !== undefined) invocation.expect(options.plan, site);
    this.#reachedEnd = true;
    return steps.run(
      this.recorder,
      { what: 'The block', phase: 'block', site, limit: this.#limit, interruptible: true, invocation },
      () => body(self, new Tester(invocation)),
    );
  }
}

/** Asks the conditions that `life` puts on a block of a nest in it. Returns the block's result, if that settles it. */
export function* askBeforeNest(
  block: PlannedBlock,
  life: LifeCycle,
  shared: BlockContext,
): Task<BlockResult | undefined> {
  const { plan, context } = life.prepared!;
  if (!block.conditions.some(({ nest }) => nest === plan.nest)) return undefined;
  const attempt = new Attempt(block, life, shared);
  yield* attempt.run();
  const { recorder } = attempt;
  if (recorder.ok && recorder.skipped === undefined) return undefined;
  return shared.expectations.judge(block, recorder, context.halted !== undefined);
}

/** Runs a block with its hooks, and again while it fails and has retries left. */
export function* runBlock(block: PlannedBlock, life: LifeCycle, shared: BlockContext): Task<BlockResult> {
  const { context } = life.prepared!;
  const { expectations } = shared;
  const started = now();
  const retries = expectations.expectsFailure(block)
    ? 0
    : (block.options.retry ?? context.settings.retry ?? 0);
  const failed: Outcome[] = [];
  for (;;) {
    const attempt = new Attempt(block, life, shared);
    yield* attempt.run();
    const { recorder } = attempt;
    const halted = context.halted !== undefined;
    if (failed.length < retries && !recorder.ok && isExcusable(recorder.outcome) && !halted) {
      failed.push(recorder.outcome);
      continue;
    }
    // A skip on a later attempt must not hide the failure before it.
    const hidden = recorder.skipped !== undefined && recorder.ok ? failed.pop() : undefined;
    const result = hidden
      ? blockResult(block, 'fail', undefined, hidden)
      : expectations.judge(block, recorder, halted);
    result.duration = now() - started;
    if (failed.length > 0) result.attempts = failed;
    return result;
  }
}
