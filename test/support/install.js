// Real installs, outside the workspace.
import assert from 'node:assert/strict';
import { project, root, run } from './project.js';

/** npm is the one process under test that needs the network settings of the machine. */
export const ONLINE = { env: { NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS }, timeout: 600_000 };

/** Packs what has been built, and returns the tarball's path. */
export async function pack(folder = root) {
  const { dir, path } = project({}, { link: false });
  const { code, stdout, output } = await run(
    'npm',
    ['pack', '--ignore-scripts', '--json', '--pack-destination', dir],
    { cwd: folder },
  );
  assert.equal(code, 0, output);
  return path(Object.values(JSON.parse(stdout))[0].filename);
}

/** A project into which npm has installed `specs` with its default settings. */
export async function installed(files, specs) {
  const target = project(files, { link: false });
  const { code, output } = await target.run(
    'npm',
    ['install', '--prefer-offline', '--no-audit', '--no-fund', ...specs],
    ONLINE,
  );
  assert.equal(code, 0, output);
  return target;
}
