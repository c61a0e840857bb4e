import { role, runMe, skip, suite } from 'rolecall';
import { z } from 'zod';
import { exact } from '../exact.js';
import { FileStore, MapStore, Modes, StoreBehaviour, type Store } from '../stores.js';

export const Memory = role('Memory').has('store', () => new MapStore());
export const Disk = role('Disk').has('store', () => FileStore.open('a'), { eager: true });

export const AnyOrder = [
  suite('a').with(StoreBehaviour, Memory),
  suite('b').with(Memory, StoreBehaviour),
  suite('c').with(Memory).with(StoreBehaviour),
  suite('d').with(StoreBehaviour).with(Memory),
  suite('e')
    .has('store', () => new MapStore())
    .with(StoreBehaviour),
  Memory.requires({ store: z.custom<Store>() }),
] as const;
for (const Suite of AnyOrder) {
  exact<MapStore>()(new Suite().store);
  runMe(Suite);
}
exact<FileStore>()(new (suite('eager').with(Disk, StoreBehaviour))().store);
runMe(suite('none').with());

const roles = [Memory, StoreBehaviour];
runMe(suite('spread').with(...roles));

const Settings = role('Settings').requires({
  port: z.coerce.number(),
  verbose: z.stringbool(),
  options: z.object({
    level: z.enum(['low', 'high']),
    tags: z.array(z.enum(['a'])),
    pad: z.number().default(0),
  }),
  pick: z.custom<() => 'x' | 'y'>(),
});
export const Early = suite('providers first')
  .has('mode', () => 'fast')
  .has('port', () => '80')
  .has('verbose', () => 'yes')
  .has('options', () => ({ level: 'low', tags: ['a'] }))
  .has('pick', () => () => 'x' + '')
  .has('store', () => JSON.parse('1'))
  .with(Modes, Settings, StoreBehaviour);
const early = new Early();
exact<'fast' | 'slow'>()(early.mode);
exact<number>()(early.port);
exact<boolean>()(early.verbose);
exact<'low' | 'high'>()(early.options.level);
exact<number>()(early.options.pad);
exact<Store>()(early.store);
early.clear('port');
runMe(Early, { mode: 'slow' });
exact<Store>()(
  new (suite('skips')
    .has('store', () => skip('none'))
    .with(StoreBehaviour))().store,
);

const Base = role('Base').has('db', async () => new Map<string, number>());
const Left = role('Left')
  .with(Base)
  .has('left', async (self) => (await self.db).size);
const Right = role('Right')
  .with(Base)
  .has('db', (self, previous) => previous(), { eager: true });
export const Diamonds = [suite('a').with(Left, Right), suite('b').with(Right, Left, Base)] as const;
for (const Diamond of Diamonds) {
  exact<Map<string, number>>()(new Diamond().db);
  exact<Promise<number>>()(new Diamond().left);
}

const Named = role('Named').requires({ user: z.object({ name: z.string() }), limit: z.number().optional() });
const Aged = role('Aged').requires({ user: z.object({ age: z.number() }), limit: z.number() });
export const People = suite('two schemas').with(Named, Aged);
exact<{ name: string; age: number }>()(new People().user);
exact<number>()(new People().limit);
runMe(People, { user: { name: 'a', age: 1 }, limit: 1 });

const Rival = role('Rival').has('store', () => new MapStore());
runMe(
  suite('settled')
    .with(Memory, Rival)
    .has('store', () => new MapStore()),
);
runMe(
  suite('own first')
    .has('store', () => new MapStore())
    .with(Memory),
);
runMe(suite('described').with(role('Titled').has('description', () => 'a title')));
