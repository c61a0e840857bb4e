import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { decodedMappings, FlattenMap, type SectionedSourceMapInput } from '@jridgewell/trace-mapping';
import { isFile, isProjectFile, readText } from '../loader/files.js';
import { firstFrom } from './v8-counts.js';

/** Gives the offset in the code of the first thing that was made of the source from `start` to `end`. */
export type Locate = (start: number, end: number) => number | undefined;

export interface SourceMap {
  map: unknown;
  /** What its paths are relative to. */
  folder: string;
}

function lineStartsOf(text: string): number[] {
  return [0, ...[...text.matchAll(/\r\n?|[\n\u2028\u2029]/g)].map((match) => match.index + match[0].length)];
}

/** The map that the code holds or names, if it can be read. */
export function sourceMapOf(file: string, code: string): SourceMap | undefined {
  const url = [...code.matchAll(/\/\/[#@] sourceMappingURL=(\S+)[ \t]*$/gm)].at(-1)?.[1];
  if (url === undefined) return undefined;
  try {
    const [, base64, data] = /^data:.*?(;base64)?,(.*)/.exec(url) ?? [];
    const path = data === undefined ? fileURLToPath(new URL(url, pathToFileURL(file))) : file;
    const text =
      data === undefined ? readText(path) : base64 ? Buffer.from(data, 'base64') : decodeURIComponent(data);
    return { map: JSON.parse(text.toString()), folder: dirname(path) };
  } catch {
    return undefined;
  }
}

function locator(pairs: [source: number, code: number][]): Locate {
  pairs.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return (start, end) => {
    const [inSource = end, inCode] = pairs[firstFrom(pairs, ([offset]) => offset < start)] ?? [];
    return inSource < end ? inCode : undefined;
  };
}

/** The project's files that a map leads to, less those that it shows to have changed since. */
export function mappedSources({ map, folder }: SourceMap, code: string): Map<string, Locate> {
  const lineStarts = lineStartsOf(code);
  // esbuild maps a statement to the spaces before it, which V8 counts with what came earlier.
  const pastSpaces = (offset: number): number => {
    while (code[offset] === ' ') offset++;
    return offset;
  };
  const trace = new FlattenMap(map as SectionedSourceMapInput);
  const sources = trace.resolvedSources.map((name, i) => {
    const file = name.startsWith('file:') ? fileURLToPath(name) : resolve(folder, name);
    if (!isProjectFile(file) || !isFile(file)) return undefined;
    const text = readText(file);
    const isCurrent = (trace.sourcesContent?.[i]?.replace(/^\uFEFF/, '') ?? text) === text;
    return isCurrent ? { file, starts: lineStartsOf(text), pairs: [] as [number, number][] } : undefined;
  });
  for (const [line, segments] of decodedMappings(trace).entries()) {
    for (const [column, index, sourceLine, sourceColumn] of segments) {
      const source = index === undefined ? undefined : sources[index];
      const [from, to] = [source?.starts[sourceLine!], lineStarts[line]];
      if (from !== undefined && to !== undefined)
        source!.pairs.push([from + sourceColumn!, pastSpaces(to + column)]);
    }
  }
  return new Map(sources.flatMap((source) => (source ? [[source.file, locator(source.pairs)]] : [])));
}
