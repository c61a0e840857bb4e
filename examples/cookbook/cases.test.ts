import { runMe, suite } from 'rolecall';
import { combinations, labelOf } from 'rolecall/cases';
import { z } from 'zod';

const Queries = suite('Queries');

Queries.each(
  [
    { description: 'one pair', query: 'a=1', expected: ['1'] },
    { description: 'a repeated key', query: 'a=1&a=2', expected: ['1', '2'] },
    { description: 'no such key', query: 'b=1', expected: [] },
  ],
  'reads',
  (_self, t, { query, expected }) => t.deepEqual(new URLSearchParams(query).getAll('a'), expected),
);

Queries.each(
  combinations({ copies: [1, 2], value: { empty: '', long: 'é&'.repeat(5000) } }),
  'survives a round trip',
  (_self, t, row) => {
    const written = new URLSearchParams();
    for (let copy = 0; copy < row.copies; copy++) written.append('a', row.value);
    const read = new URLSearchParams(written.toString()).getAll('a');
    t.deepEqual(read, Array(row.copies).fill(row.value), `the ${labelOf(row, 'value')} value`);
  },
);

runMe(Queries);

const Encoding = suite('Encoding').requires({ encoding: z.enum(['hex', 'base64']), text: z.string() });

Encoding.test('decodes what it encoded', ({ encoding, text }, t) => {
  t.equal(Buffer.from(Buffer.from(text).toString(encoding), encoding).toString(), text);
});

for (const row of combinations({ encoding: ['hex', 'base64'], text: { ascii: 'abc', emoji: '😀' } })) {
  runMe(Encoding, labelOf(row), row);
}
