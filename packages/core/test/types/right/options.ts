import { role, runMe, suite, type BlockOptions, type RoleClass } from 'rolecall';
import { z } from 'zod';
import { exact } from '../exact.js';
import { Finder, MapStore, StoreBehaviour } from '../stores.js';

export const Expiry = role('Expiry').with(StoreBehaviour);
Expiry.defaults({ when: 'supportsTtl', since: '1.2', link: 'https://example.com/#ttl' });
Expiry.defaults({ when: (self) => exact<boolean>()(self.supportsTtl), unhandledRejections: 'ignore' });
Expiry.test('by name', { when: 'supportsTtl' }, (self) => exact<boolean>()(self.supportsTtl));
Expiry.each([1], 'rows', { when: 'supportsTtl' }, (_self, _t, row) => exact<number>()(row));

// Options that are kept in a variable, and typed by a role or by the members that they read.
const byRole: BlockOptions<InstanceType<typeof StoreBehaviour>> = { when: 'supportsTtl' };
const byMembers: BlockOptions<{ supportsTtl: boolean }> = { when: (self) => self.supportsTtl };
const forAny: BlockOptions<unknown> = { timeout: 1 };
const Larger = Expiry.has('more', () => 1);
for (const options of [byRole, byMembers, forAny]) Larger.test('shared', options, () => {});
byMembers.when?.({ supportsTtl: true });

export const Helped = role('Helped')
  .has('db', () => new Map<string, number>(), { final: true, scope: 'test', dispose: (db) => db.clear() })
  .has('late', async () => 1, { final: true, eager: true })
  .has('open', () => 1, { final: false });
Helped.test('reads', (self) => [exact<Map<string, number>>()(self.db), self.rebuild('late')]);
runMe(
  Helped.has('open', () => 2),
  { open: 3 },
);

// A final fixture may come in by two paths, meet a requirement, and be the last override.
const Needs = role('Needs').requires({ late: z.number() });
runMe(suite('s').with(role('a').with(Helped), role('b').with(Helped), Needs));
const Draft = role('Draft').has('n', () => 1);
runMe(
  suite('s').with(
    Draft,
    Draft.has('n', (_self, previous) => previous() + 1, { final: true }),
  ),
);
runMe(Expiry.has('store', () => new MapStore(), { final: true }));
Helped.nest('reads a final fixture', Needs);
Helped.nest('has its own', Helped, { open: 'late' });

Expiry.skip(/^keys > /, 'a pattern');
Expiry.skip(Finder, 'a role');
Expiry.todo({ tag: 'reverse' }, 'a tag', { error: /not supported/, flaky: true });
Expiry.pin(StoreBehaviour, '1.1');
Expiry.knownFailures('known-failures.json');
Expiry.knownFailures(new URL('file:///known-failures.json'));

export const withLimit = <T>(options: BlockOptions<T>) => [options, { ...options, timeout: 1 }];
// oxlint-disable-next-line no-explicit-any -- it stands for a user's loose type
export const extend = (Role: RoleClass<any>) => void Role.has('more', () => 1).with(Draft);
