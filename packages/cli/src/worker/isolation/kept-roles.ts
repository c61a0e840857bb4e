import type { Layer } from 'rolecall/engine/worker';
import type { Replacement } from './change.js';

/** Notices where a kept module would make a later file run other blocks than it would in a new process. */
export class KeptRoles {
  /** The module that was being evaluated when each class was made. */
  readonly #declaredIn = new WeakMap<Layer, string | undefined>();
  /** Those of earlier files, and of preloaded modules. Only a kept module can still have them. */
  readonly #earlier = new WeakSet<Layer>();
  #declared: Layer[] = [];
  /** For each class that this file added to, the modules that did so. */
  readonly #amendedBy = new Map<Layer, Set<string | undefined>>();
  readonly #runBy = new Set<string | undefined>();

  /** Told when a class is made, and again at each registration on it. */
  noteClass(layer: Layer, module: string | undefined): void {
    if (!this.#declaredIn.has(layer)) {
      this.#declaredIn.set(layer, module);
      this.#declared.push(layer);
    } else if (this.#earlier.has(layer) || module !== this.#declaredIn.get(layer)) {
      this.#amendedBy.set(layer, (this.#amendedBy.get(layer) ?? new Set<string | undefined>()).add(module));
    }
  }

  noteRun(module: string | undefined): void {
    this.#runBy.add(module);
  }

  endFile(isKept: (file: string) => boolean): Replacement | undefined {
    const isKeptModule = (module: string | undefined): boolean => module !== undefined && isKept(module);
    const amended = [...this.#amendedBy].find(
      ([layer, modules]) =>
        (this.#earlier.has(layer) || isKeptModule(this.#declaredIn.get(layer))) &&
        ![...modules].every(isKeptModule),
    )?.[0];
    const runs = [...this.#runBy].some(isKeptModule);
    for (const layer of this.#declared) this.#earlier.add(layer);
    this.#declared = [];
    this.#amendedBy.clear();
    this.#runBy.clear();
    if (amended)
      return {
        reason: `it added to "${amended.role.name}", which a kept module declares`,
        remedy: 'Put the mark, hook or block on a suite that composes that role.',
      };
    return runs
      ? { reason: 'a kept module calls runMe() as it loads', remedy: 'Call runMe() from the test file.' }
      : undefined;
  }
}
