// tap-parser takes a `{` at the end of any test point for the start of a buffered subtest, and drops it from the name.

/** Follows a brace that is only text, to keep it from the end of its line. */
const GUARD = '\ue000';

export const unguarded = (text: string): string => text.replace(/\{\ue000$/gm, '{');

/** Holds lines back until it is known whether a `}` closes such a point. */
export class BraceGuard {
  readonly #take: (line: string) => void;
  #held: string[] = [];
  /** The points in `#held` that may yet be closed, outermost first. */
  readonly #open: { index: number; indent: number }[] = [];

  constructor(take: (line: string) => void) {
    this.#take = take;
  }

  add(line: string, inYaml: boolean): void {
    const [, indent, mark] = (!inYaml && /^( *)((?:not )?ok\b|\d+\.\.\d|\}$)/.exec(line)) || [];
    if (indent !== undefined) {
      this.#guardFrom(mark === '}' ? indent.length + 1 : indent.length);
      if (mark === '}' && this.#open.at(-1)?.indent === indent.length) this.#open.pop();
      if (mark!.endsWith('ok') && line.trimEnd().endsWith('{'))
        this.#open.push({ index: this.#held.length, indent: indent.length });
    }
    this.#held.push(line);
    if (this.#open.length === 0) this.flush();
  }

  flush(): void {
    this.#guardFrom(0);
    const lines = this.#held;
    this.#held = [];
    for (const line of lines) this.#take(line);
  }

  #guardFrom(indent: number): void {
    while ((this.#open.at(-1)?.indent ?? -1) >= indent) {
      const { index } = this.#open.pop()!;
      this.#held[index] = this.#held[index]!.trimEnd() + GUARD;
    }
  }
}
