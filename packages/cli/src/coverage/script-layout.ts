// Leads from a place in a source file to its offset in a script that V8 counted. On the way the source may have been
// compiled, given probes, and made into a function.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isFile, readText } from '../loader/files.js';
import type { Shift } from '../loader/positions.js';
import { ELSE_BODY } from './recording/probes.js';
import type { CodeRecord, FunctionRecord, Records } from './recording/records.js';
import { mappedSources, sourceMapOf, type Locate } from './source-map.js';
import { firstFrom, type CountedScript } from './v8-counts.js';

export interface ScriptLayout {
  /** The files that the code was compiled from. */
  sources: Map<string, Locate>;
  /** For the script's own file, if the code is its text. */
  own: Locate | undefined;
  /** Turns an offset in the code into one in the script. */
  inScript(offset: number): number;
  /** The offset in the script of the probe that is the `else` of the `if` that starts here in the code. */
  elseOf(offset: number): number | undefined;
}

/** Each shift's `from` is an offset in the text before it was shifted. */
function shifter(shifts: readonly Shift[]): (offset: number) => number {
  return (offset) => offset + (shifts[firstFrom(shifts, ({ from }) => from <= offset) - 1]?.by ?? 0);
}

function offsetsOf(
  { code, probes }: Pick<CodeRecord, 'code' | 'probes'>,
  { head, shifts }: Pick<FunctionRecord, 'head' | 'shifts'> = { head: 0, shifts: [] },
): Pick<ScriptLayout, 'inScript' | 'elseOf'> {
  const inFunction = shifter(shifts.map(({ from, by }) => ({ from: from - by, by })));
  const elses = new Map<number | undefined, number>();
  let by = 0;
  const probed = shifter(
    probes.map(({ at, text, elseOf }) => {
      by += text.length;
      if (elseOf !== undefined) elses.set(elseOf, head + inFunction(at + by - ELSE_BODY));
      return { from: at, by };
    }),
  );
  return {
    inScript: (offset) => head + inFunction(probed(offset)),
    // A map may have no entry for the `if` of an `else if`, and so lead to its condition.
    elseOf: (offset) =>
      elses.get(/^if\b/.test(code.slice(offset, offset + 3)) ? offset : code.lastIndexOf('if', offset - 1)),
  };
}

/** The text of a script that Node ran as it found it, or with its types blanked and its URL added. */
function unrecordedCode(file: string, length: number): string | undefined {
  const text = readText(file);
  if (length === text.length) return text;
  const withMark = readFileSync(file, 'utf8');
  if (length === withMark.length) return withMark;
  const added = [file, pathToFileURL(file).href].map((name) => `\n\n//# sourceURL=${name}`.length);
  return /\.[cm]?ts$/.test(file) && added.includes(length - text.length) ? text : undefined;
}

/** Nothing if it is not known what text ran under the file's name. */
export function layoutOf(
  { file, length, cachedMap }: CountedScript,
  records: Records,
): ScriptLayout | undefined {
  if (!isFile(file)) return undefined;
  const all = records.of(file);
  const wrapper = all.filter((each) => each.type === 'function').find((each) => each.length === length);
  const codeLength = wrapper?.bodyLength ?? length;
  const record = all.filter((each) => each.type === 'code').find((each) => each.length === codeLength);
  const code = record?.code ?? unrecordedCode(file, codeLength);
  const offsets = offsetsOf(record ?? { code: '', probes: [] }, wrapper);
  if (code !== undefined) {
    const map = sourceMapOf(file, code);
    const mark = code.startsWith('\uFEFF') ? 1 : 0;
    const sources = map ? mappedSources(map, code) : new Map<string, Locate>();
    const isOwn = !sources.has(file) && code.startsWith(readText(file), mark);
    return { ...offsets, sources, own: isOwn ? (start) => start + mark : undefined };
  }
  // Another compiler made it, in a process that has none of ours.
  if (!cachedMap?.data || !cachedMap.lineLengths) return undefined;
  const outline = cachedMap.lineLengths.map((each) => '_'.repeat(each)).join('\n');
  const sources = mappedSources({ map: cachedMap.data, folder: dirname(file) }, outline);
  return { ...offsets, sources, own: undefined };
}
