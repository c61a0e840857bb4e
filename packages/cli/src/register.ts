// `node --import rolecall/register a.test.ts` runs one TypeScript file directly.
import { isMainThread, parentPort } from 'node:worker_threads';
import { hideChildFlags } from './loader/children.js';
import { Loader } from './loader/loader.js';

/** A test file that only exports its suites would otherwise end with code 0, having run nothing. */
async function runExports(file: string): Promise<void> {
  const { isTestFile } = require('rolecall/engine/input') as typeof import('rolecall/engine/input');
  if (!isTestFile(file)) return;
  const { runMe } = require('rolecall') as typeof import('rolecall');
  const { mainModule } = require('rolecall/engine/process') as typeof import('rolecall/engine/process');
  const { isRoleClass, layerOf } =
    require('rolecall/engine/worker') as typeof import('rolecall/engine/worker');
  for (const value of new Set(Object.values(await mainModule()))) {
    const layer = isRoleClass(value) ? layerOf(value) : undefined;
    if (layer?.role.kind === 'suite' && !layer.sealed) void (runMe as (suite: unknown) => unknown)(value);
  }
}

const isChildOfTest = hideChildFlags();
const [, main] = process.argv;

// With --require, Node also runs this file on the loader thread, which has no parent port.
if (isMainThread || parentPort) void new Loader();
if (isMainThread && !isChildOfTest && main !== undefined)
  process.once('beforeExit', () => void runExports(main));
