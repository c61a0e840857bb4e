import { SourceMap, type SourceMapping, type SourceMapPayload } from 'node:module';
import { isAbsolute } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { recorder } from '../coverage/recording/index.js';
import { compile, lastCompiled, type Compiled } from './compile.js';
import { isCompiled } from './compiled-files.js';
import { moduleColumn } from './positions.js';
import type { Way } from './resolution.js';
import { shippedPlace } from './shipped-maps.js';

/** Debuggers, coverage and --enable-source-maps read maps from the code. Otherwise a map is parsed only on need. */
export function needsInlineMaps(): boolean {
  const flags = `${process.execArgv.join(' ')} ${process.env['NODE_OPTIONS']}`;
  return Boolean(process.env['NODE_V8_COVERAGE']) || /--(inspect|enable-source-maps)/.test(flags);
}

export function withInlineMap({ code, map }: Compiled, file: string): string {
  const located = JSON.stringify({ ...(JSON.parse(map) as object), sources: [pathToFileURL(file).href] });
  return `${code}//# sourceMappingURL=data:application/json;base64,${Buffer.from(located).toString('base64')}\n`;
}

const maps = new WeakMap<Compiled, SourceMap>();
let isCompiling = false;

/** What ran for a file. Hooks on another thread may have compiled it, and then it is in the cache. */
function compiledOf(file: string, way: Way): Compiled | undefined {
  const known = lastCompiled(file, way);
  // Compiling may itself format a stack.
  if (known || isCompiling) return known;
  isCompiling = true;
  try {
    return isCompiled(file) ? compile(file, way) : undefined;
  } catch {
    // The file has gone or changed. Its frames stay as they are.
    return undefined;
  } finally {
    isCompiling = false;
  }
}

/** Where a line and column of the code that was run for a file or URL are in its source. */
export function sourcePlace(name: string, line: number, column: number): string {
  const imported = name.startsWith('file:');
  const file = imported ? fileURLToPath(name) : name;
  const unmapped = `${file}:${line}:${column}`;
  if (!isAbsolute(file)) return unmapped;
  const compiled = compiledOf(file, imported ? 'import' : 'require');
  if (!compiled) return shippedPlace(file, line, column) ?? unmapped;
  if (!maps.has(compiled)) maps.set(compiled, new SourceMap(JSON.parse(compiled.map) as SourceMapPayload));
  const entry: Partial<SourceMapping> = maps.get(compiled)!.findEntry(line - 1, column - 1);
  return entry.originalLine === undefined
    ? unmapped
    : `${file}:${entry.originalLine + 1}:${entry.originalColumn! + 1}`;
}

function describe(site: NodeJS.CallSite): string {
  const text = String(site);
  const [name, line, column] = [site.getFileName(), site.getLineNumber(), site.getColumnNumber()];
  if (!name || !line || !column || name.startsWith('node:')) return text;
  const inModule = moduleColumn(name, line, column);
  return text.replace(`${name}:${line}:${column}`, () =>
    sourcePlace(name, line, recorder?.plainColumn(name, line, inModule) ?? inModule),
  );
}

/** Makes stack traces point at the TypeScript source. */
export function mapStackTraces(): void {
  const { prepareStackTrace: usual } = Error;
  Error.prepareStackTrace = (error, sites): string => {
    // Node's own function knows to put an error's code in the heading.
    const heading: unknown = usual ? usual(error, []) : Error.prototype.toString.call(error);
    return [heading, ...sites.map(describe)].join('\n    at ');
  };
}
