import { realpathSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  captureRun,
  fault,
  hookLimit,
  isRoleClass,
  layerOf,
  layersOf,
  now,
  Run,
  Session,
  type Event,
  type Layer,
  type RunRequest,
  type RunResult,
  type Settings,
  type SharedSession,
  type Site,
  type WorkerPool,
} from 'rolecall/engine';
import type { Loader } from '../loader/loader.js';
import { drained, type Activity } from './activity.js';
import { Census } from './census.js';
import type { Journal } from './journal.js';
import { listing } from './listing.js';
import type { WorkerOptions } from './protocol.js';
import { linesIn, selection } from './selection.js';

/** What lasts from file to file in a worker. */
export interface Surroundings {
  options: WorkerOptions;
  settings: Settings;
  loader: Loader;
  journal: Journal;
  activity: Activity;
  workers: WorkerPool;
  /** The names of worker fixtures, which an override need not restate the scope of. */
  workerNames: Set<unknown>;
  /** With one module graph, a test file that an earlier one imported has had its runs there. */
  earlierRuns: { layer: Layer | undefined; site: Site | undefined }[] | undefined;
}

/** Loads one test file and sees its runs through. */
export class FileRun implements SharedSession {
  readonly session: Session;
  readonly #file: string;
  readonly #around: Surroundings;
  readonly #census: Census;
  readonly #listings: Promise<void>[] = [];
  #runs = 0;
  #inRun = false;
  #exported: Layer[] | undefined;

  constructor(file: string, lines: number[] | undefined, around: Surroundings) {
    this.#file = realpathSync.native(file);
    this.#around = around;
    this.#census = new Census(this.#file);
    const select = selection(around.options, this.#file, lines, this.#census.declared);
    this.session = new Session({ ...around.settings, select }, around.workers, (event) => this.#take(event));
    this.session.stirred = () => around.activity.stirred();
  }

  runMe(request: RunRequest): Promise<RunResult> {
    const run = new Run(request, this.session);
    this.#runs++;
    if (run.plan) this.#census.noteRun(run.plan.target);
    this.#around.earlierRuns?.push({ layer: run.plan?.target, site: request.site });
    if (!this.#isListing) return this.session.enqueue(run);
    this.#listings.push(this.#list(run, request, this.#listings.at(-1)));
    return Promise.resolve(notRun(run.description));
  }

  capture(request: RunRequest): Promise<RunResult> {
    const target: unknown = isRoleClass(request.target) ? request.target : request.target?.constructor;
    if (isRoleClass(target)) this.#census.noteUse(layerOf(target));
    return this.#isListing
      ? Promise.resolve(notRun('capture()'))
      : captureRun(request, this.session.workers, this.session.captures);
  }

  watch(layer: Layer): void {
    // What a block declares is that block's business.
    if (!this.#inRun) this.#census.declared.add(layer);
  }

  identify(name: unknown, scope: string | undefined, callPath: () => Site): string | undefined {
    const { workerNames } = this.#around;
    if (scope === 'worker') workerNames.add(name);
    return workerNames.has(name) ? this.#census.identify(String(name), callPath()) : undefined;
  }

  /** Returns whether the file was evaluated to its end, or failed. If neither, it may yet wake up. */
  async load(): Promise<boolean> {
    const { session } = this;
    try {
      const namespace = await this.#evaluate();
      if (!namespace) return false;
      await session.idle();
      await this.#runExports(namespace);
    } catch (error) {
      session.fail(this.#around.loader.located(error), 'file');
    }
    return true;
  }

  /** Called once nothing more can happen in the file. */
  async conclude(): Promise<void> {
    const { session } = this;
    await Promise.all(this.#listings);
    if (!this.#exported || session.halted !== undefined) return;
    const forgotten = this.#census.forgotten(this.#exported);
    for (const error of forgotten) session.fail(error, 'file');
    if (this.#runs > 0 || forgotten.length > 0 || session.failed) return;
    const role = this.#exported.find((layer) => layer.role.kind === 'role');
    const remedy = role
      ? `It exports "${role.role.name}", but a role runs only when it is composed or handed to runMe().`
      : "Call runMe(Suite), with runMe from 'rolecall', or export a suite.";
    session.fail(fault(`This file ran no tests. ${remedy}`, undefined), 'file');
  }

  get #isListing(): boolean {
    return Boolean(this.#around.options.list || this.#around.options.explain);
  }

  #take(event: Event): void {
    if (event.type === 'block:start') this.#around.activity.beginBlock();
    else if (event.type === 'block:end') this.#around.activity.endBlock(event.block.duration);
    else if (event.type === 'run:start' || event.type === 'run:end') this.#inRun = event.type === 'run:start';
    this.#around.journal.event(event);
  }

  async #evaluate(): Promise<Record<string, unknown> | undefined> {
    const { session } = this;
    const loading = import(pathToFileURL(this.#file).href) as Promise<Record<string, unknown>>;
    const limit = session.settings.untimed ? Infinity : hookLimit(session.settings);
    for (let since = now(); session.halted === undefined || session.pending > 0;) {
      const wait = drained(250);
      const outcome = await Promise.race([loading, wait]).finally(wait.cancel);
      if (typeof outcome === 'object') return outcome;
      if (session.pending > 0) since = now();
      if (!outcome && now() - since < limit) continue;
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

  /** A module that is evaluated declares or runs something. One that seems not to may have been imported before. */
  #adoptEarlierRuns(): void {
    if (this.#runs + this.#census.declared.size > 0) return;
    for (const { layer, site } of this.#around.earlierRuns ?? []) {
      if (!layer || linesIn(this.#file, site).length === 0) continue;
      this.#census.noteRun(layer);
      this.#runs++;
    }
  }

  async #runExports(namespace: Record<string, unknown>): Promise<void> {
    this.#adoptEarlierRuns();
    const { waiting, exported } = this.#census.takeExports(namespace);
    this.#exported = exported;
    const partOf = new Set(waiting.flatMap((layer) => [...layersOf(layer)].filter((part) => part !== layer)));
    const ran = new Set(waiting.filter((layer) => this.#census.isUsed(layer)));
    for (const layer of waiting) {
      const request = { target: layer.class, rest: [], site: layer.site ?? layer.role.site };
      // A base that other suites complete has had its blocks run through them.
      const isBase = ran.has(layer) || partOf.has(layer);
      if (
        isBase &&
        (layer.sealed?.how.startsWith('extended') ||
          (await new Run(request, this.session).problems()).length > 0)
      )
        continue;
      void this.runMe(request);
    }
  }

  async #list(run: Run, { rest }: RunRequest, previous: Promise<void> | undefined): Promise<void> {
    await previous;
    const named = run.nameEarly(false);
    if (run.dropped) return;
    const passed = new Set(Object.keys(rest.findLast((each) => typeof each === 'object') ?? {}));
    this.#around.journal.write({
      type: 'listing',
      listing: listing(run, named, this.#around.options.explain ? passed : undefined),
    });
    for (const error of await run.problems()) this.session.emit({ type: 'error', error });
  }
}

function notRun(description: string): RunResult {
  return { ok: true, description, blocks: [], assertions: [], errors: [], duration: 0 };
}
