// Failures are made on purpose here, inside `capture`, so that the file passes while it shows each diff.
import { capture, runMe, suite } from 'rolecall';

const Receipt = suite('Receipt').has('printed', () => 'Tea\t3.00\n饺子 8.50 \nTotal 11.50\n');
const wanted = 'Tea 3.00\n饺子 8.50\nTotal 11.50\n';

Receipt.test(
  'unified',
  { diff: { style: 'unified', context: 1, titles: ['expected', 'actual'] } },
  (self, t) => {
    t.equal(self.printed, wanted);
  },
);

Receipt.test('table', { diff: { style: 'table', context: 1, titles: ['want', 'got'] } }, (self, t) => {
  t.equal(self.printed, wanted);
});

const Diffs = suite('Diffs').has(
  'diffs',
  async () => {
    const { blocks } = await capture(Receipt);
    return Object.fromEntries(blocks.map((block) => [block.name, block.assertions[0]?.diff?.split('\n')]));
  },
  { eager: true },
);

Diffs.test('a tab and a trailing space are visible', ({ diffs }, t) => {
  t.deepEqual(diffs.unified, [
    '--- expected',
    '+++ actual',
    '@@ -1,3 +1,3 @@',
    '-Tea 3.00',
    '-饺子 8.50',
    '+Tea\\t3.00',
    '+饺子 8.50·',
    ' Total 11.50',
  ]);
});

Diffs.test('the table stays aligned', ({ diffs }, t) => {
  t.deepEqual(diffs.table, [
    '|   | want        |   | got         |',
    '|---+-------------+---+-------------|',
    '* 1 | Tea 3.00    | 1 | Tea\\t3.00   *',
    '* 2 | 饺子 8.50   | 2 | 饺子 8.50·  *',
    '| 3 | Total 11.50 | 3 | Total 11.50 |',
  ]);
});

Diffs.test('match looks only at what the pattern lists', (_self, t) => {
  const order = { id: 'A-17', customer: { name: 'Ada', vip: true }, items: [{ sku: 'tea', count: 2 }] };
  t.match(order, { id: /^A-\d+$/, customer: { vip: true }, items: [{ sku: 'tea' }] });
  t.throws(() => new URL('nowhere'), { name: 'TypeError', code: 'ERR_INVALID_URL' });
});

runMe(Diffs);
