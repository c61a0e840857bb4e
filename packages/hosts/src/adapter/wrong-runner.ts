import { platform, sharedSession, surroundingHost } from 'rolecall/engine/host';
import type { HostName } from './host.js';

/** A browser has none. */
const runtime = (globalThis.process as NodeJS.Process | undefined)?.versions;

const RUNNERS: Record<HostName, { title: string; command: string }> = {
  vitest: { title: 'Vitest', command: 'vitest' },
  jest: { title: 'Jest', command: 'jest' },
  mocha: { title: 'Mocha', command: 'mocha' },
  'node-test': runtime?.['deno']
    ? { title: 'deno test', command: 'deno test' }
    : { title: 'node:test', command: 'node --test' },
  bun: { title: 'bun test', command: 'bun test' },
};

/** What is running this file and the entry point that suits it, unless that is `wanted`. */
function otherRunner(wanted: HostName): [situation: string, entry: string] | undefined {
  const session = sharedSession();
  if (session?.command) return ['the rolecall command is running this file', 'rolecall'];
  const found = surroundingHost() as HostName | undefined;
  if (found === wanted) return undefined;
  if (found) return [`${RUNNERS[found].title} is running this file`, `rolecall/${found}`];
  if (session) return ["this file has already called the runMe of 'rolecall'", 'rolecall'];
  // On Node, node:test needs no command of its own.
  if (wanted === 'node-test' && !runtime?.['bun'] && !runtime?.['deno']) return undefined;
  const entry = platform.env('NODE_TEST_CONTEXT') ? 'rolecall/node-test' : 'rolecall';
  return [`${RUNNERS[wanted].title} is not running this file`, entry];
}

/** The error for a `runMe` that was imported for another runner than the one at work. */
export function wrongRunnerError(wanted: HostName): Error | undefined {
  const [situation, entry] = otherRunner(wanted) ?? [];
  if (!situation) return undefined;
  return new Error(
    `This runMe is from 'rolecall/${wanted}', but ${situation}. Import runMe from '${entry}', or run the file with "${RUNNERS[wanted].command}".`,
  );
}
