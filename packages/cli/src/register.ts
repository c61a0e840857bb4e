// `node --import rolecall/register a.test.ts` runs one TypeScript file directly.
import { isMainThread, parentPort } from 'node:worker_threads';
import { Loader } from './loader/loader.js';

/** A test file that only exports its suites would otherwise end with code 0, having run nothing. */
async function runExports(): Promise<void> {
  const { isRoleClass, layerOf, mainModule, runMe } =
    require('rolecall/engine') as typeof import('rolecall/engine');
  for (const value of new Set(Object.values(await mainModule()))) {
    const layer = isRoleClass(value) ? layerOf(value) : undefined;
    if (layer?.role.kind === 'suite' && !layer.sealed) void (runMe as (suite: unknown) => unknown)(value);
  }
}

// With --require, Node also runs this file on the loader thread, which has no parent port.
if (isMainThread || parentPort) void new Loader();
if (isMainThread && /\.(test|spec)\.[cm]?[jt]sx?$/.test(process.argv[1] ?? ''))
  process.once('beforeExit', () => void runExports());
