// Who changed what, known by looking before and after a package loads. What a kept module did stays.
import type { Change, Watcher } from './change.js';
import { CoreBuiltins } from './core-builtins.js';

/** The author of what one of Node's own modules does as it loads. */
const NODE = 'node:';

type IsKept = (file: string) => boolean;

interface Entry {
  changes: Change[];
  /** The module that was loading, or nothing for any other code. */
  author: string | undefined;
  /** Modules that may have had a part in them, since they loaded without a full look around them. */
  suspects: readonly string[];
}

export class ChangeLog {
  readonly builtins = new CoreBuiltins();
  readonly #watchers: readonly Watcher[];
  #entries: Entry[] = [];
  /**
   * The objects that changed around each module when an earlier file loaded it, mostly none. A full look takes a
   * millisecond, so from then on only those objects are looked at.
   */
  readonly #targetsOf = new Map<string, ReadonlySet<object>>();
  /** The same, for the modules that this file is the first to load. */
  readonly #learnt = new Map<string, Set<object>>();
  /** The package that is loading, its modules so far, and what to look at after them. Nothing means everything. */
  #loading: { group: string; files: string[]; targets: ReadonlySet<object> | undefined } | undefined;
  #suspects: string[] = [];

  constructor(watchers: readonly Watcher[]) {
    this.#watchers = [this.builtins, ...watchers];
  }

  /** From now on `file` is loading. The modules of one `group`, which is kept or not as a whole, share their looks. */
  enter(file: string, group: string, isKept: boolean): void {
    const targets = isKept ? undefined : this.#targetsOf.get(file);
    const loading = this.#loading;
    if (
      loading?.group === group &&
      (loading.targets === undefined || (targets && isWithin(targets, loading.targets)))
    ) {
      loading.files.push(file);
    } else if (targets?.size !== 0) {
      this.#record(
        targets && (loading ? loading.targets && new Set([...targets, ...loading.targets]) : targets),
      );
      this.#loading = { group, files: [file], targets };
    }
    if (targets) this.#suspects.push(file);
  }

  /** From now on no package is loading. */
  leave(): void {
    if (this.#loading) this.#record(this.#loading.targets);
    this.#loading = undefined;
  }

  /** Runs the first load of one of Node's modules. */
  asNode<T>(load: () => T): T {
    this.look();
    const loaded = load();
    const changes = this.#changes();
    if (changes.length > 0) this.#entries.push({ changes, author: NODE, suspects: [] });
    return loaded;
  }

  look(): void {
    this.#record(undefined);
  }

  /** The process as it is now is what each file starts from. */
  accept(): void {
    this.#changes();
    this.#entries = [];
  }

  /** What is to be put back, oldest first. */
  pending(isKept: IsKept): Change[] {
    return this.builtins.withOriginals(() =>
      this.#entries.flatMap((entry) => (stays(entry, isKept) ? [] : entry.changes)),
    );
  }

  /** Puts back all but what kept modules did. Returns the name of a change for which that is not possible. */
  undo(isKept: IsKept): string | undefined {
    return this.builtins.withOriginals(() => {
      const staying: Change[] = [];
      const undone = new Set<object>();
      let stuck: string | undefined;
      for (const entry of this.#entries.toReversed()) {
        if (stays(entry, isKept)) {
          staying.push(...entry.changes);
          continue;
        }
        if (entry.suspects.some(isKept)) stuck ??= entry.changes[0]!.name;
        for (const change of entry.changes.toReversed()) {
          const isBuiltUpon = staying.some(
            ({ target, key }) => target === change.target && key === change.key,
          );
          if (isBuiltUpon || !attempt(change)) stuck ??= change.name;
          undone.add(change.target);
        }
      }
      this.#entries = this.#entries.filter((entry) => stays(entry, isKept));
      if (undone.size > 0) this.#changes(undone);
      for (const [file, targets] of this.#learnt) this.#targetsOf.set(file, targets);
      this.#learnt.clear();
      return stuck;
    });
  }

  #record(only: ReadonlySet<object> | undefined): void {
    this.builtins.withOriginals(() => {
      const changes = this.#changes(only);
      const { files = [], targets } = this.#loading ?? {};
      // The package's own modules are its author, and no suspects.
      const suspects = this.#suspects.filter((file) => !files.includes(file));
      if (changes.length > 0) this.#entries.push({ changes, author: files[0], suspects });
      if (!only) this.#suspects = [];
      if (targets) return;
      for (const file of files) {
        const learnt = this.#learnt.get(file) ?? new Set();
        for (const { target } of changes) learnt.add(target);
        this.#learnt.set(file, learnt);
      }
      files.splice(0, files.length - 1);
    });
  }

  #changes(only?: ReadonlySet<object>): Change[] {
    return this.builtins.withOriginals(() => this.#watchers.flatMap((watcher) => watcher.look(only)));
  }
}

function isWithin(some: ReadonlySet<object>, all: ReadonlySet<object>): boolean {
  for (const each of some) if (!all.has(each)) return false;
  return true;
}

function stays({ author }: Entry, isKept: IsKept): boolean {
  return author === NODE || (author !== undefined && isKept(author));
}

function attempt(change: Change): boolean {
  try {
    return change.undo();
  } catch {
    return false;
  }
}
