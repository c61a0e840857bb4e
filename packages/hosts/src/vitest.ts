import type { Runner } from 'rolecall/engine/host';
import type { RunnerTestSuite, TestContext } from 'vitest';
import type { HostedTest } from './adapter/host.js';
import { labelledReason, print } from './adapter/printing.js';
import { createRunMe } from './adapter/run-me.js';

/**
 * The API of the Vitest that is running, as `import.meta.vitest` gives it. An import could find another copy,
 * or none, and would fail under any other runner before `runMe` could say what is wrong.
 */
const vitest = (): typeof import('vitest') => Reflect.get(globalThis, '__vitest_index__');

const NO_LIMIT = 0;

/**
 * Vitest drops the afterAll hooks that follow one that fails, and before 4.1 it has no hook that is sure to run. There
 * the last group also does the work of the file's end.
 */
let endOfFile: (() => Promise<void>) | undefined;
const unfinishedGroups = new Set<{ suite?: RunnerTestSuite }>();

async function endFileIfLast(finished: { suite?: RunnerTestSuite }): Promise<void> {
  unfinishedGroups.delete(finished);
  const willRun = ({ suite }: typeof finished): boolean =>
    !suite || (suite.file === finished.suite?.file && suite.mode === 'run');
  if (![...unfinishedGroups].some(willRun)) await endOfFile?.();
}

/** Vitest shows each error of a thrown array. It reads an AggregateError only from 4.1. */
async function runAll(...steps: (() => Promise<void>)[]): Promise<void> {
  const errors: unknown[] = [];
  for (const step of steps) await step().catch((error) => errors.push(error));
  if (errors.length > 0) throw errors;
}

async function runTest({ title, run }: HostedTest, context: TestContext): Promise<void> {
  const verdict = await run();
  for (const note of verdict.notes) {
    // Annotations came with 3.2.
    if ((context as Partial<TestContext>).annotate) await context.annotate(note);
    else print(title, note);
  }
  if (verdict.status === 'fail') throw verdict.errors;
  // A skip would erase what expect.soft has recorded.
  if (verdict.status === 'pass' || context.task.result?.state === 'fail') return;
  context.skip(verdict.status === 'skip' ? verdict.reason : labelledReason(verdict));
}

/**
 * Declares a suite as a group of Vitest tests, one for each block. It takes the arguments of the `runMe` in 'rolecall'.
 *
 * @example
 * import { runMe } from 'rolecall/vitest';
 *
 * runMe(FileStoreTest);
 * runMe(FileStoreTest, 'compressed', { compress: true });
 */
export const runMe: Runner<void> = createRunMe({
  name: 'vitest',
  skipsLate: true,
  aroundFile(before, after) {
    const { aroundAll, beforeAll, afterAll } = vitest();
    beforeAll(before, NO_LIMIT);
    if (aroundAll) aroundAll((runFile) => runFile().finally(after), NO_LIMIT);
    else afterAll((endOfFile = after), NO_LIMIT);
  },
  afterAll: (hook) => vitest().afterAll(hook, NO_LIMIT),
  group(group) {
    const { describe, test, afterAll } = vitest();
    const declared = describe(group.name, { concurrent: false }, () => {
      afterAll(
        () =>
          runAll(
            () => group.end(),
            () => endFileIfLast(declared),
          ),
        NO_LIMIT,
      );
      for (const block of group.tests) {
        const options = { skip: block.skipped, concurrent: false, timeout: NO_LIMIT };
        test(block.name, options, (context) => runTest(block, context));
      }
    });
    if (endOfFile) unfinishedGroups.add(declared);
  },
});
