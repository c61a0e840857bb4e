// Writes a small project to a temporary folder and runs real processes in it.
import { spawn } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const root = join(import.meta.dirname, '../..');
export const bin = join(root, 'bin/rolecall.cjs');

const runtime = (path) => join(root, 'test/runtimes/node_modules', path);
export const runtimes = {
  /** The oldest that the package accepts. */
  node20oldest: runtime('node20oldest/bin/node'),
  /** On this one, `module.registerHooks` breaks CommonJS that is imported. */
  node22early: runtime('node22early/bin/node'),
  node22: runtime('node22/bin/node'),
  node24: runtime('node24/bin/node'),
  nodeLatest: runtime('node-latest/bin/node'),
  deno: runtime('@deno/linux-x64-glibc/deno'),
  bun: runtime('@oven/bun-linux-x64/bin/bun'),
};

/** A `skip` option for a test that needs one of those binaries. They come for Linux x64, where CI must have them. */
export const unlessInstalled = (path) =>
  existsSync(path) || (process.platform === 'linux' && process.arch === 'x64')
    ? false
    : `${path} is for Linux x64`;

const folders = [];
process.on('exit', () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** What the outer test run sets must not reach the processes under test. */
const OUTER = /^(CI|GITHUB_ACTIONS|NODE_TEST_CONTEXT|NODE_EXTRA_CA_CERTS|NO_COLOR|FORCE_COLOR|ROLECALL_.*)$/;

/** Starts a process. `done` gives `{ code, signal, stdout, stderr, output }`; `printed(text)` waits for output. */
export function start(command, args, { cwd, env, input, timeout = 120_000 } = {}) {
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER.test(name)));
  const child = spawn(command, args, { cwd, env: { ...inherited, ...env }, timeout, killSignal: 'SIGKILL' });
  const seen = { stdout: '', stderr: '', output: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      seen[stream] += text;
      seen.output += text;
    });
  }
  child.stdin.on('error', () => {}).end(input);
  const done = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => resolve({ code, signal, ...seen }));
  });
  const printed = (text, times = 1) =>
    until(
      () => seen.output.split(text).length > times,
      () => seen.output,
    );
  return { child, done, printed };
}

export const run = (command, args, options) => start(command, args, options).done;

/** Waits for a condition that another process brings about. */
export async function until(condition, describe = () => String(condition)) {
  for (let waited = 0; !condition(); waited += 20) {
    if (waited > 60_000) throw new Error(`Gave up waiting: ${describe()}`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}

/**
 * `files` maps paths to contents. rolecall and zod are linked in, and each name in `link` from the root's
 * node_modules; `link: false` leaves the project empty for a real install.
 */
export function project(files = {}, { link = [] } = {}) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'rolecall-')));
  folders.push(dir);
  const path = (name) => join(dir, name);
  const place = (name) => (mkdirSync(dirname(path(name)), { recursive: true }), path(name));
  const write = (name, content) => writeFileSync(place(name), content);

  for (const [name, content] of Object.entries({ 'package.json': '{ "type": "module" }', ...files })) {
    write(name, content);
  }
  if (link) {
    symlinkSync(root, place('node_modules/rolecall'));
    for (const name of ['zod', ...link])
      symlinkSync(join(root, 'node_modules', name), place(`node_modules/${name}`));
  }
  return {
    dir,
    path,
    write,
    /** Replaces the link to rolecall by a copy of its build. Vite and Vitest treat a linked package as source. */
    copyRolecall() {
      rmSync(path('node_modules/rolecall'));
      for (const name of ['package.json', 'dist'])
        cpSync(join(root, name), path(`node_modules/rolecall/${name}`), { recursive: true });
      for (const name of Object.keys(JSON.parse(readFileSync(join(root, 'package.json'))).dependencies)) {
        if (!existsSync(path(`node_modules/${name}`)))
          symlinkSync(join(root, 'node_modules', name), place(`node_modules/${name}`));
      }
    },
    read: (name) => readFileSync(path(name), 'utf8'),
    has: (name) => existsSync(path(name)),
    start: (command, args, options) => start(command, args, { cwd: dir, ...options }),
    run: (command, args, options) => run(command, args, { cwd: dir, ...options }),
    node: (args, options) => run(process.execPath, args, { cwd: dir, ...options }),
    rolecall: (args = [], options) => run(process.execPath, [bin, ...args], { cwd: dir, ...options }),
  };
}
