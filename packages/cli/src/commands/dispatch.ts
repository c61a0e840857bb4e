import { exitCode } from 'rolecall/engine/results';
import type { Flags } from '../options/flags.js';
import { rerunArguments, resolveOptions } from '../options/options.js';
import type { Launcher } from '../pool/launcher.js';
import { Interruption } from './interruption.js';
import { select } from './selection.js';

/** Does what the options ask for, and returns the exit code. */
export async function dispatch(flags: Flags, launcher: Launcher | undefined): Promise<number> {
  const options = await resolveOptions(flags);
  if (!launcher) return exitCode(await (await import('./report.js')).report(flags, options));

  const interruption = new Interruption();
  const invocation = { options, launcher, interruption, rerunArguments: rerunArguments(flags) };
  let ok: boolean;
  if (options.watch) ok = await (await import('./watch/watch.js')).watch(invocation, flags);
  else if (options.list || options.explain)
    ok = await (await import('./list.js')).list(invocation, await select(options));
  else ok = await (await import('./run.js')).run(invocation, await select(options));
  return exitCode(ok, interruption.signal);
}
