// Resolves what tsc allows and Node does not, or where tsc would choose another file.
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { isAsset } from './assets.js';
import { COMPILED, DECLARATIONS, isFile, isInside, isProjectFile, realPath } from './files.js';
import { findPackage, packageAround, packageAt, targetsOf, type PackageRequest } from './packages.js';
import type { CompilerOptions, TsConfig } from './tsconfig-file.js';
import { isBundled, optionsFor, relatedProjects, rootConfig, tsconfigFor } from './tsconfig.js';

export type Way = 'import' | 'require';

export const RELATIVE = /^\.\.?(\/|$)/;
const URL_SCHEME = /^[a-z][a-z\d+.-]+:/;
const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs'];
const SOURCES: Record<string, string[]> = {
  '.js': ['.ts', '.tsx', '.jsx'],
  '.jsx': ['.tsx'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts'],
};

const splitExtension = (path: string): [stem: string, extension: string] => {
  const extension = /\.([cm]?js|jsx)$/.exec(path)?.[0] ?? '';
  return [path.slice(0, path.length - extension.length), extension];
};

/** One importer's view of the file system. */
class Search {
  readonly #importer: string;
  readonly #way: Way;

  constructor(importer: string, way: Way) {
    this.#importer = importer;
    this.#way = way;
  }

  get #options(): CompilerOptions {
    return optionsFor(this.#importer);
  }

  get #customConditions(): string[] {
    return [this.#options, rootConfig()?.options].flatMap((options) => options?.customConditions ?? []);
  }

  get #nodeConditions(): string[] {
    return ['node', 'module-sync', this.#way];
  }

  get #conditions(): string[] {
    return [...this.#customConditions, ...this.#nodeConditions];
  }

  /** For TypeScript `x.js` is x.ts first, so that stale output beside it is never tested. */
  file(path: string, last: readonly string[] = []): string | undefined {
    const [stem, extension] = splitExtension(path);
    // Installed packages are run as they were built.
    const prefersSource =
      COMPILED.test(this.#importer) && (isProjectFile(path) || !isProjectFile(this.#importer));
    const sources = SOURCES[extension] ?? [];
    const written = prefersSource
      ? [...sources.filter((each) => each !== '.jsx'), extension, ...sources]
      : [extension, ...sources];
    const added = prefersSource ? [...EXTENSIONS, ...last] : ['.js', ...last, ...EXTENSIONS];
    const suffixes = (COMPILED.test(this.#importer) && this.#options.moduleSuffixes) || [''];
    const first = (start: string, endings: readonly string[]): string | undefined => {
      for (const ending of endings)
        for (const suffix of ending ? suffixes : [''])
          if (isFile(start + suffix + ending)) return start + suffix + ending;
      return undefined;
    };
    const found = first(stem, written) ?? first(path, added);
    return found && realPath(found);
  }

  fileOrFolder(path: string, last?: readonly string[]): string | undefined {
    return this.file(path, last) ?? this.#folder(path, last);
  }

  /** A relative or absolute path. */
  path(specifier: string): string | undefined {
    const path = resolve(dirname(this.#importer), specifier);
    const look = (each: string): string | undefined =>
      /(^|\/)\.{0,2}$/.test(specifier) ? this.#folder(each, ['.json']) : this.fileOrFolder(each, ['.json']);
    return look(path) ?? firstOf(this.#inOtherRoots(path), look);
  }

  /** What `paths` offers, and then `baseUrl`. A declaration file there gives only types, to a module that is elsewhere. */
  alias(specifier: string): string | undefined {
    const { baseUrl } = this.#options;
    const paths = [...this.#mapped(specifier), ...(baseUrl ? [resolve(baseUrl, specifier)] : [])];
    return firstOf(paths, (path) => {
      const found =
        this.#sourceOfOutput(path) ?? (DECLARATIONS.test(path) ? undefined : this.fileOrFolder(path));
      return found === undefined || DECLARATIONS.test(found) ? undefined : found;
    });
  }

  /** A package's file, if tsc is led to another than Node would be: by a custom condition, `types` or an `outDir`. */
  packageSource(specifier: string): string | undefined {
    const hasConditions = this.#customConditions.length > 0;
    const request = tsconfigFor(this.#importer) && findPackage(specifier, dirname(this.#importer));
    const isInWorkspace = request && isProjectFile(join(request.owner.folder, 'package.json'));
    if (!request || !(hasConditions || isInWorkspace)) return undefined;
    const targets = targetsOf(request, this.#conditions);
    const isCustom = hasConditions && String(targets) !== String(targetsOf(request, this.#nodeConditions));
    return (
      (targets[0] && this.#sourceOfOutput(targets[0])) ??
      (isCustom ? firstOf(targets, (path) => this.#runnable(path)) : undefined) ??
      (isInWorkspace ? this.#sourceByTypes(request) : undefined)
    );
  }

  /** A package's file, with whatever extension or index it takes. */
  packageFile(specifier: string): string | undefined {
    const request = findPackage(specifier, dirname(this.#importer));
    return request && firstOf(targetsOf(request, this.#conditions), (path) => this.#runnable(path));
  }

  /** What is tried only when all else has failed, since it must not hide a package. */
  lastResort(specifier: string): string | undefined {
    const isPath = RELATIVE.test(specifier) || isAbsolute(specifier);
    const root = packageAround(dirname(this.#importer))?.folder;
    // Vite serves these from the root of the site.
    if (root && specifier.startsWith('/') && isAsset(specifier))
      return firstOf([join(root, 'public', specifier), join(root, specifier)], (path) => this.file(path));
    const paths = isPath
      ? [resolve(dirname(this.#importer), specifier)]
      : [...this.#mapped(specifier), ...this.#mapped(specifier, rootConfig()?.options)];
    return firstOf(paths, (path) => {
      const [stem, extension] = splitExtension(path.replace(DECLARATIONS, ''));
      const declarations = `.d${extension.replace(/jsx?/, 'ts') || '.ts'}`;
      return (
        this.fileOrFolder(stem + extension, ['.json']) ??
        // Its const enums are all that can be run of it.
        firstOf(
          COMPILED.test(this.#importer) ? [stem + declarations, join(stem, 'index.d.ts')] : [],
          (each) => (isFile(each) ? realPath(each) : undefined),
        )
      );
    });
  }

  /** tsc goes by a package's types. They may be its source, or all that tsc builds of it while a bundler does the rest. */
  #sourceByTypes(request: PackageRequest): string | undefined {
    const { owner, subpath } = request;
    const types = owner.types ?? owner.typings;
    const [path] =
      owner.exports || subpath
        ? targetsOf(request, ['types', ...this.#conditions])
        : [types && resolve(owner.folder, types)];
    const isBuilt = isInside(owner.folder, this.#importer) && !COMPILED.test(this.#importer);
    if (!path || isBuilt || !COMPILED.test(path)) return undefined;
    return DECLARATIONS.test(path) ? this.#sourceOfOutput(path) : this.#runnable(path);
  }

  #runnable(path: string): string | undefined {
    return DECLARATIONS.test(path) ? undefined : this.fileOrFolder(path, ['.json']);
  }

  #folder(path: string, last?: readonly string[]): string | undefined {
    const index = (folder: string): string | undefined => this.file(join(folder, 'index'), last);
    const entries = targetsOf({ owner: packageAt(path), subpath: '' }, this.#conditions);
    return (
      firstOf(entries, (entry) => this.#sourceOfOutput(entry) ?? this.file(entry, last) ?? index(entry)) ??
      index(path)
    );
  }

  #inOtherRoots(path: string): string[] {
    const { rootDirs = [] } = this.#options;
    const [root] = rootDirs.filter((each) => isInside(each, path)).sort((a, b) => b.length - a.length);
    return root === undefined ? [] : rootDirs.map((other) => join(other, relative(root, path)));
  }

  /** An exact pattern wins, and then the one with the longest start. */
  #mapped(specifier: string, { paths = {} } = this.#options): string[] {
    if (Object.hasOwn(paths, specifier)) return paths[specifier]!;
    let best: { start: string; targets: string[] } | undefined;
    for (const [pattern, targets] of Object.entries(paths)) {
      const [start = '', end] = pattern.split('*');
      if (end === undefined || (best && best.start.length >= start.length)) continue;
      if (!specifier.startsWith(start) || !specifier.slice(start.length).endsWith(end)) continue;
      const middle = specifier.slice(start.length, specifier.length - end.length);
      best = { start, targets: targets.map((target) => resolve(target.replace('*', () => middle))) };
    }
    return best?.targets ?? [];
  }

  /** The file that tsc would build a path from. A module that is itself output stays among the output. */
  #sourceOfOutput(path: string): string | undefined {
    if (!isProjectFile(path)) return undefined;
    const script = path.replace(/\.d\.([cm]?)ts$/, '.$1js');
    // A bundler names its output for the format, whatever the source is called.
    const names = new Set([script, script.replace(/\.[cm]js$/, '.js')]);
    return firstOf(relatedProjects(this.#importer), (project) => {
      const { declarationDir, outDir } = project.options;
      const folder = (script !== path && declarationDir) || outDir;
      if (!folder || !(path === folder || isInside(folder, path)) || isInside(folder, this.#importer))
        return undefined;
      const sources = rootsOf(project).flatMap((root) =>
        [...names].map((name) => join(root, relative(folder, name))),
      );
      return firstOf(sources, (source) => this.file(source) ?? this.file(join(source, 'index')));
    });
  }
}

/** Without `rootDir`, it is the config's folder or the one that the sources have in common. */
function rootsOf({ file, options, include = [], files = [] }: TsConfig): string[] {
  if (options.rootDir) return [options.rootDir];
  const included = [
    ...include.map((pattern) => pattern.replace(/[\\/][^\\/]*[*?].*/, '')),
    ...files.map(dirname),
  ];
  return [...new Set([...included, join(dirname(file), 'src'), dirname(file)])];
}

function firstOf<Item>(items: readonly Item[], look: (item: Item) => string | undefined): string | undefined {
  for (const item of items) {
    const found = look(item);
    if (found !== undefined) return found;
  }
  return undefined;
}

const isOurs = (importer: string): boolean => isProjectFile(importer) || COMPILED.test(importer);

/** Comes before Node's resolution, and returns nothing for what is left to that. */
export function resolveSource(specifier: string, importer: string, way: Way): string | undefined {
  if (isBuiltin(specifier) || !isOurs(importer)) return undefined;
  const search = new Search(importer, way);
  if (RELATIVE.test(specifier) || isAbsolute(specifier)) return search.path(specifier);
  // A bundler's `virtual:x` may be in `paths`.
  if (URL_SCHEME.test(specifier))
    return /^(data|file):/.test(specifier) ? undefined : search.alias(specifier);
  return search.alias(specifier) ?? search.packageSource(specifier);
}

/** Comes after Node's resolution has failed. */
export function resolveLeniently(specifier: string, importer: string, way: Way): string | undefined {
  if (isBuiltin(specifier) || URL_SCHEME.test(specifier) || dirname(importer) === __dirname) return undefined;
  const search = new Search(importer, way);
  const isPath = RELATIVE.test(specifier) || isAbsolute(specifier);
  if (isOurs(importer))
    return (isPath ? undefined : search.packageFile(specifier)) ?? search.lastResort(specifier);
  // A package that was built for bundlers leaves out extensions too.
  if (way === 'require' || !isBundled(rootConfig()?.options ?? {})) return undefined;
  return isPath ? search.path(specifier) : search.packageFile(specifier);
}

/** The source of a thread's or a process's entry point that is named as it would be once built. */
export function sourceOfEntry(path: string): string | undefined {
  const found = isFile(path) ? undefined : new Search(path, 'require').fileOrFolder(path);
  return found !== undefined && COMPILED.test(found) ? found : undefined;
}

/** The file that a specifier leads to, without asking Node. */
export function resolveFile(specifier: string, importer: string, way: Way): string | undefined {
  if (!isOurs(importer) && RELATIVE.test(specifier)) return new Search(importer, way).path(specifier);
  return resolveSource(specifier, importer, way) ?? resolveLeniently(specifier, importer, way);
}
