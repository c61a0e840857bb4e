// The function behind `t.import`.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertPassed, dependency, results } from '../../packages/cli/test/command.js';
import { bin, runtimes, unlessInstalled } from '../support/project.js';
import { projectWith, testEachWay } from './support.js';

const typed = (
  extension,
) => `import { now } from './${extension}-clock.${extension}'; import { readFileSync } from 'node:fs'; import dual from 'dual';
  import { next } from './${extension}-counter.${extension}'; import data from './data.json'; import { id } from 'shared';
  export const seen = () => [now(), typeof readFileSync === 'string' ? readFileSync : 'fs', dual, next(), ++data.n];
  export const shared = id;
  export const later = async () => (await import('./${extension}-clock.${extension}')).now();`;

const MODULES = {
  'data.json': '{ "n": 0 }',
  ...dependency('shared', "exports.id = {}; exports.read = () => require('./inner.js');"),
  'node_modules/shared/inner.js': "module.exports = require('fs').readFileSync;",
  'node_modules/dual/package.json': '{ "exports": { "import": "./a.mjs", "require": "./a.cjs" } }',
  'node_modules/dual/a.mjs': "export default 'dual';",
  'node_modules/dual/a.cjs': "module.exports = 'dual';",
  ...Object.fromEntries(
    ['mts', 'cts', 'mjs'].flatMap((extension) => [
      [`${extension}-subject.${extension}`, typed(extension)],
      [`${extension}-clock.${extension}`, "export const now = () => 'real';"],
      [`${extension}-counter.${extension}`, 'let n = 0; export const next = () => ++n;'],
    ]),
  ),
  'cjs-subject.cjs': `const { now } = require('./cjs-clock.cjs'), { readFileSync } = require('fs'), dual = require('dual');
    const { next } = require('./mjs-counter.mjs'), data = require('./data.json');
    exports.seen = () => [now(), typeof readFileSync === 'string' ? readFileSync : 'fs', dual.default ?? dual, next(), ++data.n];
    exports.shared = require('shared').id;
    exports.later = async () => (await import('./cjs-clock.cjs')).now();`,
  'cjs-clock.cjs': "exports.now = () => 'real';",
  'optional.ts': "import { window } from 'not-installed'; export default window;",
  'loose/package.json': '{}',
  'loose/mixed.ts': "export const value: string = require('../cjs-clock.cjs').now();",
  'throws.ts': 'interface A {\n  a: 1;\n}\nexport const stack = new Error().stack;',
};

const TEST = `import { runMe, suite } from 'rolecall'; import { id } from 'shared'; import fs from 'node:fs';
  const copy = (specifier, replacements) => globalThis[Symbol.for('rolecall.import.v1')](specifier, replacements, import.meta.filename);
  const S = suite('S');
  for (const subject of ['mts', 'cts', 'mjs', 'cjs'])
    S.test(subject, async (self, t) => {
      const [file, key] = ['-subject.', '-clock.'].map((name) => './' + subject + name + subject);
      const replacements = { [key]: new (class { now() { return 'fake'; } })(), fs: { readFileSync: 'fake' }, dual: { default: 'fake' }, 'node:os': {} };
      const { namespace, unused } = await copy(file, replacements);
      t.deepEqual([namespace.seen(), await namespace.later(), unused()], [['fake', 'fake', 'fake', 1, 1], 'fake', ['node:os']]);
      t.ok(namespace.shared === id);
      const plain = (await copy(file)).namespace;
      t.deepEqual([plain.seen(), namespace.seen().slice(3)], [['real', 'fs', 'dual', 1, 1], [2, 2]]);
      t.deepEqual([(await import(file)).seen().slice(0, 3), await plain.later()], [['real', 'fs', 'dual'], 'real']);
    });
  S.test('others', async (self, t) => {
    const { namespace, unused } = await copy('shared', { 'node:fs': { readFileSync: 'fake' } });
    t.deepEqual([unused(), namespace.read(), unused(), namespace.id === id], [['node:fs'], 'fake', [], false]);
    t.equal((await copy('node:fs')).namespace.default, fs);
    t.equal((await copy('./optional.js', { 'not-installed': { window: 1 } })).namespace.default, 1);
    t.equal((await copy('./loose/mixed.js', { './cjs-clock.cjs': { now: () => 'fake' } })).namespace.value, 'fake');
    t.match((await copy('./throws.js')).namespace.stack, /throws.ts:4:22/);
    await t.rejects(copy('./optional.js', { './gone.js': {} }), /gone.js/);
    await t.rejects(copy('./optional.js', { 'not-installed': {} }), /does not provide an export named 'window'/);
    await t.rejects(copy('./optional.js', []), /replacements as an object/);
  });
  runMe(S, 'run');`;

const FILES = { ...MODULES, 'a.test.ts': TEST, 'b.test.ts': TEST };

testEachWay('a copy is fresh and has its imports replaced', FILES, {
  check: (ended) => assertPassed(ended, 10),
});

for (const isolation of ['warm', 'none'])
  test(`copies are made under --isolation ${isolation}`, async () => {
    assertPassed(await results(projectWith(FILES), ['-j1', `--isolation=${isolation}`]), 10);
  });

for (const [version, node] of Object.entries({ oldest: runtimes.node20oldest, newest: runtimes.nodeLatest }))
  test(
    `copies are made under rolecall/register on the ${version} Node`,
    { skip: unlessInstalled(node) },
    async () => {
      const { code, output } = await projectWith(FILES).run(node, [
        '--import',
        'rolecall/register',
        'a.test.ts',
      ]);
      assert.equal(code, 0, output);
      assert.match(output, /ok 5 - others/);
    },
  );

test('a config file that is loaded again sees a change in what it imports', async (t) => {
  const p = projectWith({
    'rolecall.config.ts': "import { word } from './word.js'; export default { env: { WORD: word } };",
    'word.ts': "export const word: string = 'first';",
    'a.test.ts':
      "import { suite } from 'rolecall'; export const S = suite('S'); S.test('a', (_, t) => t.fail('word ' + process.env.WORD));",
  });
  const { child, printed, done } = p.start(process.execPath, [bin, '--watch']);
  t.after(() => (child.kill(), done));
  await printed('word first');
  await printed('Watching');
  p.write('word.ts', "export const word: string = 'second';");
  await printed('word second');
});
