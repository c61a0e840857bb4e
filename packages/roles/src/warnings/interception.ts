import * as timers from 'node:timers';
import { format } from 'node:util';
import { isNativeError } from 'node:util/types';
import { runInThisContext } from 'node:vm';
import { fromArguments, fromError, originIn, stackAbove, type Warning } from './warning.js';

type Method = (...args: unknown[]) => unknown;

/** Takes a warning, and returns whether it should still be printed. */
type WarningHandler = (warning: Warning) => boolean;

// Taken at import, before a test can fake it.
const { setImmediate } = timers;

/** Lets Node deliver the warnings that are due. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** Returns the function that undoes it. */
function wrap(
  owner: object,
  key: string,
  shouldCall: (args: unknown[], stack: string) => boolean,
): () => void {
  const original = Reflect.get(owner, key) as Method;
  let active = true;
  function wrapper(...args: unknown[]): unknown {
    if (!active || shouldCall(args, stackAbove(wrapper))) return original.apply(owner, args);
    return undefined;
  }
  // Node cuts a warning's stack at the frame of process.emitWarning, and leaves nothing of one that bypassed the
  // wrapper. V8 does not look for the frame of a bound function.
  const replacement = wrapper.bind(undefined);
  Reflect.set(owner, key, replacement);
  return () => {
    active = false;
    // Whoever has wrapped it since will put ours back, which by then only passes calls on.
    if (Reflect.get(owner, key) === replacement) Reflect.set(owner, key, original);
  };
}

/** Hands each warning of the process to `take`, once. Returns the function that puts everything back. */
export function intercept(take: WarningHandler): () => void {
  // In Jest's sandbox `process` is a copy, on which Node neither raises nor delivers a warning.
  const real = runInThisContext('process') as NodeJS.Process;
  /** The messages of warnings that were taken at their call, and that Node has yet to deliver. */
  const taken: string[] = [];

  const onEmit = (args: unknown[], stack: string): boolean => {
    if (typeof args[0] !== 'string' && !isNativeError(args[0])) return true;
    const warning = fromArguments(args, stack);
    if (warning.name === 'DeprecationWarning' && real.noDeprecation) return true;
    if (!take(warning)) {
      // Node gives some only once in a process, so a worker of the command must hear of them.
      (real as NodeJS.EventEmitter).emit(Symbol.for('rolecall.warning.v1'), warning);
      return false;
    }
    taken.push(warning.message);
    return true;
  };
  // Some never pass the wrapper, such as those of `import { emitWarning } from 'node:process'`.
  const onDelivery = (error: unknown): void => {
    if (!isNativeError(error) && !(error instanceof Error)) return;
    const index = taken.indexOf(error.message);
    if (index >= 0) taken.splice(index, 1);
    else take(fromError(error));
  };

  const undo = [
    wrap(console, 'warn', (args, stack) =>
      take({ name: 'console.warn', message: format(...args), ...originIn(stack) }),
    ),
    ...[...new Set([real, process])].map((owner) => wrap(owner, 'emitWarning', onEmit)),
  ];
  real.on('warning', onDelivery);
  return () => {
    real.off('warning', onDelivery);
    for (const restore of undo) restore();
  };
}
