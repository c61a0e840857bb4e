// A page has stray errors, and neither signals nor an exit code.
import { platform } from 'rolecall/engine/host';
import type { HostProcess } from './host-process.js';

const page = globalThis as { onerror?: unknown };
const nothingToUndo = () => (): void => {};

export function hostProcess(): HostProcess {
  return {
    takeStrayErrors(report) {
      // Mocha listens through `onerror`. Vitest stands back by itself while the page has another listener.
      const theirs = page.onerror;
      page.onerror = null;
      const stop = platform.onStrayError(report);
      return () => {
        stop();
        page.onerror ??= theirs;
      };
    },
    takeSignal: nothingToUndo,
    failEarlyExit: nothingToUndo,
  };
}
