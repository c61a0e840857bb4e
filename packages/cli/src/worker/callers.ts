import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isProjectFile } from '../loader/files.js';

const DEPTH = 30;

/** The files of the calls that led to `callee`, innermost first. It formats no stack, and so reads no source map. */
export function callersOf(callee: Function): string[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: (string | null | undefined)[] } = {};
  try {
    Error.stackTraceLimit = DEPTH;
    Error.prepareStackTrace = (_, sites) => sites.map((site) => site.getFileName());
    Error.captureStackTrace(holder, callee);
    return holder.stack!.flatMap((name) => (name?.startsWith('file:') ? fileURLToPath(name) : name || []));
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

export function isProjectCaller(file: string | undefined): boolean {
  return file !== undefined && isAbsolute(file) && isProjectFile(file);
}

/** Whether a dependency made the call of its own accord, as it was loaded or in a callback. */
export function isUnprompted(callers: readonly string[]): boolean {
  const end = callers.findIndex((file) => file.startsWith('node:internal/modules/'));
  return !callers.slice(0, end < 0 ? undefined : end).some(isProjectCaller);
}
