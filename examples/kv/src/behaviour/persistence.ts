import { role } from 'rolecall';
import { z } from 'zod';
import { fill, keySet, storeSchema } from './under-test.js';

/**
 * Closing and reopening. Set `persistent` if, within one block, disposing of `store` and building it again
 * opens the same data.
 */
export const Persistence = role('Persistence').requires({
  store: storeSchema,
  persistent: z.boolean().default(false),
});

Persistence.defaults({ when: 'persistent' });

Persistence.test('keeps entries when reopened', async (self, t) => {
  await self.store.set('a', { ripe: true });
  const reopened = await self.rebuild('store');
  t.deepEqual(await reopened.get('a'), { ripe: true }, 'same value');
});

Persistence.test('keeps deletions when reopened', async (self, t) => {
  await fill(self.store, ['a', 'b']);
  await self.store.delete('a');
  t.deepEqual(await keySet(await self.rebuild('store')), new Set(['b']), 'only the other key');
});
