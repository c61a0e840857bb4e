/** The real one, also where Jest has replaced the module. Its functions are looked up at each call, for --watch to see. */
export const fs: typeof import('node:fs') = process.getBuiltinModule?.('node:fs') ?? require('node:fs');

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Blocks the thread, so that fake timers make no difference. */
export function pause(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
