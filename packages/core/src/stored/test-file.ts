import { existsSync, realpathSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { userFrames } from '../failures/frames.js';
import type { Site } from '../failures/site.js';
import { isTestFile } from '../failures/test-files.js';

const JEST = Symbol.for('$$jest-matchers-object');

interface Globals {
  __vitest_worker__?: { filepath?: string };
  [JEST]?: { state?: { testPath?: string } };
  Bun?: { main: string };
}

const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

/** The file that Vitest, Jest or Bun is at. */
export function runnersFile(): string | undefined {
  const { __vitest_worker__: vitest, [JEST]: jest, Bun } = globalThis as Globals;
  // Vitest, once imported, has a getter there that throws outside its own runner.
  const jestFile = Object.getOwnPropertyDescriptor(jest?.state ?? {}, 'testPath')?.value as
    | string
    | undefined;
  return vitest?.filepath ?? jestFile ?? Bun?.main;
}

let found: { file: string | undefined } | undefined;

function mainFile(): string | undefined {
  const [, main] = process.argv;
  // With this flag, node:test has several files in one process.
  if (!main || process.execArgv.includes('--test') || !isAbsolute(main) || !existsSync(main))
    return undefined;
  const file = realpathSync(main);
  return isInstalled(file) ? undefined : file;
}

/** The test file behind a call of `runMe`, where no runner says which it is. A helper may have made the call. */
export function testFileOf(site: Site | undefined): string | undefined {
  const main = (found ??= { file: mainFile() }).file;
  if (isTestFile(main)) return main;
  const callers = userFrames(site?.stack).flatMap(({ location: { file } }) =>
    isInstalled(file) ? [] : file,
  );
  return callers.findLast(isTestFile) ?? main ?? callers.at(-1);
}

export const exists = (path: string): boolean => existsSync(path);
