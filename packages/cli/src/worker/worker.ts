import { resolve } from 'node:path';
import {
  exit,
  fault,
  guardErrors,
  guardExit,
  hookLimit,
  layerOf,
  processPool,
  Session,
  shareSession,
  takeExitCode,
  within,
  type SharedSession,
} from 'rolecall/engine';
import { isFile, isProjectFile } from '../loader/files.js';
import type { Loader } from '../loader/loader.js';
import { Activity } from './activity.js';
import { FileRun, type Surroundings } from './file-run.js';
import { Globals } from './globals.js';
import type { Journal } from './journal.js';
import { Lasting } from './lasting.js';
import { Listeners } from './listeners.js';
import type { WorkerOptions } from './protocol.js';
import { recordReads } from './reads.js';

/** In bytes. Node never frees an ES module, so every warm worker gets here in the end. */
const MOST_GROWTH = 300 * 2 ** 20;

const { rss } = process.memoryUsage;

/** A process that runs test files, one at a time. */
export class Worker {
  readonly #journal: Journal;
  readonly #loader: Loader;
  readonly #around: Surroundings;
  /** Takes what happens before the first file and after the last. */
  readonly #between: Session;
  readonly #takeReads: (() => string[]) | undefined;
  readonly #lasting: Lasting | undefined;
  #current: FileRun | undefined;
  #globals: Globals | undefined;
  #listeners: Listeners | undefined;
  #preloaded: string[] | undefined;
  #memory = 0;
  /** Whether an earlier file left something open, in a process that goes on regardless. */
  #held = false;
  #stopped: string | undefined;
  readonly #stray = (thrown: unknown): void => this.#session.stray(thrown);
  readonly #unguardExit = guardExit(() => true, this.#stray);
  #unguardErrors = (): void => {};

  constructor(loader: Loader, journal: Journal, options: WorkerOptions) {
    const { timeout, untimed, retry, stopOnFailure, bail, grep, failOnWarnings, variables } = options;
    const { FailOnWarnings } = failOnWarnings
      ? (require('rolecall/roles') as typeof import('rolecall/roles'))
      : {};
    const roles = FailOnWarnings && [layerOf(FailOnWarnings)];
    const settings = {
      timeout,
      untimed,
      retry,
      stopOnFailure,
      failFast: bail,
      grep: grep === undefined ? undefined : new RegExp(grep),
      roles,
    };
    this.#journal = journal;
    this.#loader = loader;
    this.#around = {
      options,
      settings,
      loader,
      journal,
      activity: new Activity(),
      workers: processPool(),
      workerNames: new Set(),
      earlierRuns: options.isolation === 'none' ? [] : undefined,
    };
    this.#between = new Session(settings, this.#around.workers, (event) => journal.event(event));
    this.#takeReads = options.watch ? recordReads() : undefined;
    journal.detailed = options.detailed;
    Object.assign(process.env, variables);

    const lasting = (this.#lasting = options.isolation === 'warm' ? new Lasting() : undefined);
    shareSession<SharedSession>({
      command: true,
      runMe: (request) => {
        lasting?.noteRun();
        return this.#current?.runMe(request) ?? this.#refuse('runMe');
      },
      capture: (request) => this.#current?.capture(request) ?? this.#refuse('capture'),
      watch: (layer) => {
        lasting?.noteClass(layer, this.#current !== undefined);
        this.#current?.watch(layer);
      },
      identify: (...args) => this.#current?.identify(...args),
    });
  }

  get #session(): Session {
    return this.#current?.session ?? this.#between;
  }

  /** Runs one file, and tells the command whether the worker is fit for another. */
  async run(name: string, lines: number[] | undefined): Promise<void> {
    const { options, activity, workers } = this.#around;
    const journal = this.#journal;
    this.#guard();
    let spent = true;
    let loaded: string[] = [];
    try {
      this.#preloaded ??= await this.#preload();
      if (options.isolation === 'warm') this.#loader.refresh();
      activity.beginFile();
      const file = (this.#current = new FileRun(name, lines, this.#around));
      if (this.#stopped !== undefined) file.session.halted = `not run: ${this.#stopped}`;
      const finished = await file.load();
      let open: string[];
      do {
        await file.session.idle();
        const shared = this.#held || workers.live.size > 0 || Boolean(options.preload?.length);
        open = await activity.settle(shared, () => this.#stopped !== undefined || file.session.pending > 0);
      } while (file.session.pending > 0);
      await file.conclude();

      this.#held ||= open.length > 0;
      if (open.length > 0 && this.#stopped === undefined) {
        journal.write({
          type: 'warning',
          text: `Still open after the last block: ${open.join(', ')}. Close it in t.cleanup() or a fixture's dispose.`,
        });
      }
      const left = takeExitCode();
      if (left) file.session.fail(fault(left.message, undefined), 'file');
      if (options.isolation === 'warm' || options.watch) loaded = this.#loader.takeLoaded();
      spent = this.#stopped !== undefined || !this.#reset(finished, loaded);
    } catch (error) {
      this.#session.fail(error, 'file');
    }
    if (spent) await this.#disposeFixtures();
    const inputs =
      this.#takeReads && [...(this.#preloaded ?? []), ...loaded, ...this.#takeReads()].filter(isProjectFile);
    this.#current = undefined;
    journal.announce({ type: 'file:end', spent, inputs });
  }

  /** Finishes the file early. With `now`, the running block is cut short too. */
  stop(reason: string, now: boolean): void {
    this.#stopped ??= reason;
    if (now) this.#session.interrupt(reason);
    else this.#session.halted ??= `not run: ${reason}`;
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
    process.on('exit', () => this.#journal.announce({ type: 'worker:end' }));
    try {
      return exit(0);
    } catch (thrown) {
      this.#between.fail(thrown, 'uncaught');
      return exit(1);
    }
  }

  async #disposeFixtures(): Promise<void> {
    const { activity, workers } = this.#around;
    if (workers.live.size === 0) return;
    activity.beginFile();
    await this.#session.disposeWorkerFixtures();
    // A disposer may have left a rejection or a timer that will yet fail.
    await activity.settle(true, () => false);
  }

  #refuse(call: string): never {
    throw new Error(
      `${call}() was called outside a test file: in a preloaded module, or after its file had ended.`,
    );
  }

  /** Done anew for each file, since the one before may have removed or replaced any of this. */
  #guard(): void {
    this.#unguardErrors();
    this.#unguardErrors = guardErrors(this.#stray);
    this.#journal.captureOutput();
  }

  async #preload(): Promise<string[]> {
    const { preload = [], isolation } = this.#around.options;
    const { settings } = this.#around;
    const limit = settings.untimed ? Infinity : hookLimit(settings);
    for (const name of preload) {
      const late = (): Error =>
        fault(`The preloaded module "${name}" did not finish loading in ${limit} ms.`, undefined);
      await within(this.#loader.importFromProject(isFile(name) ? resolve(name) : name), limit, late);
    }
    if (isolation === 'warm') [this.#globals, this.#listeners] = [new Globals(), new Listeners()];
    this.#memory = rss();
    return this.#loader.takeLoaded();
  }

  /** Returns whether the worker is fit for another file. */
  #reset(finished: boolean, loaded: readonly string[]): boolean {
    const { isolation } = this.#around.options;
    if (isolation !== 'warm') return isolation === 'none';
    const restored = this.#globals!.restore(loaded) && this.#listeners!.restore();
    const dirty =
      this.#held || this.#lasting!.spoilt || this.#around.activity.hasLurkers || this.#loader.isStuck;
    return restored && finished && !dirty && rss() - this.#memory < MOST_GROWTH;
  }
}
