import { runMe, suite } from 'rolecall';
import { compareSections, parseSpec, readSpec } from 'rolecall/cases';
import { z } from 'zod';

function listPairs(query: string): string {
  return [...new URLSearchParams(query)].map(([key, value]) => `${key}: ${value}\n`).join('');
}

const Queries = suite('Queries');

const queries = readSpec(new URL('spec-queries.spec.txt', import.meta.url), {
  sectionFilters: { query: listPairs },
});
compareSections(Queries, queries, 'query', 'pairs');

runMe(Queries);

const Sums = suite('Sums');

const sums = parseSpec(
  `
=== Small numbers
--- terms split numbers: 1 2 3
--- sum: 6

=== No numbers
--- terms json: []
--- sum: 0
`,
  {
    customFilters: { numbers: (words: string[]) => words.map(Number) },
    requires: { terms: z.array(z.number()), sum: z.coerce.number() },
  },
);

Sums.each(sums, 'adds', (_self, t, { sections }) => {
  const total = sections.terms.reduce((sum, term) => sum + term, 0);
  t.equal(total, sections.sum);
});

runMe(Sums);
