import { nextTurn } from './interception.js';
import { closeReceiver, runWithReceiver, openReceiver, currentReceiver } from './routing.js';
import type { Warning } from './warning.js';

/**
 * Calls `fn`, awaits it, and returns the warnings that came meanwhile, which then fail nothing. It works with or
 * without `FailOnWarnings`, and rejects if `fn` throws.
 *
 * @example
 * const [warning] = await warningsFrom(() => parse('old syntax'));
 * t.match(warning, { name: 'DeprecationWarning', message: /old syntax/ });
 */
export async function warningsFrom(fn: () => unknown): Promise<Warning[]> {
  if (typeof fn !== 'function')
    throw new TypeError('warningsFrom() needs a function, as in await warningsFrom(() => parse(text)).');
  // A warning that is already on its way is not one of fn's.
  await nextTurn();
  const warnings: Warning[] = [];
  const collection = openReceiver({
    kind: 'collection',
    parent: currentReceiver(),
    receive: (warning) => void warnings.push(warning),
  });
  try {
    await runWithReceiver(collection, fn);
  } finally {
    await closeReceiver(collection);
  }
  return warnings;
}
