// Which files are compiled, and to which module format.
import { dirname } from 'node:path';
import { cached } from './cache.js';
import { COMPILED, isFile, isProjectFile, readText } from './files.js';
import { packageType } from './packages.js';
import { isBundled, optionsFor } from './tsconfig.js';

/** `module` and `commonjs` are certain. The other two give way to what the file contains. */
export type FormatRule = 'module' | 'commonjs' | 'prefer-module' | 'prefer-commonjs';

const MAY_BE_FOR_BUNDLERS = /<\/[\w.]*>|\/>|import\.meta\.env\b/;

/** Whether JavaScript has JSX or `import.meta.env`, outside its strings and comments. */
function isForBundlers(source: string): boolean {
  const { parse } = require('acorn') as typeof import('acorn');
  const tokens: string[] = [];
  for (const sourceType of ['module', 'commonjs'] as const) {
    try {
      const onToken = ({ start, end }: { start: number; end: number }): unknown =>
        tokens.push(source.slice(start, end));
      parse(source, { ecmaVersion: 'latest', sourceType, onToken });
      return tokens.some(
        (token, i) => token === 'import' && tokens.slice(i, i + 5).join('') === 'import.meta.env',
      );
    } catch (error) {
      if (source[(error as { pos: number }).pos] === '<') return true;
    }
  }
  return false;
}

const scripts = new Map<string, boolean>();

export function isCompiled(file: string): boolean {
  if (COMPILED.test(file)) return true;
  if (!/\.m?js$/.test(file) || !isProjectFile(file)) return false;
  if (!scripts.has(file)) {
    if (!isFile(file)) return false;
    const source = readText(file);
    scripts.set(
      file,
      MAY_BE_FOR_BUNDLERS.test(source) && cached(`${file}.bundled`, source, () => isForBundlers(source)),
    );
  }
  return scripts.get(file)!;
}

export function formatRuleOf(file: string): FormatRule {
  if (file.endsWith('.cts')) return 'commonjs';
  if (/\.m[jt]s$/.test(file) || packageType(dirname(file)) === 'module') return 'module';
  return /^(commonjs|node)/.test(optionsFor(file).module ?? '') ? 'prefer-commonjs' : 'prefer-module';
}

/** Whether a compiled ES module sees CommonJS just as Node shows it. */
export function followsNode(importer: string): boolean {
  if (formatRuleOf(importer) !== 'module') return false;
  const options = optionsFor(importer);
  // Only a bundler would have taken JSX with no word on modules.
  return (options.module ?? options.moduleResolution) ? !isBundled(options) : /\.m?ts$/.test(importer);
}

const ES_STATEMENT =
  /(^|[;}])(import\s*[{*"']|import\s+[\w$]+\s*(,|from\b)|export\s*[{*]|export\s+(default|const|let|var|async|function|class)\b)/m;

const typeless = new Map<string, boolean>();

/** Whether Node takes a JavaScript file for CommonJS. */
export function isCommonJs(file: string): boolean {
  if (!file.endsWith('.js')) return file.endsWith('.cjs');
  const type = packageType(dirname(file));
  if (type === 'module' || type === 'commonjs') return type === 'commonjs';
  if (!typeless.has(file)) {
    const source = readText(file);
    typeless.set(file, !ES_STATEMENT.test(source) || compilesAsCommonJs(source));
  }
  return typeless.get(file)!;
}

function compilesAsCommonJs(source: string): boolean {
  try {
    return Boolean((require('node:vm') as typeof import('node:vm')).compileFunction(source));
  } catch {
    return false;
  }
}
