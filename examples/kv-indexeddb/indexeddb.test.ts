import { StoreBehaviour } from '@example/kv/behaviour';
import { suite } from 'rolecall';
import { runMe } from 'rolecall/vitest';
import { IndexedDbStore } from './indexeddb-store.js';

const IndexedDbSuite = suite('IndexedDB')
  .with(StoreBehaviour)
  .has('databaseName', () => `kv-${crypto.randomUUID()}`, { scope: 'test', dispose: IndexedDbStore.destroy })
  .has('store', (self) => IndexedDbStore.open(self.databaseName), {
    scope: 'test',
    eager: true,
    dispose: (store) => store.close(),
  })
  .has('ordered', () => true)
  .has('expires', () => true)
  .has('persistent', () => true);

runMe(IndexedDbSuite);
