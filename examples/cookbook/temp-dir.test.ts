// A temporary directory for each block, one for a whole run, and one as the working directory.
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runMe, suite } from 'rolecall';
import { InTempDir, TempDir } from 'rolecall/roles';

const Fresh = suite('a directory for each block').with(TempDir);

Fresh.test('writes a file', ({ tempDir }, t) => {
  writeFileSync(join(tempDir, 'note.txt'), 'hello');
  t.deepEqual(readdirSync(tempDir), ['note.txt'], 'one file');
});

Fresh.test('starts empty again', ({ tempDir }, t) => t.deepEqual(readdirSync(tempDir), [], 'no files'));

const Shared = suite('one directory for the run')
  .with(TempDir)
  .has('tempDir', (self, previous) => previous(), { scope: 'run' });

Shared.before('setup', ({ tempDir }) => writeFileSync(join(tempDir, 'seed.txt'), 'hello'));

Shared.each([1, 2], 'sees what setup wrote', ({ tempDir }, t) => {
  t.deepEqual(readdirSync(tempDir), ['seed.txt'], 'the seed');
});

const Inside = suite('a working directory for each block').with(InTempDir);

Inside.test('writes to a relative path', ({ tempDir }, t) => {
  writeFileSync('config.json', '{}');
  t.ok(existsSync(join(tempDir, 'config.json')), 'it is in the temporary directory');
});

runMe(Fresh);
runMe(Shared);
runMe(Inside);
