// What the matrix and the badge show of a published suite, from saved reports.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { describe, test } from 'node:test';
import { project } from '../../../test/support/project.js';
import {
  block,
  elements,
  file,
  grids,
  readHtml,
  readMarkdown,
  readXml,
  run,
  saved,
} from './report-formats.js';

async function show(runs, rest) {
  const p = project();
  const reporters = ['matrix=m.md', 'matrix=m.html', 'json=m.json', 'badge=m.svg'];
  const input = saved([file('a.test.js', runs)], rest);
  const { code } = await p.rolecall(['report', ...reporters.map((each) => `--reporter=${each}`)], { input });
  const [md, html] = [readMarkdown(p.read('m.md')), readHtml(p.read('m.html'))];
  return { code, md, html, json: JSON.parse(p.read('m.json')), svg: readXml(p.read('m.svg')) };
}

const nested = (nests, name, role, rest) => block([...nests, name].join(' > '), { nests, role, ...rest });
const NEEDS = { status: 'skip', reason: 'needs expires' };

describe('the matrix', () => {
  test('has capabilities, pins, and a group with totals for each nest and role', async () => {
    const blocks = (expiry) => [
      nested(['source'], 'reads', 'Basics'),
      block('copies', { role: 'Copying', since: '1.1' }),
      nested(['source'], 'expires', 'Expiry', expiry),
      nested(['source', 'keys'], 'has', 'Set'),
      nested(['target'], 'reads', 'Basics'),
    ];
    const { md, html } = await show([
      run('disk', blocks(NEEDS), { capabilities: { expires: false }, pins: { Copying: '1.0' } }),
      run('redis', blocks(), { capabilities: { expires: true, constructor: true } }),
    ]);
    const expected = [
      ['Block', 'disk', 'redis'],
      ['Capabilities', '', ''],
      ['constructor', '', 'yes'],
      ['expires', 'no', 'yes'],
      ['Pinned revisions', '', ''],
      ['Copying', '1.0', 'none'],
      ['source', '2 passed 1 skipped', '3 passed'],
      ['source > Basics', '1 passed', '1 passed'],
      ['reads', 'pass', 'pass'],
      ['source > Expiry', '1 skipped', '1 passed'],
      ['expires', 'needs expires', 'pass'],
      ['source > keys > Set', '1 passed', '1 passed'],
      ['has', 'pass', 'pass'],
      ['Copying', '1 passed', '1 passed'],
      ['copies since 1.1', 'pass', 'pass'],
      ['target > Basics', '1 passed', '1 passed'],
      ['reads', 'pass', 'pass'],
      ['Total', '4 passed 1 skipped', '5 passed'],
    ];
    for (const page of [md, html])
      assert.deepEqual(
        grids(page)[0].map((row) => row.map((cell) => cell.replace(/^\W+ |,/, ''))),
        expected,
      );
  });

  test('keeps a nested block on one row when its role is named, or its worker died', async () => {
    const { md } = await show([
      run('dead', [block('keys > has', { role: 'Set', status: 'fail', reason: 'not run' })]),
      run('plain', [nested(['keys'], 'has', 'Set')]),
      run('named', [nested(['keys'], 'Set: has', 'Set')]),
    ]);
    assert.deepEqual(grids(md)[0].slice(2, -1), [['has', '❌ fail 1', '✅ pass', '✅ pass']]);
  });

  test('links a block only to http or https, and an address cannot end its cell', async () => {
    const good = ['https://example.org/a#b', 'HTTP://example.org/a b)|"<i>`\\?x=1&copy;&y=(\\|`#\n<b>'];
    const bad = [
      'javascript:alert(1)',
      ' \tjava\nscript:alert(1)',
      'data:text/html,x',
      'file:///etc',
      '//example.org',
      'spec.html',
      '',
    ];
    const { md, html, json } = await show([
      run(
        'a',
        [...good, ...bad].map((link, i) => block(`[${i}]`, { link })),
      ),
    ]);
    for (const page of [md, html]) {
      const links = elements(page, 'a').map(({ text, attributes }) => [
        text,
        decodeURIComponent(attributes.href),
      ]);
      assert.deepEqual(
        links,
        good.map((link, i) => [`[${i}]`, decodeURIComponent(new URL(link).href)]),
      );
      assert.deepEqual(
        new Set(
          grids(page)[0]
            .slice(2, -1)
            .map((row) => row[1].slice(2)),
        ),
        new Set(['pass']),
      );
    }
    assert.deepEqual(
      json.files[0].runs[0].blocks.flatMap(({ link }) => link ?? []),
      good,
    );
  });

  test('keeps the names of nests, capabilities and revisions as text', async () => {
    const odd = '<img src=x> *a* | [b](c)';
    const blocks = Array.from({ length: 60 }, (_, i) => nested([odd], `${i}`, odd, { since: odd }));
    blocks.push(block('x', { status: 'skip', reason: `needs ${odd}` }));
    const { md, html } = await show([
      run('a', blocks, { capabilities: { [odd]: true }, pins: { [odd]: odd } }),
    ]);
    for (const page of [md, html]) {
      assert.deepEqual(
        elements(page).filter(({ tag }) => /^(img|em|a)$/.test(tag)),
        [],
      );
      assert.deepEqual(grids(page)[0][4], [odd, odd]);
      assert.ok(elements(page, 'summary')[0].text.startsWith(`${odd} > ${odd}`));
    }
  });

  test('in Markdown, folds the passes of a large suite and loses no block', async () => {
    const role = (name, count, first) =>
      Array.from({ length: count }, (_, i) => block(`${name} ${i}`, { role: name, ...(i === 0 && first) }));
    const flaky = { attempts: [{ assertions: [], errors: [] }] };
    const { md } = await show([
      run('a', [
        ...role('Clean', 3),
        ...role('Skips', 2, NEEDS),
        ...role('Flaky', 2, flaky),
        ...role('Adopted', 60, { status: 'todo' }),
      ]),
    ]);
    const [main, ...folded] = grids(md).map((grid) => grid.slice(1).map(([name]) => name));
    assert.deepEqual(main, [
      'Clean',
      'Skips',
      'Skips 0',
      'Skips 1',
      'Flaky',
      'Flaky 0',
      'Flaky 1',
      'Adopted',
      'Adopted 0',
      'Total',
    ]);
    assert.deepEqual(
      folded.map(({ length }) => length),
      [3, 59],
    );
    assert.deepEqual(
      elements(md, 'summary').map(({ text }) => text),
      ['Clean: 3 blocks passed in every run', 'Adopted: 59 blocks passed in every run'],
    );
  });
});

test('a capability may have the name of any key of the JSON report', async () => {
  const capabilities = { at: true, stack: false, duration: true };
  const pins = { at: '1', stack: '2', duration: '3.10' };
  const { json } = await show([run('a', [block('x')], { capabilities, pins })]);
  const [read] = json.files[0].runs;
  assert.deepEqual([read.capabilities, read.pins], [capabilities, pins]);
});

describe('the badge', () => {
  const [RED, AMBER, GREEN, GREY] = ['#c21f2b', '#9a6700', '#1a7f37', '#6e7781'];
  const reads = (svg) => [
    ...elements(svg, 'text').map(({ text }) => text),
    elements(svg, 'rect')[0].attributes.fill,
  ];
  const one = (description, ...statuses) =>
    run(
      description,
      statuses.map((status) => block(status, { status })),
    );

  for (const [runs, expected, rest] of [
    [[one('testing with Keyv', 'pass', 'skip')], ['Keyv', '1 of 2 passed', GREEN]],
    [
      [one('a', 'pass'), one('b', 'todo')],
      ['conformance', '1 of 2 passed', AMBER],
    ],
    [[one('a', 'pass', 'fail')], ['a', '1 failed, 1 of 2 passed', RED]],
    [[one('a', 'pass')], ['a', 'failed, 1 of 1 passed', RED], { ok: false }],
    [[one('a', 'skip')], ['a', '0 of 1 passed', GREY]],
    [[one('"/><script>&amp;\0\n', 'pass')], ['"/><script>&amp;\\x00\\n', '1 of 1 passed', GREEN]],
    [[one('👩‍🔬'.repeat(41), 'pass')], [`${'👩‍🔬'.repeat(40)}…`, '1 of 1 passed', GREEN]],
  ]) {
    test(`reads ${expected.join(' | ')}`, async () =>
      assert.deepEqual(reads((await show(runs, rest)).svg), expected));
  }

  test('is red when no test was found', async () => {
    const p = project();
    const { code } = await p.rolecall(['--reporter', 'badge=b.svg']);
    assert.deepEqual(
      [code, ...reads(readXml(p.read('b.svg')))],
      [1, 'conformance', 'failed, 0 of 0 passed', RED],
    );
  });

  test('is red when a later report cannot be written', { skip: !existsSync('/dev/full') }, async () => {
    const p = project();
    const input = saved([file('a.test.js', [one('a', 'pass')])]);
    const { code } = await p.rolecall(['report', '--reporter=badge=b.svg', '--reporter=json=/dev/full'], {
      input,
    });
    assert.deepEqual([code, reads(readXml(p.read('b.svg'))).at(-1)], [1, RED]);
  });
});
