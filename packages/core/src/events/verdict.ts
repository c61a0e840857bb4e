import type { BlockResult, Outcome } from './results.js';

const isOk = ({ ok }: { ok: boolean }): boolean => ok;

export function isClean({ assertions, errors }: Outcome): boolean {
  return errors.length === 0 && assertions.every(isOk);
}

export function runPassed(run: Outcome & { blocks: readonly BlockResult[] }): boolean {
  return isClean(run) && run.blocks.every((block) => block.status !== 'fail');
}

/** The one place that decides the exit code. A signal gives what a shell would report for it. */
export function exitCode(ok: boolean, signal?: 'SIGINT' | 'SIGTERM'): number {
  if (signal) return signal === 'SIGINT' ? 130 : 143;
  return ok ? 0 : 1;
}
