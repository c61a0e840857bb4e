import { basename } from 'node:path';
import { StoredFile } from '../stored-file.js';
import { updateAdvice } from '../updates.js';
import { keyOf, snapshotFormat, type Key, type Snapshots } from './format.js';
import type { FileEnding, Notice, RunRecord } from './interface.js';
import { unusedAmong } from './unused.js';

const MOST_LISTED = 5;

const done = (text: string): Notice => ({ text, isWarning: false });
const counted = (count: number, kind = ''): string => `${count} ${kind}snapshot${count === 1 ? '' : 's'}`;

/** The snapshots of one test file, while that runs. */
export class SnapshotFile {
  /** The file's `runMe` calls, in order. */
  readonly runs: () => readonly RunRecord[];
  readonly #file: StoredFile<Snapshots>;
  /** The headings that were taken, or have been reported as unused. */
  readonly #accountedFor = new Set<string>();
  #stored: Snapshots | undefined;
  #written = 0;

  constructor(path: string, runs: () => readonly RunRecord[]) {
    this.runs = runs;
    this.#file = new StoredFile(path, snapshotFormat);
  }

  get name(): string {
    return basename(this.#file.path);
  }

  /** Throws if the file is damaged. */
  get stored(): Snapshots {
    return (this.#stored ??= this.#file.read());
  }

  get keys(): Key[] {
    return [...this.stored.keys()].map((heading) => keyOf(heading)!);
  }

  wasTaken(heading: string): boolean {
    return this.#accountedFor.has(heading);
  }

  /** Notes that these are in use, and writes those that have a text. */
  save(taken: readonly { heading: string; toWrite: string | undefined }[]): void {
    for (const { heading } of taken) this.#accountedFor.add(heading);
    const changes = taken.flatMap(({ heading, toWrite }) =>
      toWrite === undefined ? [] : [[heading, toWrite] as const],
    );
    if (changes.length === 0) return;
    this.#update((snapshots) => new Map([...snapshots, ...changes]));
    this.#written += changes.length;
  }

  /** Drops the snapshots that nothing uses, or else names them. Returns what there is to tell the user. */
  finish(ending: FileEnding, isUpdating: boolean): Notice[] {
    const written = this.#written > 0 ? [done(`Wrote ${counted(this.#written)} to ${this.name}.`)] : [];
    this.#written = 0;
    const others = [...this.stored.keys()].filter((heading) => !this.#accountedFor.has(heading));
    const unused = unusedAmong(others, this.runs(), ending);
    if (unused.length === 0) return written;
    for (const heading of unused) this.#accountedFor.add(heading);
    if (isUpdating) {
      const dropped = new Set(unused);
      this.#update((snapshots) => new Map([...snapshots].filter(([heading]) => !dropped.has(heading))));
      return [...written, done(`Dropped ${counted(unused.length, 'unused ')} from ${this.name}.`)];
    }
    const listed = `${unused.slice(0, MOST_LISTED).join(', ')}${unused.length > MOST_LISTED ? ', …' : '.'}`;
    const advice = `To drop ${unused.length === 1 ? 'it' : 'them'}, run with ${updateAdvice('snapshots')}.`;
    const text = `${this.name} has ${counted(unused.length, 'unused ')}: ${listed} ${advice}`;
    return [...written, { text, isWarning: true }];
  }

  #update(change: (snapshots: Snapshots) => Snapshots): void {
    this.#file.update(change);
    this.#stored = undefined;
  }
}
