// The entry point of a worker process.
import { Socket } from 'node:net';
import { exit, setInterval, writeFully } from 'rolecall/engine';
import { Loader } from '../loader/loader.js';
import { Journal } from './journal.js';
import { CONTROL_FD, type Command } from './protocol.js';
import { Worker } from './worker.js';

/** In ms. While these go on the event loop is alive, and the worker's own timers can end whatever hangs. */
const HEARTBEAT_INTERVAL = 250;

const { parse } = JSON;
const loader = new Loader();
const control = new Socket({ fd: CONTROL_FD, readable: true, writable: false });
const journal = new Journal(() => control.destroyed || writeFully(CONTROL_FD, '\n'));
let worker: Worker | undefined;
let work: Promise<unknown> = Promise.resolve();

function obey(command: Command): void {
  if (command.type === 'configure') {
    worker = new Worker(loader, journal, command.options);
    setInterval(() => journal.beat(), HEARTBEAT_INTERVAL).unref();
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
control
  .on('error', () => {})
  .on('close', () => {
    // It would have ended what the tests spawned, which is in this process's group.
    if (process.platform !== 'win32') process.on('exit', () => process.kill(-process.pid, 'SIGKILL'));
    if (ending) return;
    obey({ type: 'stop', reason: 'the command has ended', now: true });
    obey({ type: 'end' });
  });
