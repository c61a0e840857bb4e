import type { Runner } from 'rolecall/engine';
import { excuse } from './adapter/printing.js';
import { runnerFor } from './adapter/runner.js';

/**
 * The API of the Vitest that is running, as `import.meta.vitest` gives it. An import could find another copy,
 * or none, and would fail under any other runner before `runMe` could say what is wrong.
 */
const vitest = (): typeof import('vitest') => Reflect.get(globalThis, '__vitest_index__');

const NO_LIMIT = 0;

/**
 * Declares a suite as a group of Vitest tests, one for each block. It takes the arguments of the `runMe` in 'rolecall'.
 *
 * @example
 * import { runMe } from 'rolecall/vitest';
 *
 * runMe(FileStoreTest);
 * runMe(FileStoreTest, 'compressed', { compress: true });
 */
export const runMe: Runner<void> = runnerFor({
  name: 'vitest',
  skipsLate: true,
  aroundFile(before, after) {
    const { aroundAll, beforeAll, afterAll } = vitest();
    beforeAll(before, NO_LIMIT);
    // Vitest drops the afterAll hooks that follow one that fails. Version 4.0 has nothing better.
    if (aroundAll) aroundAll((runFile) => runFile().finally(after), NO_LIMIT);
    else afterAll(after, NO_LIMIT);
  },
  afterAll: (hook) => vitest().afterAll(hook, NO_LIMIT),
  group(group) {
    const { describe, test, afterAll } = vitest();
    describe(group.name, { concurrent: false }, () => {
      afterAll(() => group.end(), NO_LIMIT);
      for (const { name, skipped, run } of group.tests) {
        test(
          name,
          { skip: skipped, concurrent: false, timeout: NO_LIMIT },
          async ({ annotate, skip, task }) => {
            const verdict = await run();
            for (const note of verdict.notes) await annotate(note);
            if (verdict.status === 'fail') throw new AggregateError(verdict.errors);
            // A skip would erase what expect.soft has recorded.
            if (verdict.status === 'pass' || task.result?.state === 'fail') return;
            skip(verdict.status === 'skip' ? verdict.reason : excuse(verdict));
          },
        );
      }
    });
  },
});
