// A required path, and lines that are read on first use and then kept.
import { readFile } from 'node:fs/promises';
import { runMe, suite } from 'rolecall';
import wordListPath from 'word-list';
import { z } from 'zod';

let reads = 0;

const Corpus = suite('Corpus')
  .requires({ path: z.string() })
  .has('lines', async (self) => {
    reads++;
    return (await readFile(self.path, 'utf8')).trimEnd().split('\n');
  });

Corpus.test('has only lower-case words', async (self, t) => {
  const odd = (await self.lines).filter((line) => !/^[a-z]+$/.test(line));
  t.deepEqual(odd, [], 'no other line');
});

Corpus.test('has a word for each letter', async (self, t) => {
  t.equal(new Set((await self.lines).map((line) => line[0])).size, 26, 'initials');
});

Corpus.after('teardown', (self, t) => t.equal(reads, 1, 'the file was read once'));

runMe(Corpus, { path: wordListPath });
