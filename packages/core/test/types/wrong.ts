// Each paragraph that begins with a comment has one error, whose message contains the comment's text.

import { capture, role, runMe, suite } from 'rolecall';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { exact } from './exact.js';
import { Counter, Codec } from './right/classes.js';
import { Disk, Memory } from './right/composition.js';
import { FileStoreTest } from './right/design.js';
import { ofSchema, ofType } from './right/factories.js';
import { Plain } from './right/fixtures.js';
import { Copying, pairsOf } from './right/nesting.js';
import { Helped } from './right/options.js';
import { FileStore, Finder, MapStore, Modes, StoreBehaviour } from './stores.js';

const store = new MapStore();
const Stores = suite('Stores').with(StoreBehaviour);
const Numbers = role('Numbers').has('store', () => 5);
const Lazy = role('Lazy').has('store', () => FileStore.open('a'));

// The required fixture 'store' is missing: add .has('store', …) or pass it as an argument
runMe(Stores);

// The required fixture 'store' is missing
capture(StoreBehaviour);

// store: Store;
runMe(Stores, 'only a description');

// Property 'store' is missing
runMe(Stores, 'described', { supportsTtl: true });

// Property 'mode' is missing
runMe(Stores.with(Modes), { store });

// Property 'store' is missing
new Stores({});

// The required fixture 'anything' is missing
runMe(role('r').requires({ anything: z.custom() }));

// The required fixture 'port' is missing
runMe(role('r').requires({ port: z.coerce.number() }));

// The required fixture 'old' is missing
runMe(role('r').requires({ old: z3.string() }));

// The required fixture 'other' is missing
runMe(role('r').requires({ other: v.string() }));

// The required fixture 'n' is missing
runMe(role('r').requires({ n: z.number().optional() }).requires({ n: z.number() }));

// The required fixture 'v' is missing
runMe(ofSchema(z.string()));

// The required fixture 'start' is missing
runMe(Counter);

// Did you mean to write 'compress'?
runMe(FileStoreTest, { compres: true });

// Did you mean to write 'supportsTtl'?
runMe(Stores, 'described', { store, supportsTTL: true });

// Did you mean to write 'compress'?
runMe(new FileStoreTest(), { compres: true });

// Types of property 'compress' are incompatible
runMe(FileStoreTest, { compress: 'yes' });

// Type 'number' is not assignable to type 'Store'
runMe(Stores, 'described', { store: 5 });

// Type '"quick"' is not assignable to type '"fast" | "slow"'
runMe(Modes, { mode: 'quick' });

// Type 'number' is not assignable to type 'string'
runMe(ofType(z.string()), { v: 5 });

// ForFixture<"store">
Stores.has('store', () => 5);

// ForFixture<"store">
Stores.has('store', async (self) => self.description, { eager: true });

// ForFixture<"mode">
Modes.has('mode', () => 'quick');

// ForFixture<"count">
Plain.has('count', () => 'one');

// ForFixture<"port">
suite('s').has('port', () => '80', { schema: z.number() });

// ForFixture<"mode">
suite('s').has('mode', (_self) => 'c', { schema: z.enum(['a', 'b']) });

// ForFixture<"user">
suite('s').has('user', () => ({ nom: 'a' }), { schema: z.object({ name: z.string() }) });

// ForFixture<"description">
suite('s').has('description', () => 5);

// The fixture 'store' is provided with a type that another role does not accept
suite('s').with(StoreBehaviour, Numbers);

// The fixture 'store' is provided with a type that another role does not accept
suite('s').with(Numbers).with(StoreBehaviour);

// The fixture 'store' is provided with a type that another role does not accept
Stores.with(Numbers);

// The fixture 'store' is provided with a type that another role does not accept
Numbers.requires({ store: z.string() });

// The fixture 'store' is provided with a type that another role does not accept
suite('s')
  .has('store', () => ({ get: store.get }))
  .with(StoreBehaviour);

// The fixture 'store' is provided with a type that another role does not accept
suite('s')
  .has('store', () => ({ set: store.set, get: async () => 'one' }))
  .with(StoreBehaviour);

// The fixture 'store' is provided with a type that another role does not accept
suite('s')
  .has('store', () => (store.size ? store : undefined))
  .with(StoreBehaviour);

// The fixture 'store' is provided with a type that another role does not accept
Numbers.with(Memory);

// The fixture 'supportsTtl' is provided with a type that another role does not accept
suite('s')
  .has('supportsTtl', () => 'yes')
  .with(Disk, StoreBehaviour);

// The fixture 'mode' is provided with a type that another role does not accept
suite('s')
  .has('mode', () => 'quick' as const)
  .with(Modes);

// The fixture 'store' is read as a plain value, so its async builder needs { eager: true }
Stores.has('store', (self) => FileStore.open(self.description));

// The fixture 'store' is read as a plain value, so its async builder needs { eager: true }
suite('s').with(Lazy, StoreBehaviour);

// The fixture 'store' is read as a plain value, so its async builder needs { eager: true }
FileStoreTest.has('store', () => FileStore.open('a'), { eager: false });

// The fixture 'count' is read as a plain value, so its async builder needs { eager: true }
Plain.has('count', async () => 1);

// '"beforeEach"' is not assignable to parameter of type '"eachTest" | "setup" | "teardown"'
Stores.before('beforeEach', () => {});

// '"store"' is not assignable to parameter of type '"eachTest" | "setup" | "teardown"'
Stores.after('store', () => {});

// '"sned"' is not assignable to parameter of type
Codec.around('sned', () => '');

// Type 'number' is not assignable to type 'string'
Codec.around('send', () => 5);

// '"stor"' is not assignable to parameter of type '"description" | "store" | "supportsTtl"'
Stores.test('clears', (self) => self.clear('stor'));

// '"stor"' is not assignable to parameter of type
Stores.test('rebuilds', (self) => self.rebuild('stor'));

// '"reset"' is not assignable to parameter of type
Counter.test('asks about a method', (self) => self.isBuilt('reset'));

// Did you mean 'store'?
Stores.test('reads', (self) => self.stor);

// Property 'later' does not exist
suite('s').has('early', (self) => self.later);

// Cannot assign to 'fixed' because it is a read-only property
new Plain().fixed = 2;

// Cannot assign to 'fixed' because it is a read-only property
new (Plain.has('fixed', async () => 2, { eager: true }))().fixed = 2;

// Cannot assign to 'store' because it is a read-only property
new (Stores.has('store', () => store, { readonly: true }))().store = store;

// Property 'step' is private
suite('s')
  .with(Counter)
  .test('pries', (self) => self.step);

// does not implement inherited abstract member find
export class Idle extends Finder {}

// does not implement inherited abstract member find
export class Composed extends suite('s')
  .with(Finder)
  .has('dir', () => '.') {}

// This class is abstract: extend it with a class that implements its abstract members
runMe(Finder, { dir: '.' });

// This class is abstract
runMe(suite('s').with(Finder, Counter), { dir: '.', start: 1 });

// Two of these roles have a private member of one name
suite('s').with(
  Counter,
  class extends role('r') {
    private step = 2;
    stride = this.step;
  },
);

// Did you mean to write 'eager'?
suite('s').has('n', () => 1, { eagre: true });

// Type 'number' is not assignable to type 'string'
suite('s').has('n', (self) => self.description.length, { dispose: (text: string) => text });

// ForFixture<"mode">
Modes.has('mode', async () => 5, { eager: true });

// Type 'number' is not assignable to type 'string'
Codec.before('load', (self, id: string) => id);

// Expected 2 arguments, but got 1
exact<number>()(new Plain().json);

// The fixture 'store' is provided with a type that another role does not accept
FileStoreTest.with(role('r').requires({ store: z.string() }));

// The nested role requires the fixture 'store': bind it, or declare it on this class
Copying.nest('n', StoreBehaviour);

// The nested role requires the fixture 'store'
Copying.nest('n', StoreBehaviour, { supportsTtl: 'deep' });

// The nested role requires the fixture 'mode'
Copying.nest('n', Stores.with(Modes), { store: 'source' }, { when: 'deep' });

// The nested role requires the fixture 'store'
Copying.nest('n', StoreBehaviour, undefined, { when: 'deep' });

// The nested role has no fixture 'stor' to bind
Copying.nest('n', StoreBehaviour, { stor: 'source' });

// The nested role has no fixture 'supportsTTL'
Copying.nest('n', StoreBehaviour, { store: 'source', supportsTTL: (self) => self.deep });

// The nested role has no fixture 'extra'
Copying.nest('n', role('Group'), { extra: 'source' });

// The binding for 'store' names 'sorce', which is not a fixture of this class
Copying.nest('n', StoreBehaviour, { store: 'sorce' });

// The fixture 'deep' has a type that the nested role does not accept for 'store'
Copying.nest('n', StoreBehaviour, { store: 'deep' });

// The binding for 'store' returns a type that the nested role does not accept
Copying.nest('n', StoreBehaviour, { store: (self) => self.deep });

// The binding for 'store' returns a type that the nested role does not accept
Copying.nest('n', StoreBehaviour, { store: async () => 5 });

// The binding for 'store' must be the name of a fixture of this class, or a function of its self
Copying.nest('n', StoreBehaviour, { store });

// The binding for 'mode' returns a type that the nested role does not accept
Copying.nest('n', Modes, { mode: () => 'quick' });

// Did you mean 'source'?
Copying.nest('n', StoreBehaviour, { store: (self) => self.sourse });

// The fixture 'store' has a type that the nested role does not accept
Numbers.nest('n', StoreBehaviour);

// The fixture 'store' has a type that the nested role does not accept for 'store'
Numbers.nest('n', StoreBehaviour, {});

// The fixture 'supportsTtl' has a type that the nested role does not accept
Numbers.has('supportsTtl', () => 1).nest('n', role('r').requires({ supportsTtl: z.boolean().optional() }));

// The fixture 'mode' has a type that the nested role does not accept
role('r').requires({ mode: z.string() }).nest('n', Modes);

// The fixture 'store' has a type that the nested role does not accept
role('r').requires({ store: z.custom<MapStore>().optional() }).nest('n', StoreBehaviour);

// The fixture 'first' has a type that the nested role does not accept for 'v'
pairsOf(z.string(), z.number(), 1).nest('n', ofType(z.string()), { v: 'first' });

// The nested role requires the fixture 'start'
Copying.nest('n', Counter);

// This class is abstract
Copying.nest('n', Finder, { dir: 'description' });

// Type '"supportsTTL"' is not assignable
Stores.test('needs', { when: 'supportsTTL' }, () => {});

// Type '"expires"' is not assignable
Stores.each([1], 'needs', { when: 'expires' }, () => {});

// Type '"expires"' is not assignable
Stores.defaults({ when: 'expires' });

// Type '"supportsTtl"' is not assignable
Copying.nest('n', StoreBehaviour, { store: 'source' }, { when: 'supportsTtl' });

// Type '"reset"' is not assignable
Counter.defaults({ when: 'reset' });

// Type 'number' is not assignable to type 'string'
Stores.defaults({ since: 1.1 });

// Type 'true' is not assignable
Stores.defaults({ unhandledRejections: true });

// The fixture 'db' is final: it cannot be overridden or passed
Helped.has('db', () => new Map());

// The fixture 'late' is final
suite('s')
  .with(Helped, Modes)
  .has('late', () => 2, { final: true });

// The fixture 'db' is final
suite('s')
  .has('db', () => 'unrelated')
  .with(Helped);

// The fixture 'late' is final
suite('s').with(
  Helped,
  role('r').has('late', () => 2),
);

// The fixture 'late' is final
suite('s').with(
  role('r').has('late', () => 2),
  role('deep').with(Helped),
);

// The fixture 'late' is final
Helped.with(role('r').has('late', () => 2));

// The fixture 'late' is final
suite('s').with(
  Helped,
  role('r').has('late', () => 'two', { final: true }),
);

// The fixture 'late' is final
(class extends Helped {}).has('late', () => 2);

// The fixture 'late' is final
runMe(Helped, { late: 2 });

// The fixture 'late' is final
capture(suite('s').with(Helped), 'described', { late: 2 });

// The fixture 'late' is final
new Helped({ late: 2 });

// The fixture 'first' is final
pairsOf(z.string(), z.number(), 1).has('first', () => 2);

// The fixture 'late' is final
Copying.nest('n', Helped, { late: () => 2 });

// The fixture 'late' is final
Numbers.nest('n', Helped, { late: 'store' });

// 'tags' does not exist
Stores.skip({ tags: ['slow'] }, 'reason');

// Type 'string' is not assignable to type 'RegExp'
Stores.todo('block', 'reason', { error: 'text' });

// Expected 2 arguments, but got 3
Stores.skip('block', 'reason', { flaky: true });

// Argument of type 'number' is not assignable to parameter of type 'string'
Stores.pin(StoreBehaviour, 1.1);

// The binding for 'store' could be any string: add 'as const'
Copying.nest('n', StoreBehaviour, { store: String('source') });

// The fixture 'store' has a type that the nested role does not accept for 'mode'
Lazy.nest('n', Modes, { mode: 'store' });
