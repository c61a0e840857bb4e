// A real suite with nests, capabilities and revisions, in every reporter and back from saved reports.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { project, root } from '../../../test/support/project.js';
import { parseTap } from '../../../test/support/tap.js';
import { IMPORT } from './command.js';
import { elements, EVERY_REPORTER, grids, readMarkdown, readXml } from './report-formats.js';

const LINK = 'https://example.org/spec#reads';
const SOURCE = `${IMPORT} import { z } from 'zod';
const Store = role('Store').requires({ store: z.number(), expires: z.boolean().default(false) });
Store.test('reads', { link: '${LINK}', tags: ['basic'] }, ({ store }, t) => t.equal(store, 1));
Store.test('expires', { when: 'expires', link: '${LINK}' }, (_, t) => t.pass());
Store.test('is new', { since: '1.10' }, ({ store }, t) => t.equal(store, 1));
const Copying = role('Copying').requires({ source: z.number(), target: z.number(), expires: z.boolean().default(false) });
Copying.nest('source', Store, { store: 'source' });
Copying.nest('target (b)', Store, { store: 'target' });
const Pinned = suite('Pinned').with(Copying);
Pinned.pin(Copying, '1.9');
runMe(suite('Good').with(Copying), 'good', { source: 1, target: 1, expires: true });
runMe(Pinned, 'bad', { source: 1, target: 2 });`;

/** What the JSON format says of each run and block, less times and places. */
const facts = (text) =>
  JSON.parse(text).files[0].runs.map(({ capabilities, pins, blocks }) => ({
    capabilities,
    pins,
    blocks: blocks.map(({ name, role, status, reason, nests, tags, since, link }) =>
      JSON.stringify({ name, role, status, reason, nests, tags, since, link }),
    ),
  }));

describe('a suite with nests', async () => {
  const p = project({ 'a.test.js': SOURCE });
  const { code, stdout } = await p.rolecall(EVERY_REPORTER);

  test('is whole in the JSON report', () => {
    const [good, bad] = facts(p.read('out.json'));
    assert.deepEqual(
      [code, good.capabilities, bad.capabilities, bad.pins],
      [1, { expires: true }, { expires: false }, { Copying: '1.9' }],
    );
    assert.deepEqual(JSON.parse(good.blocks[0]), {
      name: 'source > reads',
      role: 'Store',
      status: 'pass',
      nests: ['source'],
      tags: ['basic'],
      link: LINK,
    });
    assert.equal(JSON.parse(good.blocks[2]).since, '1.10');
  });

  test('is named with its nest in each format', () => {
    const name = 'bad > target (b) > reads';
    assert.ok(stdout.includes(`FAIL a.test.js > ${name}`));
    assert.ok(p.read('out.github').includes(name));
    const failed = elements(readXml(p.read('out.xml')), 'testcase').filter(
      (each) => elements(each, 'failure').length,
    );
    assert.deepEqual(
      failed.map(({ attributes }) => attributes.name),
      [name],
    );
    assert.equal(parseTap(p.read('out.tap')).points[0].children[1].children[3].name, 'target (b) > reads');
    assert.match(p.read('out.svg'), /1 failed, 8 of 12 passed/);
  });

  test('has a group for each nest in the matrix, and links on passes with no other reporter', async () => {
    const { stdout: markdown } = await p.rolecall(['--reporter', 'matrix']);
    assert.equal(markdown, p.read('out.md'));
    const page = readMarkdown(markdown);
    assert.equal(elements(page, 'a').length, 4);
    assert.deepEqual(grids(page)[0].slice(9, -1), [
      ['target (b) > Store', '3 passed', '1 failed, 1 known failure, 1 skipped'],
      ['reads', '✅ pass', '❌ fail 1'],
      ['expires', '✅ pass', '➖ needs expires'],
      ['is new since 1.10', '✅ pass', '⚠️ known failure 2'],
    ]);
  });

  test('reruns only the block that failed', { skip: process.platform === 'win32' }, async () => {
    const [, args] = /rerun {2}npx rolecall (.*)/.exec(stdout);
    const again = await p.run('sh', ['-c', `node node_modules/rolecall/bin/rolecall.cjs ${args}`]);
    assert.match(again.stdout, /target \(b\) > reads.*Blocks +1 failed\n/s);
  });

  test('comes back from JSON, and from the TAP of the command and of plain node', async () => {
    p.write('plain.tap', (await p.node(['a.test.js'])).stdout);
    for (const name of ['out.json', 'out.tap', 'plain.tap']) {
      const read = await p.rolecall(['report', name, '--reporter=json', '--reporter=matrix=again.md']);
      assert.deepEqual(facts(read.stdout), facts(p.read('out.json')), name);
      assert.equal(p.read('again.md'), p.read('out.md'), name);
    }
  });
});

test('frozen reports with nests, links, capabilities and pins open whole', async () => {
  const frozen = (name) => join(root, 'test/released/nested-report', name);
  const json = readFileSync(frozen('v1.json'), 'utf8');
  const read = async (name) => (await project().rolecall(['report', frozen(name), '--reporter=json'])).stdout;
  assert.deepEqual(JSON.parse(await read('v1.json')).files, JSON.parse(json).files);
  assert.deepEqual(facts(await read('v1.tap')), facts(json));
});

test('a builder that fails many blocks alike is shown once, and other failures each', async () => {
  const p = project({
    'a.test.js': `${IMPORT}
    const S = suite('S').has('db', () => { throw new Error('no database'); }, { scope: 'test', eager: true });
    const T = suite('T');
    for (const n of [1, 2, 3, 4, 5]) S.test('s' + n, (_, t) => t.pass()), T.test('t' + n, (_, t) => t.fail('wrong'));
    runMe(S); runMe(T);`,
  });
  const headings = ({ stdout }) => stdout.match(/(?<=^FAIL a.test.js > testing with . > )\w+/gm).join(' ');
  const brief = await p.rolecall();
  assert.equal(headings(brief), 's1 t1 t2 t3 t4 t5');
  assert.match(brief.stdout, /no database.*4 more blocks failed in the same way.*10 failed/s);
  assert.equal(headings(await p.rolecall(['--verbose'])), 's1 s2 s3 s4 s5 t1 t2 t3 t4 t5');
});
