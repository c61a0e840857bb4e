import { readdirSync, readFileSync, statSync, type Stats } from 'node:fs';
import { join, sep } from 'node:path';
import { crc32 } from 'node:zlib';
import { SETTINGS_FILE } from './changes.js';

/** As the last part of a path, it stands for all the settings files of a folder. No file can have this name. */
export const SETTINGS = '\0settings';

/** In bytes. A larger file is known by its size and times alone. */
const LARGEST_READ = 4 * 2 ** 20;
/** In ms: file systems round times, so a file this young could change again and keep its own. */
const TOO_YOUNG = 2000;

export const checksum = (data: string | Buffer): string => crc32(data).toString(36);

/** For each file, its size and times, and the fingerprint that it had then. */
export type Digests = Map<string, [stamp: string, fingerprint: string]>;

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Sums up what is at a path now. Contents count and not times, so a record outlives a checkout or a restored cache. */
export class Fingerprints {
  readonly #digests: Digests;
  readonly #changedSince: number;
  readonly #known = new Map<string, string | undefined>();

  /** It reads and updates `digests`. What has changed since the time `changedSince` has no fingerprint. */
  constructor(digests: Digests, changedSince = Infinity) {
    this.#digests = digests;
    this.#changedSince = changedSince;
  }

  of(path: string): string | undefined {
    if (!this.#known.has(path)) {
      try {
        this.#known.set(path, this.#take(path));
      } catch {
        // It cannot be read.
        this.#known.set(path, undefined);
      }
    }
    return this.#known.get(path);
  }

  #take(path: string): string | undefined {
    if (path.endsWith(SETTINGS)) return this.#ofSettings(path.slice(0, -SETTINGS.length));
    const stats = statsOf(path);
    if (!stats) return 'missing';
    const listed = path.endsWith(sep);
    if (!listed && !stats.isFile()) return 'present';
    if (stats.ctimeMs >= this.#changedSince) return undefined;
    if (listed) return checksum(readdirSync(path).sort().join('/'));

    const stamp = `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
    const [before, known] = this.#digests.get(path) ?? [];
    if (before === stamp) return known;
    const fingerprint = stats.size > LARGEST_READ ? stamp : `${stats.size} ${checksum(readFileSync(path))}`;
    if (Date.now() - stats.ctimeMs > TOO_YOUNG) this.#digests.set(path, [stamp, fingerprint]);
    return fingerprint;
  }

  #ofSettings(folder: string): string | undefined {
    const names = statsOf(folder) ? readdirSync(folder).filter((name) => SETTINGS_FILE.test(name)) : [];
    const all = names.sort().map((name) => [name, this.of(join(folder, name))]);
    return all.every(([, fingerprint]) => fingerprint !== undefined) ? checksum(all.join()) : undefined;
  }
}
