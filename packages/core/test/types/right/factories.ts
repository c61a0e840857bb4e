import { role, runMe, suite } from 'rolecall';
import { z } from 'zod';
import { exact } from '../exact.js';
import { FileStore, MapStore, Modes, StoreBehaviour, type Store } from '../stores.js';

export const ofType = <T>(schema: z.ZodType<T>) => role('x').requires({ v: schema });
export const ofSchema = <S extends z.ZodType>(schema: S) => role('x').requires({ v: schema });

export function roundTrip<T>(schema: z.ZodType<T>, sample: T) {
  const RoundTrip = role('RoundTrip')
    .requires({ value: schema, copy: z.custom<(value: T) => T>() })
    .has('value', () => sample)
    .has('copies', (self) => [self.copy(self.value)])
    .has('spare', () => sample)
    .has('spare', (self, previous) => previous())
    .has('checked', () => sample, { schema })
    .has('later', async () => [sample], { eager: true, dispose: (list) => list.pop() });
  RoundTrip.test('copies', async (self, t) => {
    const values: T[] = [self.value, self.spare, self.checked, ...self.copies, ...self.later];
    t.deepEqual(values.map(self.copy), values);
    await self.clear('copies');
  });
  runMe(RoundTrip, { copy: (value) => value, value: sample, spare: sample });
  return RoundTrip;
}

export const storeSuite = <S extends Store>(make: () => S) =>
  suite('made').with(StoreBehaviour).has('store', make);

export function runStore<S extends Store>(open: () => Promise<S>, close: (store: S) => void) {
  return runMe(suite('opened').with(StoreBehaviour).has('store', open, { eager: true, dispose: close }));
}

export const composed = <T>(schema: z.ZodType<T>, v: T) =>
  suite('composed').with(
    ofType(schema),
    role('giver').has('v', () => v),
  );

exact<string>()(new (ofType(z.string()))().v);
runMe(ofType(z.string()), { v: 'a' });
exact<number>()(new (ofSchema(z.number().default(1)))().v);
runMe(ofSchema(z.number().default(1)));
exact<MapStore>()(new (storeSuite(() => new MapStore()))().store);
exact<Date>()(new (composed(z.date(), new Date()))().v);
runStore(
  () => FileStore.open('a'),
  (store) => store.close(),
);

export const Dates = suite('dates')
  .with(roundTrip(z.date(), new Date()))
  .has('copy', () => (date) => new Date(date));
exact<Date[]>()(new Dates().copies);
exact<Date>()(new Dates().value);
exact<Date>()(new Dates().checked);
runMe(Dates);

export function withModes<S extends Store>(make: () => S) {
  const Suite = suite('made').with(StoreBehaviour).has('store', make).with(Modes);
  Suite.test('reads', ({ store, mode }) => store.get(mode));
  runMe(Suite, { mode: 'fast' });
  return Suite;
}

export function secretive() {
  class Hidden {
    #data = new Map<string, number>();
    get = async (key: string) => this.#data.get(key);
    set = async (key: string, value: number) => void this.#data.set(key, value);
  }
  return suite('a class with no name outside')
    .with(StoreBehaviour)
    .has('store', () => new Hidden());
}
exact<Store>()(new (secretive())().store);
