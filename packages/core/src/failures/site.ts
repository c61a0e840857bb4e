import type { Location } from '../events/results.js';
import { userFrames } from './frames.js';

/** A call in the user's code. V8 formats `stack` on first read, so a site that is never shown costs little. */
export interface Site {
  stack?: string;
}

/** The `depth` frames that led to the call of `callee`. */
export function captureSite(callee: Function, depth: number): Site {
  if (!Error.captureStackTrace) return new Error();
  const site: Site = {};
  const usual = Error.stackTraceLimit;
  Error.stackTraceLimit = depth;
  Error.captureStackTrace(site, callee);
  Error.stackTraceLimit = usual;
  return site;
}

/** The site of the call to the function that made `error`. That takes V8 two thirds of the time of `captureSite`. */
export class CallerSite implements Site {
  readonly #error: Error;

  constructor(error: Error) {
    this.#error = error;
  }

  get stack(): string | undefined {
    const { stack } = this.#error;
    return typeof stack === 'string' ? stack.replace(/^(\s+at |.*@).*\n?/m, '') : undefined;
  }
}

export function locate(site: Site | undefined): Location | undefined {
  return userFrames(site?.stack)[0]?.location;
}

function fileName(file: string): string {
  const path = file.includes('://') ? file.replace(/[?#].*/, '') : file;
  return path.split(path.startsWith('/') ? '/' : /[\\/]/).at(-1)!;
}

/** ` (file.ts:4)`, to follow a name in a message. */
export function cite(site: Site | undefined): string {
  return citePlace(locate(site));
}

export function citePlace(at: Location | undefined): string {
  return at ? ` (${fileName(at.file)}:${at.line})` : '';
}
