import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project, root } from '../../../test/support/project.js';
import { block, messages } from './support/running.js';

const FILES = {
  'src/db.ts': 'export const name: string = "real"; export default "real default";',
  'src/middle.ts': 'export { name, default } from "./db.js";',
  'src/app.ts': `import fallback, { name } from './middle.js'; let calls: number = 0;
    export const seen = [name, fallback]; export const count = () => ++calls;`,
  'src/lazy.mjs': "export const load = async () => (await import('./db.js')).name;",
  'src/settings.cjs': 'exports.port = 1;',
  'src/old.cjs':
    "exports.seen = [require('./settings.cjs').port, require('os').hostname(), require('pkg').id];",
  'src/outer.mjs':
    "import { hostname } from 'node:os'; import { id } from 'pkg'; export const seen = [hostname(), id];",
  'node_modules/pkg/package.json': '{ "name": "pkg" }',
  'node_modules/pkg/index.js': "exports.id = 'real'; exports.host = () => require('node:os').hostname();",
  'helpers/load.ts': `import type { TestContext } from 'rolecall';
    export const load = (t: TestContext) => t.import('../src/app.js', { '../src/db.js': { name: 'helper', default: 0 } });`,
  'test/good.test.ts': `import { quietly, runMe, suite } from 'rolecall';
    import { hostname } from 'node:os';
    import * as real from '../src/app.js';
    import { load } from '../helpers/load.js';
    const S = suite('S');
    const os = { hostname: () => 'fake' };
    S.test('TypeScript, two levels down', async (self, t) => {
      real.count();
      const app = await t.import<typeof real>('../src/app.js', { '../src/db.js': { name: 'fake', default: 'fake default' } });
      t.deepEqual([app.seen, app.count(), real.count(), real.seen], [['fake', 'fake default'], 1, 2, ['real', 'real default']]);
      const again = await t.import<typeof real>('../src/app.js');
      t.deepEqual([again.seen, again.count()], [real.seen, 1]);
    });
    S.test('a later import()', async (self, t) => {
      const lazy = await t.import<{ load(): Promise<string> }>('../src/lazy.mjs', { '../src/db.js': { name: 'late' } });
      t.equal(await lazy.load(), 'late');
    });
    S.test('CommonJS', async (self, t) => {
      const { seen } = await t.import('../src/old.cjs', { '../src/settings.cjs': { port: 2 }, 'node:os': os, pkg: { id: 'fake' } });
      t.deepEqual(seen, [2, 'fake', 'fake']);
    });
    S.test('packages and Node', async (self, t) => {
      t.deepEqual((await t.import('../src/outer.mjs', { os, pkg: { id: 'fake' } })).seen, ['fake', 'fake']);
      t.equal((await t.import<{ host(): string }>('pkg', { 'node:os': os })).host(), 'fake');
      t.notEqual(hostname(), 'fake');
    });
    S.test('from a helper', async (self, t) => t.deepEqual((await quietly(load)).seen, ['helper', 0]));
    runMe(S);`,
  'test/bad.test.ts': `import { runMe, suite } from 'rolecall';
    const S = suite('S');
    S.test('unused', (self, t) => t.import('../src/app.js', { 'node:os': {} }));
    S.test('missing', (self, t) => t.import('../src/absent.js'));
    S.test('incomplete', (self, t) => t.import('../src/app.js', { '../src/db.js': { default: 0 } }));
    S.test('not awaited', (self, t) => void t.import('../src/app.js'));
    runMe(S);`,
};
const p = project(FILES, { link: ['@types'] });

function assertBad({ code, stdout }) {
  assert.equal(code, 1);
  assert.match(stdout, /replaces "node:os", and nothing imported that.*bad\.test\.ts:3:.*not ok 1 - unused/s);
  assert.match(stdout, /absent\.js.*not ok 2 - missing/s);
  assert.match(
    stdout,
    /that for \\"\.\.\/src\/db\.js\\" has no \\"name\\"\. Add it.*middle\.ts:1:.*not ok 3 - incomplete/s,
  );
  assert.match(stdout, /t\.import\(\) was not awaited/);
}

for (const mode of ['modules', 'warm', 'process', 'none']) {
  test(`t.import with --isolation ${mode}`, async () => {
    const result = await p.rolecall(['--isolation', mode, '--reporter', 'tap']);
    assert.match(result.stdout, /^ok \d - test\/good\.test\.ts/m);
    assertBad(result);
  });
}

test('t.import under rolecall/register', async () => {
  const { code, output } = await p.node(['--import', 'rolecall/register', 'test/good.test.ts']);
  assert.equal(code, 0, output);
  assertBad(await p.node(['--import', 'rolecall/register', 'test/bad.test.ts']));
});

test('its result has the type that is asked for, and otherwise no any', async () => {
  p.write(
    'types.ts',
    `import type { TestContext } from 'rolecall'; declare const t: TestContext;
    const { count } = await t.import<typeof import('./src/app.js')>('./src/app.js', { './src/db.js': new Map() });
    count() satisfies number;
    const { seen } = await t.import('./src/app.js');
    // @ts-expect-error
    seen.length;
    // @ts-expect-error
    await t.import('./src/app.js', { './src/db.js': 1 });`,
  );
  const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2023'];
  const { code, output } = await p.node([`${root}/node_modules/typescript/bin/tsc`, ...flags, 'types.ts']);
  assert.equal(code, 0, output);
});

test('a wrong call, or one with no loader, says what to do', async () => {
  const cases = [
    [['./a.js'], /needs the rolecall command, or node --import rolecall\/register/],
    [[Promise.resolve()], /takes a specifier/],
    [['./a.js', new Map()], /takes an object of replacements/],
    [['./a.js', { './b.js': 1 }], /replacement for ".\/b.js" must be an object of its exports/],
  ];
  for (const [args, pattern] of cases)
    assert.match(messages(await block((self, t) => t.import(...args))).join(), pattern);
});
