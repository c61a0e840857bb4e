// Where an ES module is run as a function, V8 counts positions in the function's text. These lead back to the
// module's own text, which is what Node's loader would have run, and what its source map describes.

/** From this offset of the function's body on, text stands `by` characters later than in the module. */
export interface Shift {
  from: number;
  by: number;
}

export interface FunctionText {
  /** Of the whole script. */
  length: number;
  /** The length of what stands before the body. */
  head: number;
  /** The module's own text. */
  code: string;
  shifts: readonly Shift[];
}

const texts = new Map<string, FunctionText>();

export function noteShifts(url: string, text: FunctionText): void {
  if (text.shifts.length > 0) texts.set(url, text);
  else texts.delete(url);
}

/** The column, counted from 1, that a stack frame would have under Node's loader. */
export function moduleColumn(url: string, line: number, column: number): number {
  const text = texts.get(url);
  if (!text) return column;
  const breaks = /\r\n?|[\n\u2028\u2029]/g;
  for (let n = 1; n < line; n++) breaks.exec(text.code);
  const start = breaks.lastIndex;
  const before = text.shifts.findLast(({ from, by }) => from - by <= start)?.by ?? 0;
  return inModule(text, start + before + column - 1) - start + 1;
}

function inModule({ code, shifts }: FunctionText, offset: number): number {
  const moved = offset - (shifts.findLast(({ from }) => from <= offset)?.by ?? 0);
  return Math.min(Math.max(moved, 0), code.length);
}
