import { captureSite, REQUEST_DEPTH, sharedSession } from 'rolecall/engine/host';
import { HostSession } from './host-session.js';
import type { Host } from './host.js';
import { HostedRun } from './hosted-run.js';
import { wrongRunnerError } from './wrong-runner.js';

/** The `runMe` of a host. It returns nothing: a host runs no test until the file has loaded, so none can be awaited. */
export function createRunMe(host: Host): (target: unknown, ...rest: unknown[]) => void {
  let session: HostSession | undefined;
  let inFirstFile = false;

  // An import is the one moment that is surely outside every group, so a hook added now waits for the whole file.
  try {
    if (!wrongRunnerError(host.name))
      host.aroundFile(
        () => void (inFirstFile = true),
        async () => {
          inFirstFile = false;
          await session?.finish();
        },
      );
  } catch {
    // Imported from a setup file or a running test. Each run adds a hook of its own.
  }

  return function runMe(target, ...rest) {
    const site = captureSite(runMe, REQUEST_DEPTH);
    // The command runs files that are written for node:test, and reports their roles itself.
    const running = sharedSession();
    if (host.name === 'node-test' && running?.command) return void running.runMe({ target, rest, site });
    const wrong = wrongRunnerError(host.name);
    if (wrong) {
      Error.captureStackTrace(wrong, runMe);
      throw wrong;
    }
    const shared = (session ??= new HostSession(host));
    const run = new HostedRun({ target, rest, site }, shared, host.skipsLate);
    host.group(run);
    // Where files share this module, only the first has imported it.
    host.afterAll(async () => (inFirstFile ? undefined : shared.finish()));
    if (!host.skipsLate) host.afterAll(() => run.confirmSkips());
  };
}
