import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bin, project, runtimes } from '../../../test/support/project.js';
import { hosts, plainNode, runUnder } from './support/hosts.js';

const ENTRIES = ['vitest', 'jest', 'mocha', 'node-test', 'bun'];
const SUITE = "const S = suite('S'); S.test('block', () => trace('wrong'));";

/** Tries each of the entry points, and traces what it throws. The last throw is left to the runner. */
function attempts(host, entries) {
  const load = (entry, index) =>
    host.extension === 'cjs'
      ? `const { runMe: run${index} } = require('${entry}');`
      : `import { runMe as run${index} } from '${entry}';`;
  return [
    ...entries.map(load),
    SUITE,
    ...entries.map((_, index) => `try { run${index}(S); } catch (error) { trace(error.message); }`),
    'run0(S);',
  ];
}

const others = (entry) => ENTRIES.filter((other) => other !== entry).map((other) => `rolecall/${other}`);

for (const host of Object.values(hosts)) {
  test(`every other runMe under ${host.title} names the right one`, { skip: host.skip }, async () => {
    const entries = [...others(host.entry), 'rolecall'];
    const { code, trace } = await runUnder(host, ["test('native', () => {});", ...attempts(host, entries)]);
    assert.equal(trace.length, entries.length);
    for (const message of trace)
      assert.match(message, new RegExp(`Import \\w+ from 'rolecall/${host.entry}'`));
    assert.equal(code, 1);
  });
}

test("a host's runMe under plain node names the core's, and the host's command", async () => {
  const { code, trace, stderr } = await runUnder(plainNode, attempts(plainNode, others('node-test')));
  assert.equal(trace.length, 4);
  for (const message of trace) assert.match(message, /Import runMe from 'rolecall', or run the file with "/);
  assert.ok(
    stderr.includes(
      `This runMe is from 'rolecall/vitest', but Vitest is not running this file. Import runMe from 'rolecall', or run the file with "vitest".`,
    ),
  );
  assert.equal(code, 1);
});

test(
  'rolecall/bun needs bun test, and the core works under plain bun',
  { skip: hosts.bun.skip },
  async () => {
    const plainBun = { ...plainNode, command: (files) => [runtimes.bun, files] };
    const { code, trace } = await runUnder(
      plainBun,
      attempts(plainBun, ['rolecall/bun', 'rolecall/node-test']),
    );
    assert.match(trace[0], /bun test is not running this file\. Import runMe from 'rolecall'/);
    assert.match(trace[1], /node:test is not running this file\. Import runMe from 'rolecall'/);
    assert.equal(code, 1);
    const core = await runUnder(plainBun, [SUITE, 'runMe(S);']);
    assert.match(core.stdout, /^ok 1 - testing with S$/m);
  },
);

test("under the rolecall command every host is refused, but for node:test's runMe, which runs there", async () => {
  const command = { ...plainNode, command: (files) => [process.execPath, [bin, ...files]] };
  const { code, trace } = await runUnder(command, attempts(command, others('node-test')));
  assert.equal(trace.length, ENTRIES.length - 1);
  for (const message of trace)
    assert.match(message, /the rolecall command is running this file\. Import runMe from 'rolecall',/);
  assert.equal(code, 1);
  for (const api of ['', "import { test } from 'node:test'; test('native', () => {});"]) {
    const failing = "const S = suite('S'); S.test('block', (_self, t) => t.fail('seen')); runMe(S);";
    const both = await runUnder({ ...command, api }, [failing], { entry: 'node-test' });
    assert.deepEqual([both.code, /seen/.test(both.stdout), /is from/.test(both.output)], [1, true, false]);
  }
});

test("the core's runMe alone under node --test is one test, which fails with its blocks", async () => {
  const failing = "const S = suite('S'); S.test('block', (_self, t) => t.fail()); runMe(S);";
  const { code } = await runUnder(hosts.nodeTest, [failing, "test('native', () => {});"], { entry: '' });
  assert.equal(code, 1);
  assert.equal((await runUnder(hosts.nodeTest, [SUITE, 'runMe(S);'], { entry: '' })).code, 0);
});

test('a runMe that comes too late for Mocha fails', async () => {
  const { code, report } = await runUnder(hosts.mocha, [SUITE, "it('native', () => runMe(S));"]);
  assert.match(report.failures, /runMe\(\) was called after Mocha had started its tests/);
  assert.equal(code, 1);
});

test("a host's runMe has the compile errors of the core's", async () => {
  const file = (entry) => `import { role } from 'rolecall';
    import { runMe } from 'rolecall/${entry}';
    import { z } from 'zod';
    const Sized = role('Sized').requires({ size: z.number() });
    runMe(Sized, 'named', { size: 1 });
    // @ts-expect-error
    runMe(Sized);
    // @ts-expect-error
    runMe(Sized, { size: 'big' });
    // @ts-expect-error
    runMe(Sized, { size: 1 }).then;`;
  const compilerOptions = { module: 'nodenext', strict: true, noEmit: true, types: ['node'] };
  const files = Object.fromEntries(ENTRIES.map((entry) => [`${entry}.ts`, file(entry)]));
  const dir = project(
    { ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }) },
    { link: ['typescript', '@types/node'] },
  );
  const { code, output } = await dir.node(['node_modules/typescript/bin/tsc']);
  assert.equal(code, 0, output);
});
