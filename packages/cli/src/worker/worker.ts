import { realpathSync } from 'node:fs';
import { exit, guardExit, takeExitCode } from 'rolecall/engine/process';
import {
  claimWorkerFixtures,
  clock,
  fault,
  hookLimit,
  platform,
  Session,
  shareSession,
  workerFixtures,
  type SharedSession,
  type StrayOrigin,
} from 'rolecall/engine/worker';
import type { NodeResolve } from '../modules/sources.js';
import { Activity } from './activity.js';
import { coverageSaver } from './coverage.js';
import { FileRun, specifierOf, type WorkerContext } from './file-run.js';
import { leftOpen } from './handles.js';
import { Inputs } from './inputs.js';
import type { Replacement } from './isolation/change.js';
import { FreshModules } from './isolation/fresh-modules.js';
import type { Isolation } from './isolation/isolation.js';
import { NodeLoaderIsolation } from './isolation/node-loader.js';
import type { Journal } from './journal.js';
import type { FileEnd, HandBack, WorkerOptions } from './protocol.js';
import { followFileBinding, withRealFiles } from './real-files.js';
import { settingsOf } from './settings.js';
import { onTapeTest } from './tape.js';

const { reallyExit } = process as unknown as { reallyExit(code: number): never };

/** A process that runs test files, one at a time. */
export class Worker {
  readonly #context: WorkerContext;
  readonly #isolation: Isolation;
  /** Takes what happens before the first file and after the last. */
  readonly #between: Session;
  readonly #inputs: Inputs | undefined;
  #takeInputs: ReturnType<Inputs['keep']> | undefined;
  #current: FileRun | undefined;
  #isPreloaded = false;
  /** Whether an earlier file left something open, in a process that goes on regardless. */
  #isHeldOpen = false;
  readonly #saveCoverage = coverageSaver();
  #stopped: string | undefined;
  #handBack: HandBack | undefined;
  readonly #stray = (thrown: unknown, origin?: StrayOrigin): void => this.#session.stray(thrown, origin);
  readonly #unguardExit = guardExit(() => true, this.#stray);
  #unguardErrors = (): void => {};

  /** Without `nodeResolve`, modules are left to Node's own loader. */
  constructor(journal: Journal, options: WorkerOptions, nodeResolve: NodeResolve | undefined) {
    journal.detailed = options.detailed;
    Object.assign(process.env, options.variables);
    claimWorkerFixtures();
    followFileBinding();
    const settings = settingsOf(options);
    const activity = new Activity(() => this.#giveBack({ to: 'node:test' }));
    onTapeTest(() => this.#giveBack({ to: 'tape' }));
    this.#between = new Session(settings, workerFixtures, (event) => journal.event(event));
    this.#inputs =
      options.watch || options.recordInputs
        ? new Inputs(() => this.#isolation.outlastsFile?.() ?? false)
        : undefined;
    shareSession<SharedSession>({
      command: true,
      runMe: (request) => {
        this.#isolation.noteRun?.();
        return this.#current?.runMe(request) ?? this.#refuse('runMe');
      },
      capture: (request) => this.#current?.capture(request) ?? this.#refuse('capture'),
      watch: (layer) => {
        this.#isolation.noteClass?.(layer);
        this.#current?.watch(layer);
      },
      identify: (...args) => this.#isolation.identify?.(...args),
    });
    this.#isolation = nodeResolve
      ? new FreshModules(options, nodeResolve, {
          handles: activity.handles,
          needsOwnProcess: (reason) =>
            this.#giveBack({ to: 'process', reason, everyFile: !this.#isPreloaded }),
          missed: (specifier, parentURL) => this.#inputs?.missed(specifier, parentURL),
        })
      : new NodeLoaderIsolation();
    this.#context = {
      options,
      settings,
      journal,
      activity,
      isolation: this.#isolation,
      earlierRuns: options.isolation === 'none' ? [] : undefined,
    };
  }

  get #session(): Session {
    return this.#current?.session ?? this.#between;
  }

  /** Runs one file, and tells the command whether the worker is fit for another. */
  async run(name: string, lines: number[] | undefined): Promise<void> {
    const end: FileEnd = { type: 'file:end', last: true, hint: this.#isolation.hint };
    try {
      await this.#runFile(name, lines, end);
    } catch (error) {
      this.#session.fail(error, 'file');
    }
    if (end.last) await this.#disposeFixtures();
    this.#current = undefined;
    if (this.#saveCoverage) withRealFiles(this.#saveCoverage);
    this.#context.journal.announce({ ...end, handBack: this.#handBack });
    this.#handBack = undefined;
  }

  /** Finishes the file early. With `now`, the running block is cut short too. */
  stop(reason: string, now: boolean): void {
    this.#stopped ??= reason;
    if (now) this.#session.interrupt(reason);
    else this.#session.halt(reason);
  }

  /** A signal that was sent to this process alone fails its file, unless the code under test listens for it. */
  signalled(signal: string): void {
    if (process.listenerCount(signal) > 1) return;
    this.#session.fail(fault(`The worker received ${signal}.`, undefined), 'file');
    this.stop(`stopped by ${signal}`, true);
  }

  async end(): Promise<never> {
    await this.#disposeFixtures();
    // An exit listener of the user's may assert, throw, or exit with a code of its own.
    this.#unguardExit();
    process.on('exit', () => this.#context.journal.announce({ type: 'worker:end' }));
    try {
      return exit(0);
    } catch (thrown) {
      this.#between.fail(thrown, 'uncaught');
      return exit(1);
    }
  }

  /** Fills in `end` as it goes. */
  async #runFile(name: string, lines: number[] | undefined, end: FileEnd): Promise<void> {
    const { options, activity } = this.#context;
    const isolation = this.#isolation;
    if (!this.#isPreloaded || !isolation.reset) this.#guard();
    if (!this.#isPreloaded) await this.#preload();
    const path = realpathSync.native(name);
    isolation.beginFile?.(path);
    activity.beginFile();
    const file = (this.#current = new FileRun(path, lines, this.#context));
    if (this.#stopped !== undefined) file.session.halt(this.#stopped);
    const loading = await file.load();
    const open = await this.#settle(file);
    await file.conclude();
    if (isolation.endsWithFile) await this.#disposeFixtures(isolation.endsWithFile);
    isolation.finishFile?.(file.session);

    const left = takeExitCode();
    if (left) file.session.fail(fault(left.message, undefined), 'file');
    file.finishSnapshots();
    if (loading === 'failed') this.#inputs?.giveUp();
    end.inputs = this.#takeInputs?.(isolation.loadedFiles());
    if (this.#stopped !== undefined || this.#handBack) return;
    if (!isolation.reset) return void (end.last = options.isolation !== 'none');
    const stuck = await isolation.reset();
    const replaced = loading === 'waiting' ? STILL_LOADING : open.length > 0 ? leftOpen('a handle') : stuck;
    // A debugger is attached to this process.
    [end.last, end.replaced] = options.untimed ? [false, undefined] : [replaced !== undefined, replaced];
  }

  /** Waits for the file's runs and for what they set going. Returns what is still open. */
  async #settle({ session }: FileRun): Promise<string[]> {
    const { options, activity, journal } = this.#context;
    const isStopped = (): boolean => this.#stopped !== undefined || this.#handBack !== undefined;
    let open: string[];
    do {
      await session.idle();
      const isShared =
        this.#isHeldOpen || workerFixtures.list().length > 0 || Boolean(options.preload?.length);
      open = await activity.settle(isShared, () => isStopped() || session.pending > 0);
    } while (session.pending > 0);
    this.#isHeldOpen ||= open.length > 0;
    if (open.length > 0 && !isStopped())
      journal.write({
        type: 'warning',
        text: `Still open after the last block: ${open.join(', ')}. Close it in t.cleanup() or a fixture's dispose.`,
      });
    return open;
  }

  /** Stops the file, so that the command can start it again where it can run. One that has failed is not run again. */
  #giveBack(handBack: HandBack): void {
    const session = this.#session;
    if (this.#handBack) return;
    if (this.#current?.hasFailed) {
      const need =
        handBack.to === 'process'
          ? `${handBack.reason}, and so needs a process of its own`
          : `it has tests for ${handBack.to}`;
      const remedy = handBack.to === 'process' ? 'Use --isolation process, or mend' : 'Mend';
      return session.fail(
        fault(
          `This file cannot go on here: ${need}. It was not started again, since it had failed by then. ${remedy} that failure first.`,
          undefined,
        ),
        'file',
      );
    }
    this.#handBack = handBack;
    this.#context.journal.write({ type: 'handing-back' });
    if (session.pending > 0 || workerFixtures.list().length > 0 || this.#current?.hasRun)
      return session.interrupt('the file starts again in a process of its own');
    // With nothing to dispose, the sooner it ends, the less of the file runs twice.
    this.#context.journal.write({ type: 'file:end', last: true, handBack });
    this.#context.journal.announce({ type: 'worker:end' });
    reallyExit(0);
  }

  /** All of them, before the worker ends, or those that `which` picks. */
  async #disposeFixtures(which?: Isolation['endsWithFile']): Promise<void> {
    const { activity } = this.#context;
    if (!workerFixtures.list().some(which ?? Boolean)) return;
    if (!which) activity.beginFile();
    await this.#session.disposeWorkerFixtures(which);
    // A disposer may have left a rejection or a timer that will yet fail.
    await activity.settle(true, () => false);
  }

  #refuse(call: string): never {
    throw new Error(
      `${call}() was called outside a test file: in a preloaded module, or after its file had ended.`,
    );
  }

  /** Where nothing is put back, the file before may have removed or replaced any of this. */
  #guard(): void {
    this.#unguardErrors();
    this.#unguardErrors = platform.onStrayError(this.#stray);
    this.#context.journal.captureOutput();
  }

  async #preload(): Promise<void> {
    const { options, settings } = this.#context;
    const limit = settings.untimed ? Infinity : hookLimit(settings);
    for (const name of options.preload ?? []) {
      const late = (): Error =>
        fault(`The preloaded module "${name}" did not finish loading in ${limit} ms.`, undefined);
      await clock.within(this.#isolation.import(specifierOf(name)), limit, late);
    }
    this.#isolation.preloaded?.();
    this.#takeInputs = this.#inputs?.keep();
    this.#isPreloaded = true;
  }
}

const STILL_LOADING: Replacement = {
  reason: 'it never finished loading',
  remedy: 'Move slow work into a fixture.',
};
