import type { BlockResult, Diagnostic, Outcome } from '../../events/results.js';
import { bounded } from '../../failures/failure.js';
import { difference } from '../../failures/lazy-difference.js';
import type { DiffOptions } from '../../values/options.js';
import { updateAdvice } from '../updates.js';
import type { SnapshotFile } from './file.js';
import { headingOf, type Key } from './format.js';
import type { RunRecord, SnapshotPlace } from './interface.js';

export interface SnapshotMode {
  isUpdating: boolean;
  isCi: boolean;
}

interface Taken {
  heading: string;
  toWrite: string | undefined;
  place: SnapshotPlace;
}

/** What one attempt at a block, or the hooks of a run, have taken, by the names that lead to them. */
interface Attempt {
  outcome: Outcome;
  taken: Map<string, Taken[]>;
}

/** The snapshots of one run. Nothing is written until it ends, and then only what the last attempts took. */
export class SnapshotSet {
  readonly #file: SnapshotFile;
  readonly #mode: SnapshotMode;
  readonly #identity: Pick<Key, 'kind' | 'description' | 'occurrence'>;
  /** A `capture` with the description of a run is held to that run's snapshots. */
  readonly #isBorrowed: boolean = false;
  readonly #attempts = new Map<string, Attempt>();

  constructor(file: SnapshotFile, run: RunRecord, mode: SnapshotMode) {
    this.#file = file;
    this.#mode = mode;
    const description = run.description()!;
    const runs = file.runs();
    const index = runs.indexOf(run);
    const earlier = (index < 0 ? runs : runs.slice(0, index)).map((each) => each.description());
    const isStored = (occurrence: number): boolean =>
      file.keys.some(
        (key) => key.kind === 'run' && key.description === description && key.occurrence >= occurrence,
      );
    if (index < 0) {
      this.#isBorrowed = earlier.includes(description) || isStored(1);
      this.#identity = { kind: this.#isBorrowed ? 'run' : 'capture', description, occurrence: 1 };
      return;
    }
    const occurrence = earlier.filter((each) => each === description).length + 1;
    if (earlier.includes(undefined) && isStored(occurrence + 1)) {
      throw new Error(
        `${file.name} has snapshots of several runs that are described as "${description}", and with an earlier run left out, it is not known which this is. Give each run a description of its own.`,
      );
    }
    this.#identity = { kind: 'run', description, occurrence };
  }

  /** Gives what is wrong, or else whether the text is to be written. */
  take(text: string, place: SnapshotPlace, diff: DiffOptions | undefined): Diagnostic | 'same' | 'new' {
    const siblings = this.#siblingsOf(place);
    const path = [...place.owner, ...place.names];
    const heading = headingOf({ ...this.#identity, hook: place.hook, path, number: siblings.length + 1 });
    const stored = this.#file.stored.get(heading);
    const refusal = stored === text ? undefined : this.#whyNotWritten(heading, stored === undefined, place);
    siblings.push({ heading, toWrite: stored === text || refusal ? undefined : text, place });
    if (!refusal) return stored === text ? 'same' : 'new';
    if (stored === undefined)
      return { message: `${this.#file.name} has no snapshot ${heading}.\n${refusal}`, actual: bounded(text) };
    return {
      message: `The value differs from the snapshot ${heading} in ${this.#file.name}.\n${refusal}`,
      expected: bounded(stored),
      actual: bounded(text),
      diff: difference(`${text}\n`, `${stored}\n`, diff).diff,
    };
  }

  save(blocks: readonly BlockResult[]): void {
    const retried = new Set(blocks.flatMap(({ attempts = [] }) => attempts));
    const attempts = [...this.#attempts.values()].filter(({ outcome }) => !retried.has(outcome));
    const taken = attempts.flatMap((attempt) => [...attempt.taken.values()].flat());
    const kept = taken.filter(({ place }) => !place.isDiscarded());
    this.#file.save(kept.map((each) => (each.place.isPremature() ? { ...each, toWrite: undefined } : each)));
  }

  /** Those that this attempt has taken under the same names. */
  #siblingsOf({ hook, owner, names, outcome }: SnapshotPlace): Taken[] {
    // The names of a hook's nests and of its subtests stand in one list, so they are counted together.
    const [id, label] = hook ? [hook, [...owner, ...names]] : [JSON.stringify(owner), names];
    let attempt = this.#attempts.get(id);
    if (!attempt || (!hook && attempt.outcome !== outcome))
      this.#attempts.set(id, (attempt = { outcome, taken: new Map() }));
    const siblings =
      attempt.taken.get(JSON.stringify(label))?.filter(({ place }) => !place.isDiscarded()) ?? [];
    attempt.taken.set(JSON.stringify(label), siblings);
    return siblings;
  }

  #whyNotWritten(heading: string, isMissing: boolean, { isTodo }: SnapshotPlace): string | undefined {
    const { isUpdating, isCi } = this.#mode;
    if (this.#isBorrowed)
      return 'capture() compares with the snapshots of the run that has its description, and never writes them.';
    if (isMissing) {
      if (isUpdating || !isCi) return undefined;
      return 'CI is set, so none is written. Run the test without CI, and commit the file.';
    }
    if (isTodo)
      return 'The snapshots of a block that may be a known failure are not updated. To replace this one, delete it.';
    if (this.#identity.kind === 'capture' && this.#file.wasTaken(heading))
      return 'The first capture() with this description sets the snapshot, and later ones are compared with it.';
    return isUpdating ? undefined : `If the change is right, run with ${updateAdvice('snapshots')}.`;
  }
}
