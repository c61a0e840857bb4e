import type { BlockResult, Outcome } from './results.js';

const isOk = ({ ok }: { ok: boolean }): boolean => ok;

export function isClean({ assertions, errors }: Outcome): boolean {
  return errors.length === 0 && assertions.every(isOk);
}

/** A stray error may come from anywhere and a failed disposal is a leak, so neither `todo` nor `retry` covers them. */
export function isExcusable({ errors }: Outcome): boolean {
  return errors.every(({ phase }) => phase !== 'uncaught' && phase !== 'dispose');
}

export function runPassed(run: Outcome & { blocks: readonly BlockResult[] }): boolean {
  return isClean(run) && run.blocks.every((block) => block.status !== 'fail');
}

/** The one place that decides the exit code. A signal gives what a shell would report for it. */
export function exitCode(ok: boolean, signal?: 'SIGINT' | 'SIGTERM'): number {
  if (signal) return signal === 'SIGINT' ? 130 : 143;
  return ok ? 0 : 1;
}
