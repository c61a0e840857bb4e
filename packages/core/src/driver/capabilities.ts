import type { Store } from '../fixtures/store.js';
import type { Condition, PlannedBlock, PlannedNest } from '../plan/plan.js';

/** The fixture that a capability stands for, past every nest that only gives it another name. */
function origin(
  name: string,
  nest: PlannedNest | undefined,
): { name: string; nest: PlannedNest | undefined } {
  const alias = nest?.plan.fixtures.get(name)?.binding?.alias;
  return alias === undefined ? { name, nest } : origin(alias, nest!.outer);
}

/** Which capabilities a run has, as far as it has found out. */
export class Capabilities {
  readonly #found = new Map<string, boolean>();

  /** One that held for any block is had. */
  note({ capability, nest: askedIn }: Condition, holds: boolean): void {
    if (capability === undefined) return;
    const { name, nest } = origin(capability, askedIn);
    const key = [...(nest?.names ?? []), name].join(' > ');
    this.#found.set(key, holds || Boolean(this.#found.get(key)));
  }

  /** Adds the suite's own that no block got to ask for, where that builds nothing. */
  noteUnasked(blocks: readonly PlannedBlock[], store: Store): void {
    for (const { conditions } of blocks) {
      for (const { capability, nest: askedIn } of conditions) {
        const { name, nest } = origin(capability ?? '', askedIn);
        if (capability === undefined || nest || this.#found.has(name)) continue;
        if (store.isGiven(name)) store.read(name);
        if (store.isReady(name)) this.#found.set(name, Boolean(store.peek(name)));
      }
    }
  }

  toRecord(): Record<string, boolean> | undefined {
    return this.#found.size > 0 ? Object.fromEntries(this.#found) : undefined;
  }
}
