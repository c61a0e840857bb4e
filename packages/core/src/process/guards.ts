// Keeps a test from ending the process, or from deciding its exit code.
import { syncBuiltinESMExports } from 'node:module';
import { signal } from '../failures/skip-and-stop.js';

/** Ends the process at once, also after `guardExit`. */
export const exit: (code: number) => never = process.exit.bind(process);

/**
 * While `isBusy`, `process.exit` reports a failure and throws. The failure stands even if the throw is caught.
 * Returns the function that removes the guard.
 */
export function guardExit(isBusy: () => boolean, report: (error: Error) => void): () => void {
  const original = process.exit;
  process.exit = function guarded(code): never {
    if (!isBusy()) return original.call(process, code);
    const message = `process.exit(${code ?? ''}) was called, which would have ended the tests early. Throw or return, or use t.override(process, 'exit', …).`;
    const error = new Error(message);
    Error.captureStackTrace(error, guarded);
    report(error);
    throw signal('stop', message, message);
  };
  // For `import { exit } from 'node:process'`.
  syncBuiltinESMExports();
  return () => {
    process.exit = original;
    syncBuiltinESMExports();
  };
}

/** The error for a `process.exitCode` that a test left behind, which is then reset. */
export function takeExitCode(): Error | undefined {
  const code = process.exitCode;
  process.exitCode = undefined;
  if (!Number(code)) return undefined;
  return new Error(`process.exitCode was left at ${code}. If a test expects that, set it back afterwards.`);
}
