// The entry point of the process that runs one file which is written for node:test or tape.
import { existsSync, readFileSync } from 'node:fs';
import Module from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { divert, exit, timers } from 'rolecall/engine/process';
import { fault, platform, clock, shareSession } from 'rolecall/engine/worker';
import { send, sendEntry } from './channel.js';
import { intercept } from './intercept.js';
import { NodeTest } from './node-test.js';
import type { Job } from './protocol.js';
import { Roles } from './roles.js';
import { Tape } from './tape.js';
import { Tests } from './tests.js';

/** In ms. */
const HEARTBEAT_INTERVAL = 250;
/** In ms: how long what is still open after the last test gets to close. A timer may yet declare a test, and gets longer. */
const LINGER = { handle: 1000, timer: 5000 };

const job = JSON.parse(readFileSync(0, 'utf8')) as Job;
const file = resolve(job.file);
const roles = shareSession(new Roles(job));
const { session } = roles;
const tests = new Tests(job, session);
const nodeTest = new NodeTest(tests, roles);
const tape = new Tape(tests);
let loaded = false;
let idleSince = clock.now();
/** How far the file had got at the last heartbeat. Loading and whole tests can fall between two of them. */
let progress = '';
let leaving = false;

/** `import()` as a module in the working directory has it. */
function importFromProject(specifier: string): Promise<Record<string, unknown>> {
  const from = resolve('rolecall.cjs');
  const module = new Module(from) as Module & { _compile(code: string, file: string): void };
  module._compile('module.exports = (specifier) => import(specifier);', from);
  return (module.exports as typeof importFromProject)(
    existsSync(specifier) ? pathToFileURL(specifier).href : specifier,
  );
}

/** Ends a process that something holds open although its tests can go no further. */
function leaveIfIdle(): void {
  if (leaving) return exit(process.exitCode === undefined ? 0 : Number(process.exitCode));
  const running = [...tests.open].some(({ started }) => started !== undefined);
  const before = progress;
  progress = `${loaded} ${tests.count} ${tests.open.size}`;
  if (running || nodeTest.hooks > 0 || roles.busy || progress !== before)
    return void (idleSince = clock.now());
  const finished = loaded && tests.open.size === 0;
  if (finished && session.workers.list().length > 0) return disposeFixtures();
  const open = process.getActiveResourcesInfo();
  const wait = !finished ? tests.hookLimit : open.includes('Timeout') ? LINGER.timer : LINGER.handle;
  if (clock.now() - idleSince < wait || job.options.untimed) return;
  if (finished) {
    const kinds = [...new Set(open)].filter((kind) => kind !== 'PipeWrap').join(', ') || 'a pipe';
    sendEntry({
      type: 'warning',
      text: `Still open after the last test: ${kinds}. Close it in a hook or a teardown.`,
    });
  } else {
    session.fail(
      fault(`The file waited ${wait} ms, outside any test, for something that did not come.`, undefined),
      'file',
    );
  }
  leaving = true;
  // The runners finish their work on this event.
  process.emit('beforeExit', 0);
}

function disposeFixtures(): void {
  if (session.workers.list().length > 0 && !roles.busy) void roles.disposeFixtures();
}

process.argv[1] = file;
// As under `node --test`, so that a test behind `require.main === module` runs.
intercept<Module>(Module.prototype, 'load', (module, proceed, [loading]) => {
  if (loading === file) Reflect.set(process, 'mainModule', module);
  return proceed();
});
// A child that a test forks reports for itself.
process.execArgv = process.execArgv.filter((flag) => !flag.startsWith('--test-reporter'));
for (const stream of [process.stdout, process.stderr])
  divert(stream, (text) => sendEntry({ type: 'output', text }));
platform.onStrayError((thrown, origin) => {
  if (!(session.pending === 0 && tape.takesStray(thrown)) && !nodeTest.takesStray(thrown))
    session.stray(thrown, origin);
});
timers
  .setInterval(() => {
    send({ type: 'heartbeat' });
    leaveIfIdle();
  }, HEARTBEAT_INTERVAL)
  .unref();

process.on('beforeExit', disposeFixtures);
process.on('SIGTERM', () => {
  if (process.listenerCount('SIGTERM') > 1) return;
  session.interrupt('the command was stopped');
  void session
    .idle()
    .then(() => session.disposeWorkerFixtures())
    .then(() => exit(1));
});
process.on('exit', () => {
  nodeTest.conclude();
  if (!loaded || roles.busy) return;
  roles.conclude();
  if (tests.count + roles.count === 0 && !session.failed)
    session.fail(
      fault(`This file ran no tests. It loads ${job.runner}, and declares no test with it.`, undefined),
      'file',
    );
  send({ type: 'complete' });
});

void roles
  .load(async () => {
    const { preload = [], setup = [] } = job.options;
    for (const specifier of [...preload, ...setup]) await importFromProject(specifier);
    return importFromProject(file);
  })
  .then(() => (loaded = true));
