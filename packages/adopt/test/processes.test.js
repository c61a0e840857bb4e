// Adopted suites under the command, plain node and the hosts.
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { project, root, run, runtimes, unlessInstalled } from '../../../test/support/project.js';
import { folder } from './support/verdicts.js';

/** Its marked tests fail by a throw in a callback, which a host would take for its own. */
const MARKED = (runner) => `
  const { runMe } = require('${runner}');
  const { fromDescribe, fromTape } = require('rolecall/adopt');
  const broken = () => void setTimeout(() => { throw new Error('broken'); }, 1);
  const Described = fromDescribe('described', () => describe('group', () => {
    it('passes', function (done) { this.timeout(60000); setTimeout(done, 1); });
    it('fails', (done) => broken());
  }));
  const Taped = fromTape('taped', (test) => { test('passes', (t) => t.end()); test('fails', broken); });
  Described.todo('group > fails', 'known');
  if (!process.env.UNMARKED) Taped.todo('fails', 'known');
  runMe(Described);
  runMe(Taped);`;

const tool = (path) => join(root, 'node_modules', path);
const HOSTS = {
  'plain node': ['rolecall', ['a.test.js']],
  'the command': ['rolecall', [join(root, 'bin/rolecall.cjs')]],
  'node:test': ['rolecall/node-test', ['--test', 'a.test.js']],
  Mocha: ['rolecall/mocha', [tool('mocha/bin/mocha.js'), 'a.test.js']],
  Jest: ['rolecall/jest', [tool('jest/bin/jest.js'), '--transform={}']],
  Vitest: ['rolecall/vitest', [tool('vitest/vitest.mjs'), 'run']],
};

function projectFor(host, source) {
  const files =
    host === 'Vitest'
      ? { 'a.test.js': source.replace(/const (\{.*\}) = require\((.*)\)/g, 'import $1 from $2') }
      : { 'a.test.js': source, 'package.json': '{}' };
  return project(files, { link: ['vitest', 'jest', 'mocha'] });
}

for (const [name, [entry, args]] of Object.entries(HOSTS)) {
  test(`a mark excuses a throw in a callback under ${name}`, async () => {
    const { node } = projectFor(name, MARKED(entry));
    const [marked, unmarked] = await Promise.all([node(args), node(args, { env: { UNMARKED: '1' } })]);
    assert.equal(marked.code, 0, marked.output);
    assert.equal(unmarked.code, 1, unmarked.output);
    assert.match(unmarked.output, /broken/);
  });

  test(`rejections that a suite leaves as it declares its tests can be ignored under ${name}`, async () => {
    const source = `const { runMe } = require('${entry}');
      const { fromDescribe } = require('rolecall/adopt');
      const Role = fromDescribe('leaves', () => {
        Promise.reject(new Error('left by the suite'));
        it('waits', (done) => void setTimeout(done, 20));
      });
      Role.defaults({ unhandledRejections: 'ignore' });
      if (process.env.OTHER) Promise.reject(new Error('left by the file'));
      runMe(Role);`;
    const { node } = projectFor(name, source);
    const [alone, other] = await Promise.all([node(args), node(args, { env: { OTHER: '1' } })]);
    assert.equal(alone.code, 0, alone.output);
    assert.notEqual(other.code, 0, other.output);
    assert.match(other.output, /left by the file/);
  });
}

for (const name of ['plain node', 'the command', 'Vitest']) {
  test(`those rejections stay ignored while the file awaits something else under ${name}`, async () => {
    const [entry, args] = HOSTS[name];
    const source = `import { suite } from 'rolecall';
      import { runMe } from '${entry}';
      import { fromDescribe } from 'rolecall/adopt';
      const Role = await fromDescribe('leaves', async () => {
        Promise.reject(new Error('left by the suite'));
        it('passes', () => {});
      });
      const Suite = suite('S').with(Role);
      if (!process.env.STRICT) Suite.defaults({ unhandledRejections: 'ignore' });
      await new Promise((resolve) => setTimeout(resolve, 20));
      runMe(Suite);`;
    const { node } = project({ 'a.test.js': source }, { link: ['vitest'] });
    const [ignored, strict] = await Promise.all([node(args), node(args, { env: { STRICT: '1' } })]);
    assert.equal(ignored.code, 0, ignored.output);
    assert.notEqual(strict.code, 0, strict.output);
    assert.match(strict.output, /left by the suite/);
  });
}

test('adopting a suite costs no new worker', async () => {
  const source = MARKED('rolecall');
  const { node } = project({ 'a.test.js': source, 'b.test.js': source, 'package.json': '{}' });
  const { code, output } = await node([...HOSTS['the command'][1], '--verbose']);
  assert.equal(code, 0, output);
  assert.doesNotMatch(output, /new worker/);
});

test("several suites can use Vitest's expect under plain node, found or given", async () => {
  const source = (options) => `import { runMe } from 'rolecall';
    import { fromDescribe } from 'rolecall/adopt';
    for (const name of ['a', 'b'])
      await runMe(fromDescribe(name, () => it('one', () => expect(1).toBe(1)), ${options}));`;
  const files = {
    'found.js': source("{ runner: 'vitest' }"),
    'given.js': source("{ globals: await import('vitest') }"),
  };
  const { node } = project(files, { link: ['vitest'] });
  for (const file of Object.keys(files)) {
    const { code, output } = await node([file]);
    assert.equal(code, 0, output);
    assert.match(output, /^ok 2 - testing with b/m);
  }
});

test(
  'under Bun, a suite that uses globals says how to run it',
  { skip: unlessInstalled(runtimes.bun) },
  async () => {
    const source = (entry) => `import { runMe } from '${entry}';
    import { fromDescribe } from 'rolecall/adopt';
    runMe(fromDescribe('globals', () => it('passes', () => {})));`;
    const cwd = project({ 'a.test.js': source('rolecall/bun'), 'b.js': source('rolecall') }).path('.');
    const refused = await run(runtimes.bun, ['test'], { cwd });
    assert.notEqual(refused.code, 0);
    assert.match(refused.output, /found no tests[^]*run this file with "bun run"/);
    const advised = await run(runtimes.bun, ['run', 'b.js'], { cwd });
    assert.equal(advised.code, 0, advised.output);
    assert.match(advised.output, /ok 1 - passes/);
  },
);

const LOGGING = `
  import { runMe } from 'rolecall';
  import { fromDescribe } from 'rolecall/adopt';
  const log = [];
  const Logging = fromDescribe('logging', () => {
    for (const group of ['a', 'b']) describe(group, () => {
      before(() => log.push('(' + group));
      after(() => log.push(group + ')'));
      for (const n of [1, 2, 3]) (process.env.ONLY === group + n ? it.only : it)('test ' + n, () => log.push(n));
    });
    after(() => console.log('LOG ' + log.join(' ')));
  });
  runMe(Logging);`;

test("a group's hooks run around whichever of its tests run, and --shuffle keeps the order", async () => {
  const { rolecall } = project({ 'a.test.js': LOGGING });
  const log = async (args, env) =>
    /LOG (.*)/.exec((await rolecall(['--reporter=tap', ...args], { env })).stdout)?.[1];
  assert.equal(await log(['--grep', 'test 2']), '(a 2 a) (b 2 b)');
  assert.equal(await log(['--grep', 'b > test 1']), '(b 1 b)');
  assert.equal(await log([], { ONLY: 'a2' }), '(a 2 a)');
  assert.equal(await log(['--shuffle=1']), '(a 1 2 3 a) (b 1 2 3 b)');
});

test("a suite's time limit outlasts --timeout, which holds where it has none", async () => {
  const { rolecall } = project({
    'a.test.js': `
      import { runMe } from 'rolecall';
      import { fromDescribe, fromTape } from 'rolecall/adopt';
      runMe(fromDescribe('described', () => {
        it('raises', function (done) { this.timeout(60000); setTimeout(done, 1600); });
        it('hangs', (done) => {});
        afterEach(function () { console.log('after ' + this.currentTest.title); });
      }));
      runMe(fromTape('taped', (test) => test('never ends', (t) => t.plan(1))));`,
  });
  const { stdout } = await rolecall(['--reporter=tap', '--timeout=300']);
  assert.match(stdout, /^ *ok 1 - raises/m);
  assert.match(stdout, /timed out after 300 ms\. It did not call done\(\)/);
  assert.match(stdout, /after hangs/);
  assert.match(stdout, /timed out after 300 ms\. It planned 1 assertions?, and made 0/);
});

test('a suite that needs expect says where to get one', async () => {
  const { node } = project({
    'a.js': `
      import { runMe } from 'rolecall';
      import { fromDescribe } from 'rolecall/adopt';
      runMe(fromDescribe('suite', () => it('one', () => expect(1).toBe(1))));`,
  });
  assert.match(
    (await node(['a.js'], { env: { NODE_PATH: '' } })).stdout,
    /The suite uses expect.*globals: { expect }/,
  );
});

test("published suites' own types accept what they are handed", async () => {
  const { node, path } = project(
    {
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          module: 'nodenext',
          strict: true,
          noEmit: true,
          skipLibCheck: true,
          types: ['node'],
        },
      }),
      'a.ts': `
        import keyvTestSuite from '@keyv/test-suite';
        import Keyv from 'keyv';
        import type tape from 'tape';
        import * as vitest from 'vitest';
        import { runMe, suite } from 'rolecall';
        import { fromDescribe, fromTape } from 'rolecall/adopt';

        declare const tapeSuite: (test: typeof tape) => void;
        declare const untyped: any;
        const Taped = fromTape('taped', (test) => tapeSuite(test));
        const Cache = fromDescribe('keyv', (api) => keyvTestSuite(api, Keyv, () => new Map()), { globals: vitest });
        const Later = await fromDescribe('later', async ({ describe, it }) =>
          describe('group', function () {
            this.timeout('2s');
            it('done', function (done) { this.retries(1); done(); }).timeout(5);
            it.skipIf(false).each([[1, 'a']])('row', (count, text) => text.repeat(count));
          }),
        );
        runMe(suite('All').with(Taped, Cache, Later, fromTape('untyped', (test) => untyped(test))));
        // @ts-expect-error It must be awaited.
        fromTape('async', async () => {}).todo('a', 'b');
        // @ts-expect-error There is no such assertion.
        fromTape('wrong', (test) => test('a', (t) => t.eqal(1, 1)));`,
    },
    { link: ['@types/node'] },
  );
  const links = { '@keyv': '@keyv', keyv: 'keyv', vitest: 'vitest', tape: '@types/tape' };
  for (const [name, target] of Object.entries(links))
    symlinkSync(join(folder, 'node_modules', target), path(`node_modules/${name}`));
  const { code, output } = await node([tool('typescript/bin/tsc')]);
  assert.equal(code, 0, output);
});
