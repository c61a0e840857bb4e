import { platform } from '../platform/platform.js';
import type * as Files from './files.js';

let files: typeof Files | undefined;

/** Loads the code for stored files. `feature` names what needs it, for the error in a browser. */
export function storedFiles(_feature: string): typeof Files {
  return (files ??= platform.loadLazily(() => require('../stored/files.js')) as typeof Files);
}
