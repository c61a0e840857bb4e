import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { project, runtimes, unlessInstalled } from '../../../test/support/project.js';
import { assertPassed, dependency, failures, IMPORT, LOG, logged, oneBlock, results } from './command.js';

const REGISTER = "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);";
const FILES = {
  ...dependency('dep', "export default 'real'", 'module'),
  'db.ts': "export default 'real'",
  'fake.ts': "export default 'fake' as string",
  'stale.ts': "export default 'source'",
  'stale.js': "export default 'output'",
  'setup.mjs': REGISTER,
  'hooks.mjs': `
    export const resolve = (specifier, context, next) => next(specifier === './db.js' ? './fake.ts' : specifier, context);
    export const load = (url, context, next) =>
      url.includes('/dep/') ? { format: 'module', source: 'export default "fake"', shortCircuit: true } : next(url, context);`,
};
const sees = (what, top) =>
  oneBlock(
    `const all = [await import('dep'), await import('./db.js'), await import('./stale.js')];
    t.deepEqual(all.map((each) => each.default), ['${what}', '${what}', 'source'])`,
    top,
  );

const NODES = { 'this Node': process.execPath, 'Node 22': runtimes.node22, 'Node 24': runtimes.node24 };

for (const [version, node] of Object.entries(NODES)) {
  describe(`on ${version}`, { concurrency: 2, skip: unlessInstalled(node) }, () => {
    test('hooks that a file registers see its imports, and not those of the next file', async () => {
      const p = project({ ...FILES, 'a.test.ts': sees('fake', REGISTER), 'b.test.ts': sees('real') });
      assertPassed(await results(p, ['-j1'], { node }), 2);
    });

    test('preloaded hooks see the imports of every file, each in a process of its own', async () => {
      const p = project({ ...FILES, 'a.test.ts': sees('fake'), 'b.test.ts': sees('fake') });
      const ran = await results(p, ['-j1', '--preload', './setup.mjs'], { node });
      assertPassed(ran, 2);
      for (const { replaced } of ran.report.files)
        assert.match(replaced.reason, /^a preloaded module registers module hooks/);
    });

    test("hooks from Node's own --import see them too", async () => {
      const p = project({ ...FILES, 'a.test.ts': sees('fake') });
      assertPassed(await results(p, [], { node, nodeFlags: ['--import', './setup.mjs'] }), 1);
    });

    test('a file that registers hooks in a block starts again, unless it has failed by then', async () => {
      const late = (first) => `${IMPORT} ${LOG} import { register } from 'node:module';
        export const S = suite('S').has('x', () => log('build'), { eager: true, dispose: () => log('dispose') });
        S.test('first', (self, t) => t.ok(${first}));
        S.test('second', async (self, t) => { register('./hooks.mjs', import.meta.url); t.equal((await import('dep')).default, 'fake'); });`;
      const p = project({ ...FILES, 'a.test.js': late(true), 'b.test.js': late(false) });
      assertPassed(await results(p, ['a.test.js', '--bail'], { node }), 2);
      assert.deepEqual(logged(p), ['build', 'dispose', 'build', 'dispose']);
      assert.match(
        failures((await results(p, ['b.test.js'], { node })).report),
        /needs a process of its own. It was not started again/,
      );
    });

    test("Node's internal modules hide none of the project's", async () => {
      const p = project({
        'tsconfig.json': '{ "compilerOptions": { "baseUrl": "." } }',
        'internal/errors.ts': 'export const mine = true',
        'a.test.ts': oneBlock('t.ok(mine)', "import { mine } from 'internal/errors';"),
        'b.test.cts': oneBlock('t.ok(mine)', "import { mine } from 'internal/errors';"),
      });
      assertPassed(await results(p, ['-j1'], { node }), 2);
    });
  });
}
