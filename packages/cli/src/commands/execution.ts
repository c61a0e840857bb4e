import { availableParallelism } from 'node:os';
import { checkDiffOptions } from 'rolecall/engine/input';
import type { Failure } from 'rolecall/engine/results';
import type { TestFile } from '../discovery/discovery.js';
import { slowestFirst } from '../discovery/shards.js';
import { shuffled } from '../discovery/shuffle.js';
import type { Observation } from '../history/history.js';
import { testVariables } from '../options/options.js';
import { UsageError, type Options } from '../options/table.js';
import type { Launcher } from '../pool/launcher.js';
import { Pool, type FileOutcome } from '../pool/pool.js';
import type { Launch } from '../pool/worker-process.js';
import type { Progress, Report } from '../results/report.js';
import type { WorkerOptions } from '../worker/protocol.js';
import type { Interruption } from './interruption.js';
import type { Selection } from './selection.js';

/** What one invocation of the command carries from start to end. */
export interface Invocation {
  options: Options;
  rerunArguments: readonly string[];
  launcher: Launcher;
  interruption: Interruption;
  /** How workers are started, if not in the plain way. */
  launch?: Launch;
}

/** Follows an execution as it goes. */
export interface ExecutionListener {
  readonly detailed: boolean;
  readonly unread: boolean;
  start(files: readonly string[]): void;
  progress(running: readonly Progress[]): void;
  file(outcome: FileOutcome): void;
}

const MOST_NAMED = 10;

function filtersOf({ grep, role = [], tag = [], skipTag = [] }: Options): string[] {
  const flags = {
    '--grep': grep === undefined ? [] : [grep],
    '--role': role,
    '--tag': tag,
    '--skip-tag': skipTag,
  };
  return Object.entries(flags).flatMap(([flag, values]) => values.map((value) => `${flag} "${value}"`));
}

function unmatchedFilters(
  options: Options,
  files: readonly TestFile[],
  outcomes: readonly FileOutcome[],
): string[] {
  const ours = new Map(
    files.flatMap((file) => (file.command === undefined ? [[file.name, file] as const] : [])),
  );
  const results = outcomes.filter(({ report }) => ours.has(report.file));
  const empty = results.filter(
    ({ report, listings }) => report.ok && report.runs.length + listings.length === 0,
  );
  const filters = filtersOf(options);
  const byLine = empty.flatMap(({ report: { file } }) =>
    (ours.get(file)!.lines ?? []).map((line) => `${file}:${line}`),
  );
  const wanted = [...byLine, ...filters].join(' and ');
  const none = byLine.length > 0 || (results.length > 0 && empty.length === results.length);
  return none ? [`No block matches ${wanted}. rolecall --list shows every run and block.`] : [];
}

/** What the history learns. A failure that belongs to no file, as in a worker fixture's disposal, counts for all. */
function observations(
  options: WorkerOptions,
  files: readonly TestFile[],
  outcomes: readonly FileOutcome[],
  failedOutside: boolean,
): Observation[] {
  const filtered = filtersOf(options).length > 0;
  const byLine = new Set(files.flatMap(({ name, lines }) => (lines ? name : [])));
  return outcomes.map(({ report: { file, ok, runs, duration }, inputs }) => ({
    file,
    failed: !ok || failedOutside,
    whole:
      !filtered &&
      !byLine.has(file) &&
      runs.every(({ blocks }) => blocks.every(({ reason }) => !reason?.startsWith('not run:'))),
    duration,
    // In one module graph, only the first file to import a module is seen to load it.
    inputs: options.isolation === 'none' ? undefined : inputs,
  }));
}

function workerOptions(options: Options, seed: number | undefined, detailed: boolean): WorkerOptions {
  const variables = testVariables(options);
  try {
    checkDiffOptions({}, variables);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  const untimed = (options.inspectBrk ?? false) !== false;
  return {
    ...options,
    files: undefined,
    isolation: untimed && options.isolation === 'process' ? 'none' : (options.isolation ?? 'modules'),
    seed,
    untimed,
    detailed,
    variables,
    recordInputs: !options.list && !options.explain,
  };
}

/** Runs the files and totals them. */
export async function execute(
  { options, launcher, interruption, launch = {} }: Invocation,
  { chosen, unmatched, durations, history }: Selection,
  listener: ExecutionListener,
): Promise<Report> {
  const started = performance.now();
  const { shuffle = false } = options;
  const seed = shuffle === true ? Math.floor(Math.random() * 1e6) : shuffle === false ? undefined : shuffle;
  const settings = workerOptions(options, seed, listener.detailed);
  // Node reads some variables only as it starts, such as NODE_OPTIONS.
  const variables = { ...(options.env && settings.variables), ...launch.variables };
  launcher.configure(
    launch.nodeFlags || Object.keys(variables).length > 0 ? { ...launch, variables } : undefined,
  );
  Object.assign(settings.variables, launch.variables);
  const files = seed === undefined ? chosen : shuffled(chosen, seed);
  const jobs =
    settings.isolation === 'none' || settings.untimed ? 1 : (options.jobs ?? availableParallelism());
  settings.hasManyFiles = files.length > jobs;
  const outcomes: FileOutcome[] = [];
  const errors: Failure[] = [];

  const stopIfUnread = (): void =>
    void (listener.unread && pool.stopped === undefined && pool.stop('the output was closed', true));
  const pool: Pool = new Pool(settings, (...args) => launcher.launch(...args), {
    file(outcome) {
      outcomes.push(outcome);
      listener.file(outcome);
      stopIfUnread();
    },
    progress(running) {
      listener.progress(running);
      stopIfUnread();
    },
    error: (error) => errors.push(error),
  });
  interruption.onStop = (reason) => pool.stop(reason, true);
  if (interruption.reason) interruption.onStop(interruption.reason);
  listener.start(files.map(({ name }) => name));
  const startedAt = Date.now();
  // The order gains nothing when files run one at a time, so there it stays the same from run to run.
  const left = await pool.run(seed === undefined && jobs > 1 ? slowestFirst(files, durations) : files, jobs);
  if (!options.list && !options.explain)
    history.record(observations(settings, files, outcomes, errors.length > 0), startedAt);

  const messages = [...unmatched];
  const failed = errors.length > 0 || outcomes.some(({ report }) => !report.ok);
  if (pool.stopped === undefined) {
    messages.push(...unmatchedFilters(options, files, outcomes));
  } else if (left.length > 0 || !failed || interruption.signal) {
    const names = [
      ...left.slice(0, MOST_NAMED).map(({ name }) => name),
      ...(left.length > MOST_NAMED ? ['…'] : []),
    ].join(', ');
    const rest =
      left.length > 0
        ? `\n${left.length} ${left.length === 1 ? 'file was' : 'files were'} not run: ${names}`
        : '';
    messages.push(`The tests were cut short: ${pool.stopped}.${rest}`);
  }
  errors.push(...messages.map((message): Failure => ({ phase: 'file', message })));
  const position = new Map(files.map(({ name }, index) => [name, index]));
  const reports = outcomes
    .map(({ report }) => report)
    .sort((a, b) => position.get(a.file)! - position.get(b.file)!);
  return {
    ok: !failed && errors.length === 0,
    files: reports,
    errors,
    duration: performance.now() - started,
    ...(seed !== undefined && { seed }),
  };
}
