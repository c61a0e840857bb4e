import { runMe, suite } from 'rolecall';

const Greeting = suite('replacing a module');

Greeting.test('greets the user', async (self, t) => {
  const { greeting } = await t.import<typeof import('./greeting.js')>('./greeting.js', {
    'node:os': { userInfo: () => ({ username: 'ada' }) },
  });
  t.equal(greeting, 'Hello, ada');
});

runMe(Greeting);
