import { chmodSync, lstatSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { role } from 'rolecall';
import { schema } from './schema.js';

/** Links are not followed: what they lead to is not ours. */
function unlock(path: string): void {
  if (!lstatSync(path).isDirectory()) return;
  chmodSync(path, 0o700);
  for (const name of readdirSync(path)) unlock(join(path, name));
}

function remove(dir: string): void {
  try {
    rmSync(dir, { recursive: true, force: true });
  } catch {
    // A test of permission errors leaves folders that cannot be emptied, and Windows frees files late.
    unlock(dir);
    rmSync(dir, { recursive: true, force: true, maxRetries: 5 });
  }
}

/**
 * Provides `tempDir`, an empty directory that is made on first read and removed when the block ends.
 *
 * @example
 * const Notes = suite('Notes').with(TempDir);
 * Notes.test('starts empty', ({ tempDir }, t) => t.deepEqual(readdirSync(tempDir), []));
 *
 * // One directory for the whole run:
 * suite('Cache').with(TempDir).has('tempDir', (self, previous) => previous(), { scope: 'run' });
 */
export const TempDir = role('TempDir').has(
  'tempDir',
  // The real path is what process.cwd() reports, also on macOS, where the temporary folder is behind a link.
  () => mkdtempSync(join(realpathSync(tmpdir()), 'rolecall-')),
  {
    schema: schema<string>((dir) => (typeof dir === 'string' && dir !== '' ? [] : ['expected a path'])),
    scope: 'test',
    dispose: remove,
  },
);

/** Returns the directory that it left. */
function enter(dir: string): string {
  const previous = process.cwd();
  if (!(require('node:worker_threads') as typeof import('node:worker_threads')).isMainThread) {
    throw new Error(
      "InTempDir cannot change the working directory in a worker thread.\nRun this file in a process (in Vitest, pool: 'forks'), or compose TempDir and join paths to self.tempDir.",
    );
  }
  process.chdir(dir);
  return previous;
}

/**
 * Makes a new `tempDir` the working directory of each block and its hooks, and changes back afterwards.
 *
 * @example
 * const Init = suite('init').with(InTempDir);
 * Init.test('writes a config file', (self, t) => {
 *   init();
 *   t.ok(existsSync('config.json'));
 * });
 */
export const InTempDir: typeof TempDir = role('InTempDir')
  .with(TempDir)
  // As a dependent of tempDir, it leaves the directory before that is removed, however the block ends.
  .has('dirBeforeInTempDir', (self) => enter(self.tempDir), {
    scope: 'test',
    eager: true,
    dispose: (previous) => process.chdir(previous),
  });
