// The product from end to end, with nothing but Node, so that it also runs on Windows and macOS.
import assert from 'node:assert/strict';
import { chmodSync } from 'node:fs';
import { describe, test } from 'node:test';
import { hosts, runUnder, statuses } from '../packages/hosts/test/support/hosts.js';
import { project } from './support/project.js';

const SUMS = {
  'src/add.ts': 'export const add = (a: number, b: number): number => a + b + Number(process.env.OFF ?? 0);',
  'test dir/sums.spec.txt': '=== small\r\n--- sum: 3\r\n',
  'test dir/sums.test.ts': `import { writeFileSync } from 'node:fs';
    import { runMe, suite } from 'rolecall';
    import { readSpec } from 'rolecall/cases';
    import { InTempDir } from 'rolecall/roles';
    import { add } from '../src/add.js';
    const Sums = suite('Sums').with(InTempDir);
    Sums.test('adds', (_self, t) => { t.equal(add(1, 1), 2); });
    Sums.test('writes', () => writeFileSync('scratch', ''));
    Sums.each(readSpec(new URL('sums.spec.txt', import.meta.url)), '', (_self, t, { sections }) => t.equal(sections.sum, '3'));
    runMe(Sums);`,
};

describe('the command', () => {
  for (const isolation of ['modules', 'warm', 'process', 'none']) {
    test(`passes, and fails at the right line, with --isolation ${isolation}`, async () => {
      const dir = project(SUMS);
      const passing = await dir.rolecall(['--isolation', isolation]);
      assert.equal(passing.code, 0, passing.output);
      assert.match(passing.stdout, /3 passed/);
      const failing = await dir.rolecall(['--isolation', isolation], { env: { OFF: '1' } });
      assert.equal(failing.code, 1, failing.output);
      assert.match(failing.stdout, /sums\.test\.ts:7/);
    });
  }

  test('runs a script of the system under --exec', async () => {
    const [name, text] =
      process.platform === 'win32'
        ? ['checks.cmd', '@echo 1..1\r\n@echo ok 1 - from a script\r\n']
        : ['checks.sh', '#!/bin/sh\necho 1..1\necho ok 1 - from a script\n'];
    const dir = project({ [name]: text, 'a.t': '' });
    chmodSync(dir.path(name), 0o755);
    const { code, output } = await dir.rolecall(['--verbose', `--exec=./${name}`, 'a.t']);
    assert.equal(code, 0, output);
    assert.match(output, /from a script/);
  });
});

test('plain node runs a TypeScript file through rolecall/register', async () => {
  const dir = project(SUMS);
  const args = ['--import', 'rolecall/register', dir.path('test dir/sums.test.ts')];
  const { code, stdout, output } = await dir.node(args, { env: { OFF: '1' } });
  assert.match(stdout, /not ok 1 - adds/, output);
  assert.match(stdout, /^ +ok 2 - writes/m);
  assert.equal(code, 1);
});

for (const host of [hosts.vitest, hosts.jest, hosts.mocha, hosts.nodeTest]) {
  test(`${host.title} reports each block, and disposes`, async () => {
    const body = () => {
      const S = suite('S').has('f', () => 1, { eager: true, dispose: () => trace('dispose') });
      S.test('passes', () => {});
      S.test('fails', (_self, t) => void t.equal(1, 2));
      runMe(S, 'run');
    };
    const { code, trace, report, lineOf } = await runUnder(host, [body]);
    assert.deepEqual(statuses(report, 'run'), { passes: 'pass', fails: 'fail' });
    assert.ok(report.failures.includes(lineOf('t.equal(1, 2)')), report.failures);
    assert.deepEqual([code, trace], [1, ['dispose']]);
  });
}
