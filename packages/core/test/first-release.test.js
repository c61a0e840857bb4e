// Nests and the other newer features, between this copy of rolecall and the one that a packed role has bundled.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import * as ours from 'rolecall';
import { z } from 'zod';
import { project, root } from '../../../test/support/project.js';
import { messages, noop, passes, sleep, statuses } from './support/running.js';

const dir = project();
const load = (path) => import(pathToFileURL(dir.path(path)));
mkdirSync(dir.path('old'));
execFileSync('tar', ['-xzf', join(root, 'test/released/v1/queue-behaviour.tgz'), '-C', dir.path('old')]);
const { QueueBehaviour } = await load('old/package/index.js');
const first = await load('old/package/node_modules/rolecall/dist/index.mjs');

function newQueue() {
  const items = [];
  return { push: (item) => (assert.ok(item), items.push(item)), take: () => items.shift() };
}

test('a role of the first release can be nested, twice', async () => {
  const Suite = ours.suite('S').has('source', newQueue, { scope: 'test' });
  Suite.nest('alias', QueueBehaviour, { queue: 'source' });
  Suite.nest('derived', QueueBehaviour, { queue: async () => newQueue() }, { tags: ['derived'] });
  Suite.skip({ tag: 'order' }, 'marked');
  Suite.todo(/keeps the order/, 'runs after all', { flaky: true });
  const run = await ours.capture(Suite);
  const once = ['pass', 'pass', 'pass', 'pass', 'skip', 'skip'];
  assert.deepEqual([run.ok, statuses(run)], [true, [...once, ...once]]);
  assert.deepEqual(run.blocks[6].tags, ['order', 'derived']);
});

const FEATURES = {
  '.nest()': (R) => R.nest('in', QueueBehaviour, { queue: newQueue }),
  '.defaults()': (R) => R.defaults({ plan: 1 }),
  '.pin()': (R) => R.pin(R, '1'),
  '.knownFailures()': (R) => R.knownFailures(dir.path('none.json')),
  'a mark by pattern, role or tag': (R) => R.skip(/a/, 'why'),
  'the options of .todo()': (R) => R.todo('a', 'why', { error: /only this/ }),
  'the option "final"': (R) => R.has('db', noop, { final: true }),
  'the option "unhandledRejections"': (R) => R.test('b', { unhandledRejections: 'ignore' }, noop),
};

test('the first release refuses a class that it would run wrongly, and says why', async () => {
  for (const [feature, use] of Object.entries(FEATURES)) {
    const Role = ours.role('New');
    Role.test('a', noop);
    const Suite = first.suite('Old').with(use(Role) ?? Role);
    const run = await first.capture(Suite);
    assert.equal(run.ok, false, feature);
    assert.ok(
      messages(run)[0].startsWith(`Role "New" uses ${feature} (first-release.test.js:`),
      messages(run)[0],
    );
    assert.match(messages(run)[0], /too old for.\nUpgrade/);
    assert.doesNotMatch(messages(await ours.capture(Suite)).join(), /too old/);
  }
});

test('it runs one that has only capabilities, revisions and links', async () => {
  const Role = ours.role('New').requires({ on: z.boolean(), off: z.boolean() });
  for (const when of ['on', 'off', 'misspelt'])
    Role.test(when, { when, since: '2', link: 'https://example.com' }, noop);
  assert.deepEqual(statuses(await first.capture(Role, { on: true, off: false })), ['pass', 'skip', 'fail']);
});

test('the bindings of a nest follow an instance that another copy of this release made', async () => {
  for (const part of ['dist', 'package.json'])
    cpSync(join(root, part), dir.path(`copy/${part}`), { recursive: true });
  symlinkSync(join(root, 'node_modules'), dir.path('copy/node_modules'));
  const other = await load('copy/dist/index.mjs');
  const seen = [];
  const Inner = other.role('Inner').requires({ alias: z.number(), made: z.number() });
  for (const name of ['a', 'b']) Inner.test(name, (self) => void seen.push(self.alias, self.made));
  let count = 0;
  const Suite = other.suite('S').has('n', () => ++count, { scope: 'test' });
  Suite.nest('in', Inner, { alias: 'n', made: async (self) => (await sleep(), self.n * 10) });
  await passes(new Suite());
  assert.deepEqual(seen, [1, 10, 2, 20]);
});
