// Finds out where a project keeps its tests, and in what language.
import { existsSync } from 'node:fs';
import { dirname, extname, join, posix, resolve } from 'node:path';
import { testFilesIn } from '../discovery/discovery.js';
import { globIn } from '../discovery/glob.js';
import { isFolder, readText } from '../loader/files.js';
import { packageType } from '../loader/packages.js';
import { isBundled, rootConfig } from '../loader/tsconfig.js';
import { dependenciesOf, manifests, type Runner } from './runner.js';

const TEST_FOLDERS = ['test', 'tests', '__tests__', 'spec'];
/** Tests here are another tool's, or are data. */
const OTHER_TESTS = /(^|[/.])(e2e|cypress|playwright|fixtures?|examples?)[/.-]/;
const JEST_TRANSFORM = /^(ts-jest|@swc\/jest|esbuild-jest|next|react-scripts|jest-expo)$|preset-typescript$/;

/** A test file that is yet to be written. Its path is `${folder}/${name}${suffix}`. */
export interface Conventions {
  folder: string;
  /** Such as `.test.ts`. */
  suffix: string;
}

function commonest(values: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

function existingTests(): string[] {
  const named = testFilesIn('.').filter((file) => !OTHER_TESTS.test(file));
  // Mocha and node:test need no suffix in these folders.
  const found =
    named.length > 0 ? named : globIn('.', `{${TEST_FOLDERS.join(',')}}/*.{js,mjs,cjs,ts,mts,cts}`);
  return found.sort((a, b) => a.split('/').length - b.split('/').length || a.localeCompare(b));
}

function usesTypeScript(runner: Runner): boolean {
  const installed = manifests().flatMap(dependenciesOf);
  if (runner === 'jest' && !installed.some((name) => JEST_TRANSFORM.test(name))) return false;
  const config = rootConfig();
  if (config) return !/^[^/\n]*"checkJs"\s*:\s*true/m.test(readText(config.file));
  // A workspace may have the compiler only for its other packages.
  const own = manifests().slice(0, 1).flatMap(dependenciesOf);
  return runner === 'deno' || (own.includes('typescript') && !existsSync('jsconfig.json'));
}

/** Whether `file` is an ES module by Node's rules. */
export const isModule = (file: string): boolean =>
  /\.m[jt]s$/.test(file) || (!/\.c[jt]s$/.test(file) && packageType(dirname(resolve(file))) === 'module');

export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file);

/** These take `import` in a `.js` file of any package. */
export const takesImports = (runner: Runner): boolean => runner === 'vitest' || runner === 'bun';

/** `importsModule` says that the file is to import a package that is an ES module only. */
function extensionFor(
  runner: Runner,
  tests: readonly string[],
  folder: string,
  importsModule: boolean,
): string {
  const usual =
    commonest(tests.map((file) => extname(file).replace(/x$/, ''))) ??
    (usesTypeScript(runner) ? '.ts' : '.js');
  if (isModule(join(folder, `test${usual}`))) return usual;
  if (runner === 'jest') return importsModule ? '.mjs' : usual;
  if (!isTypeScript(usual)) return takesImports(runner) ? '.js' : importsModule ? '.mjs' : usual;
  // By Node's rules tsc refuses an `import` in CommonJS: of an ES module, or of anything under `verbatimModuleSyntax`.
  const options = rootConfig()?.options ?? {};
  return !isBundled(options) && (importsModule || options.verbatimModuleSyntax) ? '.mts' : usual;
}

/** Follows the project's tests, if it has any, so that its runner's settings find the new one too. */
export function conventionsFor(runner: Runner, importsModule: boolean): Conventions {
  const tests = existingTests();
  const folder =
    (tests[0] && posix.dirname(tests[0])) ??
    TEST_FOLDERS.find(isFolder) ??
    (runner === 'mocha' ? 'test' : isFolder('src') ? 'src' : '.');
  const kind = commonest(tests.map((file) => (/\.spec\.\w+$/.test(file) ? '.spec' : '.test'))) ?? '.test';
  return { folder, suffix: kind + extensionFor(runner, tests, folder, importsModule) };
}
