import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Location } from 'rolecall/engine/results';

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

/** A replacer for `JSON.stringify`, for results that may be opened on another machine. */
export function portable(cwd: string): (key: string, value: unknown) => unknown {
  return (key, value) => {
    // A capability or a pinned role may have any of these names too.
    if (key === 'at' && typeof value === 'object')
      return { ...value, file: relativePath((value as Location).file, cwd) };
    if (key === 'stack' && typeof value === 'string') return relativeStack(value, cwd);
    if (key === 'duration' && typeof value === 'number') return Math.round(value * 1000) / 1000;
    return value;
  };
}
