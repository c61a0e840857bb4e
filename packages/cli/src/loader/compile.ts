// Compiles a file under its tsconfig.json, and remembers the result.
import { dirname } from 'node:path';
import type { TransformOptions } from 'esbuild';
import { cached } from './cache.js';
import { followsNode, formatRuleOf, isCommonJs, type FormatRule } from './compiled-files.js';
import { DECLARATIONS, readText, settledStampOf, stampOf } from './files.js';
import { noteInput } from './inputs.js';
import { visibleExports } from './lexing.js';
import { findPackage } from './packages.js';
import type { Way } from './resolution.js';
import { transform, undeclared, type Compiled } from './transform.js';
import type { CompilerOptions, TsConfig } from './tsconfig-file.js';
import { tsconfigFor } from './tsconfig.js';
import { declaredEnums } from './types/declared-enums.js';
import { constEnumsOf, typeEdits, withEdits } from './types/edits.js';
import { METADATA_HELPERS } from './types/metadata.js';

export type { Compiled };

/** Raise it when this folder would compile the same input differently. */
const COMPILER_VERSION = 6;

// Taken before a test can replace them.
const { node: nodeVersion, modules: abiVersion } = process.versions;

interface Entry {
  source: string;
  stamp?: string | undefined;
  /** The other files that it depends on, each with its stamp. */
  consulted: [file: string, stamp: string][];
  compiled: Compiled;
}

/** A worker asks for the same modules once for each test file. */
const recent: Record<Way, Map<string, Entry>> = { import: new Map(), require: new Map() };

let esbuildVersion: string | undefined;

const installed = new Map<TsConfig, number | undefined>();

/** TypeScript 6 changed the defaults of `target`, `strict` and `esModuleInterop`. */
function majorVersion(config: TsConfig): number | undefined {
  if (!installed.has(config)) {
    const version = findPackage('typescript', dirname(config.file))?.owner.version;
    installed.set(config, version === undefined ? undefined : Number.parseInt(version));
  }
  return installed.get(config);
}

function withDefaults(config: TsConfig | undefined): CompilerOptions {
  if (!config) return {};
  const options = { ...config.options };
  if (!options.target && !options.module?.startsWith('node') && (majorVersion(config) ?? 6) < 6)
    options.useDefineForClassFields ??= false;
  if (options.module === 'commonjs') options.esModuleInterop ??= (majorVersion(config) ?? 5) >= 6;
  if (options.emitDecoratorMetadata)
    options.strictNullChecks ??= options.strict ?? (majorVersion(config) ?? 5) >= 6;
  return options;
}

/** Where tsc leaves JSX to a bundler, that would use the automatic runtime, unless a factory is named. */
function jsxMode({ jsx, jsxFactory }: CompilerOptions, source: string): string {
  if (source.includes('@jsx') && /@jsx\s+\S/.test(source)) return 'react';
  if (jsx === 'react' || jsx === 'react-jsx' || jsx === 'react-jsxdev') return jsx;
  return jsxFactory ? 'react' : 'react-jsx';
}

function esbuildOptions(file: string, source: string, options: CompilerOptions): TransformOptions {
  const { experimentalDecorators, importsNotUsedAsValues, preserveValueImports, verbatimModuleSyntax } =
    options;
  const { jsxFactory, jsxFragmentFactory, jsxImportSource, target, useDefineForClassFields } = options;
  const loader = file.endsWith('.tsx') ? 'tsx' : file.endsWith('ts') ? 'ts' : 'jsx';
  const compilerOptions = {
    alwaysStrict: true,
    experimentalDecorators,
    importsNotUsedAsValues,
    jsx: loader === 'ts' ? undefined : jsxMode(options, source),
    jsxFactory,
    jsxFragmentFactory,
    jsxImportSource,
    preserveValueImports,
    target,
    useDefineForClassFields,
    verbatimModuleSyntax,
  };
  return {
    loader,
    target: `node${nodeVersion}`,
    sourcefile: file,
    sourcemap: 'external',
    sourcesContent: false,
    tsconfigRaw: JSON.stringify({ compilerOptions }),
  };
}

function compileAnew(file: string, source: string, rule: FormatRule): Entry {
  const config = tsconfigFor(file);
  const given = withDefaults(config);
  const typed = typeEdits(file, source, given, (other) =>
    rule === 'module' && followsNode(file) && isCommonJs(other) ? visibleExports(other) : undefined,
  );
  const options = {
    ...esbuildOptions(file, source, given),
    ...(typed?.hasMetadata && { banner: METADATA_HELPERS }),
  };
  const enums = declaredEnums(file, source, config, (names) => undeclared(file, source, names, options));
  const edits = [...(typed?.edits ?? []), ...(enums?.edits ?? [])];
  esbuildVersion ??= (require('esbuild/package.json') as { version: string }).version;
  const recipe = { rule, options, hasInterop: given.esModuleInterop ?? true };
  const key = `${JSON.stringify([COMPILER_VERSION, esbuildVersion, recipe, edits])}\n${source}`;
  const compiled = cached(`${file}.${rule}.${abiVersion}`, key, () =>
    transform(
      file,
      DECLARATIONS.test(file) ? constEnumsOf(file, source) : withEdits(file, source, edits),
      recipe,
    ),
  );
  return { source, consulted: [...(typed?.consulted ?? []), ...(enums?.consulted ?? [])], compiled };
}

/** Compiles a file in its own module format, or for `require` always to CommonJS. */
export function compile(file: string, way: Way): Compiled {
  let entry = recent[way].get(file);
  const stamp = settledStampOf(file);
  const source = stamp !== undefined && stamp === entry?.stamp ? entry.source : readText(file);
  if (entry?.source !== source || entry.consulted.some(([other, seen]) => stampOf(other) !== seen)) {
    entry = compileAnew(file, source, way === 'require' ? 'commonjs' : formatRuleOf(file));
    recent[way].set(file, entry);
    if (entry.compiled.format === 'commonjs') recent.require.set(file, entry);
  }
  entry.stamp = stamp;
  for (const [other] of entry.consulted) noteInput(other);
  return entry.compiled;
}

/** What this thread last made of a file, whatever has become of the file since. */
export const lastCompiled = (file: string, way: Way): Compiled | undefined => recent[way].get(file)?.compiled;
