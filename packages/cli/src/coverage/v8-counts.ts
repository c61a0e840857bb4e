// Reads the counts that the processes have written, in the format of NODE_V8_COVERAGE.
import { readdirSync, readFileSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isProjectFile } from '../loader/files.js';
import type { ClassPart } from './structure.js';

/** Node's record of a script that came with a source map. */
export interface CachedMap {
  data?: object | null;
  lineLengths?: number[];
}

/** One text that was run for a file, in any number of processes and under any number of URLs. */
export interface CountedScript {
  file: string;
  length: number;
  /** Each holds the counts between two moments in one process. */
  takes: Profiler.FunctionCoverage[][];
  cachedMap: CachedMap | undefined;
}

interface Written {
  result: Profiler.ScriptCoverage[];
  'source-map-cache'?: Record<string, CachedMap>;
}

function projectFileOf(url: string): string | undefined {
  try {
    const file = fileURLToPath(url);
    return isProjectFile(file) ? file : undefined;
  } catch {
    return undefined;
  }
}

function read(path: string): Written {
  try {
    return JSON.parse(readFileSync(path, 'utf8')) as Written;
  } catch (error) {
    // Its process was killed as it wrote.
    if (error instanceof SyntaxError) return { result: [] };
    throw error;
  }
}

export function readScripts(folder: string): CountedScript[] {
  const inProcess = new Map<string, CountedScript>();
  for (const name of readdirSync(folder)) {
    const [, pid, thread] = /^coverage-(\d+)-\d+-(\d+)\.json$/.exec(name) ?? [];
    if (!pid) continue;
    const { result, 'source-map-cache': maps } = read(join(folder, name));
    for (const { url, scriptId, functions } of result) {
      const file = url.startsWith('file:') ? projectFileOf(url) : undefined;
      if (file === undefined) continue;
      const key = `${pid} ${thread} ${scriptId} ${url}`;
      const script = inProcess.get(key) ?? { file, length: 0, takes: [], cachedMap: undefined };
      inProcess.set(key, script);
      script.takes.push(functions);
      // Only the take in which it was first run has the range of the whole script.
      script.length = Math.max(script.length, functions[0]?.ranges[0]?.endOffset ?? 0);
      script.cachedMap ??= maps?.[url];
    }
  }
  const byText = new Map<string, CountedScript>();
  for (const script of inProcess.values()) {
    const key = `${script.length} ${script.file}`;
    if (byText.has(key)) byText.get(key)!.takes.push(...script.takes);
    else byText.set(key, script);
  }
  return [...byText.values()];
}

export interface Place {
  offset: number;
  classPart: ClassPart | undefined;
}

/** The index of the first item that is not `before`. */
export function firstFrom<T>(items: readonly T[], before: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (before(items[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How often each place was passed. */
export function countsAt({ takes, length }: CountedScript, places: readonly Place[]): Map<Place, number> {
  const sorted = places.toSorted((a, b) => a.offset - b.offset);
  const indexOf = (offset: number): number => firstFrom(sorted, (place) => place.offset < offset);
  const totals = new Float64Array(sorted.length);
  for (const functions of takes) {
    const counts = new Float64Array(sorted.length);
    // V8 lists outer ranges before inner ones, so the last to be filled in is the innermost.
    for (const { functionName, ranges } of functions) {
      const fields = /^<(instance|static)_\w*initializer>$/.exec(functionName)?.[1];
      for (const [i, { startOffset, endOffset, count }] of ranges.entries()) {
        // Where a function starts, it is only being created.
        const isInner = i === 0 && (startOffset > 0 || endOffset < length);
        const [from, to] = [indexOf(startOffset + Number(isInner)), indexOf(endOffset)];
        if (!fields) counts.fill(count, from, to);
        // V8 takes the methods for the initializer's own, and leaves out those that did not run if it did not.
        else
          for (let at = from; at < to; at++)
            if (sorted[at]!.classPart === fields) counts[at] = count;
            else if (sorted[at]!.classPart === undefined) counts[at] = 0;
      }
    }
    for (const [at, count] of counts.entries()) totals[at]! += count;
  }
  return new Map(sorted.map((place, at) => [place, totals[at]!]));
}
