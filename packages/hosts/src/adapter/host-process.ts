// What the adapter takes over in the host's process.
import type { StrayOrigin } from 'rolecall/engine/host';
import { guardExit } from 'rolecall/engine/process';
import { printLine } from './standard-error.js';

type Listener = (...args: unknown[]) => void;

/** Each method returns the function that undoes it. */
export interface HostProcess {
  /**
   * Sets the host's listeners for stray errors aside. Each host has its own way with those, and some give up on the
   * test at once, while its block and fixtures are still at work. A call of `process.exit` is reported likewise.
   */
  takeStrayErrors(report: (thrown: unknown, origin?: StrayOrigin) => void): () => void;
  /** Hands the first SIGINT or SIGTERM to `stop`, which is to call `raise`. A second one has its usual effect. */
  takeSignal(stop: (signal: string, raise: () => void) => void): () => void;
  /** Keeps a process that ends before its tests do from ending with a 0. */
  failEarlyExit(): () => void;
}

/** `target` is the object that gets the process's events. */
export function hostProcess(target: NodeJS.Process = process): HostProcess {
  const emitter: NodeJS.EventEmitter = target;

  function replaceListeners(event: string, ours: Listener): () => void {
    const theirs = emitter.rawListeners(event) as Listener[];
    emitter.on(event, ours);
    for (const listener of theirs) emitter.off(event, listener);
    return () => {
      for (const listener of theirs.toReversed()) emitter.prependListener(event, listener);
      emitter.off(event, ours);
    };
  }

  return {
    takeStrayErrors(report) {
      const undo = [
        replaceListeners('uncaughtException', (thrown, origin) => report(thrown, origin as StrayOrigin)),
        replaceListeners('unhandledRejection', (thrown) => report(thrown, 'unhandledRejection')),
        // Node would warn of a rejection that is handled late. It has been reported, or was meant.
        replaceListeners('rejectionHandled', () => {}),
        guardExit(() => true, report),
      ];
      return () => undo.forEach((restore) => restore());
    },

    takeSignal(stop) {
      const listeners = (['SIGINT', 'SIGTERM'] as const).map((signal) => {
        const listener = (): void => {
          removeAll();
          stop(signal, () => target.kill(target.pid, signal));
        };
        target.on(signal, listener);
        return () => target.off(signal, listener);
      });
      const removeAll = (): void => listeners.forEach((remove) => remove());
      return removeAll;
    },

    failEarlyExit() {
      const listener = (code: number): void => {
        if (code !== 0) return;
        printLine('the process ended before its tests did. Look for a call of process.exit().');
        target.exitCode = 1;
      };
      target.on('exit', listener);
      return () => void target.off('exit', listener);
    },
  };
}
