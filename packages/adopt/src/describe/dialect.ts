import type { Runner } from './types.js';

/** Which runners a suite can have been written for. Each use of an API that only some have rules out the others. */
export class Dialect {
  #possible: readonly Runner[];

  constructor(runner: Runner | undefined) {
    this.#possible = runner ? [runner] : ['mocha', 'jest', 'vitest'];
  }

  /** A use that contradicts what is known changes nothing. */
  narrow(...runners: Runner[]): void {
    const left = this.#possible.filter((runner) => runners.includes(runner));
    if (left.length > 0) this.#possible = left;
  }

  mayBe(runner: Runner): boolean {
    return this.#possible.includes(runner);
  }

  is(runner: Runner): boolean {
    return this.#possible.length === 1 && this.mayBe(runner);
  }
}
