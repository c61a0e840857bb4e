import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from '../../../test/support/project.js';
import { browsers, deno, hosts, runUnder, testFile, variants } from './support/hosts.js';

const others = variants.filter(({ title }) => /^(Jest with jsdom|node:test on Node 24)$/.test(title));

for (const host of [...Object.values(hosts), ...others, deno]) {
  test(`snapshots under ${host.title}`, { skip: host.skip }, async () => {
    const isCommonJs = host.extension === 'cjs';
    const [helper, a, b] = ['helper', 'a.test', 'b.test'].map((name) => `${name}.${host.extension}`);
    const load = isCommonJs
      ? `const { check } = require('./${helper}');`
      : `import { check } from './${helper}';`;
    const hasOwn = host.entry === 'vitest' || host.entry === 'jest';
    const own = `${isCommonJs ? "const { expect } = require('@jest/globals');" : "import { expect } from 'vitest';"}
      test('own', () => expect(1).toMatchSnapshot());`;
    const p = project({
      [helper]: testFile(host, [
        `const R = role('R').has('n', () => 0);
        for (const name of process.env.BLOCKS.split(','))
          R.test(name, (self, t) => t.snapshot(new Map([[self.n, process.env.V]])));
        const deep = (depth, n) => void (depth ? deep(depth - 1, n) : runMe(R, 'r', { n }));
        ${isCommonJs ? 'exports.check' : 'export const check'} = (n) => deep(${host === deno ? 0 : 5}, n);`,
      ]),
      [a]: `${load}${host.api}\ndescribe('group', () => check(1)); describe('another', () => check(2)); ${hasOwn ? own : ''}`,
      [b]: `${load} check(3);`,
    });
    host.prepare?.(p);
    async function run(code, variables, flags = []) {
      const env = { NO_COLOR: '1', DENO_DIR: p.path('.deno'), BLOCKS: 'x,y', V: 'old', ...variables };
      const result = await p.run(...host.command([a, b], flags), { env });
      assert.equal(result.code, code, result.output);
      assert.doesNotMatch(result.output, /obsolete/i);
      return result.output;
    }
    const stored = (file) =>
      [...p.read(`${file}.snapshots`).matchAll(/^run "r"( #2)? > "(\w+)" #1$[^]*?(\d)[^]*?'(\w+)'/gm)]
        .map(([, second, block, n, value]) => `${second ? 'second' : 'first'} ${block} ${n} ${value}`)
        .sort();

    await run(0, { BLOCKS: 'x,y,gone' });
    assert.deepEqual(stored(b), ['first gone 3 old', 'first x 3 old', 'first y 3 old']);
    assert.match(await run(0, { CI: '1' }), /a\.test\.\w+\.snapshots has 2 unused snapshots/);
    if (host.filter) {
      await run(0, { ROLECALL_UPDATE: 'snapshots', V: 'new' }, host.filter('\\bx$'));
      assert.deepEqual(stored(b), ['first gone 3 old', 'first x 3 new', 'first y 3 old']);
    }
    await run(0, { ROLECALL_UPDATE: 'snapshots', V: 'new' });
    assert.deepEqual(stored(a), ['first x 1 new', 'first y 1 new', 'second x 2 new', 'second y 2 new']);
  });
}

test(
  'in a browser, t.snapshot and t.import say what they need, and t.eventually works',
  { skip: browsers.mocha.skip },
  async () => {
    const { report } = await runUnder(browsers.mocha, [
      `const S = suite('S'); let n = 0;
    S.test('snapshot', (self, t) => t.snapshot(1));
    S.test('import', (self, t) => t.import('./a.js'));
    S.test('eventually', (self, t) => t.eventually((t) => t.equal(++n, 3)));
    runMe(S);`,
    ]);
    assert.deepEqual(
      report.tests.filter(({ status }) => status === 'pass').map(({ name }) => name),
      ['eventually'],
    );
    assert.match(
      report.failures,
      /t\.snapshot\(\) needs a file, and a browser has none.*works only on Node/s,
    );
  },
);
