// One role with a temporary tree, and three implementations of what it requires.
import { mkdir, mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import { fdir } from 'fdir';
import { role, runMe } from 'rolecall';
import { glob } from 'tinyglobby';
import { z } from 'zod';

type Find = (dir: string) => Promise<string[]>;

const FILES = ['.hidden', 'a.txt', 'deep/er/b.txt', 'with space/c.txt'];

async function plantTree(): Promise<string> {
  const dir = await mkdtemp(join(tmpdir(), 'finder-'));
  await mkdir(join(dir, 'empty'));
  for (const file of FILES) {
    await mkdir(dirname(join(dir, file)), { recursive: true });
    await writeFile(join(dir, file), file);
  }
  return dir;
}

const Finder = role('Finder')
  .requires({ find: z.custom<Find>() })
  .has('tree', plantTree, { eager: true, dispose: (dir) => rm(dir, { recursive: true }) });

Finder.test('finds every file, and no folder', async ({ find, tree }, t) => {
  const found = (await find(tree)).map((path) => relative(tree, path).replaceAll(sep, '/'));
  t.deepEqual(found.sort(), FILES, 'the files');
});

Finder.test('finds nothing in an empty folder', async ({ find, tree }, t) => {
  t.deepEqual(await find(join(tree, 'empty')), [], 'no files');
});

runMe(Finder, 'fs.readdir', {
  find: async (dir) => {
    const entries = await readdir(dir, { recursive: true, withFileTypes: true });
    return entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  },
});
runMe(Finder, 'fdir', { find: (dir) => new fdir().withFullPaths().crawl(dir).withPromise() });
runMe(Finder, 'tinyglobby', { find: (dir) => glob('**', { cwd: dir, dot: true, absolute: true }) });
