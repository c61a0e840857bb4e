import { runMe, skip, suite } from 'rolecall';
import { z } from 'zod';
import { exact } from '../exact.js';
import { FileStore, MapStore, Modes, StoreBehaviour, type Store } from '../stores.js';

export enum Colour {
  Red = 'red',
  Blue = 'blue',
}
declare function close(store: FileStore): Promise<void>;

export const Plain = suite('no schemas')
  .has('count', () => 0, { scope: 'test' })
  .has('flag', () => false)
  .has('kind', () => 'file' as const)
  .has('colour', () => Colour.Red)
  .has('lazy', () => FileStore.open('a'), { dispose: (store) => exact<FileStore>()(store) })
  .has('eager', async (self) => FileStore.open(self.kind), { eager: true, dispose: close })
  .has('fixed', () => 1, { readonly: true })
  .has('json', () => JSON.parse('1'))
  .has('absent', () => skip('pass one'))
  .has('broken', () => {
    throw new Error('pass one');
  });
const plain = new Plain();
exact<number>()(plain.count++);
exact<boolean>()(plain.flag);
exact<'file'>()(plain.kind);
exact<Colour>()(plain.colour);
exact<Promise<FileStore>>()(plain.lazy);
exact<Promise<FileStore>>()(plain.rebuild('lazy'));
exact<FileStore>()(plain.eager);
exact<ReturnType<JSON['parse']>>()(plain.json);
runMe(Plain, { flag: true, colour: Colour.Blue, lazy: plain.eager, json: 1, absent: 1, broken: 'a' });
runMe(Plain, { lazy: plain.lazy, fixed: 2 });

export const Overridden = Plain.has('count', (self, previous) => (exact<number>()(previous()), 1))
  .has('flag', () => true)
  .has('lazy', async (self, previous) => (exact<Promise<FileStore>>()(previous()), previous()))
  .has('eager', async (self, previous) => (exact<Promise<FileStore>>()(previous()), previous()))
  .has('absent', () => 5)
  .has('fixed', () => 2, { readonly: false })
  .has('description', async (self, previous) => previous().toUpperCase());
const overridden = new Overridden();
exact<boolean>()(overridden.flag);
exact<Promise<FileStore>>()(overridden.lazy);
exact<FileStore>()(overridden.eager);
exact<number>()(overridden.absent);
exact<string>()(overridden.description);
overridden.fixed = 3;

export const Swapped = Plain.has('lazy', (self, previous) => previous(), { eager: true })
  .has('eager', (self, previous) => previous(), { eager: false })
  .has('count', async () => 1, { eager: true })
  .has('lazy', async () => FileStore.open('b'));
exact<FileStore>()(new Swapped().lazy);
exact<Promise<FileStore>>()(new Swapped().eager);
exact<number>()(new Swapped().count);
new Swapped().clear('lazy', 'flag');
exact<Promise<FileStore>>()(new (Plain.has('lazy', () => plain.eager))().lazy);
exact<Promise<number>>()(new (Plain.has('count', async () => 1, { eager: false }))().count);

export const Fast = suite('fast')
  .with(Modes)
  .has('mode', () => 'fast');
exact<'fast' | 'slow'>()(new Fast().mode);
exact<'fast' | 'slow'>()(new (Fast.has('mode', async () => 'slow', { eager: true }))().mode);
runMe(Fast, { mode: 'slow' });

const Stores = suite('stores').with(StoreBehaviour);
export const InMemory = Stores.has('store', () => new MapStore());
export const OnDisk = InMemory.has('store', () => FileStore.open('a'), { eager: true });
exact<MapStore>()(new InMemory().store);
exact<FileStore>()(new OnDisk().store);
exact<Store>()(new (Stores.has('store', () => JSON.parse('1')))().store);
exact<Store>()(new (Stores.has('store', () => skip('none')))().store);
runMe(Stores.has('store', () => ({ get: async (key) => key.length, set: async () => {} })));

const Sizes = suite('sizes').requires({ size: z.string().transform(Number) });
exact<number>()(new (Sizes.has('size', () => '1'))().size);
exact<number>()(new (Sizes.has('size', () => '1').has('size', (self, previous) => previous() + '0'))().size);
