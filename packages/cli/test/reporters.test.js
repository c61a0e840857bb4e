import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { bin, project } from '../../../test/support/project.js';
import { block, elements, file, readXml, run, saved } from './report-formats.js';

const FILES = {
  'node_modules/behaviour/index.js': `import { role } from 'rolecall';
export const Store = role('Store');

Store.test('reads (100%)', (_, t) => {
  console.log('\\x1b[32mopened\\x1b[0m \\x1b[2J');
  t.deepEqual({ size: 10 }, { size: 12 }, 'same value');
});`,
  'node_modules/behaviour/package.json': '{ "type": "module", "exports": "./index.js" }',
  'a.test.js': `import { runMe, suite } from 'rolecall';
import { Store } from 'behaviour';
const Disk = suite('Disk').with(Store);
Disk.test('prints', (_, t) => { console.log('hello'); t.pass(); });
Disk.test('skips', { skip: 'no network' }, () => {});
Disk.test('is known', { todo: 'no clock' }, (_, t) => t.fail());
let tries = 0;
Disk.test('wobbles', { retry: 1 }, (_, t) => t.equal(++tries, 2, 'second time'));
runMe(Disk, 'disk');

const Remote = suite('Remote');
Remote.before('setup', () => { throw new TypeError('no ' + 'server', { cause: new Error('re' + 'fused') }); });
for (const name of ['a', 'b', 'c']) Remote.test(name, () => {});
runMe(Remote, 'remote');`,
};

describe('one run through each reporter', async () => {
  const p = project(FILES);
  const reporters = ['pretty', 'junit=out.xml', 'github=out.github'].flatMap((name) => ['--reporter', name]);
  const { stdout } = await p.rolecall(reporters, { env: { GITHUB_WORKSPACE: p.dir } });

  test('pretty gives a failure its diff, code frame, output, both lines and a command', () => {
    const failure = stdout.slice(stdout.indexOf('FAIL a.test.js > disk > reads (100%)'));
    assert.match(failure, /✗ same value\n/);
    assert.match(failure, /\n {4}- .*size: 12.*\n {4}\+ .*size: 10/);
    assert.match(failure, /\n {4}> 6 │ {3}t\.deepEqual.*\n {8}│ {5}\^\n/);
    assert.match(failure, /\n {2}output\n {2}│ opened \\x1b\[2J\n/);
    assert.match(
      failure,
      /block {2}node_modules\/behaviour\/index\.js:4:\d+ {2}in Store\n {2}runMe {2}a\.test\.js:9:1\n/,
    );
    assert.ok(failure.includes(String.raw`rerun  npx rolecall a.test.js -t '^disk > reads \(100%\)$'`));
    assert.ok(!stdout.includes('\x1b'));
  });

  test('pretty shows a setup error once, with its cause', () => {
    assert.equal(stdout.split('no server').length, 2);
    assert.match(
      stdout,
      /✗ TypeError: no server \(in setup\).*caused by Error: refused.*Because of this, 3 blocks did not run/s,
    );
    assert.doesNotMatch(stdout, /FAIL .* > remote > /);
  });

  test('pretty shows what a passing block printed, a flaky pass and the totals', () => {
    assert.match(stdout, /✓ disk > prints.*\n {4}│ hello\n/);
    assert.match(stdout, /FLAKY a\.test\.js > disk > wobbles\n {2}attempt 1 {2}second time/);
    assert.match(stdout, /Blocks {2}4 failed, 2 passed, 1 known failure, 1 skipped\nFiles {3}1 failed\n/);
    assert.doesNotMatch(stdout, /no network/);
  });

  test('pretty lists every block with --verbose, and gives the seed', async () => {
    const verbose = await p.rolecall(['--verbose', '--shuffle=42']);
    for (const line of [
      '○ skips  skipped: no network',
      '◇ is known  known failure: no clock',
      '✗ b  not run',
    ]) {
      assert.ok(verbose.stdout.includes(`\n    ${line}`), line);
    }
    assert.match(verbose.stdout, /Order {3}--shuffle=42\n/);
  });

  test('pretty colours each side of a diff, and picks out what differs', async () => {
    const coloured = (await p.rolecall([], { env: { FORCE_COLOR: '1' } })).stdout.replaceAll('\x1b', '␛');
    assert.match(coloured, /␛\[32m- .*size: 1␛\[7m2␛\[27m/);
    assert.match(coloured, /␛\[31m\+ .*size: 1␛\[7m0␛\[27m/);
    assert.ok(!coloured.includes('␛[2J'));
  });

  test('junit has a case for each block and one for the setup error, and its counts add up', () => {
    const root = readXml(p.read('out.xml'));
    const cases = elements(root, 'testcase');
    assert.deepEqual(
      cases.map(({ attributes, children }) => [attributes.name, ...children.map(({ tag }) => tag)]),
      [
        ['disk > reads (100%)', 'failure', 'system-out'],
        ['disk > prints', 'system-out'],
        ['disk > skips', 'skipped'],
        ['disk > is known', 'skipped'],
        ['disk > wobbles', 'flakyFailure'],
        ['remote > a', 'failure'],
        ['remote > b', 'failure'],
        ['remote > c', 'failure'],
        ['remote > (outside any block)', 'error'],
      ],
    );
    const { time, ...counts } = root.children[0].attributes;
    assert.deepEqual(counts, { name: 'a.test.js', tests: '9', failures: '4', errors: '1', skipped: '2' });
    assert.match(time, /^\d+\.\d{3}$/);
    assert.match(cases[0].children[0].text, /same value.*size: 12.*at .*behaviour\/index\.js:6/s);
  });

  test("github puts the failure of an installed role on the consumer's line", () => {
    const lines = p.read('out.github').trimEnd().split('\n');
    assert.deepEqual(lines.map((line) => line.split('::')[1].replace(/,col=\d+/, '')).toSorted(), [
      'error file=a.test.js,line=12,title=a.test.js > remote',
      'error file=a.test.js,line=9,title=a.test.js > disk > reads (100%25)',
      'warning file=a.test.js,line=8,title=a.test.js > disk > wobbles',
    ]);
  });
});

test("under GitHub Actions, a test's message is no workflow command", async () => {
  const errors = [{ phase: 'block', message: 'first\n::stop-commands::x\n##[group]y' }];
  const input = saved([file('a.test.js', [run('a', [block('x', { errors })])])]);
  const { stdout } = await project().rolecall(['report'], { input, env: { GITHUB_ACTIONS: 'true' } });
  const commands = stdout.split('\n').filter((line) => /^\s*::|##\[/.test(line));
  assert.equal(commands.length, 1);
  assert.match(commands[0], /^::error file=a\.test\.js,/);
});

test('junit numbers cases of one name, which CI services would merge', async () => {
  const input = saved([file('a.test.js', [run('a', [block('x'), block('x (2)')]), run('a', [block('x')])])]);
  const { stdout } = await project().rolecall(['report', '--reporter', 'junit'], { input });
  const names = elements(readXml(stdout), 'testcase').map(({ attributes }) => attributes.name);
  assert.deepEqual(names, ['a > x', 'a > x (2)', 'a > x (3)']);
});

test('pretty shows warnings, and says how many failures of a block it left out', async () => {
  const assertions = Array.from({ length: 25 }, (_, row) => ({ ok: false, name: `row ${row}` }));
  const input = saved([
    file('a.test.js', [run('a', [block('x', { assertions })])], { warnings: ['A timer is open.'] }),
  ]);
  const { stdout } = await project().rolecall(['report'], { input });
  assert.match(stdout, /WARN a\.test\.js\n {2}A timer is open\./);
  assert.match(stdout, /row 9\n\n {2}… and 15 more failures\. --verbose shows them all\./);
  assert.match((await project().rolecall(['report', '--verbose'], { input })).stdout, /row 24/);
});

test(
  'on a terminal, progress names the running block, never wraps, and is erased',
  { skip: process.platform !== 'linux' && "needs util-linux's script" },
  async () => {
    const p = project({
      'a.test.js': `import { existsSync } from 'node:fs';
      import { runMe, suite } from 'rolecall';
      const Slow = suite('Slow');
      Slow.test('waits ${'待'.repeat(60)}', { timeout: 60_000 }, async (_, t) => {
        while (!existsSync('go')) await new Promise((resolve) => setTimeout(resolve, 20));
        t.pass();
      });
      runMe(Slow, 'slow');`,
    });
    const env = { TERM: 'xterm', NO_COLOR: '1', NODE: process.execPath, BIN: bin, SHELL: '/bin/sh' };
    const { done, printed } = p.start(
      'script',
      ['-qec', 'stty cols 40 rows 20; "$NODE" "$BIN"', '/dev/null'],
      { env },
    );
    await printed('slow > waits');
    p.write('go', '');
    const { code, stdout } = await done;
    assert.equal(code, 0);
    assert.match(stdout, / a\.test\.js {2}slow > waits 待{6}…\r\n/);

    const screen = [];
    // oxlint-disable-next-line no-control-regex
    for (const [, up, line] of stdout.matchAll(/\r\x1b\[(\d+)A\x1b\[J|([^\r]*)\r\n/g)) {
      if (up) screen.length -= Number(up);
      else screen.push(line);
    }
    assert.match(
      screen.join('\n'),
      /^✓ a\.test\.js {2}1 passed.*\n\nBlocks {2}1 passed\nFiles {3}1 passed\n\nPASSED in \S+$/,
    );
  },
);

test('a code frame shows TypeScript that a package ships only in its source map', async () => {
  const map = {
    version: 3,
    sources: ['src/index.ts'],
    sourcesContent: ['const only: InTheMap = 1;\n'],
    mappings: 'AAAA',
  };
  const p = project({
    'node_modules/spec/package.json': '{ "name": "spec" }',
    'node_modules/spec/index.js': 'const only = 1;\n//# sourceMappingURL=index.js.map\n',
    'node_modules/spec/index.js.map': JSON.stringify(map),
  });
  const at = { file: 'node_modules/spec/src/index.ts', line: 1, column: 7 };
  const failed = block('x', { status: 'fail', errors: [{ phase: 'block', message: 'wrong', at }] });
  const { stdout } = await p.rolecall(['report'], {
    input: saved([file('a.test.js', [run('a', [failed])])]),
  });
  assert.match(stdout, /> 1 │ const only: InTheMap = 1;/);
});

test('a failure outside the working directory gives its place once', async () => {
  const p = project({
    'linked/role.js':
      "import { role } from 'rolecall';\nexport const R = role('R');\nR.test('x', (_, t) => t.fail('wrong'));",
    'app/a.test.js':
      "import { runMe, suite } from 'rolecall';\nimport { R } from '../linked/role.js';\nrunMe(suite('S').with(R));",
  });
  const { stdout } = await p.rolecall([], { cwd: p.path('app') });
  assert.deepEqual(stdout.match(/\bat .*role\.js/g), ['at ../linked/role.js']);
});
