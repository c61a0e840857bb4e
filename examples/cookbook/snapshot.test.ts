import { runMe, suite } from 'rolecall';

const Query = suite('Query');

Query.test('parses', (self, t) => {
  t.snapshot(Object.fromEntries(new URLSearchParams('page=2&sort=name')));
});

runMe(Query, 'URLSearchParams');
