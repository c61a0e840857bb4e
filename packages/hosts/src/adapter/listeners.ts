// What the adapter listens to in the host's process. Each function returns the one that undoes it.
import type { EventEmitter } from 'node:events';
import { writeFully } from 'rolecall/engine';

type Listener = (...args: unknown[]) => void;

/**
 * Sets the host's listeners for stray errors aside. Each host has its own way with those, and some give up on the
 * test at once, while its block and fixtures are still at work.
 */
export function takeStrayErrors(target: EventEmitter, report: (thrown: unknown) => void): () => void {
  const ours: Listener = (thrown) => report(thrown);
  const undo = ['uncaughtException', 'unhandledRejection'].map((event) => {
    const theirs = target.rawListeners(event) as Listener[];
    target.on(event, ours);
    for (const listener of theirs) target.off(event, listener);
    return () => {
      for (const listener of theirs.toReversed()) target.prependListener(event, listener);
      target.off(event, ours);
    };
  });
  return () => undo.forEach((restore) => restore());
}

/** Hands the first SIGINT or SIGTERM to `take`, which is to raise it again. A second one has its usual effect. */
export function takeSignal(target: EventEmitter, take: (signal: NodeJS.Signals) => void): () => void {
  const listeners = (['SIGINT', 'SIGTERM'] as const).map((signal) => {
    const listener = (): void => {
      stop();
      take(signal);
    };
    target.on(signal, listener);
    return () => target.off(signal, listener);
  });
  const stop = (): void => listeners.forEach((remove) => remove());
  return stop;
}

/** Keeps a process that ends before its tests do from ending with a 0. */
export function failEarlyExit(target: NodeJS.Process): () => void {
  const listener = (code: number): void => {
    if (code !== 0) return;
    writeFully(2, 'rolecall: the process ended before its tests did. Look for a call of process.exit().\n');
    target.exitCode = 1;
  };
  target.on('exit', listener);
  return () => void target.off('exit', listener);
}
