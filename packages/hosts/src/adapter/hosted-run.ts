import { locate, Run, type PlannedBlock, type RunRequest } from 'rolecall/engine/host';
import { isExcusable, type BlockResult, type Location } from 'rolecall/engine/results';
import { combined, errorsOf, plainError } from './errors.js';
import type { HostSession } from './host-session.js';
import type { HostedGroup, HostedTest, Verdict } from './host.js';

/** Stands in for the blocks of a run that has none, so that the host has a test to fail. */
const PLACEHOLDER = 'can be run';

/** One `runMe` under a host. It begins with the first block that the host runs, and the driver does the rest. */
export class HostedRun implements HostedGroup {
  readonly name: string;
  readonly tests: HostedTest[];
  readonly #request: RunRequest;
  readonly #session: HostSession;
  /** The blocks that the host was told to skip for their `when`, by their place in the plan. */
  readonly #skippedEarly = new Set<number>();
  /** The verdicts that no retry by the host may change. */
  readonly #final = new Map<number, Verdict>();
  readonly #failed = new Map<number, Verdict>();
  readonly #errors: Error[] = [];
  #run: Run;
  /** `closed` is torn down, and `ended` is also past the host's hook for the end of the group. */
  #state: 'new' | 'open' | 'closed' | 'ended' = 'new';
  #hasFaultyKnownFailures: boolean | undefined;
  #problems: ReturnType<Run['planned']['problems']> | undefined;

  constructor(request: RunRequest, session: HostSession, skipsLate: boolean) {
    this.#request = request;
    this.#session = session;
    const run = (this.#run = new Run(request, session.context));
    run.snapshots.declare();
    if (run.leavesRejections) session.takeDueRejections();
    run.planned.nameEarly(true);
    this.name = run.description;
    const blocks = run.plan?.blocks ?? [];
    const chosen = new Set(run.planned.chosen);
    const skipped = skipsLate ? new Set() : this.#skipEarly([...chosen]);
    this.tests = blocks.map((block, index) => {
      if (skipped.has(block) && block.skip === undefined) this.#skippedEarly.add(index);
      return this.#test(block.name, !chosen.has(block) || skipped.has(block), () => this.#block(index));
    });
    if (blocks.length === 0) this.tests.push(this.#test(PLACEHOLDER, false, () => this.#reportProblems()));
  }

  async end(): Promise<void> {
    await this.#session.queue.run(this.#state === 'open' ? this : undefined, async () => {
      this.#errors.push(...(await this.#close()));
      if (this.#state !== 'new') this.#state = 'ended';
    });
    this.#session.queue.release(this);
    if (this.#errors.length > 0) throw combined(this.#errors.splice(0));
  }

  /** For a run that never began: rejects if one of the host's own hooks has changed a `when` that was asked early. */
  async confirmSkips(): Promise<void> {
    if (this.#state !== 'new') return;
    for (const index of this.#skippedEarly) this.#confirmSkip(index);
    if (this.#errors.length > 0) throw combined(this.#errors.splice(0));
  }

  get at(): Location | undefined {
    return locate(this.#request.site);
  }

  setFile(file: string | undefined): void {
    this.#run.snapshots.testFile = file;
  }

  #test(name: string, skipped: boolean, step: () => Promise<Verdict>): HostedTest {
    return {
      name,
      title: `${this.name} > ${name}`,
      skipped,
      run: () => this.#session.queue.run(this, step),
    };
  }

  /** Some test must run if there is a fault to report, or a setup hook that may change a `when`. */
  #skipEarly(blocks: readonly PlannedBlock[]): Set<PlannedBlock> {
    const run = this.#run;
    const skipped = blocks.filter((block) => run.planned.skipsEarly(block) !== undefined);
    if (skipped.length === 0) return new Set();
    const problems = (this.#problems = run.planned.problems());
    if (Array.isArray(problems) && problems.length > 0) return new Set();
    if (skipped.length < blocks.length) return new Set(skipped);
    if (!Array.isArray(problems) || run.planned.hasFaultyKnownFailures) return new Set(skipped.slice(1));
    const setsUp = Object.values(run.plan!.hooks.setup).flat().length > 0;
    const keptToRunSetup = setsUp ? skipped.find((block) => block.skip === undefined) : undefined;
    return new Set(skipped.filter((block) => block !== keptToRunSetup));
  }

  async #block(index: number): Promise<Verdict> {
    const known = this.#final.get(index);
    if (known) return known;
    // Jest can retry a whole group, after its afterAll hooks.
    if (this.#state === 'ended') {
      const { snapshots } = this.#run;
      [this.#run, this.#state] = [new Run(this.#request, this.#session.context), 'new'];
      this.#run.snapshots.declare(snapshots);
    }
    const run = this.#run;
    const block = run.plan!.blocks[index]!;
    const skip = block.skip ?? this.#session.context.halted;
    if (
      this.#state === 'new' &&
      skip !== undefined &&
      (await (this.#problems ??= run.planned.problems())).length === 0 &&
      !(this.#hasFaultyKnownFailures ??= run.planned.hasFaultyKnownFailures)
    )
      return { status: 'skip', reason: skip, notes: [] };
    if (this.#state === 'new') await this.#begin();
    if (this.#state === 'open') this.#session.enter(run);

    const result = await run.block(block);
    if (result.status === 'fail' && result.reason !== undefined) {
      // If no block can run, the cause is shown once, with the first of them. That of a nest is shown with the group.
      const causes = run.hasGivenUp ? await this.#close() : [];
      const errors = causes.length > 0 ? causes : [plainError(result.reason, undefined, this.at)];
      return this.#makeFinal(index, { status: 'fail', errors, notes: [] });
    }
    for (let next = index + 1; this.#skippedEarly.has(next); next++) this.#confirmSkip(next);
    // A skip on the host's next attempt must not hide the failure before it.
    const verdict = (result.status === 'skip' && this.#failed.get(index)) || this.#verdict(result);
    if (verdict.status === 'fail') this.#failed.set(index, verdict);
    const halted = this.#session.context.halted !== undefined;
    return isExcusable(result) && !halted ? verdict : this.#makeFinal(index, verdict);
  }

  #makeFinal(index: number, verdict: Verdict): Verdict {
    this.#final.set(index, verdict);
    return verdict;
  }

  async #reportProblems(): Promise<Verdict> {
    const errors = errorsOf({ assertions: [], errors: await this.#run.planned.problems() }, this.at);
    return { status: 'fail', errors, notes: [] };
  }

  async #begin(): Promise<void> {
    this.#state = 'open';
    this.#session.enter(this.#run);
    await this.#run.begin();
    for (const index of this.#skippedEarly) this.#confirmSkip(index);
  }

  /** Runs teardown and disposal, and returns the run's own failures. */
  async #close(): Promise<Error[]> {
    if (this.#state !== 'open') return [];
    this.#state = 'closed';
    const result = await this.#session.end(this.#run);
    return result ? errorsOf(result, this.at) : [];
  }

  #confirmSkip(index: number): void {
    const block = this.#run.plan!.blocks[index]!;
    if (this.#state === 'new' ? this.#run.planned.skipsEarly(block) : this.#run.stillSkips(block)) return;
    this.#skippedEarly.delete(index);
    const message =
      `The block "${block.name}" did not run. Its "when" was false when the file was loaded, so this runner was told to skip it, and has changed since. ` +
      'Declare what it reads with .has(…), so that it is asked when the block starts.';
    this.#errors.push(plainError(message, locate(block.declaration.site), this.at));
  }

  #verdict(result: BlockResult): Verdict {
    const { status, reason = '', attempts = [] } = result;
    const notes = result.notes?.map(({ text }) => text) ?? [];
    if (status === 'pass' && attempts.length > 0)
      notes.push(`flaky: passed on attempt ${attempts.length + 1}`);
    if (status === 'pass' || status === 'skip') return { status, reason, notes };
    return { status, reason, notes, errors: errorsOf(result, this.at) };
  }
}
