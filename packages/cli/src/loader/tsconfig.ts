// Which tsconfig.json governs a file.
import { dirname, join, sep } from 'node:path';
import { projectFolder, isFile, isProjectFile, upwards } from './files.js';
import { readTsConfig, type CompilerOptions, type TsConfig } from './tsconfig-file.js';

/** Those that a project often has beside a tsconfig.json that leaves out its tests. */
const FOR_TESTS = ['tsconfig.test.json', 'tsconfig.spec.json'];

const nearest = upwards('tsconfig.json', (path) => [path, join(dirname(path), 'jsconfig.json')].find(isFile));

const globs = new Map<string, RegExp>();

/** A pattern that names a folder takes all that is in it. */
function matches(pattern: string, file: string): boolean {
  if (!globs.has(pattern)) {
    const WILDCARDS: Record<string, string> = { '/**': '(/[^/]+)*', '*': '[^/]*', '?': '[^/]' };
    const source = pattern
      .replaceAll(sep, '/')
      .replace(/\/\*\*(?=\/|$)|[*?.+^${}()|[\]\\]/g, (token) => WILDCARDS[token] ?? `\\${token}`);
    globs.set(pattern, new RegExp(`^${source}(/|$)`, process.platform === 'linux' ? '' : 'i'));
  }
  return globs.get(pattern)!.test(file.replaceAll(sep, '/'));
}

export function covers({ file: own, files, include, exclude = [] }: TsConfig, file: string): boolean {
  const isIn = (patterns: string[]): boolean => patterns.some((pattern) => matches(pattern, file));
  return Boolean(files?.includes(file)) || (isIn(include ?? (files ? [] : [dirname(own)])) && !isIn(exclude));
}

/** These projects and all that they refer to, nearest first. */
function* withReferences(roots: readonly string[]): Generator<TsConfig> {
  const files = new Set(roots);
  // The loop also takes those that it adds.
  for (const file of files) {
    const config = readTsConfig(file);
    yield config;
    for (const reference of config.references) files.add(reference);
  }
}

function choose(first: string, file: string): TsConfig {
  const folder = dirname(first);
  for (const config of withReferences([first])) if (covers(config, file)) return config;
  const others = FOR_TESTS.map((name) => join(folder, name)).filter(isFile);
  const forTests = others.map(readTsConfig).find((config) => covers(config, file));
  if (forTests) return forTests;
  // A solution file has no sources, and leaves its options to the projects beside it.
  const config = readTsConfig(first);
  const isSolution = (config.files ?? config.include)?.length === 0 && !config.include?.length;
  const beside = isSolution && config.references.find((reference) => dirname(reference) === folder);
  return beside && !config.options.paths ? readTsConfig(beside) : config;
}

/** That of the working directory. tsc would use it for all that the project imports. */
export function rootConfig(): TsConfig | undefined {
  const file = nearest(projectFolder);
  return file === undefined ? undefined : choose(file, join(projectFolder, 'index.ts'));
}

const chosen = new Map<string, TsConfig | undefined>();

function find(file: string): TsConfig | undefined {
  const first = nearest(dirname(file));
  try {
    return first === undefined ? rootConfig() : choose(first, file);
  } catch (error) {
    if (isProjectFile(file)) throw error;
    // A package that ships TypeScript often extends a file that only its authors have.
    return rootConfig();
  }
}

/** The nearest one applies even to a file that it leaves out, as it often does the tests. */
export function tsconfigFor(file: string): TsConfig | undefined {
  if (!chosen.has(file)) chosen.set(file, find(file));
  return chosen.get(file);
}

export const optionsFor = (file: string): CompilerOptions => tsconfigFor(file)?.options ?? {};

/** Whether imports mean what they would to a bundler, or to tsc's CommonJS output, and not what they do to Node. */
export function isBundled({ module = '', moduleResolution = '' }: CompilerOptions): boolean {
  return (
    !module.startsWith('node') &&
    !/^node(16|next)$/.test(moduleResolution) &&
    module + moduleResolution !== ''
  );
}

const related = new Map<string, TsConfig[]>();

/** The projects that are built together with a file's own: those above it, and all that they refer to. */
export function relatedProjects(file: string): TsConfig[] {
  const first = nearest(dirname(file)) ?? nearest(projectFolder);
  if (first === undefined) return [];
  if (!related.has(first)) {
    const projects = [...withReferences([first])];
    for (let above = parentOf(first); above !== undefined; above = parentOf(above)) {
      try {
        projects.push(...withReferences([above]));
      } catch {
        // It does not govern this file, and may belong to another project altogether.
      }
    }
    related.set(first, [...new Set(projects)]);
  }
  return related.get(first)!;
}

function parentOf(config: string): string | undefined {
  const above = nearest(dirname(dirname(config)));
  return above === config ? undefined : above;
}
