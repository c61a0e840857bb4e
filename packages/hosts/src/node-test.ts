import type { Runner } from '../../core/src/running.js';
import { combined } from './adapter/errors.js';
import { runnerFor } from './adapter/runner.js';

const nodeTest = (): typeof import('node:test') => require('node:test');

const NO_LIMIT = { timeout: Infinity };

/**
 * Declares a suite as a group of node:test tests, one for each block. It takes the arguments of the `runMe` in 'rolecall'.
 *
 * @example
 * import { runMe } from 'rolecall/node-test';
 *
 * runMe(FileStoreTest);
 * runMe(FileStoreTest, 'compressed', { compress: true });
 */
export const runMe: Runner<void> = runnerFor({
  name: 'node-test',
  skipsLate: true,
  beforeAll: (hook) => nodeTest().before(hook),
  afterAll: (hook) => nodeTest().after(hook, NO_LIMIT),
  group(group) {
    const { describe, it, after } = nodeTest();
    void describe(group.name, { ...NO_LIMIT, concurrency: 1 }, () => {
      after(() => group.end(), NO_LIMIT);
      for (const { name, skipped, run } of group.tests) {
        void it(name, { ...NO_LIMIT, skip: skipped }, async (t) => {
          const verdict = await run();
          for (const note of verdict.notes) t.diagnostic(note);
          if (verdict.status === 'skip') t.skip(verdict.reason);
          if (verdict.status === 'todo') t.todo(verdict.reason);
          if (verdict.status === 'fail' || verdict.status === 'todo') throw combined(verdict.errors);
        });
      }
    });
  },
});
