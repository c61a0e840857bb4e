import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { hookLimit } from 'rolecall/engine/worker';
import type { TestFile } from '../discovery/discovery.js';
import { MESSAGE_FD, type Job, type Message, type RunnerName } from '../other-runners/protocol.js';
import { OtherRunnerCollector } from '../results/other-runner-collector.js';
import type { FileReport } from '../results/report.js';
import type { Listing, WorkerOptions } from '../worker/protocol.js';
import { DETACHED, killGroup, supervise } from './processes.js';

/** In ms: how long the process may stay silent past its time limit, and how long it gets to end when it is told to. */
const GRACE = 2000;
const TICK = 100;

const SILENT_REPORTER = 'export default async function* (events) { for await (const _ of events); }';

function nodeArguments({ untimed }: WorkerOptions): string[] {
  return [
    ...process.execArgv.filter((flag) => !flag.startsWith('--inspect')),
    // A worker has the debugger's usual port.
    ...(untimed ? ['--inspect-brk=0'] : []),
    `--import=${pathToFileURL(join(__dirname, 'register.mjs')).href}`,
    `--test-reporter=data:text/javascript,${encodeURIComponent(SILENT_REPORTER)}`,
    join(__dirname, 'other-runner.cjs'),
  ];
}

/** Runs a file that is written for node:test or tape in a process of its own, along with any roles that it has. */
export async function runUnderOwnRunner(
  { name, lines }: TestFile,
  runner: RunnerName,
  options: WorkerOptions,
  stop: AbortSignal,
): Promise<{ report: FileReport; listings: Listing[] }> {
  const collector = new OtherRunnerCollector(name);
  const child = supervise(
    spawn(process.execPath, nodeArguments(options), {
      stdio: ['pipe', 'pipe', options.untimed ? 'inherit' : 'pipe', 'pipe'],
      // With that variable, node:test would report to a `node --test` that has started this command.
      env: { ...process.env, ...options.variables, NODE_TEST_CONTEXT: undefined },
      detached: DETACHED,
    }),
  );
  child
    .stdin!.on('error', () => {})
    .end(JSON.stringify({ file: name, lines, runner, options } satisfies Job));
  for (const stream of [child.stdout, child.stderr])
    stream
      ?.setEncoding('utf8')
      .on('data', (text: string) => collector.take({ type: 'entry', entry: { type: 'output', text } }));

  let cause: string | undefined;
  let limit = options.untimed ? Infinity : hookLimit({ timeout: options.timeout });
  // Counted in ticks and not by the clock, so that time in which this process was held up is left out.
  let silence = 0;
  let sinceEnding = 0;
  const kill = (why: string, signal?: NodeJS.Signals): void => {
    cause ??= why;
    killGroup(child, signal);
  };
  createInterface(child.stdio[MESSAGE_FD] as Readable).on('line', (line) => {
    try {
      const message = JSON.parse(line) as Message;
      const entry = message.type === 'entry' ? message.entry : undefined;
      // A busy loop may print.
      if (entry?.type !== 'output') silence = 0;
      if (entry?.type === 'limit') limit = entry.ms ?? Infinity;
      collector.take(message);
    } catch {
      kill('the results became unreadable, perhaps because a test wrote to file descriptor 3');
    }
  });
  const watchdog = setInterval(() => {
    const exited = child.exitCode !== null || child.signalCode !== null;
    if (stop.aborted && cause === undefined && !exited)
      kill(`the process was ended: ${String(stop.reason)}`, 'SIGTERM');
    if ((exited || cause !== undefined) && (sinceEnding += TICK) > GRACE) {
      // Once it has exited, only something that it started can be holding its pipes.
      if (exited) for (const stream of [child.stdout, child.stderr]) stream?.destroy();
      else killGroup(child);
    }
    if (!exited && (silence += TICK) > limit + GRACE)
      kill(
        `the process timed out: it kept the event loop busy past the limit of ${limit} ms, and was killed`,
      );
  }, TICK);
  child.once('error', (error) => (cause ??= `the process could not be started (${error.message})`));
  await new Promise((closed) => child.once('close', closed));
  clearInterval(watchdog);

  const { exitCode, signalCode } = child;
  const ending =
    cause ?? `the process ${signalCode ? `was killed by ${signalCode}` : `exited with code ${exitCode}`}`;
  return collector.finish(
    ending,
    exitCode === 0 && cause === undefined,
    Boolean(options.list || options.explain),
  );
}
