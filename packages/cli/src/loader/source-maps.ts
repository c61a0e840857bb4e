import { SourceMap, type SourceMapping, type SourceMapPayload } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compile, type Compiled } from './compile.js';
import { COMPILED } from './files.js';
import { moduleColumn } from './positions.js';

/** Debuggers, coverage and --enable-source-maps read maps from the code. Otherwise a map is parsed only on need. */
export function needsInlineMaps(): boolean {
  const flags = `${process.execArgv.join(' ')} ${process.env['NODE_OPTIONS']}`;
  return Boolean(process.env['NODE_V8_COVERAGE']) || /--(inspect|enable-source-maps)/.test(flags);
}

export function withInlineMap({ code, map }: Compiled, file: string): string {
  const located = JSON.stringify({ ...(JSON.parse(map) as object), sources: [pathToFileURL(file).href] });
  return `${code}//# sourceMappingURL=data:application/json;base64,${Buffer.from(located).toString('base64')}\n`;
}

const maps = new Map<string, SourceMap | undefined>();

function mapOf(file: string, by: 'import' | 'require'): SourceMap | undefined {
  const key = `${by} ${file}`;
  if (!maps.has(key)) {
    // Compiling may itself format a stack.
    maps.set(key, undefined);
    try {
      maps.set(key, new SourceMap(JSON.parse(compile(file, by).map) as SourceMapPayload));
    } catch {
      // The file has gone or changed. Its frames stay as they are.
    }
  }
  return maps.get(key);
}

/** Where a line and column of the code that was run for a file or URL are in its source. */
export function sourcePlace(name: string, line: number, column: number): string {
  const imported = name.startsWith('file:');
  const file = imported ? fileURLToPath(name) : name;
  const entry: Partial<SourceMapping> | undefined = COMPILED.test(file)
    ? mapOf(file, imported ? 'import' : 'require')?.findEntry(line - 1, column - 1)
    : undefined;
  return entry?.originalLine === undefined
    ? `${file}:${line}:${column}`
    : `${file}:${entry.originalLine + 1}:${entry.originalColumn! + 1}`;
}

function describe(site: NodeJS.CallSite): string {
  const text = String(site);
  const [name, line, column] = [site.getFileName(), site.getLineNumber(), site.getColumnNumber()];
  if (!name || !line || !column || name.startsWith('node:')) return text;
  return text.replace(`${name}:${line}:${column}`, () =>
    sourcePlace(name, line, moduleColumn(name, line, column)),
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
