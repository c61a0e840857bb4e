// Who changed what, known by looking before and after a package loads. What a kept module did stays.
import type { Change, Watcher } from './change.js';
import { CoreBuiltins } from './core-builtins.js';

/** The author of what one of Node's own modules does as it loads. */
export const NODE = 'node:';

interface Entry {
  changes: Change[];
  /** The module that was loading, or nothing for any other code. */
  author: string | undefined;
  /** Modules that loaded meanwhile without a look around them. */
  unobserved: string[];
}

export class ChangeLog {
  readonly builtins = new CoreBuiltins();
  readonly #watchers: readonly Watcher[];
  #entries: Entry[] = [];
  /** Modules that have loaded and changed nothing. Looking around each of them for each file would take too long. */
  readonly #quiet = new Set<string>();
  /** For each module that was observed during this file, whether anything changed around it. */
  readonly #observed = new Map<string, boolean>();
  #group: string | undefined;
  #loading: string[] = [];
  #unobserved: string[] = [];

  constructor(watchers: readonly Watcher[]) {
    this.#watchers = [this.builtins, ...watchers];
  }

  /** From now on `file` is loading. Neighbours of one `group`, which is kept or not as a whole, share their looks. */
  enter(file: string | undefined, group: string | undefined, always = false): void {
    if (file !== undefined && group !== undefined && !always && this.#quiet.has(file))
      return void this.#unobserved.push(file);
    if (group !== this.#group) {
      this.look();
      [this.#group, this.#loading] = [group, []];
    }
    if (file !== undefined && group !== undefined) this.#loading.push(file);
  }

  /** Runs the first load of one of Node's modules. */
  asNode<T>(load: () => T): T {
    this.look();
    const loaded = load();
    const changes = this.#changes();
    if (changes.length > 0) this.#entries.push({ changes, author: NODE, unobserved: [] });
    return loaded;
  }

  look(): void {
    this.builtins.withOriginals(() => this.#record());
  }

  #record(): void {
    const changes = this.#changes();
    const author = this.#loading[0];
    if (changes.length > 0) this.#entries.push({ changes, author, unobserved: this.#unobserved });
    for (const file of this.#loading)
      this.#observed.set(file, changes.length > 0 || this.#observed.get(file) === true);
    this.#loading = this.#loading.slice(-1);
    this.#unobserved = [];
  }

  /** The process as it is now is what each file starts from. */
  accept(): void {
    this.#changes();
    this.#entries = [];
  }

  /** What is to be put back, oldest first. */
  pending(isKept: (file: string) => boolean): Change[] {
    return this.#entries.flatMap((entry) => (stays(entry, isKept) ? [] : entry.changes));
  }

  /** Puts back all but what kept modules did. Returns the name of a change for which that is not possible. */
  undo(isKept: (file: string) => boolean): string | undefined {
    return this.builtins.withOriginals(() => this.#undo(isKept));
  }

  #undo(isKept: (file: string) => boolean): string | undefined {
    const staying: Change[] = [];
    let stuck: string | undefined;
    let hasUndone = false;
    for (const entry of this.#entries.toReversed()) {
      if (stays(entry, isKept)) {
        staying.push(...entry.changes);
        continue;
      }
      hasUndone = true;
      // It is not known whether a module that has come to be kept had a part in this.
      if (entry.unobserved.some(isKept)) stuck ??= entry.changes[0]!.name;
      for (const change of entry.changes.toReversed()) {
        const isBuiltUpon = staying.some(({ target, key }) => target === change.target && key === change.key);
        if (isBuiltUpon || !attempt(change)) stuck ??= change.name;
      }
    }
    this.#entries = this.#entries.filter((entry) => stays(entry, isKept));
    if (hasUndone) this.#changes();
    for (const [file, changed] of this.#observed) if (!changed) this.#quiet.add(file);
    this.#observed.clear();
    return stuck;
  }

  #changes(): Change[] {
    return this.builtins.withOriginals(() => this.#watchers.flatMap((watcher) => watcher.look()));
  }
}

function stays({ author }: Entry, isKept: (file: string) => boolean): boolean {
  return author === NODE || (author !== undefined && isKept(author));
}

function attempt(change: Change): boolean {
  try {
    return change.undo();
  } catch {
    return false;
  }
}
