// The README's steps for a suite from npm: adopt it, record its failures, and write its matrix.
import assert from 'node:assert/strict';
import { readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { project, root } from './support/project.js';

const example = (path) => join(root, 'examples/adopted-level', path);

test('a store that falls short fails, passes once its failures are recorded, and shows them in the matrix', async () => {
  const real = pathToFileURL(realpathSync(example('node_modules/memory-level/index.js')));
  const p = project({
    'level.test.js': readFileSync(example('level.test.js')),
    'node_modules/memory-level/package.json': '{ "type": "module", "main": "index.js" }',
    'node_modules/memory-level/index.js': `import real from '${real}';
      export class MemoryLevel extends real.MemoryLevel { async _hasMany(keys) { return keys.map(() => true); } }`,
  });
  symlinkSync(example('node_modules/abstract-level'), p.path('node_modules/abstract-level'));

  assert.equal((await p.rolecall()).code, 1);
  const recording = await p.rolecall(['--update', 'known-failures']);
  assert.equal(recording.code, 0, recording.output);
  assert.match(p.read('known-failures.json'), /hasMany/);
  const { code, output } = await p.rolecall(['--reporter', 'matrix=matrix.html']);
  assert.equal(code, 0, output);
  assert.match(output, /[1-9]\d* known failures?/);
  assert.match(p.read('matrix.html'), /hasMany/);
});
