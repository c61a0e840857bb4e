import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Location } from 'rolecall/engine';

/** With forward slashes, so that a report reads the same on every machine. */
export const relativePath = (file: string, cwd: string): string =>
  (isAbsolute(file) ? relative(cwd, file) : file).replaceAll(sep, '/');

export const place = (at: Location, cwd: string): string =>
  `${relativePath(at.file, cwd)}:${at.line}:${at.column}`;

/** Takes the working directory off the front of each frame's path. */
export function relativeStack(stack: string, cwd: string): string {
  const folder = cwd.endsWith(sep) ? cwd : cwd + sep;
  for (const prefix of [pathToFileURL(folder).href, folder]) {
    stack = stack.replaceAll(`(${prefix}`, '(').replaceAll(` ${prefix}`, ' ');
  }
  return stack;
}
