import { MemoryStore, type Entries } from '@example/kv';
import { Copying, StoreBehaviour } from '@example/kv/behaviour';
import { capture, runMe, suite } from 'rolecall';
import { BROKEN } from './broken-stores.mjs';

const Reference = suite('MemoryStore')
  .with(StoreBehaviour)
  .has('Store', () => MemoryStore)
  .has('entries', (): Entries => new Map(), { scope: 'test' })
  .has('store', (self) => new self.Store(self.entries), { scope: 'test' })
  .has('ordered', () => true)
  .has('expires', () => true)
  .has('persistent', () => true);

const Copies = suite('two MemoryStores')
  .with(Copying)
  .has('source', () => new MemoryStore(), { scope: 'test' })
  .has('target', () => new MemoryStore(), { scope: 'test' })
  .has('ordered', () => true);

const Proof = suite('broken stores');

Proof.each(
  BROKEN,
  (row) => `catches a store that ${row.fault}`,
  { timeout: 30_000 },
  async (_, t, { Store, caughtBy }) => {
    const { blocks } = await capture(Reference, { Store });
    const failed = blocks.filter((block) => block.status === 'fail').map((block) => block.name);
    t.deepEqual(failed, caughtBy, 'these blocks fail, and no others');
  },
);

runMe(Reference);
runMe(Copies);
runMe(Proof);
