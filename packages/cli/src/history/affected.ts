import { lstatSync, realpathSync } from 'node:fs';
import { sep } from 'node:path';
import type { TestFile } from '../discovery/discovery.js';
import { Changes, isSetting } from './changes.js';
import { changedInGit } from './git.js';
import type { History } from './history.js';

/** git gives a link or a submodule as one path, and does not say which files now lie behind it. */
function hidesOthers(path: string): boolean {
  try {
    return !lstatSync(path).isFile();
  } catch {
    return false;
  }
}

function real(path: string): string {
  try {
    return realpathSync.native(path) + (path.endsWith(sep) ? sep : '');
  } catch {
    return path;
  }
}

/** Makes the test for `--changed`: whether git's changes since `ref` reach a file, or might. */
export function affectedSince(ref: string | undefined, history: History): (file: TestFile) => boolean {
  const paths = changedInGit(ref);
  if (paths.some((path) => isSetting(path) || hidesOthers(path))) return () => true;
  // Any of them counts as new: a listing's fingerprint does not go into the folders below, where a file may have come.
  const changes = new Changes(paths, paths);
  const reached = new Map<string, boolean>();
  const isReached = (input: string): boolean => {
    if (!reached.has(input)) reached.set(input, changes.reach(input) || changes.reach(real(input)));
    return reached.get(input)!;
  };
  return ({ name }) => history.inputs(name)?.some(isReached) ?? true;
}
