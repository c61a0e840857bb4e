import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { knownFailuresFormat, type KnownFailures, type KnownFailuresByRun } from './known-failures-format.js';
import { StoredFile } from './stored-file.js';

/** What one run has found. A block that it does not name is left alone. */
export interface Findings {
  /** The blocks to record, each with the reason to give it if it has none. */
  failing: ReadonlyMap<string, string>;
  /** The blocks that passed, or are gone. */
  dropped: Iterable<string>;
}

/** The runs of a test file mostly share one. */
let latest: StoredFile<KnownFailuresByRun> | undefined;

export class KnownFailuresFile {
  readonly #file: StoredFile<KnownFailuresByRun>;

  /** A relative path starts from the working directory, as it is now. */
  constructor(pathOrUrl: string | { href: string }) {
    const given = typeof pathOrUrl === 'string' ? pathOrUrl : pathOrUrl.href;
    const isUrl = typeof pathOrUrl !== 'string' || /^(file:|\w{2,}:\/\/)/.test(given);
    if (isUrl && !given.startsWith('file:'))
      throw new TypeError(`Known failures are kept in a file. Give a path or a file: URL, and not ${given}.`);
    const path = isUrl ? fileURLToPath(given) : resolve(given);
    this.#file = latest = latest?.path === path ? latest : new StoredFile(path, knownFailuresFormat);
  }

  get path(): string {
    return this.#file.path;
  }

  /** Throws if the file is damaged. */
  read(description: string): KnownFailures {
    return this.#file.read().get(description) ?? new Map();
  }

  /** Throws if the file is damaged or cannot be written. It is not touched if nothing changes. */
  update(description: string, { failing, dropped }: Findings): void {
    const toDrop = [...dropped].filter((block) => !failing.has(block));
    this.#file.update((runs) => {
      const entries = new Map(runs.get(description));
      const added = [...failing].filter(([block]) => !entries.has(block));
      const removed = toDrop.filter((block) => entries.delete(block));
      if (added.length + removed.length === 0) return runs;
      for (const [block, reason] of added) entries.set(block, { reason: reason.trim() || 'fails' });
      const next = new Map(runs).set(description, entries);
      if (entries.size === 0) next.delete(description);
      return next;
    });
  }
}
