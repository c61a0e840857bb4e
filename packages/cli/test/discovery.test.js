import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { project } from '../../../test/support/project.js';
import { assertPassed, failures, IMPORT, oneBlock, oneRequiringBlock, results } from './command.js';

describe('finding files', { concurrency: 2 }, () => {
  const FOUND = ['[id]/c.test.js', 'a.test.js', 'pkg/d.test.js', 'src/b.spec.mjs', 'src/build/e.test.js'];
  const PASSED_OVER = [
    '.hidden/x.test.js',
    'dist/x.test.js',
    'pkg/build/x.test.js',
    'node_modules/x/x.test.mjs',
    'src/check.js',
  ];
  const p = project({
    ...Object.fromEntries([...FOUND, ...PASSED_OVER].map((name) => [name, oneBlock()])),
    'pkg/package.json': '{ "type": "module" }',
    'notes.txt': '',
  });
  const cases = [
    [[], FOUND],
    [
      ['src', './a.test.js', 'a.test.js'],
      ['a.test.js', 'src/b.spec.mjs', 'src/build/e.test.js'],
    ],
    [
      ['[id]/c.test.js', 'src/c*.js', 'dist'],
      ['[id]/c.test.js', 'dist/x.test.js', 'src/check.js'],
    ],
    [['--exclude', 'src', '--exclude', '**/{c,d}.test.js'], ['a.test.js']],
  ];
  for (const [args, expected] of cases) {
    test(`rolecall ${args.join(' ')}`, async () => {
      const { code, names } = await results(p, ['-j1', ...args]);
      assert.deepEqual([code, names], [0, expected]);
    });
  }

  test('an argument that matches nothing fails, even beside one that does', async () => {
    const { code, report } = await results(p, ['a.test.js', 'b.tset.js']);
    assert.deepEqual([code, failures(report)], [1, 'No test file matches "b.tset.js".']);
  });

  test('no file at all fails', async () => {
    assert.match(
      failures((await results(project())).report),
      /^No test file matches \*\*.* Write a file such as a.test.ts/,
    );
    assert.match(
      failures((await results(p, ['src', '--exclude=src'])).report),
      /"src" once --exclude is applied/,
    );
  });

  test('a file of another kind is wrong usage', async () => {
    const { code, stderr } = await p.rolecall(['notes.txt']);
    assert.equal(code, 2);
    assert.match(stderr, /notes.txt is not JavaScript or TypeScript. To run a TAP producer use --exec/);
  });
});

describe('what a file runs', { concurrency: 2 }, () => {
  const declared = (name, kind = 'suite') =>
    `const ${name} = ${kind}('${name}'); ${name}.test('block', (self, t) => t.pass());`;

  test('exported suites run once, in the order of their declaration', async () => {
    const p = project({
      'a.test.ts': `${IMPORT} ${['Z', 'A', 'Ran', 'Main'].map((name) => declared(name)).join('')} ${declared('R', 'role')}
        runMe(Ran, 'by hand'); export { A, Z, Z as Again, Ran, R }; export default Main;`,
      'b.test.cjs': `${oneRequiringBlock()} ${declared('C')} module.exports = { C };`,
      'c.test.ts': `${IMPORT} export class Base extends suite('Base') { static { this.test('block', (self, t) => t.equal(self.kind(), 'sub')); } kind() { return 'base'; } }
        export class Sub extends Base { kind() { return 'sub'; } }`,
    });
    const ended = await results(p, ['-j1']);
    assertPassed(ended, 7);
    assert.deepEqual(
      ended.report.files.flatMap(({ runs }) =>
        runs.map(({ description }) => description.replace('testing with ', '')),
      ),
      ['by hand', 'Z', 'A', 'Main', 'run', 'C', 'Sub'],
    );
  });

  test('a file that runs nothing, or forgets a suite, fails', async () => {
    const cases = {
      'empty.test.ts': ['', /^This file ran no tests. Call runMe/],
      'role.test.ts': [
        `${IMPORT} export ${declared('R', 'role')}`,
        /It exports "R", but a role runs only when/,
      ],
      'suite.test.ts': [
        oneBlock('', declared('Lost')),
        /^The suite "Lost" \(suite.test.ts:2\) has blocks, but is never run/,
      ],
      'part.test.ts': [
        oneBlock('', declared('Part', 'role')),
        /^The role "Part" [^]* compose it with .with\(\)/,
      ],
      'dropped.test.ts': [`${oneBlock()} S.has('x', () => 1);`, /returned a new class that is never run/],
    };
    const p = project(Object.fromEntries(Object.entries(cases).map(([name, [text]]) => [name, text])));
    const { code, file } = await results(p, ['-j1']);
    assert.equal(code, 1);
    for (const [name, [, message]] of Object.entries(cases)) {
      assert.equal(file(name).ok, false, name);
      assert.match(failures(file(name)), message);
    }
  });

  test('a suite that is only captured is not forgotten', async () => {
    const p = project({ 'a.test.js': oneBlock('t.ok((await capture(Probe)).ok)', declared('Probe')) });
    assertPassed(await results(p), 1);
  });
});

test('a folder with no test file says which names count', async () => {
  const { report } = await results(project({ 'test/app.e2e-spec.ts': '' }), ['test']);
  assert.match(
    failures(report),
    /^No test file matches "test"\. A folder is searched for \*\*.* give a glob\.$/,
  );
});
