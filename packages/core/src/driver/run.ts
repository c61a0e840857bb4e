import { now } from '../async/clock.js';
import { drive, type Task } from '../async/task.js';
import type { BlockResult, Failure, Outcome, RunResult } from '../events/results.js';
import { runPassed } from '../events/verdict.js';
import { locate, type Site } from '../failures/site.js';
import type { Plan, PlannedBlock } from '../plan/plan.js';
import type { StrayOrigin } from '../platform/interface.js';
import { RunSnapshots } from '../stored/run-snapshots.js';
import { blockResult } from './block-result.js';
import { askBeforeNest, runBlock, type BlockContext } from './block.js';
import { Capabilities } from './capabilities.js';
import { blockLimit, haltIfFailingFast, type RunContext } from './context.js';
import { Expectations } from './expectations.js';
import { noteIgnoringBlocks, wasLeftOnPurpose } from './ignored-rejections.js';
import type { KnownFailures } from './known-failures.js';
import { LifeCycle, type RunServices } from './life-cycle.js';
import { OpenNests } from './open-nests.js';
import { PlannedRun } from './planned-run.js';
import type { RunRequest } from './request.js';
import { StepRunner } from './step-runner.js';

/**
 * One `runMe`: `prepare`, `setUp`, `runBlock` for any of its blocks, `tearDown` and `close`. A host, which decides
 * for itself what runs and when, awaits `begin`, `block` and `end` for the same.
 */
export class Run {
  readonly planned: PlannedRun;
  readonly snapshots: RunSnapshots;
  /** Whether any of its blocks ignores unhandled rejections. */
  readonly leavesRejections: boolean;
  readonly #request: RunRequest;
  readonly #context: RunContext;
  readonly #steps: StepRunner;
  readonly #life: LifeCycle;
  readonly #nests: OpenNests;
  readonly #capabilities = new Capabilities();
  readonly #results: BlockResult[] = [];
  #knownFailures: KnownFailures | undefined;
  /** Set once its blocks can run. */
  #blockContext: BlockContext | undefined;
  #started = 0;

  constructor(request: RunRequest, context: RunContext) {
    const planned = (this.planned = new PlannedRun(request, context));
    const steps = (this.#steps = new StepRunner(context));
    this.#request = request;
    this.#context = context;
    this.leavesRejections = noteIgnoringBlocks(planned.plan?.blocks ?? []);
    this.snapshots = new RunSnapshots(planned);
    const owner: RunServices['owner'] = {
      snapshots: this.snapshots,
      late: (error) => this.#late(error),
      bail: (reason) => {
        context.halt(`bailed out (${reason})`);
        context.emit({ type: 'bail', reason });
      },
      cleanUp: (recorder) => drive(steps.cleanUp(recorder, blockLimit(context.settings))),
    };
    this.#life = new LifeCycle(planned, { context, steps, owner });
    this.#nests = new OpenNests(this.#life, { context, steps, owner });
    for (const error of planned.callErrors) this.#life.recorder.addFailure(error);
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

  /** What its own hooks, and those of the nests that have ended, have recorded so far. */
  get outcome(): Outcome {
    return this.#life.recorder.outcome;
  }

  /** Whether it could not be set up, so that none of its blocks can run. */
  get hasGivenUp(): boolean {
    return this.#life.instead !== undefined;
  }

  /** Whether the block that is at work leaves rejections unhandled on purpose. */
  get ignoresRejections(): boolean {
    return this.#steps.ignoresRejections;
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
    const { prepared, instead } = this.#life;
    if (!prepared || instead) return true;
    return block.conditions.some((condition) => {
      try {
        return condition.nest ? this.planned.rulesOut(condition, prepared) : !condition.ask(prepared.self);
      } catch {
        return false;
      }
    });
  }

  /** Takes an error that no caller received. It belongs to whatever is running. */
  stray(thrown: unknown, origin?: StrayOrigin): void {
    if (origin === 'unhandledRejection' && (this.ignoresRejections || wasLeftOnPurpose())) return;
    (this.#steps.active ?? this.#nests.innermost.recorder).stray(thrown, origin);
  }

  /** Ends the running block or setup hook at once. Whatever cleans up still runs. */
  interrupt(reason: string): void {
    this.#steps.interrupt(reason);
  }

  /** Makes the instance, checks the arguments, finds the description and reads the known failures. */
  *prepare(): Task {
    const life = this.#life;
    this.#started = now();
    yield* life.prepare();
    if (life.instead) return;
    try {
      this.#knownFailures = this.planned.knownFailures();
    } catch (damage) {
      return life.refuse(damage, 'its known failures cannot be read');
    }
    const expectations = new Expectations(this.#knownFailures);
    this.#blockContext = { description: this.description, expectations, capabilities: this.#capabilities };
  }

  /** Builds the eager fixtures and runs the setup hooks. */
  setUp(): Task {
    return this.#life.setUp();
  }

  /** It first leaves the nests that the block is not in, and enters those that it is in. */
  *runBlock(block: PlannedBlock): Task<BlockResult> {
    const nests = this.#nests;
    let result = block.nest === nests.nest ? undefined : yield* this.#moveTo(block);
    result ??= this.#withoutRunning(block) ?? (yield* runBlock(block, nests.innermost, this.#blockContext!));
    if (result.status === 'fail') haltIfFailingFast(this.#context);
    this.#results.push(result);
    return result;
  }

  /** Tears down the nests that `next` is not in. */
  leaveNestsFor(next: PlannedBlock | undefined): Task {
    return this.#nests.leaveAllBut(next?.nest);
  }

  /** Runs the teardown hooks and disposes the rest, its nests first. */
  *tearDown(): Task {
    yield* this.leaveNestsFor(undefined);
    const { prepared } = this.#life;
    if (prepared) this.#capabilities.noteUnasked(prepared.plan.blocks, prepared.store);
    yield* this.#life.tearDown();
  }

  close(): RunResult {
    const { recorder } = this.#life;
    if (!this.planned.dropped) this.#settleExpectations();
    this.snapshots.save(this.#results, recorder);
    recorder.close();
    const run = { description: this.description, ...this.outcome, blocks: this.#results };
    const ok = runPassed(run);
    const at = ok ? undefined : locate(this.site);
    const capabilities = this.#capabilities.toRecord();
    const pins = this.plan?.pins.length ? Object.fromEntries(this.plan.pins) : undefined;
    return {
      ok,
      ...run,
      duration: this.#started && now() - this.#started,
      ...(at && { at }),
      ...(capabilities && { capabilities }),
      ...(pins && { pins }),
    };
  }

  /** Returns the block's result if a `when` outside its nest has settled it. A nest is set up only for a block that runs. */
  *#moveTo(block: PlannedBlock): Task<BlockResult | undefined> {
    const nests = this.#nests;
    yield* nests.leaveAllBut(block.nest);
    while (block.nest !== nests.nest && !this.#withoutRunning(block)) {
      const result =
        (yield* askBeforeNest(block, nests.innermost, this.#blockContext!)) ?? this.#lacksCapability(block);
      if (result) return result;
      yield* nests.enterTowards(block.nest!, this.description);
    }
    return undefined;
  }

  /** A skip, if a nest that is not open yet needs a capability which arguments and defaults leave off. */
  #lacksCapability(block: PlannedBlock): BlockResult | undefined {
    const depth = this.#nests.nest?.names.length ?? 0;
    // One further in waits for its turn, since the one before it may give another reason.
    const next = block.conditions.find(({ nest }) => nest && nest.names.length > depth);
    const reason = next?.capability && this.planned.rulesOut(next, this.#life.prepared);
    if (!next || !reason) return undefined;
    this.#capabilities.note(next, false);
    return blockResult(block, 'skip', reason);
  }

  /** The result of a block that does not get to run. */
  #withoutRunning(block: PlannedBlock): BlockResult | undefined {
    const { instead } = this.#nests.innermost;
    const skip = block.skip ?? this.#context.halted;
    // A block that is marked as skipped does not depend on its nest.
    const fails = instead?.[0] === 'fail' && (this.hasGivenUp || block.skip === undefined);
    const verdict = fails || skip === undefined ? instead : (['skip', skip] as const);
    return verdict && blockResult(block, verdict[0], verdict[1]);
  }

  #settleExpectations(): void {
    const { recorder } = this.#life;
    const problems: unknown[] = [
      ...(this.#blockContext?.expectations.staleMarks(this.plan!.blocks) ?? []),
      ...(this.#knownFailures?.problems() ?? []),
    ];
    try {
      this.#knownFailures?.save(this.#request, this.#context);
    } catch (error) {
      problems.push(error);
    }
    for (const problem of problems) recorder.caught(problem, 'plan', this.site);
  }

  #late(error: Failure): void {
    const { recorder } = this.#life;
    if (recorder.closed) this.#context.emit({ type: 'error', error });
    else recorder.addFailure(error);
  }
}
