import { existsSync, statSync } from 'node:fs';
import { extname, join, relative, resolve, sep } from 'node:path';
import { isTestFile, TEST_FILE_GLOB } from 'rolecall/engine/input';
import { UsageError, type Options, type Producer } from '../options/table.js';
import { glob, globIn } from './glob.js';

const BUILD_OUTPUT = ['dist', 'build', 'out', 'coverage'];
export const MODULE = /\.([cm]?[jt]s|[jt]sx)$/;

export interface TestFile {
  /** Relative to the working directory, with forward slashes. */
  name: string;
  /** From `file:line`. Without it every block is chosen. */
  lines?: number[] | undefined;
  /** What runs it, if it is a foreign TAP producer. */
  command?: string | undefined;
}

export interface Discovery {
  files: TestFile[];
  /** A sentence for each thing that was asked for and matched no file. */
  unmatched: string[];
}

function nameOf(path: string): string {
  return relative('.', resolve(path)).replaceAll(sep, '/');
}

/** A folder of such a name is build output only at the top of a package. Elsewhere it may hold source. */
function isBuildOutput(base: string, path: string): boolean {
  const parts = path.split('/');
  return parts.some(
    (part, i) =>
      BUILD_OUTPUT.includes(part) &&
      (existsSync(join(base, ...parts.slice(0, i), 'package.json')) || (i === 0 && nameOf(base) === '')),
  );
}

/** The files that one argument means. A name that exists is taken as it is, whatever characters it has. */
function expand(given: string, inFolder: string): string[] {
  const stats = existsSync(given) ? statSync(given) : undefined;
  if (stats?.isDirectory())
    return globIn(given, inFolder).flatMap((path) =>
      isBuildOutput(given, path) ? [] : nameOf(join(given, path)),
    );
  if (stats) return [nameOf(given)];
  const wantsOutput = given.split('/').some((part) => BUILD_OUTPUT.includes(part));
  return glob(given).flatMap((path) => (!wantsOutput && isBuildOutput('.', path) ? [] : nameOf(path)));
}

export const testFilesIn = (folder: string): string[] => expand(folder, TEST_FILE_GLOB);

function exclusion(patterns: readonly string[]): (name: string) => boolean {
  const paths = patterns.filter((pattern) => existsSync(pattern)).map(nameOf);
  const globs = patterns.filter((pattern) => !existsSync(pattern));
  const matched = new Set(
    globs.flatMap((pattern) => [pattern, `${pattern}/**`].flatMap((each) => glob(each, true)).map(nameOf)),
  );
  return (name) => matched.has(name) || paths.some((path) => name === path || name.startsWith(`${path}/`));
}

/**
 * The producer for a file that was named, and that no glob of --exec matches. Test files of our own may be named
 * beside a producer's, and stay ours.
 */
function commandFor(name: string, exec: readonly Producer[], onlyModules: boolean): string | undefined {
  const producers = exec.filter(({ configured }) => !configured);
  // A shell gives --exec only the first file of its glob, and the others as arguments.
  const expanded = producers.find(
    ({ files }) =>
      files !== undefined &&
      existsSync(files) &&
      extname(files) === extname(name) &&
      isTestFile(files) === isTestFile(name),
  );
  if (expanded || !MODULE.test(name)) return (expanded ?? producers[0])?.command;
  return onlyModules || !isTestFile(name)
    ? producers.find(({ files }) => files === undefined)?.command
    : undefined;
}

/** The files to run, in an order that is the same on every machine. */
export function discover({ files: given = [], exclude = [], exec = [] }: Options): Discovery {
  const isExcluded = exclusion(exclude);
  const found = new Map<string, TestFile>();
  const unmatched: string[] = [];
  const kept = (names: string[], wanted: string, remedy = ''): string[] => {
    const rest = names.filter((name) => !isExcluded(name));
    if (names.length === 0) unmatched.push(`No test file matches ${wanted}.${remedy}`);
    return rest;
  };

  const commands = new Map<string, string>();
  for (const { command, files, configured } of exec.toReversed()) {
    if (files === undefined) continue;
    const names = expand(files, '**/*');
    for (const name of names) commands.set(name, command);
    if (!configured)
      for (const name of kept(names, `"${files}" of --exec`)) found.set(name, { name, command });
  }
  const named = given.map((argument) => {
    const [, path = argument, line] = (!existsSync(argument) && /^(.+?):(\d+)(:\d+)?$/.exec(argument)) || [];
    const remedy = existsSync(path)
      ? ` A folder is searched for ${TEST_FILE_GLOB}. Name other files, or give a glob.`
      : '';
    return { path, line, names: kept(expand(path, TEST_FILE_GLOB), `"${argument}"`, remedy) };
  });
  const onlyModules = named.every(
    ({ path, names }) => !existsSync(path) || names.every((name) => MODULE.test(name)),
  );

  let namesOurs = false;
  for (const { path, line, names } of named) {
    namesOurs ||= names.length === 0;
    for (const name of names) {
      const command = commands.get(name) ?? commandFor(name, exec, onlyModules);
      if (command === undefined && !MODULE.test(name)) {
        if (!existsSync(path) && names.some((other) => MODULE.test(other))) continue;
        throw new UsageError(
          `${name} is not JavaScript or TypeScript. To run a TAP producer use --exec <command> <glob>, and to read saved TAP use "rolecall report".`,
        );
      }
      namesOurs ||=
        command === undefined ||
        !exec.some((producer) => producer.files !== undefined && !producer.configured);
      const before = found.has(name) ? found.get(name)!.lines : [];
      found.set(name, {
        name,
        command,
        lines: line === undefined || !before ? undefined : [...before, Number(line)],
      });
    }
  }
  // What a shell made of the glob of --exec does not count as a choice among our own files.
  if (!namesOurs)
    for (const name of expand('.', TEST_FILE_GLOB))
      if (!found.has(name) && !isExcluded(name)) found.set(name, { name });
  if (found.size === 0 && unmatched.length === 0) {
    const wanted = given.length > 0 ? given.map((argument) => `"${argument}"`).join(', ') : TEST_FILE_GLOB;
    unmatched.push(
      `No test file matches ${wanted}${exclude.length > 0 ? ' once --exclude is applied' : ''}. Write a file such as a.test.ts, or name the files to run.`,
    );
  }
  return { files: [...found.values()].sort((a, b) => (a.name < b.name ? -1 : 1)), unmatched };
}
