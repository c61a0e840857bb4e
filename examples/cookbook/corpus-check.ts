// The corpus check as a class, for any file to import and run on a path of its own.
import { readFileSync } from 'node:fs';
import { role } from 'rolecall';
import { z } from 'zod';

export class CorpusCheck extends role('CorpusCheck')
  .requires({ path: z.string(), atLeast: z.number().default(1) })
  .has('lines', (self) => readFileSync(self.path, 'utf8').trimEnd().split('\n')) {
  static {
    this.test('is long enough', (self, t) => t.ok(self.lines.length >= self.atLeast, 'number of lines'));
    this.test('repeats no line', ({ lines }, t) =>
      t.equal(new Set(lines).size, lines.length, 'distinct lines'),
    );
  }
}
