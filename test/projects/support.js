// Runs one project under each loader and version of Node.
import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { assertPassed, results } from '../../packages/cli/test/command.js';
import { project, root, runtimes, unlessInstalled } from '../support/project.js';

export const COMPILERS = {
  5.9: join(root, 'test/runtimes/node_modules/typescript5/bin/tsc'),
  7: join(root, 'node_modules/typescript/bin/tsc'),
};

/** rolecall's own loader, and Node's with each way to hook it. */
const WAYS = {
  'in the default mode': [process.execPath, []],
  'in the default mode on Node 24': [runtimes.node24, []],
  "with Node's loader": [process.execPath, ['--isolation=process']],
  "with Node 24's loader": [runtimes.node24, ['--isolation=process']],
};

export const tsconfig = (compilerOptions, rest) => JSON.stringify({ compilerOptions, ...rest });

/** The same files, in a folder. */
export const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

/** `packages` are linked in from this folder's own, and `links` maps each link to its target in the project. */
export function projectWith(files, { packages = [], links = {} } = {}) {
  const p = project(files);
  const link = (name, target) => (
    mkdirSync(dirname(p.path(name)), { recursive: true }),
    symlinkSync(target, p.path(name))
  );
  for (const name of packages) link(`node_modules/${name}`, join(import.meta.dirname, 'node_modules', name));
  for (const [name, target] of Object.entries(links)) link(name, p.path(target));
  return p;
}

/** `check` gets the results. Without it, every test file must pass its one block. */
export function testEachWay(name, files, { check, args = [], ...setup } = {}) {
  let p;
  const count = Object.keys(files).filter((file) => /\.(test|spec)\.[cm]?[jt]sx?$/.test(file)).length;
  for (const [way, [node, flags]] of Object.entries(WAYS))
    test(`${name}, ${way}`, { skip: unlessInstalled(node) }, async () => {
      p ??= projectWith(files, setup);
      const ended = await results(p, ['-j1', ...flags, ...args], { node });
      if (check) await check(ended, p);
      else assertPassed(ended, count);
    });
}

export async function assertCompiles(p, version, args) {
  const { code, output } = await p.node([COMPILERS[version], ...args]);
  assert.equal(code, 0, output);
}
