import { StoreBehaviour } from '@example/kv/behaviour';
import { suite } from 'rolecall';
import { TempDir } from 'rolecall/roles';
import { FileStore } from './file-store.js';

export const FileSuite = suite('FileStore')
  .with(StoreBehaviour, TempDir)
  .has('store', (self) => FileStore.open(self.tempDir), { scope: 'test', eager: true })
  .has('ordered', () => true)
  .has('expires', () => true)
  .has('persistent', () => true);

FileSuite.pin(StoreBehaviour, '1.0');
FileSuite.todo('accepts keys of 1,000 characters', 'file names stop at 255 bytes', { error: /ENAMETOOLONG/ });
