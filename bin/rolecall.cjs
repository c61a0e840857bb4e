#!/usr/bin/env node
const { existsSync, renameSync, rmSync } = require('node:fs');
const { dirname, join } = require('node:path');

const dist = join(__dirname, '..', 'dist');
const command = join(dist, 'cli.cjs');

/** With the project's own TypeScript. A project that has none has no use for them. */
function addDeclarations(out) {
  try {
    const typescript = dirname(require.resolve('typescript/package.json', { paths: [process.cwd()] }));
    require('../scripts/declarations.cjs').declarations(out, join(typescript, 'bin/tsc'), ['--noCheck']);
  } catch (error) {
    if (error.code !== 'MODULE_NOT_FOUND') throw error;
  }
}

/** A copy that was installed from git has no build, since package managers no longer run its scripts unasked. */
async function build() {
  const draft = `${dist}.${process.pid}`;
  try {
    await require('../scripts/bundle.cjs').bundle(draft);
    addDeclarations(draft);
    renameSync(draft, dist);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    // Another process may have got there first.
    if (existsSync(command)) return;
    console.error(
      `rolecall could not build itself in ${dist}: ${error.message}\nInstall it from a tarball, or make that folder writable.`,
    );
    process.exit(1);
  }
}

if (existsSync(command)) require(command);
else void build().then(() => require(command));
