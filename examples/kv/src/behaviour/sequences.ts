import fc from 'fast-check';
import { quietly, role, type TestContext } from 'rolecall';
import type { Store } from '../store.js';
import { keySet, storeSchema } from './under-test.js';

/** Faults that take several calls to show. fast-check makes up the calls, and a Map says what to expect. */
export const Sequences = role('Sequences').requires({ store: storeSchema });

type Model = Map<string, number>;

// Few keys, so that calls meet. They and the values are plain, as other blocks are about unusual ones.
const KEYS = ['a', 'ab', 'b'];
const anyKey = fc.constantFrom(...KEYS);

async function agrees(t: TestContext, model: Model, store: Store) {
  for (const key of KEYS) t.equal(await store.get(key), model.get(key), `get ${key}`);
  t.deepEqual(await keySet(store), new Set(model.keys()), 'keys');
}

function command(call: string, apply: (to: Model | Store) => unknown): fc.AsyncCommand<Model, Store> {
  return {
    check: () => true,
    async run(model, store) {
      apply(model);
      await apply(store);
      // The block's own `t` would record each failure and go on. fast-check shrinks only what throws.
      await quietly((t) => agrees(t, model, store));
    },
    toString: () => call,
  };
}

const anyCalls = fc.commands([
  fc
    .tuple(anyKey, fc.integer({ min: 1, max: 9 }))
    .map(([key, n]) => command(`set(${key}, ${n})`, (to) => to.set(key, n))),
  anyKey.map((key) => command(`delete(${key})`, (to) => to.delete(key))),
  fc.constant(command('clear()', (to) => to.clear())),
]);

Sequences.test('acts as a Map does, whatever the calls', { timeout: 60_000 }, async ({ store }, t) => {
  const property = fc.asyncProperty(anyCalls, async (calls) => {
    await store.clear();
    await fc.asyncModelRun(() => ({ model: new Map(), real: store }), calls);
  });
  // With a fixed seed, a store gets the same verdict every time.
  await fc.assert(property, { seed: 1, numRuns: 50 });
  t.pass('50 sequences');
});
