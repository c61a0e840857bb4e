import { dirname } from 'node:path';
import type { TransformFailure, TransformOptions } from 'esbuild';
import { cached } from './cache.js';
import { readText } from './files.js';
import { packageType, tsconfigFor } from './project.js';

/** Raise it when this file would compile the same input differently. */
const RECIPE = 2;

export interface Compiled {
  format: 'module' | 'commonjs';
  code: string;
  map: string;
  /** For CommonJS: the names that it exports, and the specifiers that it re-exports. */
  exported?: { exports: string[]; reexports: string[] };
}

/** `module` and `commonjs` are certain. The other two depend on what the file contains. */
export type Leaning = Compiled['format'] | 'probably-module' | 'probably-commonjs';

const EMIT_OPTIONS = [
  'experimentalDecorators',
  'useDefineForClassFields',
  'target',
  'verbatimModuleSyntax',
  'jsx',
  'jsxFactory',
  'jsxFragmentFactory',
  'jsxImportSource',
] as const;

/** In a package that is not `"type": "module"`, a file with imports may well use these too. */
const COMMONJS_NAMES: TransformOptions = {
  define: { __dirname: 'import.meta.dirname', __filename: 'import.meta.filename', require: '$require' },
  banner: "const $require = process.getBuiltinModule('module').createRequire(import.meta.url);",
};

let esbuildVersion: string | undefined;

/** A warm worker asks for the same modules once for each test file. */
const recent = new Map<string, { source: string; compiled: Compiled }>();

export function leaningOf(file: string): Leaning {
  if (file.endsWith('.cts')) return 'commonjs';
  if (file.endsWith('.mts') || packageType(dirname(file)) === 'module') return 'module';
  return /^(commonjs|node)/i.test(tsconfigFor(file)?.options.module ?? '')
    ? 'probably-commonjs'
    : 'probably-module';
}

function syntaxError(file: string, { errors: [first] }: TransformFailure): Error {
  const place = `${file}:${first!.location?.line ?? 1}:${(first!.location?.column ?? 0) + 1}`;
  return Object.assign(new SyntaxError(first!.text), {
    stack: `SyntaxError: ${first!.text}\n    at ${place}`,
  });
}

function transform(file: string, source: string, options: TransformOptions): { code: string; map: string } {
  const { transformSync } = require('esbuild') as typeof import('esbuild');
  try {
    const { code, map } = transformSync(source, options);
    // esbuild renames some classes, and a suite is named after its class. Keeping names wraps every function, though.
    return /\bclass (_|\w+\d\b)/.test(code) && !options.keepNames
      ? transform(file, source, { ...options, keepNames: true })
      : { code, map };
  } catch (error) {
    throw (error as Partial<TransformFailure>).errors?.length
      ? syntaxError(file, error as TransformFailure)
      : error;
  }
}

function toCommonJs(file: string, source: string, options: TransformOptions): Compiled {
  const meta = { dirname: '__dirname', filename: '__filename', url: '$url' };
  const shims = source.includes('import.meta') && {
    define: Object.fromEntries(Object.entries(meta).map(([name, value]) => [`import.meta.${name}`, value])),
    banner: "'use strict'; const $url = require('node:url').pathToFileURL(__filename).href;",
  };
  const { code, map } = transform(file, source, { ...options, ...shims, format: 'cjs', platform: 'node' });
  const { parse } = require('cjs-module-lexer') as typeof import('cjs-module-lexer');
  return { format: 'commonjs', code, map, exported: parse(code) };
}

function make(file: string, source: string, leaning: Leaning, options: TransformOptions): Compiled {
  if (leaning === 'commonjs') return toCommonJs(file, source, options);
  const shims = leaning !== 'module' && /\b(require|__dirname|__filename)\b/.test(source) && COMMONJS_NAMES;
  const module: Compiled = { format: 'module', ...transform(file, source, { ...options, ...shims }) };
  const needsModule = /^(module\.exports|exports\.\w+)\b|require\.main [=!]==? module\b/m.test(module.code);
  if (leaning === 'module' || (leaning === 'probably-module' && !needsModule)) return module;
  try {
    return toCommonJs(file, source, options);
  } catch {
    // It has a top-level await.
    return module;
  }
}

/** Compiles a TypeScript or JSX file in its own module format, or for `require` always to CommonJS. */
export function compile(file: string, by: 'import' | 'require'): Compiled {
  const source = readText(file);
  const slot = `${file}.${by}`;
  if (recent.get(slot)?.source !== source)
    recent.set(slot, { source, compiled: compileAnew(file, source, by, slot) });
  return recent.get(slot)!.compiled;
}

function compileAnew(file: string, source: string, by: 'import' | 'require', slot: string): Compiled {
  const leaning = by === 'require' ? 'commonjs' : leaningOf(file);
  const given = tsconfigFor(file)?.options ?? {};
  const compilerOptions: Record<string, unknown> = Object.fromEntries(
    EMIT_OPTIONS.map((name) => [name, given[name]]),
  );
  if (given.jsx === 'preserve' || given.jsx === 'react-native') compilerOptions['jsx'] = 'react-jsx';
  compilerOptions['alwaysStrict'] = true;
  const options: TransformOptions = {
    loader: file.endsWith('.tsx') ? 'tsx' : file.endsWith('.jsx') ? 'jsx' : 'ts',
    target: `node${process.versions.node}`,
    sourcefile: file,
    sourcemap: 'external',
    sourcesContent: false,
    tsconfigRaw: { compilerOptions },
  };
  esbuildVersion ??= (require('esbuild/package.json') as { version: string }).version;
  const key = `${JSON.stringify([RECIPE, esbuildVersion, leaning, options])}\n${source}`;
  return cached(`${slot}.${process.versions.modules}`, key, () => make(file, source, leaning, options));
}

/** Node does not say where a JavaScript ES module has a syntax error. esbuild finds it among `files`. */
export function findSyntaxError(files: readonly string[]): unknown {
  try {
    for (const file of files) if (/\.m?js$/.test(file)) transform(file, readText(file), { loader: 'js' });
    return undefined;
  } catch (error) {
    return error instanceof SyntaxError ? error : undefined;
  }
}
