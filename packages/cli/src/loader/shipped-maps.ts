// The source maps that installed packages ship. One is read only when a stack trace passes through its file.
import fs from 'node:fs';
import { SourceMap, type SourceMapping, type SourceMapPayload } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { projectFolder, installedPackageOf, isFile, isInside, isProjectFile, readText } from './files.js';

// Taken before a test can replace it.
const { readdirSync } = fs;

interface ShippedMap {
  payload: SourceMapPayload;
  /** The file of each of the map's sources. */
  files: (string | undefined)[];
}

const COMMENT = '//# sourceMappingURL=';

function readMap(file: string): ShippedMap | undefined {
  try {
    const code = readText(file);
    const at = code.lastIndexOf(COMMENT);
    const address = at < 0 ? undefined : /^(\S+)\s*$/.exec(code.slice(at + COMMENT.length))?.[1];
    if (address === undefined) return undefined;
    const inline = /^data:[^,]*;base64,(.*)/.exec(address)?.[1];
    const base = inline ? pathToFileURL(file) : new URL(address, pathToFileURL(file));
    const text = inline ? Buffer.from(inline, 'base64').toString() : readText(fileURLToPath(base));
    const payload = JSON.parse(text) as SourceMapPayload;
    const root = payload.sourceRoot ? payload.sourceRoot.replace(/\/?$/, '/') : '';
    const files = payload.sources.map((source) => {
      const url = new URL(root + source, base);
      return url.protocol === 'file:' ? fileURLToPath(url) : undefined;
    });
    return { payload, files };
  } catch {
    // A map that is missing or damaged leaves the frames as they are.
    return undefined;
  }
}

const builtFiles = new Map<string, string>();

/** The file that really ran, for a source that a stack trace has named. */
export const builtFileOf = (source: string): string => builtFiles.get(source) ?? source;

type Lookup = (line: number, column: number) => string | undefined;

function lookupFor(file: string): Lookup | undefined {
  const { payload, files = [] } = readMap(file) ?? {};
  if (!payload) return undefined;
  const folder = installedPackageOf(file);
  // A place is of use only if its text can be shown.
  const canShow = (source: string, index: number): boolean =>
    isFile(source) ||
    (folder !== undefined && isInside(folder, source) && Boolean(payload.sourcesContent?.[index]));
  const sources = files.map((source, index) =>
    source !== undefined && canShow(source, index) ? source : '',
  );
  if (!sources.some(Boolean)) return undefined;
  const map = new SourceMap({ ...payload, sources, sourcesContent: [] });
  return (line, column) => {
    const entry: Partial<SourceMapping> = map.findEntry(line - 1, column - 1);
    if (!entry.originalSource || entry.generatedLine !== line - 1) return undefined;
    builtFiles.set(entry.originalSource, file);
    return `${entry.originalSource}:${entry.originalLine! + 1}:${entry.originalColumn! + 1}`;
  };
}

const lookups = new Map<string, Lookup | undefined>();

/** Where a place in a package's JavaScript is in its source. A package that is linked from elsewhere counts too. */
export function shippedPlace(file: string, line: number, column: number): string | undefined {
  if (dirname(file) === __dirname || (isProjectFile(file) && isInside(projectFolder, file))) return undefined;
  if (!lookups.has(file)) {
    // Reading may itself format a stack.
    lookups.set(file, undefined);
    try {
      lookups.set(file, lookupFor(file));
    } catch {
      // Its mappings are damaged.
    }
  }
  return lookups.get(file)?.(line, column);
}

function* scriptsIn(folder: string): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory() && entry.name !== 'node_modules') yield* scriptsIn(join(folder, entry.name));
    else if (entry.isFile() && /\.[cm]?js$/.test(entry.name)) yield join(folder, entry.name);
  }
}

/** The text of a source file that an installed package has only inside a source map. */
export function embeddedSource(file: string): string | undefined {
  const folder = installedPackageOf(file);
  try {
    for (const script of folder === undefined ? [] : scriptsIn(folder)) {
      const map = readMap(script);
      const text: unknown = map?.payload.sourcesContent?.[map.files.indexOf(file)];
      if (typeof text === 'string') return text;
    }
  } catch {
    // The package has gone since the report was saved.
  }
  return undefined;
}
