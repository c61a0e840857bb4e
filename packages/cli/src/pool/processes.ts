import type { ChildProcess } from 'node:child_process';

/** Each child leads a process group, so that Ctrl-C reaches only the command, and what a test spawned can be ended. */
export const DETACHED = process.platform !== 'win32';

const alive = new Set<ChildProcess>();

export function killGroup(child: ChildProcess, signal: NodeJS.Signals = 'SIGKILL'): void {
  try {
    if (DETACHED && child.pid) process.kill(-child.pid, signal);
    else child.kill(signal);
  } catch {
    // The whole group has already ended.
  }
}

/** Sees to it that neither the child nor anything it started outlives it, or this process. */
export function supervise<Child extends ChildProcess>(child: Child): Child {
  alive.add(child);
  return child.once('exit', () => {
    alive.delete(child);
    killGroup(child);
  });
}

process.on('exit', () => alive.forEach((child) => killGroup(child)));
