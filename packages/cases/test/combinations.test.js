import assert from 'node:assert/strict';
import { test } from 'node:test';
import { combinations, labelOf, parseSpec } from 'rolecall/cases';

test('gives the product, last axis fastest, as rows with no other keys', () => {
  const rows = combinations({ n: [1, 2], s: { empty: '', long: 'xxx' } });
  assert.deepEqual(rows, [
    { n: 1, s: '' },
    { n: 1, s: 'xxx' },
    { n: 2, s: '' },
    { n: 2, s: 'xxx' },
  ]);
  assert.deepEqual(
    rows.map((row) => labelOf(row)),
    ['n=1, s=empty', 'n=1, s=long', 'n=2, s=empty', 'n=2, s=long'],
  );
});

test('equal values keep their own labels', () => {
  const rows = combinations({ s: { first: '', second: '' } });
  assert.deepEqual(
    rows.map((row) => labelOf(row, 's')),
    ['first', 'second'],
  );
});

test("an array's values label themselves on one short line", () => {
  const values = ['utf8', '', ' a', 'a\nb', undefined, null, -0, [1, 2], { a: 1 }, Map, '😀'.repeat(50)];
  assert.deepEqual(
    combinations({ v: values }).map((row) => labelOf(row, 'v')),
    [
      'utf8',
      "''",
      "' a'",
      "'a\\nb'",
      'undefined',
      'null',
      '-0',
      '[ 1, 2 ]',
      '{ a: 1 }',
      'Map',
      `${'😀'.repeat(40)}…`,
    ],
  );
});

test('values keep their identity, and labels ignore later changes to the array', () => {
  const values = [[1], [2]];
  const [first] = combinations({ v: values });
  assert.equal(first.v, values.shift());
  assert.equal(labelOf(first), 'v=[ 1 ]');
});

test('makes 1,000,000 rows, and refuses more before making any', () => {
  const thousand = Array.from({ length: 1000 }, (_, index) => index);
  const rows = combinations({ a: thousand, b: thousand });
  assert.equal(rows.length, 1_000_000);
  assert.equal(labelOf(rows[999_998]), 'a=999, b=998');
  assert.throws(
    () => combinations({ a: thousand, b: thousand, c: thousand, d: thousand }),
    /would make 1,000,000,000,000 rows \(a: 1000, b: 1000, c: 1000, d: 1000\), and the limit is 1,000,000/,
  );
  assert.throws(() => combinations({ a: Array.from({ length: 1_000_001 }) }), /would make 1,000,001 rows/);
});

test('refuses axes that would test nothing, or are not axes', () => {
  assert.throws(() => combinations({ a: [1], b: [] }), /"b" has no values, so there would be no rows/);
  assert.throws(() => combinations({ b: {} }), /"b" has no values/);
  assert.throws(() => combinations({ a: 'abc' }), /"a" is 'abc'\.\nGive an array of values/);
  assert.throws(() => combinations({ a: new Set([1]) }), /"a" is Set/);
  for (const axes of [{}, [[1]], undefined]) assert.throws(() => combinations(axes), /at least one axis/);
});

test('labelOf says what it needs', () => {
  const [row] = combinations({ n: [1], s: ['a'] });
  assert.throws(() => labelOf({ ...row }), /A copy such as \{ \.\.\.row \} has no labels/);
  assert.throws(() => labelOf(row, 'x'), /has no labelled value 'x'\.\nAsk for one of: n, s\./);
  assert.throws(() => labelOf(parseSpec('=== a')[0], 'name'), /Leave out the key/);
});
