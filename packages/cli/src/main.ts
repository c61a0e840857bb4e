// The `rolecall` command.
import { writeSync } from 'node:fs';
import { parseFlags } from './options/flags.js';
import { UsageError } from './options/table.js';
import type { Launcher } from './pool/launcher.js';

const WRONG_USAGE = 2;

async function main(args: string[], launcher: Launcher): Promise<number> {
  if (args[0] === 'init' && !(await import('./init/names-tests.js')).namesTests(args.slice(1))) {
    if (args.includes('--help') || args.includes('-h')) return main(['--help'], launcher);
    await (await import('./init/index.js')).init(args.slice(1));
    return 0;
  }
  const reporting = args[0] === 'report';
  const flags = parseFlags(reporting ? args.slice(1) : args);
  if (flags.help || flags.version) {
    const { version } = require(`${__dirname}/../package.json`) as { version: string };
    writeSync(1, flags.help ? (await import('./options/help.js')).help() : `${version}\n`);
    return 0;
  }
  return (await import('./commands/dispatch.js')).dispatch(flags, reporting ? undefined : launcher);
}

export function start(args: string[], launcher: Launcher): void {
  // Until there is a verdict, so that no early end can look like a pass.
  process.exitCode = 1;
  main(args, launcher).then(
    (code) => process.exit(code),
    (error: Error) => {
      writeSync(2, `rolecall: ${error instanceof UsageError ? error.message : error.stack}\n`);
      process.exit(error instanceof UsageError ? WRONG_USAGE : 1);
    },
  );
}
