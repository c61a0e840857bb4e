import type { Diagnostic } from '../events/results.js';
import { locate, type Site } from './site.js';

const DIAGNOSTIC = Symbol.for('rolecall.diagnostic.v1');

/** An error that is reported with `details`, in place of what its own stack would give. */
export function errorWithDetails(message: string, details: Partial<Diagnostic>): Error {
  return Object.defineProperty(new Error(message), DIAGNOSTIC, { value: details });
}

export function detailsOf(error: object): Partial<Diagnostic> | undefined {
  return (error as { [DIAGNOSTIC]?: Partial<Diagnostic> })[DIAGNOSTIC];
}

/** An error that points at a declaration, for a fault that no line of the user's threw. */
export function fault(message: string, site: Site | undefined): Error {
  const at = locate(site);
  return errorWithDetails(message, at ? { at } : {});
}
