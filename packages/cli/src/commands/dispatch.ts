import { exitCode } from 'rolecall/engine/results';
import { discover } from '../discovery/discovery.js';
import type { Flags } from '../options/flags.js';
import { rerunArguments, resolveOptions } from '../options/options.js';
import type { Launcher } from '../pool/launcher.js';
import { Interruption } from './interruption.js';

/** Does what the options ask for, and returns the exit code. */
export async function dispatch(flags: Flags, launcher: Launcher | undefined): Promise<number> {
  const options = await resolveOptions(flags);
  if (!launcher) return exitCode(await (await import('./report.js')).report(flags, options));

  const interruption = new Interruption();
  const invocation = { options, launcher, interruption, rerunArguments: rerunArguments(flags) };
  let ok = false;
  if (options.watch) await (await import('./watch.js')).watch(invocation, flags);
  else if (options.list || options.explain)
    ok = await (await import('./list.js')).list(invocation, discover(options));
  else ok = await (await import('./run.js')).run(invocation, discover(options));
  return exitCode(ok, interruption.signal);
}
