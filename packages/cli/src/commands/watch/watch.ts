import { resolve } from 'node:path';
import { isatty } from 'node:tty';
import { grepPattern } from 'rolecall/engine/input';
import { writeFully } from 'rolecall/engine/process';
import type { TestFile } from '../../discovery/discovery.js';
import { isSetting } from '../../history/changes.js';
import type { Flags } from '../../options/flags.js';
import { CONFIG_FILES, resolveOptions } from '../../options/options.js';
import { UsageError, type Options } from '../../options/table.js';
import { oneLine } from '../../visible.js';
import { destinationsOf } from '../destinations.js';
import type { Invocation } from '../execution.js';
import { run } from '../run.js';
import { select, type Selection } from '../selection.js';
import { FileWatcher, type Batch } from './file-watcher.js';
import { Keys, KEYS_HELP, type Request } from './keys.js';
import { LastRuns } from './last-runs.js';

/** In ms: editors save in several steps, and several files at once. */
const QUIET = 100;

const pause = (): Promise<void> => new Promise((done) => setTimeout(done, QUIET));

class Watch {
  readonly #invocation: Invocation;
  readonly #flags: Flags;
  readonly #lastRuns = new LastRuns();
  readonly #requests: Request[] = [];
  /** The filters that keys have set. An empty one for blocks also takes off --grep. */
  readonly #filters: { blocks?: string; files?: string } = {};
  #watcher!: FileWatcher;
  #keys: Keys | undefined;
  #configFiles: readonly string[] = [];
  #wake = (): void => {};
  #ok = false;

  constructor(invocation: Invocation, flags: Flags) {
    this.#invocation = invocation;
    this.#flags = flags;
  }

  async untilStopped(): Promise<boolean> {
    const { options, interruption } = this.#invocation;
    const reports = new Set(destinationsOf(options).map(({ path }) => path));
    this.#watcher = await FileWatcher.start(reports, () => this.#wake());
    if (isatty(0) && isatty(2)) {
      this.#keys = new Keys(interruption, (request) => {
        if (request) this.#requests.push(request);
        this.#wake();
      });
    }
    try {
      await this.#first(options);
      for (let cause; (cause = await this.#nextCause());) {
        await this.#again(cause).catch((error: unknown) => {
          if (!(error instanceof UsageError)) throw error;
          this.#ok = false;
          writeFully(2, `rolecall: ${error.message}\n`);
        });
      }
    } finally {
      this.#keys?.close();
      await this.#watcher.close();
    }
    return this.#ok;
  }

  async #first(options: Options): Promise<void> {
    const selection = await select(options);
    const { files, chosen, history } = selection;
    // The history stands in for a run of the files that --changed or --failed leaves out.
    if (selection.explanation)
      for (const file of files)
        if (!chosen.includes(file)) this.#lastRuns.note(file.name, history.inputs(file.name), false);
    await this.#run(options, selection);
  }

  /** Waits for a key or a change. There is none once the command is to stop. */
  async #nextCause(): Promise<Request | Batch | undefined> {
    const { interruption } = this.#invocation;
    interruption.onStop = () => this.#wake();
    this.#watcher.running = false;
    this.#keys?.release();
    while (!interruption.reason) {
      if (this.#keys?.isPrompting || (this.#requests.length === 0 && !this.#watcher.hasChanges)) {
        await new Promise<void>((done) => (this.#wake = done));
        continue;
      }
      this.#keys?.hold();
      const request = this.#requests.shift();
      if (!request) await pause();
      return interruption.reason ? undefined : (request ?? this.#watcher.take());
    }
    return undefined;
  }

  async #again(cause: Request | Batch): Promise<void> {
    const key = 'type' in cause ? cause : undefined;
    if (key?.type === 'all') Object.assign(this.#filters, { blocks: '', files: '' });
    if (key?.type === 'filter') this.#filters[key.of] = key.text;
    const { blocks, files } = this.#filters;
    const configured = await resolveOptions(this.#flags);
    const options: Options = {
      ...configured,
      changed: false,
      failed: false,
      ...(blocks !== undefined && { grep: blocks || undefined }),
      ...(key?.type === 'update' && { update: [...(configured.update ?? []), 'snapshots'] }),
    };
    const selection = await select(options);
    const pattern = files ? grepPattern(files) : undefined;
    const candidates = selection.chosen.filter(({ name }) => pattern?.test(name) ?? true);
    const chosen =
      'type' in cause ? this.#askedFor(cause, candidates) : this.#affected(cause, options, candidates);
    if (chosen.length > 0 || (selection.unmatched.length > 0 && ('type' in cause || cause.edited))) {
      if (this.#keys) writeFully(2, '\n');
      await this.#run(options, { ...selection, chosen });
    } else if (key) {
      writeFully(
        2,
        candidates.length > 0 ? '\nNo file has failed.\n' : '\nNo test file matches the filter.\n',
      );
      this.#showStatus(options);
    }
  }

  #askedFor({ type }: Request, files: TestFile[]): TestFile[] {
    const failed = files.filter(({ name }) => this.#lastRuns.failed(name));
    // With no failure, an update still drops the snapshots that nothing uses.
    return type === 'failed' || (type === 'update' && failed.length > 0) ? failed : files;
  }

  #affected(batch: Batch, { isolation, configFiles = [] }: Options, files: TestFile[]): TestFile[] {
    const config = new Set([
      ...CONFIG_FILES.map((name) => resolve(name)),
      ...this.#configFiles,
      ...configFiles,
    ]);
    if (batch.paths.some((path) => config.has(path) || isSetting(path))) return files;
    const isAffected = this.#lastRuns.affectedBy(batch);
    const affected = files.filter(({ name }) => isAffected(name));
    // In one module graph, only the first file to import a module is seen to load it.
    return isolation === 'none' && affected.length > 0 ? files : affected;
  }

  async #run(options: Options, selection: Selection): Promise<void> {
    const lastRuns = this.#lastRuns;
    this.#watcher.running = true;
    this.#configFiles = options.configFiles ?? [];
    for (const { name } of selection.chosen) lastRuns.expect(name);
    const ok = await run({ ...this.#invocation, options }, selection, ({ report, inputs }) =>
      lastRuns.note(report.file, report.errors.length > 0 ? undefined : inputs, !report.ok),
    );
    this.#ok = ok && !selection.files.some(({ name }) => lastRuns.failed(name));
    this.#watcher.follow([...lastRuns.inputs, ...this.#configFiles]);
    await pause();
    if (!this.#invocation.interruption.reason) this.#showStatus(options);
  }

  #showStatus({ grep }: Options): void {
    if (!this.#keys) return void writeFully(2, '\nWatching for changes. Press Ctrl-C to stop.\n');
    const { files } = this.#filters;
    const filters = [grep && `blocks that match "${grep}"`, files && `files that match "${files}"`].filter(
      Boolean,
    );
    const only = filters.length > 0 ? oneLine(` Only ${filters.join(', in ')}.`) : '';
    writeFully(2, `\nWatching for changes.${only}\n${KEYS_HELP}\n`);
  }
}

/** Runs the files, and then those that each change affects or a key asks for. Returns whether all passed in the end. */
export function watch(invocation: Invocation, flags: Flags): Promise<boolean> {
  return new Watch(invocation, flags).untilStopped();
}
