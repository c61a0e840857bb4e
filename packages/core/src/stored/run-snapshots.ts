// The part of snapshots that every run passes through. It only keeps note of the runs, until a file has a snapshot.
import type { BlockResult, Outcome } from '../events/results.js';
import type { Site } from '../failures/site.js';
import { platform } from '../platform/platform.js';
import type { SnapshotFile, SnapshotSet } from './files.js';
import { storedFiles } from './lazy-files.js';
import type { Notice, RunRecord } from './snapshots/interface.js';
import { exists, runnersFile, testFileOf } from './test-file.js';
import { isUpdating } from './updates.js';

/** What is needed of a planned run. */
interface Planned {
  readonly description: string;
  readonly isNamed: boolean;
  readonly site: Site | undefined;
  readonly plan: { readonly blocks: readonly { name: string }[] } | undefined;
  nameEarly?(build: false): boolean;
  skipsEarly?(block: { name: string }): string | undefined;
}

interface RunRecorder {
  readonly ok: boolean;
  caught(thrown: unknown, phase: 'teardown', site: Site | undefined): void;
}

interface EndedSession {
  readonly failed: boolean;
  readonly halted: string | undefined;
  readonly pending: number;
  readonly settings: { grep?: RegExp | undefined };
}

/** The runs that have been called for since a runner last began or finished a file. Mocha loads all its files first. */
let declared: RunSnapshots[] = [];
let opened = new Map<string, SnapshotFile>();
/** The test files in which a snapshot was taken, by a run or by a `capture`. */
let takenIn = new Set<string>();
/** The file that the command is running. */
let commandsFile: string | undefined;
let isFinished = false;
let hasNews = false;

/** No host takes a file with this ending for its own. */
const pathOf = (testFile: string): string => `${testFile}.snapshots`;

function open(testFile: string): SnapshotFile {
  const { SnapshotFile } = storedFiles('t.snapshot()');
  if (!opened.has(testFile)) {
    const runs = (): RunRecord[] => declared.filter((run) => run.testFile === testFile);
    opened.set(testFile, new SnapshotFile(pathOf(testFile), runs));
  }
  return opened.get(testFile)!;
}

/** A block may take a snapshot while it has stubbed node:fs, and every stored one would then seem new. */
function readEarly(testFile: string | undefined): void {
  if (testFile === undefined || opened.has(testFile) || !exists(pathOf(testFile))) return;
  try {
    void open(testFile).stored;
  } catch {
    // A damaged file fails the block that needs it.
  }
}

/** Forgets the runs so far. The command says which file the next ones belong to. */
export function beginSnapshots(testFile?: string): void {
  [declared, opened, takenIn, commandsFile, isFinished] = [[], new Map(), new Set(), testFile, false];
}

/** For the end of a test file. A host may call it more than once. Returns what there is to tell the user. */
export function finishSnapshots(session: EndedSession, seesCaptures: boolean): Notice[] {
  isFinished = true;
  if (!hasNews) return [];
  hasNews = false;
  const { failed, halted, pending, settings } = session;
  const ending = {
    isWhole: !failed && halted === undefined && pending === 0 && !settings.grep,
    seesCaptures,
  };
  const files = new Set([...declared.flatMap((run) => run.testFile ?? []), ...takenIn]);
  return [...files].flatMap((file) => {
    try {
      return exists(pathOf(file)) ? open(file).finish(ending, isUpdating('snapshots')) : [];
    } catch (error) {
      return { text: (error as Error).message, isWarning: true };
    }
  });
}

const skippedNothing = ({ assertions }: Outcome): boolean =>
  assertions.every(({ skip, subtest }) => skip === undefined && (!subtest || skippedNothing(subtest)));

/** A run, with those nested in it, as its snapshots see it. One that is not declared is a `capture`. */
export class RunSnapshots implements RunRecord {
  readonly #mode = {
    isUpdating: isUpdating('snapshots'),
    isCi: !/^(|0|false)$/i.test(platform.env('CI') ?? ''),
  };
  #planned: Planned;
  #testFile = commandsFile ?? runnersFile();
  #set: SnapshotSet | undefined;
  /** Set once it has ended. */
  #end: { ok: boolean; blocks: readonly BlockResult[] } | undefined;
  #tally: { ok: boolean; completed: Set<string>; others: Set<string> } | undefined;

  constructor(planned: Planned) {
    this.#planned = planned;
  }

  get testFile(): string | undefined {
    return (this.#testFile ??= testFileOf(this.#planned.site));
  }

  /** For a host that knows. */
  set testFile(file: string | undefined) {
    this.#testFile = file ?? this.#testFile;
  }

  get set(): SnapshotSet {
    const { SnapshotSet } = storedFiles('t.snapshot()');
    if (!this.testFile)
      throw new Error('t.snapshot() keeps its text beside the test file, and this run has none.');
    takenIn.add(this.testFile);
    return (this.#set ??= new SnapshotSet(open(this.testFile), this, this.#mode));
  }

  /** Counts it among the file's `runMe` calls, or puts it in the place of an earlier try at the same call. */
  declare(earlier?: RunSnapshots): void {
    if (isFinished && !earlier) beginSnapshots(commandsFile);
    this.testFile = earlier?.testFile;
    const index = earlier ? declared.indexOf(earlier) : -1;
    declared[index < 0 ? declared.length : index] = this;
    hasNews = true;
    readEarly(this.testFile);
  }

  /** For the end of the run. */
  save(blocks: readonly BlockResult[], recorder: RunRecorder): void {
    const { description, isNamed, site, plan } = this.#planned;
    // Lets go of the instance and its arguments.
    const ranAll = plan?.blocks.every(({ name }, i) => name === blocks[i]?.name);
    if (isNamed && (ranAll || new Set(blocks.map(({ name }) => name)).size === plan?.blocks.length))
      this.#planned = { description, isNamed, site, plan };
    hasNews = true;
    const end = { ok: true, blocks };
    this.#end = end;
    this.#tally = undefined;
    try {
      this.#set?.save(blocks);
    } catch (error) {
      recorder.caught(error, 'teardown', site);
    }
    end.ok = recorder.ok;
  }

  get completed(): ReadonlySet<string> {
    return this.#tallied().completed;
  }

  /** Most runs have no snapshots, and are never asked. */
  #tallied(): { ok: boolean; completed: Set<string>; others: Set<string> } {
    if (this.#tally) return this.#tally;
    const tally = { ok: true, completed: new Set<string>(), others: new Set<string>() };
    // A host may have tried a block again.
    for (const block of new Map(this.#end?.blocks.map((each) => [each.name, each])).values()) {
      (block.status === 'pass' && skippedNothing(block) ? tally.completed : tally.others).add(block.name);
      tally.ok &&= block.status !== 'fail';
    }
    return (this.#tally = tally);
  }

  description(): string | undefined {
    const planned = this.#planned;
    return planned.isNamed || (this.#end && planned.nameEarly?.(false)) ? planned.description : undefined;
  }

  blockNames(): string[] {
    return this.#planned.plan?.blocks.map(({ name }) => name) ?? [];
  }

  isWhole(): boolean {
    const planned = this.#planned;
    const isAccountedFor = (block: { name: string }): boolean =>
      this.completed.has(block.name) ||
      this.#tallied().others.has(block.name) ||
      planned.skipsEarly?.(block) !== undefined;
    return (
      planned.isNamed &&
      this.#end?.ok !== false &&
      this.#tallied().ok &&
      Boolean(planned.plan?.blocks.every(isAccountedFor))
    );
  }
}
