import type { Runner } from '../../core/src/running.js';
import { jestLike, type JestApi } from './adapter/jest-like.js';
import { runnerFor } from './adapter/runner.js';

/**
 * Declares a suite as a group of Bun tests, one for each block. It takes the arguments of the `runMe` in 'rolecall'.
 *
 * @example
 * import { runMe } from 'rolecall/bun';
 *
 * runMe(FileStoreTest);
 * runMe(FileStoreTest, 'compressed', { compress: true });
 */
export const runMe: Runner<void> = runnerFor(jestLike('bun', () => require('bun:test') as JestApi));
