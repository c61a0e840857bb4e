import { Damage } from './stored-file.js';

const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/y;
const NUMBER = /\d+(?:\.\d+)?/y;

/** Reads JSON whose shape is known. Unlike JSON.parse, it gives the line of each fault and refuses a repeated key. */
export class JsonReader {
  readonly #text: string;
  #at = 0;
  #line = 1;

  constructor(text: string) {
    this.#text = text;
  }

  /** Calls `member` for each key, to read its value. */
  object(what: string, member: (key: string, line: number) => void): void {
    if (!this.#accept('{')) this.#expected(`${what}, in { }`);
    if (this.#accept('}')) return;
    const lines = new Map<string, number>();
    for (;;) {
      const key = this.string('a name');
      const line = this.#line;
      if (lines.has(key))
        throw new Damage(line, `${JSON.stringify(key)} is also on line ${lines.get(key)}. Keep one of them.`);
      lines.set(key, line);
      if (!this.#accept(':')) this.#expected('a colon');
      member(key, line);
      if (this.#accept('}')) return;
      if (!this.#accept(',')) this.#expected('a comma or }');
      const comma = this.#line;
      if (this.#accept('}')) throw new Damage(comma, 'JSON allows no comma after the last entry. Remove it.');
    }
  }

  string(what: string): string {
    const literal = this.#match(STRING) ?? this.#expected(`${what} in double quotes`);
    try {
      return JSON.parse(literal) as string;
    } catch {
      throw new Damage(this.#line, 'In a JSON string, write a backslash as \\\\ and a tab as \\t.');
    }
  }

  number(what: string): number {
    return Number(this.#match(NUMBER) ?? this.#expected(what));
  }

  end(): void {
    this.#skipSpace();
    if (this.#at < this.#text.length) this.#expected('the end of the file');
  }

  #skipSpace(): void {
    for (let next; (next = this.#text[this.#at]) === ' ' || next === '\t' || next === '\n'; this.#at++)
      if (next === '\n') this.#line++;
  }

  #accept(mark: string): boolean {
    this.#skipSpace();
    if (this.#text[this.#at] !== mark) return false;
    this.#at++;
    return true;
  }

  #match(pattern: RegExp): string | undefined {
    this.#skipSpace();
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text)?.[0];
    this.#at += found?.length ?? 0;
    return found;
  }

  #expected(what: string): never {
    const [rest] = this.#text.slice(this.#at, this.#at + 40).split('\n');
    throw new Damage(
      this.#line,
      `Expected ${what}, and found ${rest ? `\`${rest}\`` : 'the end of the file'}.`,
    );
  }
}
