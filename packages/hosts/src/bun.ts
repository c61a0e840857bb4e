import type { Runner } from 'rolecall/engine/host';
import { jestLike, NO_LIMIT, type Declare, type JestApi } from './adapter/jest-like.js';
import { createRunMe } from './adapter/run-me.js';

interface BunTest extends JestApi {
  afterEach: JestApi['afterAll'];
}

/** Bun gives up on a test or hook at a stray error, and tells no listener. Another hook then waits for the rest. */
function load(): JestApi {
  const { describe, test, beforeAll, afterAll, afterEach } = require('bun:test') as BunTest;
  let running: Promise<void> | undefined;
  const watch = (work: () => Promise<void>) => () => (running = work());
  const wait = async (): Promise<void> => void (await Promise.allSettled([running]));
  const watched: Declare = (name, body, timeout) => test(name, watch(body), timeout);
  return {
    describe: (name, body) =>
      describe(name, () => {
        afterEach(wait, NO_LIMIT);
        body();
      }),
    test: Object.assign(watched, { skip: test.skip.bind(test) }),
    beforeAll,
    afterAll(hook, timeout) {
      afterAll(watch(hook), timeout);
      afterAll(wait, timeout);
    },
  };
}

/**
 * Declares a suite as a group of Bun tests, one for each block. It takes the arguments of the `runMe` in 'rolecall'.
 *
 * @example
 * import { runMe } from 'rolecall/bun';
 *
 * runMe(FileStoreTest);
 * runMe(FileStoreTest, 'compressed', { compress: true });
 */
export const runMe: Runner<void> = createRunMe(jestLike('bun', load));
