import { resolve } from 'node:path';
import { MODULE } from '../../discovery/discovery.js';
import { Changes } from '../../history/changes.js';
import type { Batch } from './file-watcher.js';

interface LastRun {
  inputs: Set<string>;
  /** Whether it may depend on more than that. */
  incomplete: boolean;
  failed: boolean;
}

/** What each test file depended on when it last ran, and whether it failed. */
export class LastRuns {
  readonly #byFile = new Map<string, LastRun>();
  /** Those that were to run, and that --bail kept from it. */
  readonly #overdue = new Set<string>();

  get inputs(): Set<string> {
    return new Set([...this.#byFile.values()].flatMap(({ inputs }) => [...inputs]));
  }

  expect(file: string): void {
    this.#overdue.add(file);
  }

  /** A run that failed may have stopped early, so what the file depended on before still counts. */
  note(file: string, inputs: readonly string[] | undefined, failed: boolean): void {
    const before = failed || !inputs ? (this.#byFile.get(file)?.inputs ?? []) : [];
    this.#overdue.delete(file);
    this.#byFile.set(file, {
      inputs: new Set([resolve(file), ...before, ...(inputs ?? [])]),
      incomplete: !inputs,
      failed,
    });
  }

  failed(file: string): boolean {
    return this.#byFile.get(file)?.failed ?? false;
  }

  /** Makes the test of whether a file should run again. */
  affectedBy({ paths, addedOrRemoved, edited }: Batch): (file: string) => boolean {
    const changes = new Changes(paths, addedOrRemoved);
    // An import that found nothing is not always among the inputs.
    const newModule = addedOrRemoved.some((path) => MODULE.test(path));
    return (file) => {
      const last = this.#byFile.get(file);
      if (!last || this.#overdue.has(file)) return edited;
      return (
        (last.incomplete && edited) ||
        (last.failed && newModule) ||
        [...last.inputs].some((input) => changes.reach(input))
      );
    };
  }
}
