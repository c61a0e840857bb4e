// What wrote v1.js.snapshots. It must pass, with that file as it is, in every release.
import { capture, runMe, suite } from 'rolecall';

const Shop = suite('Shop').requires({ stock: { '~standard': { version: 1, validate: (value) => ({ value }) } } });
Shop.before('setup', (self, t) => t.snapshot('opened'));
Shop.after('teardown', (self, t) => t.snapshot(null, 'closed'));
Shop.test('lists "everything" > café', async (self, t) => {
  t.snapshot({ stock: self.stock, tags: new Set(['a']) });
  t.snapshot('two\r\n  lines \n');
  await t.subtest('inside', (t) => t.snapshot(-0, 'a\nname #2'));
});

const Alone = suite('Alone');
Alone.test('is captured', (self, t) => t.snapshot([1n]));

await runMe(Shop, 'a shop', { stock: 1 });
await runMe(Shop, 'a shop', { stock: 2 });
if (!(await capture(Alone)).ok) throw new Error('The capture failed.');
