import { capture, does, quietly, runMe, suite } from 'rolecall';
import { FailOnWarnings, HttpServer, InTempDir, TempDir, warningsFrom } from 'rolecall/roles';
import { z } from 'zod';
import { exact } from '../exact.js';
import { FileStore, MapStore, StoreBehaviour, type Store } from '../stores.js';

StoreBehaviour.test('reads what it wrote', async ({ store }, t) => {
  exact<Store>()(store);
  t.equal(await store.get('a'), 1, 'same value');
});

StoreBehaviour.test('expires keys', { when: (self) => self.supportsTtl }, ({ supportsTtl }) =>
  exact<boolean>()(supportsTtl),
);

export const FileStoreTest = suite('FileStore')
  .with(StoreBehaviour, TempDir)
  .has('compress', () => false, { schema: z.boolean() })
  .has('store', (self) => FileStore.open(self.tempDir, self.compress), {
    scope: 'test',
    eager: true,
    dispose: (store) => store.close(),
  });

FileStoreTest.test('has the richer type', async (self) => {
  exact<FileStore>()(self.store);
  exact<string>()(self.tempDir);
  exact<boolean>()(self.compress);
  exact<string>()(self.description);
  exact<FileStore>()(await self.rebuild('store'));
  exact<boolean>()(self.isBuilt('tempDir'));
  await self.clear('store', 'compress');
  exact<number>()(await quietly(async (t) => Number(t.pass())));
});

runMe(FileStoreTest);
runMe(FileStoreTest, 'compressed');
runMe(FileStoreTest, { compress: true });
runMe(FileStoreTest, 'compressed', { compress: true, supportsTtl: undefined });
runMe(FileStoreTest, undefined, { store: new MapStore() });
runMe(new FileStoreTest());
runMe(new FileStoreTest({ compress: true }), 'an instance');
runMe(new StoreBehaviour({ store: new MapStore() }), { supportsTtl: true });
capture(StoreBehaviour, { store: new MapStore() }).then(({ ok, blocks }) => {
  exact<boolean>()(ok);
  exact<'pass' | 'fail' | 'skip' | 'todo'>()(blocks[0]!.status);
});
exact<boolean>()(does(FileStoreTest, StoreBehaviour));

export const Web = suite('Web')
  .with(FailOnWarnings, InTempDir, TempDir, HttpServer)
  .has('warningPolicy', () => ({ allow: [/old/] }))
  .has('tempDir', (self, previous) => previous(), { scope: 'run' })
  .has('handler', () => (request, response) => response.end(request.url));

Web.test('reads the ready-made fixtures', async ({ url, tempDir }) => {
  exact<string>()(url);
  exact<string>()(tempDir);
  exact<string>()((await warningsFrom(() => {}))[0]!.message);
});

for (const Suite of [FileStoreTest, Web]) runMe(Suite);
runMe(Web, { warningPolicy: { allowDeps: true } });
