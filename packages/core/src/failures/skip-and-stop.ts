const SIGNAL = Symbol.for('rolecall.signal.v1');

/** A throw that steers the driver. `stop` ends a block whose failure is already recorded. */
export interface Signal {
  kind: 'skip' | 'stop';
  reason: string;
}

export function signal(kind: Signal['kind'], reason: string, message: string): Error {
  return Object.defineProperty(new Error(message), SIGNAL, { value: { kind, reason } });
}

export function signalOf(thrown: unknown): Signal | undefined {
  try {
    const found = (thrown as { [SIGNAL]?: Signal } | undefined)?.[SIGNAL];
    return found?.kind === 'skip' || found?.kind === 'stop' ? found : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Skips the running block, or from setup the whole run. It throws, so nothing after it runs.
 *
 * @example
 * Suite.has('client', () => (process.env.DB_URL ? connect(process.env.DB_URL) : skip('DB_URL is not set')));
 */
export function skip(reason: string): never {
  const text = String(reason ?? '') || 'skipped';
  throw signal('skip', text, `skip("${text}") was called where there is no block, setup or builder to skip.`);
}
