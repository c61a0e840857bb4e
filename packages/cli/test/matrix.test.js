import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { project } from '../../../test/support/project.js';
import { block, elements, file, grids, readHtml, readMarkdown, run, saved } from './report-formats.js';

const consumer = (body) => `import { runMe, suite } from 'rolecall';
import { Basics, Expiry } from './behaviour.js';
${body}`;

const FILES = {
  'behaviour.js': `import { role } from 'rolecall';
    import { z } from 'zod';
    export const Basics = role('Basics').requires({ value: z.number() });
    Basics.test('reads', ({ value }, t) => t.deepEqual({ value }, { value: 1 }, 'same value'));
    Basics.test('clears', (_, t) => t.pass());
    export const Expiry = role('Expiry').requires({ value: z.number() });
    Expiry.test('clears', ({ value }, t) => t.equal(value, 1));`,
  'a.test.js': consumer(`const Memory = suite('Memory').with(Basics, Expiry);
    runMe(Memory, 'memory', { value: 1 });`),
  'b.test.js': consumer(`const Disk = suite('Disk').with(Basics, Expiry);
    Disk.skip('Basics: clears', 'read-only');
    Disk.todo('Expiry: clears', 'no clock');
    runMe(Disk, 'disk', { value: 2 });`),
  'c.test.js': consumer(`runMe(suite('Tiny').with(Basics), 'tiny', { value: 1 });`),
};

describe('the matrix of three consumers', async () => {
  const p = project(FILES);
  const { code } = await p.rolecall(['--reporter', 'matrix=m.md', '--reporter', 'matrix=m.html']);

  test('is Markdown with blocks by role, reasons and totals', () => {
    assert.equal(code, 1);
    const page = readMarkdown(p.read('m.md'));
    assert.deepEqual(grids(page), [
      [
        ['Block', 'memory', 'disk', 'tiny'],
        ['Basics', '2 passed', '1 failed, 1 skipped', '2 passed'],
        ['reads', '✅ pass', '❌ fail 1', '✅ pass'],
        ['clears', '✅ pass', '➖ skip 2', '✅ pass'],
        ['Expiry', '1 passed', '1 known failure', ''],
        ['clears', '✅ pass', '⚠️ known failure 3', ''],
        ['Total', '3 passed', '1 failed, 1 known failure, 1 skipped', '2 passed'],
      ],
    ]);
    const [failure, ...reasons] = elements(page, 'li').map(({ text }) => text);
    assert.match(failure, /^same value/);
    assert.deepEqual(reasons, ['read-only', 'no clock']);
  });

  test('is a page that loads nothing, in which a cell opens its failure', () => {
    const page = readHtml(p.read('m.html'));
    assert.deepEqual(grids(page)[0][3], ['clears', '✓ pass', '○ skipread-only', '✓ pass']);
    const cell = elements(page, 'td').find(({ attributes }) => attributes.class === 'fail');
    const target = cell.children[0].attributes.popovertarget;
    const popover = elements(page).find(
      ({ attributes }) => attributes.id === target && 'popover' in attributes,
    );
    assert.match(popover.text, /b\.test\.js > disk > reads.*same value.*value: 2.*behaviour\.js:4/s);
    assert.doesNotMatch(p.read('m.html'), /<script|<link|\b(src|href)=|url\(/);
    assert.ok(!p.read('m.html').includes(p.dir));
  });

  test('goes to standard output as Markdown', async () => {
    assert.equal((await p.rolecall(['--reporter', 'matrix'])).stdout, p.read('m.md'));
  });

  for (const format of ['tap', 'json']) {
    test(`is the same from shards saved as ${format}`, async () => {
      for (const shard of [1, 2])
        await p.rolecall(['--shard', `${shard}/2`, '--reporter', `${format}=${shard}.${format}`]);
      const merged = await p.rolecall(['report', `2.${format}`, `1.${format}`, '--reporter', 'matrix']);
      assert.deepEqual([merged.code, merged.stdout], [1, p.read('m.md')]);
    });
  }
});

test('unrelated runs get a table each, and no run or block hides one of the same name', async () => {
  const report = saved([
    file('a.test.js', [
      run('store', [block('x')]),
      run('store', [block('x'), block('x', { status: 'skip' })]),
    ]),
    file('b.test.js', [run('store', [block('x')]), run('parser', [block('y', { role: 'Parser' })])]),
  ]);
  const { stdout } = await project().rolecall(['report', '--reporter', 'matrix'], { input: report });
  const [stores, parser] = grids(readMarkdown(stdout));
  assert.deepEqual(stores.slice(0, -1), [
    ['Block', 'store (a.test.js)', 'store (a.test.js) (2)', 'store (b.test.js)'],
    ['Store', '1 passed', '1 passed, 1 skipped', '1 passed'],
    ['x', '✅ pass', '✅ pass', '✅ pass'],
    ['x', '', '➖ skip', ''],
  ]);
  assert.deepEqual(parser[0], ['Block', 'parser']);
});

test('foreign streams with the same test names stand side by side', async () => {
  const p = project({ 'perl.tap': '1..1\nok 1 - adds\n', 'rust.tap': '1..1\nnot ok 1 - adds # TODO\n' });
  const { stdout } = await p.rolecall(['report', 'perl.tap', 'rust.tap', '--reporter', 'matrix']);
  assert.deepEqual(grids(readMarkdown(stdout))[0].slice(0, 2), [
    ['Block', 'perl.tap', 'rust.tap'],
    ['adds', '✅ pass', '⚠️ known failure'],
  ]);
});
