import type { Layer } from 'rolecall/engine';
import { callersOf, isUnprompted } from './callers.js';

/** Dependencies and preloaded modules stay loaded in a warm worker. This notices where that would lose a test. */
export class Lasting {
  /** Once set, a later file would not run the same blocks here as in a new process. */
  spoilt = false;
  readonly #lasts = new WeakMap<Layer, boolean>();

  /** A dependency that calls `runMe` on import would not do so for a second file. */
  noteRun(): void {
    this.spoilt ||= isUnprompted(callersOf(this.noteRun));
  }

  /** A `.skip` or a hook that one file puts on a lasting role would hold for the next file too. */
  noteClass(layer: Layer, inFile: boolean): void {
    const lasts = this.#lasts.get(layer);
    if (lasts === false || this.spoilt) return;
    const unprompted = !inFile || isUnprompted(callersOf(this.noteClass));
    if (lasts === undefined) this.#lasts.set(layer, unprompted);
    else this.spoilt = !unprompted;
  }
}
