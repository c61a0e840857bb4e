// Names, paths, producers and logs as real projects have them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from '../../../test/support/project.js';
import { assertPassed, IMPORT, oneBlock, results } from './command.js';
import { block, elements, file, readXml, run, saved } from './report-formats.js';

const failing = (message, rest) =>
  block('b', { status: 'fail', errors: [{ phase: 'block', message }], ...rest });
const failedReport = (message, blockRest, fileRest) =>
  saved([file('a.test.ts', [run('r', [failing(message, blockRest)])], fileRest)]);

test('brackets and parentheses in a glob match the folders that have them', async () => {
  const names = [
    'app/(shop)/[...rest]/a.test.jsx',
    'app/[id]/a.test.js',
    'app/[id]/b.test.js',
    'app/i/a.test.js',
  ];
  const p = project(Object.fromEntries(names.map((name) => [name, oneBlock()])));
  const listed = async (...args) =>
    (await p.rolecall(['--list', '-j1', '--isolation=none', ...args])).stdout.match(/^app.*/gm);
  assert.deepEqual(await listed('app/[id]/*.test.js'), names.slice(1, 3));
  assert.deepEqual(await listed('app/[id]/[a].test.js', '**/(shop)/[...rest]/*'), names.slice(0, 2));
  assert.deepEqual(await listed('**/[...rest]/*.test.[jt]sx'), [names[0]]);
  assert.deepEqual(await listed('--exclude', 'app/[id]/*.js'), [names[0], names[3]]);
});

test('a name that is pasted from a report chooses its block, also if it is no valid pattern', async () => {
  const p = project({
    'a.test.js': `${IMPORT} export const S = suite('S');
      for (const name of ['reads (one pair)', 'reads (two', 'c++ [x']) S.test(name, (_, t) => t.pass());`,
  });
  for (const name of ['reads (one pair)', 'c++ [x'])
    assert.deepEqual((await results(p, ['-t', name])).blocks, [`pass testing with S > ${name}`]);
});

test('--exec applies to JavaScript files, and leaves test files of our own that are named beside them', async () => {
  const tap = 'console.log("1..1\\nok 1 - " + process.env.WORD)';
  const p = project({
    'rolecall.config.json': '{ "env": { "WORD": "foreign" } }',
    'one.cjs': tap,
    'two.cjs': tap,
    'tap.test.cjs': tap,
    'own.test.js': oneBlock(),
    'three.t': 'print "1..1\\nok 1 - perl\\n"',
  });
  const node = `"${process.execPath}"`;
  const blocks = async (...args) => (await results(p, ['--exclude=tap.test.cjs', ...args])).blocks;
  assert.deepEqual((await results(p, [`--exec=${node}`, 'one.cjs', 'tap.test.cjs'])).blocks, [
    'pass one.cjs > foreign',
    'pass tap.test.cjs > foreign',
  ]);
  assert.deepEqual(await blocks('--exec', node, 'one.cjs', 'two.cjs'), [
    'pass one.cjs > foreign',
    'pass run > block',
    'pass two.cjs > foreign',
  ]);
  assert.deepEqual(await blocks('--exec=perl', 'three.t', 'own.test.js'), [
    'pass run > block',
    'pass three.t > perl',
  ]);
});

test('the key env and --update reach a worker from its start, and NODE_ENV stays unset', async () => {
  const p = project({
    'rolecall.config.js': `export default { env: { WORD: 'config', KEPT: undefined, NODE_OPTIONS: '--expose-gc' } };`,
    'a.test.js': oneBlock(`const { WORD, KEPT, NODE_ENV, ROLECALL_UPDATE } = process.env;
      t.deepEqual([WORD, KEPT, NODE_ENV, ROLECALL_UPDATE, typeof gc], ['config', 'shell', undefined, 'snapshots,known-failures', 'function'])`),
    'bad.json': '{ "env": { "PORT": 80 } }',
  });
  const env = { WORD: 'shell', KEPT: 'shell', NODE_ENV: undefined };
  assertPassed(await results(p, ['--update', 'snapshots', '--update=known-failures'], { env }), 1);
  assert.match((await p.rolecall(['--config=bad.json'])).stderr, /"env" must be an object of strings/);
  assert.match(
    (await p.rolecall(['--update=snapshot'])).stderr,
    /--update cannot be "snapshot". Did you mean "snapshots"/,
  );
});

test('colours change nothing in TAP, and a brace that opens no subtest stays in its name', async () => {
  const p = project({
    'colour.tap':
      '\x1b[1mTAP version 13\x1b[0m\n\x1b[32mok 1\x1b[0m - one\n\x1b[2K\x1b[31mnot ok\x1b(B\x1b[m 2 - two\n\x1b[2m1..2\x1b[0m\n',
    'brace.tap': [
      '1..5',
      'ok 1 - parses {',
      'not ok 2 - x{',
      '  ---',
      '  message: |',
      '    ok {',
      '  ...',
      'ok 3 - buffered {',
      '    ok 1 - inner {',
      '    1..1',
      '}',
      '# Subtest: group {',
      '    ok 1 - deep',
      '    1..1',
      'ok 4 - group {',
      'ok 5 - last {',
      '',
    ].join('\n'),
  });
  const { blocks, report } = await results(p, ['report', 'colour.tap', 'brace.tap']);
  assert.deepEqual(blocks, [
    'pass colour.tap > one',
    'fail colour.tap > two',
    'pass brace.tap > parses {',
    'fail brace.tap > x{',
    'pass brace.tap > last {',
    'pass buffered > inner {',
    'pass group { > deep',
  ]);
  assert.deepEqual(
    report.files.flatMap(({ errors }) => errors),
    [],
  );
  assert.equal(report.files[1].runs[0].blocks[1].errors[0].message, 'ok {\n');
});

test("the rerun command uses the project's package manager", async () => {
  for (const [files, command] of [
    [{ 'package-lock.json': '' }, 'npx'],
    [{ 'pnpm-lock.yaml': '' }, 'pnpm exec'],
    [{ '.pnp.cjs': '' }, 'yarn'],
    [{ 'bun.lock': '' }, 'bunx'],
    [{ 'package-lock.json': '', 'package.json': '{ "packageManager": "yarn@4.1.0" }' }, 'yarn'],
  ]) {
    const p = project({ ...files, 'packages/a/package.json': '{}' });
    const { stdout } = await p.rolecall(['report'], {
      cwd: p.path('packages/a'),
      input: failedReport('wrong'),
    });
    assert.match(stdout, new RegExp(`rerun +${command} rolecall a.test.ts -t`));
  }
});

test('an annotation keeps its rerun line within the 4,096 characters that GitHub shows', async () => {
  const p = project();
  await p.rolecall(['report', '--reporter=github=out'], { input: failedReport('100% long\n'.repeat(900)) });
  const message = decodeURIComponent(p.read('out').trimEnd().split('::')[2]);
  assert.equal(message.length, 4096);
  assert.match(
    message,
    /^100% long\n[^]*\[cut: the log has the rest\]\n\nRerun: npx rolecall a.test.ts -t '\^r > b\$'$/,
  );
});

test("no reporter lets a test's text give GitHub a command, and data stays whole", async () => {
  const text = 'a ##[error]b\n::error::c';
  const input = failedReport(text, { name: '##[group]', output: text });
  const p = project();
  const outputs = {};
  for (const name of ['pretty', 'tap', 'json', 'junit', 'matrix']) {
    const { stdout, output } = await p.rolecall(['report', `--reporter=${name}`], {
      input,
      env: { GITHUB_ACTIONS: 'true' },
    });
    assert.doesNotMatch(output, /##\[|^\s*::error::c/m, name);
    outputs[name] = stdout;
  }
  assert.equal(JSON.parse(outputs.json).files[0].runs[0].blocks[0].output, text);
  assert.equal(elements(readXml(outputs.junit), 'system-out')[0].text, text);
});

test("a file's hint goes with its failures in every report, and comes back from TAP", async () => {
  const p = project();
  const input = failedReport('wrong', {}, { hint: 'The worker kept "pg".' });
  const others = ['tap', 'junit', 'github'];
  const { stdout } = await p.rolecall(['report', ...others.map((name) => `--reporter=${name}=${name}`)], {
    input,
  });
  for (const text of [stdout, ...others.map(p.read)]) assert.match(text, /The worker kept \S+pg/);
  assert.equal((await results(p, ['report', 'tap'])).file('a.test.ts').hint, 'The worker kept "pg".');
});

test('the summary names the commonest reason for a new worker once it hits many files', async () => {
  const report = (reasons, args = []) => {
    const files = reasons.map((reason, i) =>
      file(`${i}.test.ts`, [], reason && { replaced: { reason, remedy: 'Close it' } }),
    );
    return project().rolecall(['report', ...args], { input: saved(files) });
  };
  const many = await report(['other', 'a socket', 'a socket', 'a socket', undefined]);
  assert.match(many.stdout, /Speed +3 of 5 files cost a new worker: a socket\. Close it\.\n/);
  assert.doesNotMatch(many.stdout, /other/);
  const few = await report(['a socket', 'a socket', 'a socket', ...Array(10)], ['--verbose']);
  assert.doesNotMatch(few.stdout, /Speed/);
  assert.match(few.stdout, /2.test.ts\n +new worker: a socket\. Close it\./);
});
