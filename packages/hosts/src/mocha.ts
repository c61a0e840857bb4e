import type { Runner } from 'rolecall/engine/host';
import { printOrThrow } from './adapter/printing.js';
import { createRunMe } from './adapter/run-me.js';

interface Suite {
  file?: string;
  parent?: Suite;
  suites: Suite[];
  ctx: { runnable(): unknown };
}

interface Context {
  timeout(ms: number): void;
  skip(): never;
}

/** Mocha's globals, under their names in its bdd and tdd interfaces. */
const mocha = <This>(bdd: string, tdd: string): ((title: string, body?: (this: This) => unknown) => void) =>
  Reflect.get(globalThis, bdd) ?? Reflect.get(globalThis, tdd);

function addHook(kind: 'before' | 'after', title: string, hook: () => unknown): void {
  mocha<Context>(kind, kind === 'before' ? 'suiteSetup' : 'suiteTeardown')(title, function () {
    this.timeout(0);
    return hook();
  });
}

const rootOf = (suite: Suite): Suite => (suite.parent ? rootOf(suite.parent) : suite);
const hasStarted = (suite: Suite): boolean => Boolean(suite.ctx.runnable()) || suite.suites.some(hasStarted);

/**
 * Declares a suite as a group of Mocha tests, one for each block. It takes the arguments of the `runMe` in 'rolecall'.
 *
 * @example
 * import { runMe } from 'rolecall/mocha';
 *
 * runMe(FileStoreTest);
 * runMe(FileStoreTest, 'compressed', { compress: true });
 */
export const runMe: Runner<void> = createRunMe({
  name: 'mocha',
  skipsLate: true,
  aroundFile(before, after) {
    addHook('before', 'rolecall', before);
    addHook('after', 'rolecall', after);
  },
  afterAll: (hook) => addHook('after', 'rolecall', hook),
  group(group) {
    mocha<Suite>('describe', 'suite')(group.name, function () {
      // The other hosts refuse a late group themselves. Mocha may accept it and never run it.
      if (hasStarted(rootOf(this)))
        throw new Error(
          'runMe() was called after Mocha had started its tests. Call it while the file loads.',
        );
      group.setFile(this.file);
      addHook('after', 'end of the run', () => group.end());
      for (const { name, title, skipped, run } of group.tests) {
        async function body(this: Context): Promise<void> {
          this.timeout(0);
          const verdict = await run();
          printOrThrow(title, verdict);
          if (verdict.status !== 'pass') this.skip();
        }
        mocha<Context>('it', 'test')(name, skipped ? undefined : body);
      }
    });
  },
});
