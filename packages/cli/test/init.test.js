// What `rolecall init` chooses and writes. test/init.test.js runs its files under each runner.
import assert from 'node:assert/strict';
import { readdirSync, symlinkSync } from 'node:fs';
import { describe, test } from 'node:test';
import { project } from '../../../test/support/project.js';
import { dependency, failures, IMPORT, oneBlock, REQUIRE, results } from './command.js';

const json = JSON.stringify;
const ZOD = "import { z } from 'zod';";
const roleCalled = (name) =>
  `const ${name} = role('${name}').requires({ value: z.number() }); ${name}.test('is one', ({ value }, t) => t.equal(value, 1));`;
const commonjs = (code) => `${REQUIRE} const { z } = require('zod'); ${code}`;

/** Runs init, which must succeed, and returns the file that it names. */
async function init(p, ...args) {
  const { code, stdout, output } = await p.rolecall(['init', ...args]);
  assert.equal(code, 0, output);
  const name = /^Wrote (.+?), /.exec(stdout)[1];
  return { name, text: p.read(name), stdout };
}

async function refused(p, args, pattern) {
  const before = readdirSync(p.dir);
  const { code, stderr } = await p.rolecall(['init', ...args]);
  assert.match(stderr, pattern);
  assert.deepEqual([code, readdirSync(p.dir)], [2, before]);
}

const fillIn = (text, value = '1') => text.replace(/throw new Error\(.*/g, `return ${value};`);

describe('it follows the project', () => {
  const script = (command) => ({ scripts: { test: command } });
  const having = (...names) => ({ devDependencies: Object.fromEntries(names.map((name) => [name, '*'])) });
  const tsconfig = (compilerOptions = {}) => ({ 'tsconfig.json': json({ compilerOptions }) });

  for (const [what, manifest, files, name, line] of [
    ['nothing', {}, {}, 'first.test.js', "{ runMe, suite } = require('rolecall')"],
    ['ES modules', { type: 'module' }, { 'test/data': '' }, 'test/first.test.js', "from 'rolecall'"],
    [
      'a script before a dependency',
      { ...script('c8 mocha -r rolecall/register'), ...having('vitest') },
      {},
      'test/first.test.js',
      "require('rolecall/mocha')",
    ],
    [
      'a script that test calls',
      { scripts: { test: 'npm run test:unit', 'test:unit': 'tsx --test src/*.ts' } },
      { ...tsconfig(), 'src/a.ts': '' },
      'src/first.test.ts',
      'rolecall/node-test',
    ],
    ['Vitest, which cannot be required', having('vitest'), {}, 'first.test.js', "from 'rolecall/vitest'"],
    [
      'Jest with no transform',
      having('jest', 'typescript'),
      tsconfig(),
      'first.test.js',
      "require('rolecall/jest')",
    ],
    [
      'its own tests',
      having('jest'),
      { 'e2e/a.test.js': '', 'src/a.spec.tsx': '' },
      'src/first.spec.ts',
      "from 'rolecall/jest'",
    ],
    [
      'checked JavaScript',
      having('typescript'),
      tsconfig({ checkJs: true }),
      'first.test.js',
      "require('rolecall')",
    ],
    [
      'tsc --init in a CommonJS package',
      {},
      tsconfig({ module: 'nodenext', verbatimModuleSyntax: true }),
      'first.test.mts',
      "from 'rolecall'",
    ],
    ['Bun', {}, { 'bun.lock': '' }, 'first.test.js', 'rolecall/bun'],
    [
      'Bun as a package manager only',
      having('vitest'),
      { 'bun.lock': '' },
      'first.test.js',
      'rolecall/vitest',
    ],
    ['Deno', { type: 'module' }, { 'deno.json': '{}' }, 'first.test.ts', 'rolecall/node-test'],
  ]) {
    test(what, async () => {
      const written = await init(project({ 'package.json': json(manifest), ...files }));
      assert.equal(written.name, name);
      assert.ok(written.text.includes(line), written.text);
    });
  }

  test('the workspace around it', async () => {
    const p = project({ 'package.json': json(having('vitest', 'typescript')), 'a/package.json': '{}' });
    await p.rolecall(['init'], { cwd: p.path('a') });
    assert.match(p.read('a/first.test.js'), /rolecall\/vitest/);
  });

  test('unless flags say otherwise', async () => {
    const { name, stdout } = await init(project(), '--runner=mocha', '--out', 'a b/c.cts');
    assert.equal(name, 'a b/c.cts');
    assert.match(
      stdout,
      /Install mocha in this project first.*npx mocha --import=rolecall\/register .a b\/c\.cts.\n$/s,
    );
  });
});

test('a starter has each requirement and capability, those of nests too, and passes once filled in', async () => {
  const p = project(
    dependency(
      'spec',
      `${IMPORT} ${ZOD}
      const off = z.boolean().default(false);
      const Keys = role('Keys').requires({ set: z.number(), size: z.number(), sorted: off, fast: off });
      Keys.test('sorts', { when: 'sorted' }, ({ set }, t) => t.equal(set, 1));
      Keys.test('is fast', { when: 'fast' }, ({ size }, t) => t.equal(size, 1));
      export const Maps = role('Maps')
        .requires({ map: z.number().describe('A count of things'), quick: off, limit: z.number().optional() })
        .has('helper', () => 1)
        .has('clones', () => false);
      Maps.test('clones', { when: 'clones' }, (_, t) => t.pass());
      Maps.test('reads nothing', (_, t) => t.pass());
      Maps.nest('keys', Keys, { set: 'map', size: () => 1, fast: 'quick' });`,
      'module',
    ),
  );
  const { name, text, stdout } = await init(p, 'spec');
  assert.match(
    stdout,
    /^Wrote maps-conformance.test.js, a starter for the role Maps.\nIt fails until you fill in: map.\n/,
  );
  assert.deepEqual(
    [...text.matchAll(/\.has\('(\w+)'|^ {2}(\w+): false/gm)].map((match) => match[1] ?? match[2]),
    ['limit', 'clones', 'sorted', 'map', 'quick'],
  );
  assert.match(
    text,
    /TODO: return your map\. Required by Maps, keys > Keys\. A count of things\. Expected number\./,
  );
  assert.match(text, /For Maps, keys > Keys\. 1 block needs it\.\n {2}quick: false/);

  const empty = await results(p);
  assert.deepEqual(
    empty.blocks.filter((block) => block.startsWith('pass')),
    [],
  );
  assert.match(failures(empty.report), /Fill in the fixture "map" in maps-conformance\.test\.js/);

  p.write(
    name,
    fillIn(text)
      .replace('quick: false', 'quick: true')
      .replace(/\/\/ (?=\.has\('(sorted|clones))/g, ''),
  );
  const { code, blocks, report } = await results(p);
  assert.equal(failures(report), '');
  assert.deepEqual([code, blocks.filter((block) => block.startsWith('pass')).length], [0, 4]);
});

describe('it imports', () => {
  const A = roleCalled('A');
  const modules = {
    'a default export': [dependency('spec', `${IMPORT} ${ZOD} ${A} export default A;`, 'module')],
    'module.exports itself': [dependency('spec', commonjs(`${A} module.exports = A;`))],
    'names that Node cannot see': [
      dependency('spec', commonjs(`${A} Object.assign(exports, { 'a-role': A });`)),
    ],
    'a compiled default export': [
      dependency('spec', commonjs(`${A} exports.__esModule = true; exports.default = A;`)),
    ],
    'a role with a name that the starter uses': [dependency('spec', commonjs(`${A} exports.suite = A;`))],
    'a factory': [dependency('spec', commonjs(`exports.make = ({ x }) => { ${A} return A; };`)), 'make'],
  };
  for (const [what, [files, ...exports]] of Object.entries(modules)) {
    test(`${what}, from both module formats`, async () => {
      const p = project(files);
      p.write('package.json', '{}');
      for (const args of [['--out=a.test.mjs'], ['--out=a.test.cjs']]) {
        const { name, text } = await init(p, 'spec', ...exports, ...args);
        p.write(name, fillIn(text));
      }
      const { blocks, report } = await results(p);
      assert.deepEqual([failures(report), blocks], ['', Array(2).fill('pass testing with my A > is one')]);
    });
  }

  test('an async factory, which takes an ES module', async () => {
    const p = project(dependency('spec', commonjs(`module.exports = async () => { ${A} return A; };`)));
    await refused(p, ['spec', 'default', '--out=a.test.cjs'], /Add --out a\.test\.mjs/);
    const { name, text } = await init(p, 'spec', 'default');
    p.write(name, fillIn(text));
    assert.deepEqual((await results(p)).blocks, ['pass testing with my A > is one']);
  });

  test('a file of the project, by a path from the new one', async () => {
    const p = project({
      'tsconfig.json': '{}',
      'test/data': '',
      'src/roles.ts': `${IMPORT} ${ZOD} export ${A}`,
    });
    assert.match((await init(p, 'src/roles.ts')).text, /^import { A } from '\.\.\/src\/roles\.js';/);
  });
});

test('of several exports it takes the outermost roles, or those named, and calls no function unasked', async () => {
  const code = `${['A', 'B', 'C'].map(roleCalled).join('')}
    module.exports = { A, B, C, Both: role('Both').with(A, B), Helper: role('Helper'), Reference: suite('Reference').with(C),
      wipe: () => require('fs').writeFileSync('called', '') };`;
  const p = project(dependency('spec', commonjs(code)));
  const composed = ({ text }) =>
    [...text.matchAll(/\.with\((?:published\.)?(\w+)\)/g)].map(([, name]) => name).sort();
  assert.deepEqual(composed(await init(p, 'spec')), ['Both', 'C']);
  assert.deepEqual(composed(await init(p, 'spec', 'B')), ['B']);
  assert.ok(!p.has('called'));
  await refused(p, ['spec', 'Bath'], /exports no role called "Bath"\. Did you mean "Both"/);
});

test("a package's names and messages stay text", async () => {
  const odd = "it's \\ `${x}` */ \n\u2028 throw 1;";
  const code = `const R = role(${json(odd)}).requires({ [${json(odd)}]: z.custom((x) => x === 1, ${json(odd)}), [${json(`${odd}!`)}]: z.boolean().default(true) });
    R.test('runs', (_, t) => t.pass()); exports.R = R;`;
  const p = project(dependency('spec', commonjs(code)));
  const { name, text } = await init(p, 'spec');
  p.write(name, fillIn(text));
  assert.equal((await results(p)).code, 0);
});

test('it never overwrites a file, nor writes through a link', async () => {
  const p = project({ 'first.test.js': 'mine' });
  symlinkSync(p.path('elsewhere.js'), p.path('link.js'));
  await refused(p, [], /first\.test\.js exists, and was left as it is\. Choose another file with --out/);
  await refused(p, ['--out', 'link.js'], /link\.js exists/);
  await refused(p, ['--out', 'first.test.js/a.js'], /cannot be written/);
  assert.equal(p.read('first.test.js'), 'mine');
});

test('it says what is wrong, and writes nothing', async () => {
  const p = project({
    ...dependency('peer', "require('not-there/sub');"),
    ...dependency('exits', 'process.exit(0);'),
    ...dependency('plain', 'exports.make = (options) => options.a.b;'),
    ...dependency('lib', ''),
    'node_modules/lib/package.json': json({
      name: 'lib',
      exports: { '.': './index.js', './behaviour': './index.js' },
    }),
  });
  await refused(p, ['@acme/none/behaviour'], /is not installed here\. Install its package/);
  await refused(p, ['./none.js'], /There is no module \.\/none\.js/);
  await refused(p, ['peer'], /Install not-there, which it needs/);
  await refused(p, ['exits'], /exits could not be loaded: .*process\.exit/);
  await refused(p, ['lib'], /exports no role that has blocks\.\nIts package also has lib\/behaviour/);
  await refused(p, ['lib/behavior'], /Did you mean "lib\/behaviour"/);
  await refused(p, ['plain'], /name it: rolecall init plain make\n.*rolecall\/adopt/);
  await refused(p, ['plain', 'make'], /gave no role: it threw .*\nIf it needs arguments/);
  await refused(p, ['--runner', 'vittest'], /Did you mean "vitest"/);
  await refused(p, ['--out', 'a.txt'], /--out takes a JavaScript or TypeScript file/);
  await refused(p, ['--force'], /has no flag --force/);
});

test('a folder of tests called init still runs, and one with none is not in the way', async () => {
  const p = project({
    'init/a.test.js': oneBlock(),
    ...dependency('spec', commonjs(`${roleCalled('A')} exports.A = A;`)),
  });
  assert.match((await p.rolecall(['init'])).stdout, /init\/a\.test\.js.*PASSED/s);
  assert.equal((await init(p, '--out', 'b.test.js')).name, 'b.test.js');
  assert.equal((await init(p, 'spec')).name, 'a-conformance.test.js');
  assert.equal((await init(project({ 'init/schema.sql': '' }))).name, 'first.test.js');
});
