import type { Runner } from '../../core/src/running.js';
import { jestLike, type JestApi } from './adapter/jest-like.js';
import { runnerFor } from './adapter/runner.js';

/**
 * Declares a suite as a group of Jest tests, one for each block. It takes the arguments of the `runMe` in 'rolecall'.
 *
 * @example
 * import { runMe } from 'rolecall/jest';
 *
 * runMe(FileStoreTest);
 * runMe(FileStoreTest, 'compressed', { compress: true });
 */
export const runMe: Runner<void> = runnerFor({
  // Jest answers this name itself, so it works with `injectGlobals: false` and need not be installed.
  ...jestLike('jest', () => require('@jest/globals') as JestApi),
  realProcess: () => (require('node:vm') as typeof import('node:vm')).runInThisContext('process'),
});
