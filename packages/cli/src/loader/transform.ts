// Runs esbuild on one file.
import type { TransformFailure, TransformOptions } from 'esbuild';
import { withClassNames } from './class-names.js';
import { likeTsc } from './commonjs-output.js';
import type { FormatRule } from './compiled-files.js';
import { COPIES } from './copy-protocol.js';
import { readText } from './files.js';
import { withFunctionNames } from './function-names.js';

export interface Compiled {
  format: 'module' | 'commonjs';
  code: string;
  map: string;
  /** For CommonJS: the names that it exports, and the specifiers that it re-exports. */
  exported?: { exports: string[]; reexports: string[] };
}

/** What Vite would give in a test, over the process's variables. */
const ENVIRONMENT =
  '((usual) => { const get = (env, key) => typeof usual[key] === "boolean" && key in env ? !/^(|0|false)$/.test(env[key]) : env[key] ?? usual[key];' +
  ' const ownKeys = (env) => Object.keys({ ...usual, ...env }), has = (env, key) => key in env || key in usual;' +
  ' const getOwnPropertyDescriptor = (env, key) => Object.hasOwn(env, key) || Object.hasOwn(usual, key) ? { value: get(env, key), writable: true, enumerable: true, configurable: true } : undefined;' +
  ' return new Proxy(process.env, { get, set: (env, key, value) => Reflect.set(env, key, value), has, ownKeys, getOwnPropertyDescriptor }); })' +
  '({ MODE: "test", BASE_URL: "/", DEV: true, PROD: false, SSR: typeof document === "undefined" })';

/** An ES module that tsc might have compiled to CommonJS may well use these. */
const COMMONJS_NAMES: Record<string, string> = {
  __dirname: 'import.meta.dirname',
  __filename: 'import.meta.filename',
  require: `${COPIES}?.requireFor?.(import.meta.url) ?? process.getBuiltinModule("module").createRequire(import.meta.url)`,
};

/** And the other way round. */
const IMPORT_META = `const $meta = { dirname: __dirname, filename: __filename, url: require("node:url").pathToFileURL(__filename).href, main: require.main === module, env: ${ENVIRONMENT} };`;

const IMPORT_EQUALS = /\bimport\s+[\w$\x80-\uffff]+\s*=\s*require\s*\(/;
const EXPORT_EQUALS = /(^|;)\s*export\s*=/m;
const NEEDS_COMMONJS = /^(module\.exports|exports\.\w+)\b|require\.main [=!]==? module\b/m;

function syntaxError(file: string, { errors: [first] }: TransformFailure): Error {
  const place = `${file}:${first!.location?.line ?? 1}:${(first!.location?.column ?? 0) + 1}`;
  const text = first!.text.replace(
    /^Top-level await is currently not supported.*/,
    'This file is CommonJS, or is loaded by require(), so it cannot have a top-level await. Make it a .mts file, and import it.',
  );
  return Object.assign(new SyntaxError(text), { stack: `SyntaxError: ${text}\n    at ${place}` });
}

function run(file: string, source: string, options: TransformOptions): { code: string; map: string } {
  const { transformSync } = require('esbuild') as typeof import('esbuild');
  try {
    const { code, map } = transformSync(source, options);
    return { code, map };
  } catch (error) {
    throw (error as Partial<TransformFailure>).errors?.length
      ? syntaxError(file, error as TransformFailure)
      : error;
  }
}

const withBanner = (options: TransformOptions, ...parts: (string | false)[]): TransformOptions => ({
  ...options,
  banner: [...parts, options.banner].filter(Boolean).join(' '),
});

function toCommonJs(file: string, source: string, given: TransformOptions): Compiled {
  const hasMeta = source.includes('import.meta');
  const options = withBanner(
    given,
    (hasMeta || Boolean(given.banner)) && '"use strict";',
    hasMeta && IMPORT_META,
  );
  const { code, map } = run(file, source, {
    ...options,
    define: { 'import.meta': '$meta' },
    format: 'cjs',
    platform: 'node',
  });
  const { parse } = require('cjs-module-lexer') as typeof import('cjs-module-lexer');
  return {
    format: 'commonjs',
    code,
    map,
    exported: parse(code),
  };
}

/** Those of `names` that the source uses and does not declare. */
export function undeclared(
  file: string,
  source: string,
  names: string[],
  options: TransformOptions,
): string[] {
  const used = names.filter((name) => source.includes(name));
  if (used.length === 0) return [];
  const define = Object.fromEntries(used.map((name) => [name, `$undeclared_${name}`]));
  const { code } = run(file, source, { ...options, define, sourcemap: false });
  return used.filter((name) => code.includes(define[name]!));
}

function toModule(file: string, source: string, rule: FormatRule, options: TransformOptions): Compiled {
  const offered =
    rule !== 'module' ? Object.keys(COMMONJS_NAMES) : IMPORT_EQUALS.test(source) ? ['require'] : [];
  const declarations = undeclared(file, source, offered, options).map(
    (name) => `const ${name} = ${COMMONJS_NAMES[name]};`,
  );
  const environment =
    /import\.meta\b(?!\.(url|dirname|filename|resolve|main)\b)/.test(source) &&
    /\benv\b/.test(source) &&
    `import.meta.env ??= ${ENVIRONMENT};`;
  return { format: 'module', ...run(file, source, withBanner(options, ...declarations, environment)) };
}

function inFormat(file: string, source: string, rule: FormatRule, options: TransformOptions): Compiled {
  if (rule === 'commonjs') return toCommonJs(file, source, options);
  const attempt = (): Compiled | undefined => {
    try {
      return toCommonJs(file, source, options);
    } catch {
      // It has a top-level await, or a mistake that the other format will show as well.
      return undefined;
    }
  };
  if (rule === 'prefer-commonjs') return attempt() ?? toModule(file, source, rule, options);
  const module = toModule(file, source, rule, options);
  const needsCommonJs = NEEDS_COMMONJS.test(module.code) && (rule !== 'module' || EXPORT_EQUALS.test(source));
  return (needsCommonJs && attempt()) || module;
}

/** All that decides the output, besides the source. */
export interface Recipe {
  rule: FormatRule;
  options: TransformOptions;
  /** tsconfig's `esModuleInterop`. */
  hasInterop: boolean;
}

export function transform(file: string, source: string, { rule, options, hasInterop }: Recipe): Compiled {
  const compiled = inFormat(file, source, rule, options);
  const code = withClassNames(withFunctionNames(compiled.code, compiled.map, source), source);
  return {
    ...compiled,
    code: compiled.exported ? likeTsc(code, source, compiled.exported.exports, hasInterop) : code,
  };
}

/** Node does not say where a JavaScript ES module has a syntax error. esbuild finds it among `files`. */
export function findSyntaxError(files: readonly string[]): unknown {
  try {
    for (const file of files) run(file, readText(file), { loader: 'js' });
    return undefined;
  } catch (error) {
    return error instanceof SyntaxError ? error : undefined;
  }
}
