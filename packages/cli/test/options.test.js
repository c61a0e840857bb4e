import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { project, root } from '../../../test/support/project.js';
import { assertPassed, failures, IMPORT, oneBlock, results } from './command.js';

const onlyBlock = ({ report }) => report.files[0].runs[0].blocks[0];

describe('flags', { concurrency: 2 }, () => {
  const p = project({ 'a.test.js': oneBlock() });

  test('--version, and --help, whose every flag is in the manual', async () => {
    const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    assert.equal((await p.rolecall(['--version'])).stdout, `${version}\n`);
    const { code, stdout } = await p.rolecall(['--help']);
    const flags = stdout.match(/--[a-z-]+/g);
    const manual = readFileSync(join(root, 'docs/command.md'), 'utf8');
    assert.ok(code === 0 && flags.includes('--isolation'));
    assert.deepEqual(
      flags.filter((flag) => !manual.includes(`\`${flag}`)),
      [],
    );
  });

  const WRONG = {
    '--isolaton warm': /There is no flag --isolaton. Did you mean "--isolation"\?/,
    '--isolation proces': /cannot be "proces". Did you mean "process"\?/,
    '--reporter junt': /There is no reporter "junt". Did you mean "junit"\?/,
    '--reporter tap --reporter json': /Two reporters would write to standard output/,
    '-j 0': /-j takes a whole number, 1 or more, and got "0"/,
    '--grep --bail': /--grep needs a value/,
    '--bail=yes': /--bail takes no value/,
    '--shard 3/2': /--shard takes i\/n with i from 1 to n/,
    '--watch --list': /--watch cannot be combined/,
    '--config none.json': /--config names none.json, which does not exist/,
    '--diff-titles one': /two titles|comma/i,
    'report --bail': /--bail has no meaning for "rolecall report"/,
  };
  for (const [args, message] of Object.entries(WRONG)) {
    test(`${args} is wrong usage`, async () => {
      const { code, stdout, stderr } = await p.rolecall(args.split(' '));
      assert.deepEqual([code, stdout], [2, '']);
      assert.match(stderr, message);
    });
  }

  test('--timeout limits a block', async () => {
    const ended = await results(project({ 'a.test.js': oneBlock('await new Promise(() => {})') }), [
      '--timeout=50',
    ]);
    assert.match(failures(ended.report), /timed out after 50 ms/);
  });

  test('--retry reports a later pass as flaky, and gives up in the end', async () => {
    const flaky = project({ 'a.test.js': oneBlock('t.equal(++tries, 3)', 'let tries = 0;') });
    const passed = await results(flaky, ['--retry=2']);
    assert.deepEqual([passed.code, onlyBlock(passed).attempts.length], [0, 2]);
    assert.match(passed.stdout, /flaky/);
    assert.equal((await results(flaky, ['--retry=1'])).code, 1);
  });

  test('--stop-on-failure ends a block at its first failed assertion', async () => {
    const ended = await results(project({ 'a.test.js': oneBlock("t.fail('a'); t.fail('b')") }), [
      '--stop-on-failure',
    ]);
    assert.deepEqual(
      onlyBlock(ended).assertions.map(({ name }) => name),
      ['a'],
    );
  });

  test('--fail-on-warnings fails the block that warned', async () => {
    const noisy = project({
      'a.test.js': `${IMPORT} const S = suite('S');
        S.test('emits', (self, t) => { process.emitWarning('old api'); t.pass(); });
        S.test('quiet', (self, t) => t.pass());
        runMe(S, 'a');`,
      'b.test.js': oneBlock("console.warn('careful')"),
      'c.test.js': oneBlock(),
    });
    assertPassed(await results(noisy, ['-j1']), 4);
    const { blocks, report } = await results(noisy, ['-j1', '--fail-on-warnings']);
    assert.deepEqual(blocks, ['fail a > emits', 'pass a > quiet', 'fail run > block', 'pass run > block']);
    const named = report.files
      .slice(0, 2)
      .map(({ runs }) => runs[0].blocks[0].assertions.find(({ ok }) => !ok).name);
    assert.match(named.join(), /old api[^]*careful/);
  });

  test('the diff flags win over the environment, and that over the config file', async () => {
    const differing = project({
      'a.test.js': oneBlock(String.raw`t.equal('top\nnear\nnew\n', 'top\nnear\nold\n')`),
      'rolecall.config.json': '{ "diff": "normal" }',
    });
    const diff = async (args, env) => onlyBlock(await results(differing, args, { env })).assertions[0].diff;
    assert.match(await diff([]), /^3c3$/m);
    assert.match(await diff([], { ROLECALL_DIFF: 'context' }), /^! old$/m);
    const table = await diff(['--diff=table', '--diff-context=1', '--diff-titles=want,got'], {
      ROLECALL_DIFF: 'context',
    });
    assert.match(table, /want.*got[^]*near.*near[^]*old.*new/);
    assert.doesNotMatch(table, /top/);
  });
});

describe('the config file', { concurrency: 2 }, () => {
  const FILES = { 'a.test.js': oneBlock(), 'b.check.js': oneBlock(), 'c.check.js': oneBlock() };
  const OPTIONS = '{ "files": "*.check.js", "exclude": ["c.check.js"] }';
  const FORMS = {
    'rolecall.config.ts': `import { defineConfig } from 'rolecall/config'; enum A {} export default defineConfig(${OPTIONS});`,
    'rolecall.config.mjs': `export default ${OPTIONS};`,
    'rolecall.config.cjs': `module.exports = ${OPTIONS};`,
    'rolecall.config.json': Buffer.from(`\uFEFF${OPTIONS}\r\n`, 'utf16le'),
  };
  for (const [name, text] of Object.entries(FORMS)) {
    test(`${name} is read`, async () => {
      assert.deepEqual((await results(project({ ...FILES, [name]: text }))).names, ['b.check.js']);
    });
  }

  test('flags win over it', async () => {
    const p = project({ ...FILES, 'ci.JSON': '{ "files": "*.check.js", "list": true }' });
    assert.deepEqual((await results(p, ['--config', 'ci.JSON', '--no-list', 'a.test.js'])).names, [
      'a.test.js',
    ]);
  });

  test('variables that it sets reach every worker', async () => {
    const check = oneBlock("t.equal(process.env.FROM_CONFIG, 'yes')");
    const config = "process.env.FROM_CONFIG = 'yes'; export default { jobs: 2 };";
    assertPassed(
      await results(project({ 'a.test.js': check, 'b.test.js': check, 'rolecall.config.js': config })),
      2,
    );
  });

  const WRONG = [
    [
      { 'rolecall.config.json': '{ "timout": 1, "jobs": "2" }' },
      /"jobs" must be a whole number, 1 or more, and is .2.\.\n.*unknown key "timout". Did you mean "timeout"\?/,
    ],
    [
      { 'rolecall.config.json': '{\n"bail": true,\n}' },
      /line 3.* For comments or trailing commas, use rolecall.config.ts/,
    ],
    [
      { 'rolecall.config.ts': '\nthrow new Error("broken");' },
      /rolecall.config.ts:2 could not be loaded: broken/,
    ],
    [{ 'rolecall.config.js': 'export const bail = true;' }, /must give an object of options/],
    [{ 'rolecall.config.js': 'process.exit(0);' }, /could not be loaded: process.exit\(0\) was called/],
    [{ 'rolecall.config.js': '', 'rolecall.config.json': '' }, /There are 2 config files/],
  ];
  for (const [files, message] of WRONG) {
    test(`${JSON.stringify(files)} is wrong usage`, async () => {
      const { code, stderr } = await project({ ...FILES, ...files }).rolecall();
      assert.equal(code, 2);
      assert.match(stderr, message);
    });
  }
});
