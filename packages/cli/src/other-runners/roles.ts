import { realpathSync } from 'node:fs';
import type { Event, RunResult } from 'rolecall/engine/results';
import {
  beginSnapshots,
  finishSnapshots,
  isRoleClass,
  layerOf,
  claimWorkerFixtures,
  workerFixtures,
  Run,
  Session,
  type Layer,
  type RunRequest,
  type SharedSession,
} from 'rolecall/engine/worker';
import { DeclaredClasses } from '../worker/declared-classes.js';
import { listing } from '../worker/listing.js';
import { pack } from '../worker/protocol.js';
import { selection } from '../worker/selection.js';
import { settingsOf } from '../worker/settings.js';
import { sendEntry } from './channel.js';
import type { Job } from './protocol.js';

const NOT_RUN = { ok: true, blocks: [], assertions: [], errors: [], duration: 0 };

/** Runs the roles of a file that also has tests of another runner, with the options that a worker would apply. */
export class Roles implements SharedSession {
  readonly command = true;
  readonly session: Session;
  /** How many runs were called for. */
  count = 0;
  readonly #options: Job['options'];
  readonly #classes: DeclaredClasses;
  readonly #loaded: Promise<void>;
  #onLoaded = (): void => {};
  #exported: Layer[] | undefined;
  #inRun = false;
  #barrier: Promise<unknown> | undefined;
  /** Work that the session does not count: runs behind the barrier, and disposals. */
  readonly #held = new Set<Promise<unknown>>();

  constructor({ file, lines, options }: Job) {
    const path = realpathSync.native(file);
    this.#options = options;
    this.#classes = new DeclaredClasses(path);
    this.#loaded = new Promise((resolve) => (this.#onLoaded = resolve));
    const settings = {
      ...settingsOf(options),
      select: selection(options, path, lines, this.#classes.declared),
    };
    beginSnapshots(path);
    claimWorkerFixtures();
    this.session = new Session(settings, workerFixtures, (event) => this.#forward(event));
  }

  async runMe(request: RunRequest): Promise<RunResult> {
    const run = new Run(request, this.session);
    this.count++;
    if (run.plan) this.#classes.noteRun(run.plan.target);
    if (!this.#isListing)
      return this.#barrier
        ? this.#hold(this.#barrier.then(() => this.session.enqueue(run)))
        : this.session.enqueue(run);
    const named = run.planned.nameEarly(false);
    if (!run.planned.dropped) {
      const passed = new Set(Object.keys(request.rest.findLast((each) => typeof each === 'object') ?? {}));
      sendEntry({
        type: 'listing',
        listing: listing(run, named, this.#options.explain ? passed : undefined),
      });
      for (const error of await run.planned.problems()) sendEntry({ type: 'error', error });
    }
    return { ...NOT_RUN, description: run.description };
  }

  async capture(request: RunRequest): Promise<RunResult> {
    const target: unknown = isRoleClass(request.target) ? request.target : request.target?.constructor;
    if (isRoleClass(target)) this.#classes.noteUse(layerOf(target));
    if (this.#isListing) return { ...NOT_RUN, description: 'capture()' };
    return this.session.capture(request);
  }

  watch(layer: Layer): void {
    if (!this.#inRun) this.#classes.declared.add(layer);
  }

  /** Starts no further run until `work` has ended. */
  waitFor(work: Promise<unknown>): void {
    this.#barrier = Promise.all([this.#barrier, work]);
  }

  get busy(): boolean {
    return this.#held.size + this.session.pending > 0;
  }

  disposeFixtures(): Promise<void> {
    return this.#hold(this.session.disposeWorkerFixtures());
  }

  /** Resolves once the file has been evaluated and its runs have ended. */
  async finished(): Promise<void> {
    await this.#loaded;
    await this.#idle();
  }

  /** Sees the file's runs through, and then those of the suites that it only exports. */
  async load(evaluate: () => Promise<Record<string, unknown>>): Promise<void> {
    try {
      const namespace = await evaluate();
      await this.#idle();
      this.#exported = await this.#classes.runExports(
        namespace,
        async (request) => (await new Run(request, this.session).planned.problems()).length > 0,
        (request) => this.runMe(request),
      );
    } catch (error) {
      this.session.fail(error, 'file');
    }
    this.#onLoaded();
  }

  /** Reports the classes whose blocks never ran. */
  conclude(): void {
    // A capture may be in one of the other runner's tests.
    for (const { text, isWarning } of finishSnapshots(this.session, false)) {
      if (isWarning) sendEntry({ type: 'warning', text });
      else process.stderr.write(`${text}\n`);
    }
    if (!this.#exported || this.session.halted !== undefined) return;
    for (const error of this.#classes.forgotten(this.#exported)) this.session.fail(error, 'file');
  }

  #hold<T>(work: Promise<T>): Promise<T> {
    this.#held.add(work);
    return work.finally(() => this.#held.delete(work));
  }

  async #idle(): Promise<void> {
    while (this.busy) await Promise.all([...this.#held, this.session.idle()]);
  }

  get #isListing(): boolean {
    return Boolean(this.#options.list || this.#options.explain);
  }

  #forward(event: Event): void {
    if (event.type === 'run:start' || event.type === 'run:end') this.#inRun = event.type === 'run:start';
    sendEntry(
      event.type === 'run:queued' || event.type === 'run:start'
        ? { ...event, blocks: pack(event.blocks) }
        : event,
    );
  }
}
