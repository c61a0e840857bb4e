import { statSync } from 'node:fs';
import { join, sep } from 'node:path';

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The files in `cwd` that a pattern matches, relative to it. */
export function globIn(cwd: string, pattern: string, dot = false): string[] {
  const { globSync } = require('tinyglobby') as typeof import('tinyglobby');
  const options = {
    cwd,
    dot,
    ignore: pattern.includes('node_modules') ? [] : ['**/node_modules/**'],
    expandDirectories: false,
  };
  const literal = (text: string): string => text.replace(/(?<!\\)[()[\]]/g, '\\$&');
  // In `**/[id]/*.[jt]s`, only the folder's brackets mean themselves.
  const readings = new Set([pattern, literal(pattern), pattern.replace(/^.*\//s, literal)]);
  return [...new Set([...readings].flatMap((each) => globSync(each, options)))];
}

/**
 * The files that a user's glob matches. Routers name folders `[id]` and `(group)`, so the folders that it starts with
 * are taken as they are if they exist, and after those a bracket also matches itself.
 */
export function glob(pattern: string, dot = false): string[] {
  const parts = pattern.replaceAll(sep, '/').split('/');
  const start = (count: number): string => `${parts.slice(0, count).join('/')}/`;
  let count = 0;
  while (count < parts.length - 1 && isFolder(start(count + 1))) count++;
  const folder = count === 0 ? '.' : start(count);
  return globIn(folder, parts.slice(count).join('/'), dot).map((path) =>
    join(folder, path).replaceAll(sep, '/'),
  );
}
