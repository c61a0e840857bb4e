import type { Runner } from 'rolecall/engine/host';
import { hostProcess } from './adapter/host-process.js';
import { jestLike, type JestApi } from './adapter/jest-like.js';
import { createRunMe } from './adapter/run-me.js';

/** Jest answers this name itself, so it works with `injectGlobals: false` and need not be installed. */
const globals = (): JestApi & Pick<typeof import('@jest/globals'), 'expect'> => require('@jest/globals');

const host = jestLike('jest', globals);

/**
 * Declares a suite as a group of Jest tests, one for each block. It takes the arguments of the `runMe` in 'rolecall'.
 *
 * @example
 * import { runMe } from 'rolecall/jest';
 *
 * runMe(FileStoreTest);
 * runMe(FileStoreTest, 'compressed', { compress: true });
 */
export const runMe: Runner<void> = createRunMe({
  ...host,
  aroundFile(before, after) {
    // Jest would fail the test that imports this, and not throw.
    if (!globals().expect.getState().currentTestName) host.aroundFile(before, after);
  },
  // Tests see only a copy of the object that gets the process's events.
  process: () => hostProcess((require('node:vm') as typeof import('node:vm')).runInThisContext('process')),
});
