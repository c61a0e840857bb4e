// The entry point of a worker process.
import { Socket } from 'node:net';
import { exit, timers, writeFully } from 'rolecall/engine/process';
import type { NodeResolve } from '../modules/sources.js';
import { Journal } from './journal.js';
import { hideOwnLoaderFlags } from './own-loader-flags.js';
import { COMMAND_FD, WAKE_FD, type Command } from './protocol.js';
import { Worker } from './worker.js';

/** In ms. While these go on the event loop is alive, and the worker's own timers can end whatever hangs. */
const HEARTBEAT_INTERVAL = 250;

const { parse } = JSON;
const control = new Socket({ fd: COMMAND_FD, readable: true, writable: false });
const journal = new Journal(() => control.destroyed || writeFully(WAKE_FD, '\n'));
let worker: Worker | undefined;
let work: Promise<unknown> = Promise.resolve();
let nodeResolve: NodeResolve | undefined;

function obey(command: Command): void {
  if (command.type === 'configure') {
    worker = new Worker(journal, command.options, nodeResolve);
    timers.setInterval(() => journal.beat(), HEARTBEAT_INTERVAL).unref();
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => worker!.signalled(signal));
  } else if (command.type === 'run') {
    // A file is over when nothing holds the event loop, so this pipe must not.
    control.unref();
    work = worker!.run(command.file, command.lines).then(() => control.ref());
  } else if (command.type === 'stop') {
    worker?.stop(command.reason, command.now);
  } else {
    void work.then(() => (control.unref(), worker ? worker.end() : exit(0)));
  }
}

function listen(): void {
  let partial = '';
  let ending = false;
  control.setEncoding('utf8').on('data', (text: string) => {
    const lines = (partial + text).split('\n');
    partial = lines.pop()!;
    for (const command of lines.map((line) => parse(line) as Command)) {
      ending ||= command.type === 'end';
      obey(command);
    }
  });
  // The command has been killed. What the tests built is still disposed.
  control.on('close', () => {
    // It would have ended what the tests spawned, which is in this process's group.
    if (process.platform !== 'win32') process.on('exit', () => process.kill(-process.pid, 'SIGKILL'));
    if (ending) return;
    obey({ type: 'stop', reason: 'the command has ended', now: true });
    obey({ type: 'end' });
  });
}

async function start(): Promise<void> {
  control.on('error', () => {});
  // Only an ES module is given Node's resolver.
  const resolver = 'data:text/javascript,export default import.meta.resolve';
  if (hideOwnLoaderFlags()) nodeResolve = ((await import(resolver)) as { default: NodeResolve }).default;
  listen();
}

void start();
