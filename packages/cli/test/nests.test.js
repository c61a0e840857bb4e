// Nests under the command's filters, lists and checks.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { checkPromises, faultCases, sampleOf } from '../../../test/support/faults.js';
import { project } from '../../../test/support/project.js';

const SOURCE = `import { role, runMe, suite } from 'rolecall'; import { z } from 'zod';
const Keys = role('Keys').requires({ set: z.custom(), size: z.number().default(1) });
Keys.before('setup', (self) => console.log('set up ' + self.description));
Keys.test('adds', { tags: ['write'] }, () => {});
Keys.test('has', { since: '2' }, () => {});
const Map = role('Map').has('map', () => 1, { final: true }).has('views', () => true);
Map.test('gets', () => {});
Map.nest('keys', Keys, { set: 'map' }, { when: 'views' });
Map.nest('values', Keys, { set: () => 2 }, { tags: ['slow'] });
const S = suite('S').with(Map);
S.test('mine', () => {});
runMe(S, 'run');`;

const dir = project({ 'a.test.js': SOURCE });

async function ran(...flags) {
  const { code, stdout, output } = await dir.rolecall(['--reporter=tap', ...flags]);
  assert.equal(code, 0, output);
  const all = (pattern) => [...stdout.matchAll(pattern)].map(([, name]) => name);
  return { blocks: all(/ok \d+ - (gets|mine|\w+ > (?:adds|has))$/gm), setUp: all(/set up run > (\w+)/g) };
}

const CHOICES = [
  [['--grep', 'run > keys > has'], 'keys > has', 'keys'],
  [['--grep', 'gets'], 'gets', ''],
  [['--role', 'Keys'], 'keys > adds,keys > has,values > adds,values > has', 'keys,values'],
  [['--role', 'Map', '--skip-tag', 'slow'], 'gets,keys > adds,keys > has', 'keys'],
  [['--tag', 'slow', '--skip-tag', 'write'], 'values > has', 'values'],
  [['a.test.js:9'], 'values > adds,values > has', 'values'],
  [['a.test.js:4'], 'keys > adds,values > adds', 'keys,values'],
];

for (const [flags, blocks, setUp] of CHOICES) {
  test(`${flags.join(' ')} runs its blocks, and sets up only their nests`, async () => {
    const result = await ran(...flags);
    assert.deepEqual([result.blocks.join(), result.setUp.join()], [blocks, setUp]);
  });
}

test('--shuffle keeps the blocks of a nest together, and shuffles them too', async () => {
  const orders = [];
  for (const seed of [1, 2, 3]) {
    const { blocks, setUp } = await ran(`--shuffle=${seed}`);
    assert.deepEqual([blocks.length, setUp.toSorted()], [6, ['keys', 'values']]);
    orders.push(blocks.join());
  }
  assert.equal(new Set(orders).size, 3);
  assert.match(orders.join('\n'), /(\w+) > has,\1 > adds/);
});

test('--list and --explain show nests, and build nothing', async () => {
  const { stdout } = await dir.rolecall(['--explain']);
  const nest = `Nest keys (a.test.js:8)
      Roles
        role Keys (a.test.js:2)
      Fixtures
        set [bound]
          required by Keys (a.test.js:2)
          provided by the outer fixture map`;
  for (const text of [nest, 'provided by a binding (a.test.js:9)', 'map [run scope, lazy, final]'])
    assert.ok(stdout.includes(text), stdout);
  const list = await dir.rolecall(['--list']);
  assert.match(
    list.stdout,
    /keys > has \(a.test.js:5\) \[needs views, since 2\]\n +values > adds .*tag write, tag slow/,
  );
  assert.doesNotMatch(list.stdout + stdout, /set up run/);
});

test('a class that is only nested has been run, and one that only nests must be', async () => {
  const other = project({
    'a.test.js': `import { role, suite } from 'rolecall'; import { z } from 'zod';
      export const Inner = suite('Inner').requires({ n: z.number() }); Inner.test('a', () => {});
      export const Outer = suite('Outer'); Outer.nest('in', Inner, { n: () => 1 });
      suite('Forgotten').nest('in', Inner, { n: () => 1 });`,
  });
  const { code, stdout } = await other.rolecall(['--reporter=tap']);
  assert.equal(code, 1);
  assert.deepEqual(stdout.match(/(?<=not ok \d+ - The suite )"\w+"/g), ['"Forgotten"']);
  assert.doesNotMatch(stdout, /requires the fixture/);
  assert.match(stdout, /ok 1 - in > a/);
});

test('files share the worker fixture of a nested role', async () => {
  const file = `import { runMe, suite } from 'rolecall'; import { Client, Server } from './roles.js';
    const S = suite('S').with(Server); S.nest('in', Client, { host: 'server' }); runMe(S);`;
  const other = project({
    'roles.js': `import { appendFileSync } from 'node:fs'; import { role } from 'rolecall'; import { z } from 'zod';
      const log = (word) => (appendFileSync('trace', word + ','), word);
      const worker = { scope: 'worker', eager: true, dispose: (word) => log('stop ' + word) };
      export const Server = role('Server').has('server', async () => log('server'), worker);
      export const Client = role('Client').requires({ host: z.string() })
        .has('client', async (self) => log('client of ' + self.host), worker);
      Client.test('a', () => log('block'));`,
    'a.test.js': file,
    'b.test.js': file,
  });
  assert.equal((await other.rolecall(['-j', '1'])).code, 0);
  assert.equal(other.read('trace'), 'server,client of server,block,block,stop client of server,stop server,');
});

describe('the four promises', { concurrency: 3 }, () => {
  for (const each of sampleOf(faultCases({ nested: true }), 1)) {
    test(each.name, async () => {
      const faulty = project({ 'a.test.js': each.source });
      // The signal goes to the worker alone, which to the command is a failed file.
      checkPromises({ ...each, signal: undefined }, await faulty.rolecall(['--reporter=tap']), faulty);
    });
  }
});
