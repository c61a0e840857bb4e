import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../options/table.js';

function git(cwd: string, ...args: string[]): { ok: boolean; output: string; problem: string } {
  const { status, stdout, stderr, error } = spawnSync('git', args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error) throw new UsageError(`--changed needs git, which could not be started (${error.message}).`);
  return { ok: status === 0, output: stdout.replace(/\n$/, ''), problem: stderr.trim() };
}

function required(cwd: string, ...args: string[]): string {
  const { ok, output, problem } = git(cwd, ...args);
  if (ok) return output;
  throw new UsageError(`--changed needs a git repository that it can read, and git says: ${problem}`);
}

/** The commit to compare with. There is none in a repository that has no commit yet. */
function baseOf(root: string, ref: string | undefined): string | undefined {
  const named = git(
    root,
    'rev-parse',
    '--verify',
    '--quiet',
    '--end-of-options',
    `${ref ?? 'HEAD'}^{commit}`,
  );
  if (ref === undefined) return named.ok ? named.output : undefined;
  if (!named.ok)
    throw new UsageError(
      `--changed=${ref} names no commit. Check its spelling, and in CI that it was fetched.`,
    );
  // What has happened on the other branch since is no change of this one. A shallow clone may have no such commit.
  const fork = git(root, 'merge-base', named.output, 'HEAD');
  return fork.ok ? fork.output : named.output;
}

/** The absolute paths that differ from `ref`, or from HEAD: committed since, staged, edited, deleted or new. */
export function changedInGit(ref: string | undefined): string[] {
  const root = realpathSync.native(required('.', 'rev-parse', '--show-toplevel'));
  const base = baseOf(root, ref);
  const tracked =
    base === undefined
      ? required(root, 'ls-files', '-z')
      : required(root, 'diff', '--name-only', '--no-renames', '--no-relative', '-z', base, '--');
  const untracked = required(root, 'ls-files', '--others', '--exclude-standard', '-z');
  return (tracked + untracked)
    .split('\0')
    .filter((name) => name !== '' && !/(^|\/)node_modules(\/|$)/.test(name))
    .map((name) => join(root, name.replace(/\/$/, '')));
}
