import fs from 'node:fs';
import { isProjectFile, processStart } from '../loader/files.js';

// Taken before a test can replace them.
const { statSync } = fs;

/**
 * Whether a module need not be read again for each test file: it is a dependency, and was installed before this
 * process began. Tests do rewrite the project's files, and the packages that they made themselves.
 */
export function isUnchanging(file: string): boolean {
  return (
    !isProjectFile(file) && (statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? Infinity) < processStart
  );
}
