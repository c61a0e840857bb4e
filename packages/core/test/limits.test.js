import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { runFile } from './support/files.js';

const capped = (code) => runFile(code, { flags: ['--max-old-space-size=96'], timeout: 60_000 });

describe('under a cap on memory', { concurrency: 2 }, () => {
  test('subtests nest 50 deep, and endless recursion is refused even if it branches', async () => {
    const { failed, points } = await capped(`
      const nest = (depth) => (t) => depth && t.subtest('level', nest(depth - 1));
      const branch = async (t) => { await t.subtest('left', branch); await t.subtest('right', branch); };
      S.test('deep', (self, t) => nest(50)(t));
      S.test('endless', (self, t) => branch(t));
      runMe(S);`);
    assert.deepEqual(
      points[0].children.map(({ ok }) => ok),
      [true, false],
    );
    assert.match(failed[0], /^Subtests nest at most 50 deep/);
  });

  const HUGE = {
    'a message': 'throw new Error(huge())',
    "an error's name": "throw Object.assign(new Error('x'), { name: huge() })",
    'a thrown string': 'throw huge()',
    "an assertion's name": 't.fail(huge())',
    'a note': 't.note(huge())',
    'a reason': 'skip(huge())',
    'a compared text': "t.equal(huge(), 'small')",
    'a matched text': 't.match(huge(), /y/)',
    'a compared object': 't.deepEqual({ text: huge() }, {})',
  };
  for (const [what, code] of Object.entries(HUGE)) {
    test(`${what} is cut with a mark, and the rest of it is let go`, async () => {
      const { stdout, points } = await capped(`
        const huge = () => Buffer.alloc(500_000, 'x').toString().repeat(16);
        S.each(Array.from({ length: 16 }, (_, i) => i), 'row', (self, t) => { ${code}; });
        runMe(S);`);
      assert.equal(points[0].children.length, 16);
      assert.ok(stdout.length < 16 * 300_000 && /\bcut\b|more characters/.test(stdout));
    });
  }

  test('a long or wide chain of causes is cut with a mark', async () => {
    const { points } = await capped(`
      Error.stackTraceLimit = 1;
      const many = Array.from({ length: 20_000 }, (_, i) => new Error('number ' + i));
      S.test('wide', () => { throw new AggregateError(many); });
      S.test('long', () => { throw many.reduce((cause, error) => Object.assign(error, { cause })); });
      runMe(S);`);
    for (const { children } of points[0].children) {
      const causes = JSON.stringify(children[0].diag.causes);
      assert.match(causes, /\[\d+ more cut\]/);
      assert.equal(causes.match(/number \d+/g).length, 50);
    }
  });
});
