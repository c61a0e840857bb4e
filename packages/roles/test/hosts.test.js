import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { project, root, runtimes, unlessInstalled } from '../../../test/support/project.js';

const BODY = `
const S = suite('ready-made').with(FailOnWarnings, InTempDir, HttpServer).has('handler', () => (request, response) => response.end('hi'));
S.test('serves', async ({ url }, t) => t.equal(await (await fetch(url)).text(), 'hi'));
S.test('moves', ({ tempDir }, t) => t.equal(process.cwd(), tempDir));
S.test('collects', async (self, t) => {
  t.equal((await warningsFrom(() => { console.warn('fine'); process.emitWarning('fine'); })).length, 2);
});
S.test('console', (self, t) => { console.warn('first'); t.pass(); });
S.test('emitted', (self, t) => { process.emitWarning('second'); t.pass(); });
S.test('by Node', (self, t) => { new EventEmitter().setMaxListeners(1).on('e', () => {}).on('e', () => {}); t.pass(); });
S.test('clean', (self, t) => t.pass());
runMe(S);`;

const IMPORTS = (host) => [
  ['{ EventEmitter }', 'node:events'],
  ['{ suite }', 'rolecall'],
  ['{ runMe }', `rolecall/${host}`],
  ['{ FailOnWarnings, HttpServer, InTempDir, warningsFrom }', 'rolecall/roles'],
];
const esm = (host) => ({
  'a.test.js':
    IMPORTS(host)
      .map(([names, from]) => `import ${names} from '${from}';`)
      .join('') + BODY,
});
const cjs = (host) => ({
  'package.json': '{}',
  'a.test.js':
    IMPORTS(host)
      .map(([names, from]) => `const ${names} = require('${from}');`)
      .join('') + BODY,
});
const tool = (path) => join(root, 'node_modules', path);

const HOSTS = {
  jest: [cjs, [process.execPath, tool('jest/bin/jest.js')], /3 failed, 4 passed/],
  vitest: [esm, [process.execPath, tool('vitest/vitest.mjs'), 'run'], /3 failed \| 4 passed/],
  mocha: [esm, [process.execPath, tool('mocha/bin/mocha.js'), 'a.test.js'], /4 passing.*\n *3 failing/],
  'node-test': [esm, [process.execPath, '--test-reporter=tap', 'a.test.js'], /# pass 4\n# fail 3/],
  bun: [esm, [runtimes.bun, 'test'], /4 pass\n *3 fail/],
};

for (const [host, [files, [command, ...args], totals]] of Object.entries(HOSTS)) {
  test(
    `the roles work under ${host}`,
    { skip: host === 'bun' && unlessInstalled(runtimes.bun) },
    async () => {
      const { code, output } = await project(files(host), { link: ['vitest'] }).run(command, args, {
        env: { NO_COLOR: '1' },
      });
      assert.equal(code, host === 'mocha' ? 3 : 1, output);
      assert.match(output, totals);
      assert.match(output, /Unexpected console\.warn: first \(a\.test\.js:\d+\)/);
      assert.match(output, /Unexpected Warning: second \(a\.test\.js:\d+\)/);
      assert.match(output, /Unexpected MaxListenersExceededWarning/);
    },
  );
}

test("InTempDir says what to do in Vitest's thread pool", async () => {
  const { code, output } = await project(esm('vitest'), { link: ['vitest'] }).node([
    tool('vitest/vitest.mjs'),
    'run',
    '--pool=threads',
  ]);
  assert.equal(code, 1);
  assert.match(
    output,
    /InTempDir cannot change the working directory in a worker thread\.\s+Run this file in a process \(in Vitest, pool: 'forks'\)/,
  );
});

test('--fail-on-warnings reports a warning once, with or without the role in the suite', async () => {
  const { code, output } = await project({
    'a.test.js': `import { runMe, suite } from 'rolecall';
      import { FailOnWarnings, warningsFrom } from 'rolecall/roles';
      for (const S of [suite('bare'), suite('composed').with(FailOnWarnings)]) {
        S.test('warns', (self, t) => { console.warn(S.name); t.pass(); });
        S.test('expects', async (self, t) => t.equal((await warningsFrom(() => process.emitWarning('fine'))).length, 1));
        runMe(S);
      }`,
  }).rolecall(['--fail-on-warnings', '--reporter=tap']);
  assert.equal(code, 1, output);
  assert.deepEqual(output.match(/(?<=not ok \d+ - )(Unexpected \S+ \w+|expects)/g), [
    'Unexpected console.warn: bare',
    'Unexpected console.warn: composed',
  ]);
});
