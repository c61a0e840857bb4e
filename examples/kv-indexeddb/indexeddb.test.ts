import { MemoryStore } from '@example/kv';
import { Copying, StoreBehaviour } from '@example/kv/behaviour';
import { role, suite } from 'rolecall';
import { runMe } from 'rolecall/vitest';
import { IndexedDbStore } from './indexeddb-store.js';

const Database = role('Database')
  .has('databaseName', () => `kv-${crypto.randomUUID()}`, { scope: 'test', dispose: IndexedDbStore.destroy })
  .has('store', (self) => IndexedDbStore.open(self.databaseName), {
    scope: 'test',
    eager: true,
    dispose: (store) => store.close(),
  });

const IndexedDbSuite = suite('IndexedDB')
  .with(StoreBehaviour, Database)
  .has('ordered', () => true)
  .has('expires', () => true)
  .has('persistent', () => true);

const Migration = suite('from memory to IndexedDB')
  .with(Copying, Database)
  .has('source', () => new MemoryStore(), { scope: 'test' })
  .has('target', (self) => self.store, { scope: 'test' });

runMe(IndexedDbSuite);
runMe(Migration);
