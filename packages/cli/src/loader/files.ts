import fs from 'node:fs';
import { dirname, join, sep } from 'node:path';

// Taken before a test can replace them.
const { readFileSync, statSync } = fs;
const { native: realPath } = fs.realpathSync;

export { realPath };

/** The working directory, before a test can change it. */
export const projectFolder = process.cwd();

export const COMPILED = /\.([cm]?ts|[jt]sx)$/;
export const DECLARATIONS = /\.d\.[cm]?ts$/;

function statsOf(path: string): fs.Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statsOf(path)?.isFile() ?? false;
export const isFolder = (path: string): boolean => statsOf(path)?.isDirectory() ?? false;
export const isInside = (folder: string, path: string): boolean => path.startsWith(folder + sep);

/** It differs once the file has been written to, and costs less than reading it. */
export function stampOf(path: string): string {
  const stats = statsOf(path);
  return stats ? `${stats.ctimeMs} ${stats.size}` : '';
}

/** In ms: the coarsest clock that a file system has. */
const FILE_CLOCK = 2000;

/** When this process began, by the clock that stamps files. */
export const processStart = Date.now() - process.uptime() * 1000;

/** The same, but nothing for a file so new that another write could leave its stamp as it is. */
export function settledStampOf(path: string): string | undefined {
  const stats = statsOf(path);
  return stats && stats.ctimeMs < processStart - FILE_CLOCK ? `${stats.ctimeMs} ${stats.size}` : undefined;
}

const IGNORES_CASE = process.platform === 'win32' || process.platform === 'darwin';

/** Node tells modules apart by the letter case of their paths, even where the file system does not. */
export function inStoredCase(file: string): string {
  if (!IGNORES_CASE || !isFile(file)) return file;
  const stored = realPath(file);
  return stored.toLowerCase() === file.toLowerCase() ? stored : file;
}

/** The project's own modules are all but its dependencies and rolecall itself. */
export function isProjectFile(path: string): boolean {
  // The project may itself lie in a node_modules folder.
  const rest = isInside(projectFolder, path) ? path.slice(projectFolder.length) : path;
  return !rest.includes(`${sep}node_modules${sep}`) && dirname(path) !== __dirname;
}

const INSTALLED = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/s;

/** The folder of the installed package that a file is in. */
export const installedPackageOf = (file: string): string | undefined =>
  isProjectFile(file) ? undefined : INSTALLED.exec(file)?.[0];

/** Windows editors and PowerShell add a byte-order mark, or write UTF-16. */
export function readText(path: string): string {
  const bytes = readFileSync(path);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes.toString('utf16le', 2);
  if (bytes[0] === 0xfe && bytes[1] === 0xff && bytes.length % 2 === 0)
    return bytes.swap16().toString('utf16le', 2);
  return bytes.toString('utf8', bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0);
}

/** Makes a function that asks `look` about a folder and then its parents, and remembers the answers. */
export function upwards<T>(
  name: string,
  look: (path: string) => T | undefined,
): (folder: string) => T | undefined {
  const known = new Map<string, T | undefined>();
  return function find(folder: string): T | undefined {
    if (!known.has(folder)) {
      const parent = dirname(folder);
      const stop = parent === folder || folder.endsWith(`${sep}node_modules`);
      known.set(folder, look(join(folder, name)) ?? (stop ? undefined : find(parent)));
    }
    return known.get(folder);
  };
}
