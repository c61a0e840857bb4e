import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Event, RunResult } from 'rolecall/engine/results';
import {
  beginSnapshots,
  clock,
  fault,
  finishSnapshots,
  hookLimit,
  isRoleClass,
  layerOf,
  Run,
  Session,
  workerFixtures,
  type Layer,
  type RunRequest,
  type Settings,
  type SharedSession,
  type Site,
} from 'rolecall/engine/worker';
import { isFile } from '../loader/files.js';
import type { Activity } from './activity.js';
import { DeclaredClasses } from './declared-classes.js';
import { drained } from './event-loop.js';
import type { Isolation } from './isolation/isolation.js';
import type { Journal } from './journal.js';
import { listing } from './listing.js';
import type { WorkerOptions } from './protocol.js';
import { linesIn, selection } from './selection.js';

/** What lasts from file to file in a worker. */
export interface WorkerContext {
  options: WorkerOptions;
  settings: Settings;
  isolation: Isolation;
  journal: Journal;
  activity: Activity;
  /** With one module graph, a test file that an earlier one imported has had its runs there. */
  earlierRuns: { layer: Layer | undefined; site: Site | undefined }[] | undefined;
}

/** What --preload and --setup name: a file if there is one, and otherwise a package. */
export function specifierOf(name: string): string {
  return isFile(name) ? pathToFileURL(resolve(name)).href : name;
}

/** Loads one test file and sees its runs through. */
export class FileRun implements SharedSession {
  readonly session: Session;
  readonly #file: string;
  readonly #context: WorkerContext;
  readonly #classes: DeclaredClasses;
  readonly #listings: Promise<void>[] = [];
  #runs = 0;
  #inRun = false;
  #hasFailedBlock = false;
  #exported: Layer[] | undefined;

  constructor(file: string, lines: number[] | undefined, context: WorkerContext) {
    this.#file = file;
    this.#context = context;
    beginSnapshots(file);
    this.#classes = new DeclaredClasses(this.#file);
    const select = selection(context.options, this.#file, lines, this.#classes.declared);
    const settings = { ...context.settings, select, startedAsyncWork: () => context.activity.needsTurn() };
    this.session = new Session(settings, workerFixtures, (event) => this.#take(event));
  }

  /** Whether anything has failed so far, even in a run that has not ended. */
  get hasFailed(): boolean {
    return this.#hasFailedBlock || this.session.failed;
  }

  get hasRun(): boolean {
    return this.#runs > 0;
  }

  runMe(request: RunRequest): Promise<RunResult> {
    const run = new Run(request, this.session);
    this.#runs++;
    if (run.plan) this.#classes.noteRun(run.plan.target);
    this.#context.earlierRuns?.push({ layer: run.plan?.target, site: request.site });
    if (!this.#isListing) return this.session.enqueue(run);
    this.#listings.push(this.#list(run, request, this.#listings.at(-1)));
    return Promise.resolve(notRun(run.description));
  }

  capture(request: RunRequest): Promise<RunResult> {
    const target: unknown = isRoleClass(request.target) ? request.target : request.target?.constructor;
    if (isRoleClass(target)) this.#classes.noteUse(layerOf(target));
    return this.#isListing ? Promise.resolve(notRun('capture()')) : this.session.capture(request);
  }

  watch(layer: Layer): void {
    // What a block declares is that block's business.
    if (!this.#inRun) this.#classes.declared.add(layer);
  }

  /** A file that is left `waiting` may yet wake up. */
  async load(): Promise<'loaded' | 'failed' | 'waiting'> {
    const { session } = this;
    try {
      const namespace = await this.#evaluate();
      if (!namespace) return 'waiting';
      await session.idle();
      await this.#runExports(namespace);
      return 'loaded';
    } catch (error) {
      session.fail(this.#context.isolation.located(error), 'file');
      return 'failed';
    }
  }

  /** Called once nothing more can happen in the file. */
  async conclude(): Promise<void> {
    const { session } = this;
    await Promise.all(this.#listings);
    if (!this.#exported || session.halted !== undefined) return;
    const forgotten = this.#classes.forgotten(this.#exported);
    for (const error of forgotten) session.fail(error, 'file');
    if (this.#runs > 0 || forgotten.length > 0 || session.failed) return;
    const role = this.#exported.find((layer) => layer.role.kind === 'role');
    const remedy = role
      ? `It exports "${role.role.name}", but a role runs only when it is composed or handed to runMe().`
      : "Call runMe(Suite), with runMe from 'rolecall', or export a suite.";
    session.fail(fault(`This file ran no tests. ${remedy}`, undefined), 'file');
  }

  /** Drops or reports the snapshots that nothing uses. */
  finishSnapshots(): void {
    if (this.#isListing) return;
    for (const { text, isWarning } of finishSnapshots(this.session, true)) {
      if (isWarning) this.#context.journal.write({ type: 'warning', text });
      else process.stderr.write(`${text}\n`);
    }
  }

  get #isListing(): boolean {
    return Boolean(this.#context.options.list || this.#context.options.explain);
  }

  #take(event: Event): void {
    if (event.type === 'block:start') this.#context.activity.beginBlock();
    else if (event.type === 'block:end') {
      this.#context.activity.endBlock(event.block.duration);
      this.#hasFailedBlock ||= event.block.status === 'fail';
    } else if (event.type === 'run:start' || event.type === 'run:end')
      this.#inRun = event.type === 'run:start';
    this.#context.journal.event(event);
  }

  async #evaluate(): Promise<Record<string, unknown> | undefined> {
    const { session } = this;
    const loading = this.#import();
    const limit = session.settings.untimed ? Infinity : hookLimit(session.settings);
    for (let since = clock.now(); session.halted === undefined || session.pending > 0;) {
      const wait = drained(250);
      const outcome = await Promise.race([loading, wait]).finally(wait.cancel);
      if (typeof outcome === 'object') return outcome.namespace as Record<string, unknown>;
      if (session.pending > 0) since = clock.now();
      if (!outcome && clock.now() - since < limit) continue;
      const why = outcome ? 'a promise that can never settle' : `something that took over ${limit} ms`;
      session.fail(
        fault(`The file did not finish loading: it awaits ${why}. Move slow work into a fixture.`, undefined),
        'file',
      );
      break;
    }
    loading.catch((error: unknown) => session.fail(error, 'file'));
    return undefined;
  }

  async #import(): Promise<{ namespace: object }> {
    const { isolation, options } = this.#context;
    for (const name of options.setup ?? []) await isolation.setUp(specifierOf(name));
    return isolation.import(pathToFileURL(this.#file).href);
  }

  /** A module that is evaluated declares or runs something. One that seems not to may have been imported before. */
  #adoptEarlierRuns(): void {
    if (this.#runs + this.#classes.declared.size > 0) return;
    for (const { layer, site } of this.#context.earlierRuns ?? []) {
      if (!layer || linesIn(this.#file, site).length === 0) continue;
      this.#classes.noteRun(layer);
      this.#runs++;
    }
  }

  async #runExports(namespace: Record<string, unknown>): Promise<void> {
    this.#adoptEarlierRuns();
    this.#exported = await this.#classes.runExports(
      namespace,
      async (request) => (await new Run(request, this.session).planned.problems()).length > 0,
      (request) => this.runMe(request),
    );
  }

  async #list(run: Run, { rest }: RunRequest, previous: Promise<void> | undefined): Promise<void> {
    await previous;
    const named = run.planned.nameEarly(false);
    if (run.planned.dropped) return;
    const passed = new Set(Object.keys(rest.findLast((each) => typeof each === 'object') ?? {}));
    this.#context.journal.write({
      type: 'listing',
      listing: listing(run, named, this.#context.options.explain ? passed : undefined),
    });
    for (const error of await run.planned.problems()) this.session.emit({ type: 'error', error });
  }
}

function notRun(description: string): RunResult {
  return { ok: true, description, blocks: [], assertions: [], errors: [], duration: 0 };
}
