import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { project } from '../../../test/support/project.js';

/** Reads many streams with one command, and gives each one's file report by its name. */
async function read(streams) {
  const p = project(streams);
  const { code } = await p.rolecall(['report', ...Object.keys(streams), '--reporter', 'json=out.json']);
  const { ok, files } = JSON.parse(p.read('out.json'));
  assert.equal(code, ok ? 0 : 1);
  assert.equal(files.length, Object.keys(streams).length);
  return Object.fromEntries(files.map((file) => [file.file, file]));
}

const outline = (file) =>
  file.runs.flatMap((run) =>
    run.blocks.map(
      ({ name, status, reason }) => `${run.description} > ${name}: ${status}${reason ? ` (${reason})` : ''}`,
    ),
  );

const nest = (depth) => {
  const levels = Array.from({ length: depth + 1 }, (_, level) => '    '.repeat(depth - level));
  return levels.map((indent) => `${indent}ok 1 - level\n${indent}1..1\n`).join('');
};

describe('a stream that must fail', async () => {
  const cases = {
    empty: ['', /There is nothing to read/],
    blank: ['\n \r\n', /There is nothing to read/],
    prose: ['command not found\n', /There is no TAP in it/],
    'only a version': ['TAP version 13\n', /There is no TAP in it/],
    'no plan': ['ok 1\nok 2\n', /There is no plan, such as \\"1..2\\". The stream was cut short/],
    'too few': ['1..3\nok 1\n', /The plan is 1..3, but the number of test points is 1. The stream was cut/],
    'too many': ['1..1\nok\nok\n', /The plan is 1..1, but the number of test points is 2/],
    'points after a skip-all': ['1..0 # SKIP\nok 1\n', /ok 1\\" is out of place/],
    'a repeated number': ['1..2\nok 1\nok 1\n', /Test point 1 is misnumbered/],
    'two plans': ['1..1\nok 1\n1..1\n', /1..1\\" is out of place/],
    'a bail-out': ['1..1\nok 1\nBail out! no database\n', /"bail":"no database"/],
    'a bail-out with no reason': ['1..1\nok 1\nBail out!\n', /"bail":""/],
    'a bail-out after the plan': ['ok 1\n1..1\nBail out! late\n', /"bail":"late"/],
    'a bail-out in a subtest': ['1..1\n# Subtest: a\n    ok 1\n    Bail out! inner\n', /"bail":"inner"/],
    'a failure after the plan': ['ok 1\n1..1\nnot ok 2 - late\n', /not ok 2 - late\\" is out of place/],
    'a failure out of line': ['1..1\nok 1\n  not ok 2\n', /not ok 2\\" is out of place/],
    'a coloured failure': [
      '1..1\nok 1\n\x1b[31mnot ok\x1b[0m 2\n',
      /"name":"test 2","role":"","status":"fail"/,
    ],
    'a failure whose name is a link': [
      '1..1\nnot ok 1 - \x1b]8;;file:///a.t\x07a.t\x1b]8;;\x1b\\\n',
      /"name":"a.t","role":"","status":"fail"/,
    ],
    'a failure marked SKIP': ['1..1\nnot ok 1 - a # SKIP why\n', /"status":"fail"/],
    'a word that starts with todo': ['1..1\nnot ok 1 - see # todolist\n', /"status":"fail"/],
    'an escaped TODO': ['1..1\nnot ok 1 - a \\# TODO b\n', /"status":"fail"/],
    'a failure under a pass': ['    not ok 1 - in\n    1..1\nok 1 - out\n1..1\n', /"status":"fail"/],
    'a failure under a skip': ['    not ok 1\n    1..1\nok 1 # SKIP\n1..1\n', /"status":"fail"/],
    'a deep failure under passes': [nest(5).replace('ok', 'not ok'), /"status":"fail"/],
    'a failure over passes': ['    ok 1\n    1..1\nnot ok 1 - out\n1..1\n', /"message":"not ok"/],
    'a buffered failure': ['ok 1 - out {\n    not ok 1\n    1..1\n}\n1..1\n', /"status":"fail"/],
    'a failure after a carriage return': ['1..1\nok 1\n50%\r99%\nnot ok 2\n', /"status":"fail"/],
    'a failure printed over a progress bar': ['1..1\nok 1\n99%\rnot ok 2\n', /"status":"fail"/],
    'a failure after a line separator': ['1..1\nok 1\n# \u2028\nnot ok 2\n', /"status":"fail"/],
    'a wrong plan in a subtest': ['    1..2\n    ok 1\nok 1 - out\n1..1\n', /The plan is 1..2/],
    'a subtest that never closes': ['1..1\nok 1\n# Subtest: b\n    ok 1\n    1..1\n', /No test point closes/],
    'a cut in YAML': ['1..1\nok 1\n  ---\n  a: 1\n', /A YAML block has no \\"...\\" to end it/],
    'a cut in the first of two streams': [
      'TAP version 13\nok 1\nTAP version 13\nok 1\n1..1\n',
      /There is no plan/,
    ],
    'too deep': [nest(201), /Line 1 is nested more than 200 subtests deep, which is the limit/],
    'too long a line': [`1..1\nok 1\n# ${'x'.repeat(2 ** 24)}\n`, /Line 3 is longer than 16 MiB/],
    'too much YAML': [`1..1\nok 1\n  ---\n${'  - a\n'.repeat(20_001)}  ...\n`, /more than 20000 lines/],
    'too many keys on one line of YAML': [
      `1..1\nok 1\n  ---\n  a: {${Array.from({ length: 200_000 }, (_, n) => `k${n}: 1`)}}\n  ...\n`,
      /Line 5 ends a YAML block with more than 20000 items in brackets/,
    ],
    'a failure whose message has many commas, which are no items': [
      `1..1\nnot ok 1\n  ---\n  message: "${'a,'.repeat(30_000)}end"\n  ...\n`,
      /a,end/,
    ],
  };
  const files = await read(Object.fromEntries(Object.entries(cases).map(([name, [text]]) => [name, text])));
  for (const [name, [, expected]] of Object.entries(cases)) {
    test(name, () => {
      assert.equal(files[name].ok, false);
      assert.match(JSON.stringify(files[name]), expected);
    });
  }
});

describe('a stream that passes', async () => {
  const cases = {
    flat: ['1..3\nok 1 - a\nok\nok 3 c # skip no net\n', ['a: pass', 'test 2: pass', 'c: skip (no net)']],
    'skip-all': ['1..0 # Skipped: no database\n', ['all tests: skip (no database)']],
    'a bare plan of none': ['1..0\n', ['all tests: skip']],
    todo: ['not ok 1 - a # TODO later\nok 2 - b # todo\n1..2\n', ['a: todo (later)', 'b: todo']],
    'failures under a todo': ['    not ok 1\n    1..1\nnot ok 1 - a # TODO b\n1..1\n', ['a: todo (b)']],
    'TAP quoted in YAML': ['ok 1 - a\n  ---\n  said: |\n    not ok 1\n  ...\n1..1\n', ['a: pass']],
    'no last line end': ['ok 1 - a\n1..1 ', ['a: pass']],
    'an object printed first': ['{ port: 80 }\n1..1\nok 1 - a\n', ['a: pass']],
    'two streams joined': [
      'TAP version 13\nok 1 - a\n1..1\n\ufeffTAP version 14\n1..1\nok 1 - b\n',
      ['a: pass', 'b: pass'],
    ],
  };
  const streams = Object.fromEntries(Object.entries(cases).map(([name, [text]]) => [name, text]));
  const files = await read({ ...streams, deepest: nest(200) });
  for (const [name, [, blocks]] of Object.entries(cases)) {
    test(name, () => {
      assert.equal(files[name].ok, true);
      assert.deepEqual(
        outline(files[name]),
        blocks.map((line) => `${name} > ${line}`),
      );
    });
  }
  test('at the limit of depth', () => assert.equal(files.deepest.ok, true));
});

test('the encoding and the line ends change nothing', async () => {
  const text =
    'TAP version 13\n# Subtest: größe\n    not ok 1 - 🙂\n      ---\n      message: |\n        a\n\n        b\n      ...\n    1..1\nnot ok 1 - größe\n1..1\n';
  const windows = `\ufeff${text.replaceAll('\n', '\r\n')}`;
  const { plain, ...others } = await read({
    plain: text,
    bom: windows,
    cr: text.replaceAll('\n', '\r'),
    spaces: text.replace(/(?<=13|---|\.\.\.|\.\.1|größe)\n/g, '  \n'),
    le: Buffer.from(windows, 'utf16le'),
    be: Buffer.from(windows, 'utf16le').swap16(),
    unmarked: Buffer.from(text, 'utf16le'),
  });
  assert.deepEqual(outline(plain), ['größe > 🙂: fail']);
  assert.equal(plain.runs[0].blocks[0].errors[0].message, 'a\n\nb\n');
  for (const other of Object.values(others)) assert.deepEqual({ ...other, file: 'plain' }, plain);
});

test('standard input is read, and an endless line is refused without waiting for its end', async () => {
  const p = project({
    'endless.js': `for (;;) require('node:fs').writeSync(1, 'x'.repeat(4096));`,
    'package.json': '{}',
  });
  assert.equal((await p.rolecall(['report'], { input: '1..1\nok 1\n' })).code, 0);
  const { code, stdout } = await p.run('sh', [
    '-c',
    `"$0" endless.js | "$0" node_modules/rolecall/bin/rolecall.cjs report`,
    process.execPath,
  ]);
  assert.equal(code, 1);
  assert.match(stdout, /Line 1 is longer than 16 MiB/);
});

test("Test::More's comments become a diagnostic", async () => {
  const p = project({
    'a.t': `use Test::More;\nis 1 + 1, 3, 'sums';\nsubtest inner => sub { ok 1, 'a'; is_deeply [1], [2], 'b' };\ndone_testing;\n`,
  });
  const { stdout } = await p.run('sh', ['-c', 'perl a.t 2>&1']);
  const { perl } = await read({ perl: stdout });
  assert.deepEqual(outline(perl), ['perl > sums: fail', 'inner > a: pass', 'inner > b: fail']);
  const { expected, actual, at } = perl.runs[0].blocks[0].errors[0];
  assert.deepEqual(
    { expected, actual, at },
    { expected: "'3'", actual: "'2'", at: { file: 'a.t', line: 2, column: 1 } },
  );
  assert.match(perl.runs[1].blocks[1].errors[0].message, /^Structures begin differing/);
  assert.deepEqual(perl.runs[1].errors, []);
});

test("node:test's suites become runs, with its diagnostics and the reason a file did not load", async () => {
  const p = project({
    'a.test.js': `import assert from 'node:assert'; import { before, describe, it } from 'node:test';
      describe('outer', () => {
        it('a', () => assert.strictEqual('x', 'y'));
        describe('inner', () => { it('b', () => {}); it('c', { skip: 'why' }); });
      });
      describe('hooked', () => { before(() => { throw new Error('no database'); }); it('d', () => {}); });`,
    'broken.test.js': `throw new Error('did not load');`,
  });
  const tap = async (name) => (await p.node(['--test', '--test-reporter=tap', name])).stdout;
  const { suites, broken } = await read({
    suites: await tap('a.test.js'),
    broken: await tap('broken.test.js'),
  });
  assert.deepEqual(outline(suites), [
    'outer > a: fail',
    'outer > inner > b: pass',
    'outer > inner > c: skip (why)',
    'hooked > d: fail',
  ]);
  const { expected, actual, at } = suites.runs[0].blocks[0].errors[0];
  assert.deepEqual([expected, actual, at.line], ['y', 'x', 3]);
  assert.deepEqual(
    suites.runs.map((run) => run.errors.map(({ message }) => message)),
    [[], ['no database']],
  );
  assert.match(broken.output, /Error: did not load/);
});
