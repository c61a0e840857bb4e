import { existsSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { isTestFile } from 'rolecall/engine/input';
import { glob, globIn } from '../discovery/glob.js';
import type { CoverageSettings } from './options.js';

const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/;
/** Declarations, the config, the HTML report's scripts, and what package managers keep in a project. */
const NEVER =
  /\.d\.([^./]+\.)?[cm]?ts$|^rolecall\.config\.|^coverage\/(lcov-report\/)?(prettify|sorter|block-navigation)\.js$|(^|\/)(node_modules\/|\.yarn\/|\.pnpm-store\/|\.pnp(\.loader)?\.[cm]?js$|\.pnpmfile\.[cm]js$)/;

/** Relative to the working directory, with forward slashes. */
export const nameOf = (file: string): string => relative('.', resolve(file)).replaceAll(sep, '/');

/** A folder means all that is in it. */
function expand(pattern: string, dot: boolean): string[] {
  if (!existsSync(pattern))
    return [...glob(pattern, dot), ...(dot ? glob(`${pattern}/**`, dot) : [])].map(nameOf);
  const files = statSync(pattern).isDirectory() ? globIn(pattern, '**/*', dot) : [''];
  return files.map((file) => nameOf(join(pattern, file)));
}

/** Which files count, by their names. */
export class CountedFiles {
  /** The files of `include`, which count even if nothing loads them. */
  readonly included: ReadonlySet<string> | undefined;
  /** The entries of `include` that match no source file. */
  readonly unmatched: string[] = [];
  readonly #excluded: ReadonlySet<string>;

  constructor({ include, exclude = [] }: CoverageSettings, testFiles: readonly string[]) {
    const isNegated = (pattern: string): boolean => pattern.startsWith('!');
    const negated = include?.filter(isNegated).map((pattern) => pattern.slice(1)) ?? [];
    this.#excluded = new Set([
      ...testFiles,
      ...[...exclude, ...negated].flatMap((each) => expand(each, true)),
    ]);
    const wanted = include?.filter((pattern) => !isNegated(pattern)) ?? [];
    const names = wanted.flatMap((pattern) => {
      const matches = expand(pattern, false).filter((name) => SOURCE.test(name));
      if (matches.length === 0) this.unmatched.push(pattern);
      return matches.filter((name) => this.#isSource(name));
    });
    this.included = wanted.length > 0 ? new Set(names) : undefined;
  }

  has(name: string): boolean {
    return this.included?.has(name) ?? (!name.startsWith('../') && !isAbsolute(name) && this.#isSource(name));
  }

  #isSource(name: string): boolean {
    return SOURCE.test(name) && !NEVER.test(name) && !isTestFile(name) && !this.#excluded.has(name);
  }
}
