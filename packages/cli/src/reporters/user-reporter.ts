import { relative } from 'node:path';
import { show, toFailure } from 'rolecall/engine/input';
import { UsageError } from '../options/table.js';
import { guarded, importUserModule } from '../options/user-module.js';
import type { BuiltInReporter, Reporter, ReporterContext } from './reporter.js';

const METHODS = ['start', 'progress', 'file', 'end'] as const;

/** Other runners take a class. Of all functions, only a class has a prototype that cannot be replaced. */
const isClass = (value: object): boolean =>
  Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;

function explain(thrown: unknown): string {
  const { message, at } = toFailure(thrown, 'file');
  return at ? `${message} (${relative('.', at.file)}:${at.line})` : message;
}

async function load(name: string, module: string, context: ReporterContext): Promise<Reporter> {
  let found: unknown;
  try {
    const { main } = await importUserModule(module);
    found =
      typeof main === 'function' && !isClass(main)
        ? await guarded(() => main(context) as unknown)
        : undefined;
    const methods = METHODS.map((method) => (found as Reporter | undefined)?.[method]).filter(Boolean);
    if (methods.length > 0 && methods.every((method) => typeof method === 'function'))
      return found as Reporter;
    found ??= main;
  } catch (thrown) {
    throw new UsageError(`The reporter ${name} could not be loaded: ${explain(thrown)}`);
  }
  throw new UsageError(
    `The reporter ${name} must export a function that returns an object with start, progress, file or end, as in "export default defineReporter(({ write }) => ({ end(report) { … } }))". It gives ${show(found)}.`,
  );
}

/**
 * A reporter from a module of the user's. It gets copies, so that it cannot change a verdict or another's report.
 * After it has thrown, which `fail` is told of, it is called no more.
 */
export async function userReporter(
  name: string,
  module: string,
  context: ReporterContext,
  fail: (message: string) => void,
): Promise<BuiltInReporter> {
  const reporter = await load(name, module, context);
  let queue = Promise.resolve();
  let waiting = 0;
  let failed = false;
  const call = (method: (typeof METHODS)[number], argument: unknown): Promise<void> => {
    if (!reporter[method]) return queue;
    const copy = structuredClone(argument);
    waiting++;
    return (queue = queue.then(async () => {
      try {
        if (!failed) await guarded(() => reporter[method]!(copy as never));
      } catch (thrown) {
        failed = true;
        fail(`The reporter ${name} failed in ${method}(): ${explain(thrown)}`);
      }
      waiting--;
    }));
  };
  return {
    detailed: true,
    start: (files) => call('start', files),
    progress: (running) => waiting === 0 && call('progress', running),
    file: (report) => call('file', report),
    async end(report) {
      await call('end', report);
      // It may have used the console, and the command exits without waiting.
      await Promise.all(
        [process.stdout, process.stderr].map(
          (stream) => stream.writableLength > 0 && new Promise((done) => stream.write('', done)),
        ),
      );
    },
  };
}
