// A wrapper around .test that clears a fixture first, for the few blocks that need a new one.
import { runMe, suite, type TestContext } from 'rolecall';

const Query = suite('a shared query').has('query', () => new URLSearchParams('page=1'));

function freshTest(name: string, body: (self: InstanceType<typeof Query>, t: TestContext) => unknown) {
  Query.test(name, async (self, t) => {
    await self.clear('query');
    await body(self, t);
  });
}

Query.test('takes another key', ({ query }, t) => {
  query.set('sort', 'name');
  t.equal(String(query), 'page=1&sort=name', 'both keys');
});

freshTest('starts with one key', ({ query }, t) => t.equal(String(query), 'page=1', 'as built'));

runMe(Query);
