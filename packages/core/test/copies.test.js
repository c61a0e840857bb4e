import assert from 'node:assert/strict';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { capture, suite } from 'rolecall';
import { project, root } from '../../../test/support/project.js';
import { withTap } from './support/files.js';

const LIBRARY = `
class Stack extends role('Stack').requires({ limit: z.number() })
  .has('items', (self) => [self.limit], { dispose: () => console.error('disposed items') })
  .has('server', () => console.error('built server'), { scope: 'worker', eager: true }) {
  #pushed = 0;
  push() { return ++this.#pushed; }
  static {
    this.test('pushes', (self, t) => t.deepEqual([self.push(), self.items], [1, [self.limit]]));
    this.test('follows its requirement', async (self, t) => { await self.clear('limit'); t.notOk(self.isBuilt('items')); });
    this.test('skips', () => skip('from the library'));
    this.test('fails', (self) => quietly((t) => t.equal(self.limit, 0, 'limit')));
  }
}
const library = { Stack, runMe, role };`;

const NAMES = '{ quietly, role, runMe, skip }';
const FORMATS = {
  'index.mjs': `import ${NAMES} from 'rolecall'; import { z } from 'zod';${LIBRARY} export default library;`,
  'index.cjs': `const ${NAMES} = require('rolecall'), { z } = require('zod');${LIBRARY} module.exports = library;`,
};

const CONSUMER = `
import { does, role, runMe, suite } from 'rolecall';
const { Stack } = library;
const Suite = suite('Mine').with(Stack, role('Again').with(Stack)).has('limit', () => 1);
console.error(library.role !== role, does(new Suite(), Stack));
runMe(Suite, 'composed');
library.runMe(Suite, 'run by the other copy');
runMe(new Stack({ limit: 2 }), 'its instance');
runMe(class extends Stack.with(role('Mine')) {}, 'its class', { limit: 3 });`;

for (const [file, source] of Object.entries(FORMATS)) {
  test(`a role from a second copy of rolecall composes and shares the stream (${file})`, async () => {
    const dir = project({
      [`lib/${file}`]: source,
      'a.js': `import library from './lib/${file}';${CONSUMER}`,
    });
    const copy = dir.path('lib/node_modules/rolecall');
    for (const part of ['dist', 'package.json'])
      cpSync(join(root, part), join(copy, part), { recursive: true });
    symlinkSync(join(root, 'node_modules/ts-mixer'), dir.path('lib/node_modules/ts-mixer'));

    const { stdout, stderr, points } = withTap(await dir.node(['a.js']));
    assert.deepEqual(stdout.match(/^(TAP version|1\.\.).*/gm), ['TAP version 13', '1..4']);
    assert.equal(stderr, `true true\nbuilt server\n${'disposed items\n'.repeat(4)}`);
    for (const { children } of points) {
      assert.deepEqual(
        children.map(({ ok, skip }) => skip || ok),
        [true, true, 'from the library', false],
      );
      assert.ok(children[3].children[0].diag.at.includes(`${file}:11:`));
    }
  });
}

test('import and require give one and the same core, and neither loads zod', async () => {
  const dir = project({
    'a.cjs': `const { runMe, suite } = require('rolecall');
      const S = suite('S');
      S.test('a', async (self, t) => {
        t.equal((await import('rolecall')).suite, suite);
        t.deepEqual(Object.keys(require.cache).filter((file) => /node_modules.(zod|ts-mixer|tap-parser)/.test(file)), []);
      });
      runMe(S);`,
  });
  assert.equal(withTap(await dir.node(['a.cjs'])).code, 0);
});

test("an instance shows its store to other copies under the first release's names", async () => {
  const Suite = suite('S').has('n', () => 1);
  Suite.test('a', (self, t) => t.equal(self.n, 1));
  const instance = new Suite();
  const store = instance[Symbol.for('rolecall.store.v1')];
  const methods = `assign check clear dispose dropTestScope enlist forget isBuilt isOutside isReady noteReads peek
    read rebuild settle wasReadAsPromise`;
  for (const name of methods.split(/\s+/)) assert.equal(typeof store[name], 'function', name);
  store.enlist({ plan: store.terms.plan, args: store.ownArguments, limits: {} });
  store.gate = ({ name }) => assert.fail(`refused ${name}`);
  assert.throws(() => instance.n, /refused n/);
  assert.ok((await capture(instance)).ok);
});
