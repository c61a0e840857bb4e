/** In characters: once a command has kept this much, each further block keeps only `SHORT`. */
const MOST_IN_ALL = 20_000_000;
const SHORT = 2000;

export function cut(text: string, most: number): string {
  // A copy, since a slice would keep the whole text alive.
  return `${Buffer.from(text.slice(0, most)).toString()}\n… [output cut after ${most} characters]\n`;
}

/** Bounds the memory that the output of all files takes. Failures have a share of their own, which passes cannot use up. */
export class OutputBudget {
  readonly #used = { passed: 0, failed: 0 };

  keep(output: string, ok: boolean): string {
    const total = (this.#used[ok ? 'passed' : 'failed'] += output.length);
    return total > MOST_IN_ALL && output.length > SHORT ? cut(output, SHORT) : output;
  }
}
