import type { TestContext, TestOptions } from 'node:test';
import type { Runner } from 'rolecall/engine/host';
import type { Location } from 'rolecall/engine/results';
import { denoHost } from './adapter/deno.js';
import { combined } from './adapter/errors.js';
import type { Host } from './adapter/host.js';
import { createRunMe } from './adapter/run-me.js';

const nodeTest = (): typeof import('node:test') => require('node:test');

const NO_LIMIT = { timeout: Infinity };

type Caller = (
  declare: Function,
  name: string,
  options: TestOptions,
  body: (t: TestContext) => unknown,
) => void;

/** node:test reports a test at the line that declared it, which should be the user's `runMe` and not this file. */
function callerAt(at: Location | undefined): Caller {
  const { compileFunction } = require('node:vm') as typeof import('node:vm');
  const place = at && { filename: at.file, lineOffset: at.line - 1, columnOffset: at.column - 1 };
  return compileFunction(
    'declare(name, options, body)',
    ['declare', 'name', 'options', 'body'],
    place,
  ) as Caller;
}

let failed = false;

/** node:test sets the exit code when a test fails, and lets any later test set it back. */
function fail(error: unknown): never {
  if (!failed) process.on('exit', () => void (process.exitCode ||= 1));
  failed = true;
  throw error;
}

const failedGroups: string[] = [];

/** `node --test` of Node 22 exits with 0 when only a group's hook has failed. It does count a hook of the file. */
function failFile(): void {
  const names = failedGroups.splice(0).map((name) => `"${name}"`);
  if (names.length > 0)
    throw new Error(
      `Something failed outside the blocks of ${names.join(' and ')}, and is shown with that group.`,
    );
}

const nodeHost: Host = {
  name: 'node-test',
  skipsLate: true,
  aroundFile(before, after) {
    nodeTest().before(before);
    nodeTest().after(() => after().then(failFile), NO_LIMIT);
  },
  afterAll: (hook) => nodeTest().after(hook, NO_LIMIT),
  atExit: (hook) => void process.on('exit', (code) => hook(code === 0 && !process.exitCode)),
  group(group) {
    const { describe, it, after } = nodeTest();
    const declare = callerAt(group.at);
    declare(describe, group.name, { ...NO_LIMIT, concurrency: 1 }, () => {
      after(() => group.end().catch((error) => (failedGroups.push(group.name), fail(error))), NO_LIMIT);
      for (const { name, skipped, run } of group.tests) {
        declare(it, name, { ...NO_LIMIT, skip: skipped }, async (t) => {
          const verdict = await run();
          for (const note of verdict.notes) t.diagnostic(note);
          if (verdict.status === 'skip') t.skip(verdict.reason);
          if (verdict.status === 'todo') t.todo(verdict.reason);
          if (verdict.status === 'todo') throw combined(verdict.errors);
          if (verdict.status === 'fail') fail(combined(verdict.errors));
        });
      }
    });
  },
};

/**
 * Declares a suite as a group of node:test tests, one for each block, on Node or under `deno test`.
 * It takes the arguments of the `runMe` in 'rolecall'.
 *
 * @example
 * import { runMe } from 'rolecall/node-test';
 *
 * runMe(FileStoreTest);
 * runMe(FileStoreTest, 'compressed', { compress: true });
 */
export const runMe: Runner<void> = createRunMe(process.versions['deno'] ? denoHost() : nodeHost);
