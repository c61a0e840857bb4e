import { Invocation } from '../assertions/invocation.js';
import { Recorder, type RecorderOwner } from '../assertions/recorder.js';
import { Tester } from '../assertions/tester.js';
import { nextTurn, now } from '../async/clock.js';
import type { Task } from '../async/task.js';
import type { BlockResult, Outcome } from '../events/results.js';
import { isExcusable } from '../events/verdict.js';
import type { Hooks, PlannedBlock } from '../plan/plan.js';
import { blockResult, judgeBlock } from './block-result.js';
import { blockLimit } from './context.js';
import { buildEager } from './eager-fixtures.js';
import { runAfterHooks, runHooks } from './hooks.js';
import type { PreparedRun } from './prepared-run.js';
import { askWhen } from './when.js';

function hasHooks({ before, around, after }: Hooks): boolean {
  return before.length + around.length + after.length > 0;
}

function hooksFor({ layer }: PlannedBlock, hooks: Hooks): Hooks {
  const { before, around, after } = hooks;
  const applies = (hook: Hooks['before'][number]): boolean => !hook.own || hook.layer.role === layer.role;
  return { before: before.filter(applies), around: around.filter(applies), after: after.filter(applies) };
}

/** One try at a block, with all that goes before and after it. */
class Attempt {
  readonly recorder: Recorder;
  readonly #block: PlannedBlock;
  readonly #run: PreparedRun;
  readonly #limit: number;
  /** A short limit on the block says nothing about how long its hooks and cleanups need. */
  readonly #hookLimit: number;
  #calledBody = false;

  constructor(block: PlannedBlock, run: PreparedRun, description: string, owner: RecorderOwner) {
    const { options, site, at } = block.declaration;
    const title = (): string => `the block "${block.name}" of "${description}"`;
    const usual = blockLimit(run.context.settings);
    this.recorder = new Recorder({ name: block.name, title, site, at, diff: options.diff }, owner);
    this.#block = block;
    this.#run = run;
    this.#limit = options.timeout ?? usual;
    this.#hookLimit = Math.max(this.#limit, usual);
  }

  *run(): Task {
    const { recorder } = this;
    const { context, steps } = this.#run;
    steps.enter(recorder);
    yield* this.#isBare() ? this.#callBody() : this.#within(this.#run, () => this.#callBody());
    if (!this.#calledBody) recorder.skip(context.halted);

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
      !this.#block.declaration.options.when &&
      !hasHooks(plan.hooks.eachTest) &&
      plan.eager.length === 0 &&
      context.halted === undefined
    );
  }

  /** Runs `inner` within the eager fixtures and the hooks of `run`, and of the runs that hold it. */
  #within(run: PreparedRun, inner: () => Task<boolean>): Task<boolean> {
    return run.outer ? this.#within(run.outer, () => this.#enter(run, inner)) : this.#enter(run, inner);
  }

  *#enter(run: PreparedRun, inner: () => Task<boolean>): Task<boolean> {
    const { recorder } = this;
    const block = this.#block;
    const { eager, hooks: all } = run.plan;
    const hooks = hasHooks(all.eachTest) ? hooksFor(block, all.eachTest) : all.eachTest;
    const pass = { point: 'eachTest', hooks, run, recorder, limit: this.#hookLimit, inner } as const;
    if (eager.length > 0 && !(yield* buildEager(eager, run, recorder)))
      return !recorder.ok && (yield* runAfterHooks(pass, false));
    const asks = run === this.#run && block.declaration.options.when;
    if (asks && !(yield* askWhen(block, run, recorder, this.#limit))) return false;
    return yield* runHooks(pass);
  }

  #callBody(): Task<boolean> {
    const { context, steps, self } = this.#run;
    const { options, site, body } = this.#block.declaration;
    const stopOnFailure = options.stopOnFailure ?? context.settings.stopOnFailure;
    const invocation = new Invocation(this.recorder, { phase: 'block', site, stopOnFailure });
    if (options.plan !== undefined) invocation.expect(options.plan, site);
    this.#calledBody = true;
    return steps.run(
      this.recorder,
      { what: 'The block', phase: 'block', site, limit: this.#limit, interruptible: true, invocation },
      () => body(self, new Tester(invocation)),
    );
  }
}

/** Runs a block with its hooks, and again while it fails and has retries left. */
export function* runBlock(
  block: PlannedBlock,
  run: PreparedRun,
  description: string,
  owner: RecorderOwner,
): Task<BlockResult> {
  const { context } = run;
  const started = now();
  const retries =
    block.todo === undefined ? (block.declaration.options.retry ?? context.settings.retry ?? 0) : 0;
  const failed: Outcome[] = [];
  for (;;) {
    const attempt = new Attempt(block, run, description, owner);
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
      : judgeBlock(block, recorder, halted);
    result.duration = now() - started;
    if (failed.length > 0) result.attempts = failed;
    return result;
  }
}
