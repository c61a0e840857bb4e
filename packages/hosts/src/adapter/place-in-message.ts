import { isAbsolute, relative } from 'node:path';
import { place, type Location } from 'rolecall/engine/results';

/** Taken at import, since a run may change directory. */
const startedIn = process.cwd();

/** The line of an error's message that says where it happened, for a reporter that shows no stack. */
export function placeInMessage(at: Location): string | undefined {
  const file = relative(startedIn, at.file);
  return `(${place(file.startsWith('..') || isAbsolute(file) ? at : { ...at, file })})`;
}
