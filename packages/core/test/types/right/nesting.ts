import { role, runMe, suite } from 'rolecall';
import { z } from 'zod';
import { exact } from '../exact.js';
import { FileStore, Finder, MapStore, Modes, StoreBehaviour, type Store } from '../stores.js';

export const Copying = role('Copying').requires({
  source: z.custom<Store>(),
  target: z.custom<Store>(),
  deep: z.boolean().default(false),
});
Copying.nest('source', StoreBehaviour, { store: 'source' });
Copying.nest('target', StoreBehaviour, { store: 'target', supportsTtl: 'deep' }, { when: 'deep' });
Copying.nest('built', StoreBehaviour, {
  store: (self) => (exact<Store>()(self.source), self.target),
  supportsTtl: (self) => self.deep,
});
Copying.nest('awaited', StoreBehaviour, { store: (self) => FileStore.open(self.description) });
Copying.nest('literal', Modes, { mode: () => 'fast' }, { when: (self) => exact<boolean>()(self.deep) });
Copying.nest('awaited literal', Modes, { mode: async () => 'slow' });
Copying.nest('callback', role('r').requires({ pick: z.custom<(n: number) => string>() }), {
  pick: () => (n) => (exact<number>()(n), n.toFixed()),
});
runMe(Copying, { source: new MapStore(), target: new MapStore() });

// By name, from a requirement, a richer builder, a widened literal and a default.
const Named = suite('Named')
  .has('store', () => FileStore.open('a'), { eager: true })
  .has('mode', () => 'fast');
Named.nest('store', StoreBehaviour);
Named.nest('mode', Modes);
Named.nest('options only', StoreBehaviour, {}, { tags: ['slow'] });
Named.nest('no bindings', StoreBehaviour, undefined, { since: '1.1' });
Named.nest('nests in nests', Copying, { source: 'store', target: 'store' });
Named.nest('a group', role('Group'));
role('Lazy')
  .has('store', () => FileStore.open('a'))
  .nest('awaited', StoreBehaviour);
StoreBehaviour.with(Modes).nest('required', Modes);

// A nested role's own builders stay its own, unless they are bound.
const Own = role('Own')
  .requires({ mode: z.number() })
  .has('mode', () => 1)
  .has('store', async () => 'text');
Named.nest('own', Own);
Named.has('text', async () => 'a').nest('bound', Own, { mode: () => 2, store: 'text' });

export class Finding extends Finder.with(StoreBehaviour) {
  find = () => [this.dir];
  static {
    this.nest('again', StoreBehaviour, { store: (self) => (exact<string[]>()(self.find()), self.store) });
    this.defaults({ when: 'supportsTtl' });
  }
}
Named.nest('class', Finding, { dir: 'description' });

export const itemsOf = <T>(item: z.ZodType<T>) =>
  role('Items').requires({ items: z.array(item), sample: item, sorted: z.boolean().default(false) });

export function pairsOf<K, V>(key: z.ZodType<K>, value: z.ZodType<V>, first: V) {
  const Pairs = role('Pairs')
    .requires({ map: z.custom<Map<K, V>>(), sample: key, hasViews: z.boolean().default(true) })
    .has('first', () => first, { final: true })
    .has('values', (self) => [...self.map.values()]);
  Pairs.nest('keys', itemsOf(key), { items: (self) => [...self.map.keys()] }, { when: 'hasViews' });
  Pairs.nest('values', itemsOf(value), { items: 'values', sample: 'first' });
  Pairs.defaults({ when: 'hasViews' });
  return Pairs;
}
runMe(pairsOf(z.string(), z.number(), 1), { map: new Map([['a', 1]]), sample: 'a' });

export function nestStore<S extends Store>(make: () => S) {
  const Made = suite('made').has('store', make).has('other', make);
  Made.nest('by name', StoreBehaviour);
  Made.nest('renamed', StoreBehaviour, { store: 'other' });
  Made.nest('built', StoreBehaviour, { store: (self) => self.other });
  return Made;
}

export function group(Role: typeof StoreBehaviour, name: string) {
  Named.nest(name, Role);
}

export function nestLists<S extends Store>(make: () => S[]) {
  const Lists = suite('lists').has('stores', make);
  const Many = role('Many').requires({ stores: z.custom<Store[]>() });
  Lists.nest('by name', Many);
  Lists.nest('built', Many, { stores: async (self) => self.stores.slice(1) });
}

export function mixedUp<K, V>(key: z.ZodType<K>, value: z.ZodType<V>) {
  const Pair = role('Pair').requires({ key, value, v: value });
  const Key = role('Key').requires({ v: key });
  Pair.nest('right', Key, { v: 'key' });
  // @ts-expect-error -- a V is no K
  Pair.nest('by name', Key);
  // @ts-expect-error -- a V is no K
  Pair.nest('renamed', Key, { v: 'value' });
  // @ts-expect-error -- a V is no K
  Pair.nest('built', Key, { v: (self) => self.value });
}

const kept = { store: 'source' } as const;
Copying.nest('bindings in a variable', StoreBehaviour, kept);

interface Declared {
  store: 'source';
}
const declared: Declared = kept;
Copying.nest('bindings of an interface', StoreBehaviour, declared);
for (const side of ['source', 'target'] as const) Copying.nest(side, StoreBehaviour, { store: side });
Copying.nest('annotated', StoreBehaviour, { store: (self: { source: Store }) => self.source });
// @ts-expect-error -- the class has no such fixture
Copying.nest('wrongly annotated', StoreBehaviour, { store: (self: { other: Store }) => self.other });

// What comes from untyped code is left to the run time.
const untyped = JSON.parse('{}');
Copying.nest('untyped binding', StoreBehaviour, { store: untyped });
Copying.nest('untyped bindings', StoreBehaviour, untyped);
Copying.nest('untyped role', untyped, { store: (self) => self.source });
Copying.nest('untyped role alone', untyped);
