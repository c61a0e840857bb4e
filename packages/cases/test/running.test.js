import assert from 'node:assert/strict';
import { test } from 'node:test';
import { capture, suite } from 'rolecall';
import { combinations, compareSections, labelOf, parseSpec } from 'rolecall/cases';
import { project } from '../../../test/support/project.js';
import { parseTap } from '../../../test/support/tap.js';

async function compared(text, specOptions, options) {
  const Suite = suite('Spec');
  compareSections(Suite, parseSpec(text, specOptions), 'a', 'b', options);
  return (await capture(Suite)).blocks;
}

const statuses = (blocks) => Object.fromEntries(blocks.map(({ name, status }) => [name, status]));

function runSpec(spec, env) {
  const script = `
    import { runMe, suite } from 'rolecall';
    import { compareSections, readSpec } from 'rolecall/cases';
    const Suite = suite('Spec');
    compareSections(Suite, readSpec('cases.txt'), 'a', 'b');
    runMe(Suite);`;
  return project({ 'cases.txt': spec, 'spec.test.js': script }).node(['spec.test.js'], { env });
}

test('combinations name the blocks of .each, and serve as arguments', async () => {
  const rows = combinations({ n: [2], s: { empty: '', long: 'xxx' } });
  const Each = suite('Each');
  Each.each(rows, 'fits', (_, t, { n, s }) => t.ok(s.length <= n));
  assert.deepEqual(statuses((await capture(Each)).blocks), {
    'fits (n=2, s=empty)': 'pass',
    'fits (n=2, s=long)': 'fail',
  });

  const Run = suite('Run')
    .has('n', () => 0)
    .has('s', () => '');
  Run.test('has them', ({ n, s }, t) => t.deepEqual([n, s], [2, 'xxx']));
  const { ok, description } = await capture(Run, labelOf(rows[1]), rows[1]);
  assert.deepEqual([ok, description], [true, 'n=2, s=long']);
});

test('the expected value decides how sections are compared', async () => {
  const pairs = [
    ['pass', 'a: x', 'b: x'],
    ['fail', 'a: x', 'b: y'],
    ['fail', 'a json: 1', 'b: 1'],
    ['pass', 'a json: {"n": [1]}', 'b yaml: n: [1]'],
    ['fail', 'a json: {"n": 1, "m": 2}', 'b yaml: n: 1'],
    ['pass', 'a\nabc', 'b regexp\n^a.c$'],
    ['fail', 'a: abd', 'b regexp: ^a.c$'],
    ['fail', 'a json: {}', 'b regexp: object'],
    ['fail', 'a json: {', 'b json: {'],
    ['pass', 'a later: x', 'b: x'],
    ['fail', 'a later: x', 'b later: y'],
  ];
  const text = pairs.map(([, a, b]) => `===\n--- ${a}\n--- ${b}\n`).join('');
  const blocks = await compared(text, { customFilters: { later: async (value) => value } });
  assert.deepEqual(
    blocks.map(({ status }) => status),
    pairs.map(([status]) => status),
  );
});

test('a block that lacks a section fails', async () => {
  const blocks = await compared('=== one\n--- a:\n--- c:\n=== neither\n');
  assert.deepEqual(statuses(blocks), { one: 'fail', neither: 'fail' });
  assert.match(blocks[0].errors[0].message, /The block has no section "b", only "a", "c"\.\nAdd the section/);
});

test('skipped blocks are reported, each with its reason', async () => {
  const blocks = await compared('===\n--- SKIP: not yet\n===\n--- SKIP\n===\n--- a\n--- b\n--- LAST\n===\n');
  assert.deepEqual(
    blocks.map(({ status, reason }) => [status, reason]),
    [
      ['skip', 'not yet'],
      ['skip', 'SKIP on line 4'],
      ['pass', undefined],
      ['skip', 'the block on line 5 has LAST'],
    ],
  );
});

test('takes a name and the options of a block', async () => {
  const blocks = await compared('=== x\n--- a: 1\n--- b: 2\n', {}, { name: 'sums', todo: 'known' });
  assert.deepEqual(statuses(blocks), { 'sums (x)': 'todo' });
});

test('refuses a comparison that could not fail, or has no suite', () => {
  const blocks = parseSpec('===\n--- a\n');
  assert.throws(() => compareSections(suite('S'), blocks, 'a', 'a'), /two different sections/);
  assert.throws(() => compareSections(suite('S'), blocks, 'a'), /two different sections/);
  assert.throws(() => compareSections(blocks, 'a', 'b'), /takes a suite or a role first/);
  assert.throws(() => compareSections(suite('S'), blocks, 'a', 'b', 'name'), /its options as an object/);
});

test("a failure shows a diff and points at the spec file's line", async () => {
  const { code, stdout } = await runSpec('Cases\n\n=== differs\n--- a\nx\ny\n--- b\nx\nz\n=== lacks\n');
  const [differs, lacks] = parseTap(stdout).points[0].children;
  assert.equal(code, 1);
  assert.match(JSON.stringify(differs), /cases\.txt\D{1,12}3\b/);
  assert.match(JSON.stringify(differs), /- ?z\\n\+ ?y/);
  assert.match(JSON.stringify(lacks), /cases\.txt\D{1,12}10\b/);
});

test('ONLY runs one block, and is an error in CI', async () => {
  const spec = '=== fails\n=== chosen\n--- ONLY\n--- a\n--- b\n';
  const [local, ci] = await Promise.all([runSpec(spec), runSpec(spec, { CI: 'true' })]);
  assert.deepEqual(
    parseTap(local.stdout).points[0].children.map(({ name, skip }) => [name, Boolean(skip)]),
    [
      ['fails', true],
      ['chosen', false],
    ],
  );
  assert.deepEqual([local.code, ci.code], [0, 1]);
  assert.match(ci.output, /only.*CI|CI.*only/);
});
