// A new working directory for each block. rolecall/roles has this ready-made, as InTempDir.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { role, runMe, suite } from 'rolecall';

const InScratch = role('InScratch').has('scratch', () => mkdtempSync(join(tmpdir(), 'scratch-')), {
  scope: 'test',
  dispose: (dir) => rmSync(dir, { recursive: true }),
});

InScratch.around('eachTest', async (self, t, run) => {
  const home = process.cwd();
  process.chdir(self.scratch);
  await run();
  process.chdir(home);
});

const Files = suite('a working directory for each block').with(InScratch);

Files.test('writes a file', (self, t) => {
  writeFileSync('note.txt', 'hello');
  t.deepEqual(readdirSync(self.scratch), ['note.txt'], 'it is in the scratch folder');
});

Files.test('starts empty again', (self, t) => t.deepEqual(readdirSync('.'), [], 'no files'));

runMe(Files);
