import { fault } from 'rolecall/engine/worker';
import type { Change } from './change.js';
import type { ListenerChange } from './settings.js';

type Listener = ListenerChange['key'];

const emitter: NodeJS.EventEmitter = process;
/** Thrown by `process.exit` in a listener, where it would end the process at once. */
const EXITED = Symbol('exited');

/**
 * Emits `exit` for the listeners among `changes` alone, since such a listener may assert, set `process.exitCode` or
 * clean up. Some libraries replace `process.emit` in place of listening. Returns whether there was anyone to tell.
 */
export function runExitListeners(changes: readonly Change[]): boolean {
  const ours = changes.filter(({ target }) => target === process);
  const added = new Set(
    ours.flatMap((change) => ((change as Partial<ListenerChange>).event === 'exit' ? [change.key] : [])),
  );
  if (added.size === 0 && !ours.some(({ key }) => key === 'emit')) return false;

  const others = (emitter.rawListeners('exit') as Listener[]).filter((listener) => !added.has(listener));
  const { exit } = process;
  const before = Number(process.exitCode ?? 0);
  for (const listener of others) emitter.off('exit', listener);
  process.exit = (code = process.exitCode) => {
    process.exitCode = code ?? undefined;
    throw EXITED;
  };
  try {
    emitter.emit('exit', before);
  } catch (thrown) {
    if (thrown !== EXITED) throw thrown;
  } finally {
    // A listener that resets the code hides no failure.
    if (before !== 0) process.exitCode = before;
    process.exit = exit;
    for (const listener of others) emitter.on('exit', listener);
  }
  const code = Number(process.exitCode ?? 0);
  if (code !== 0 && code !== before) {
    process.exitCode = before;
    throw fault(`An exit listener ended the file with code ${code}.`, undefined);
  }
  return true;
}
