import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { bin, project, root, run } from './support/project.js';
import { parseTap, prove } from './support/tap.js';

const cwd = join(root, 'examples/cookbook');
const examples = readdirSync(cwd)
  .filter((name) => name.endsWith('.test.ts'))
  .sort();
/** A snapshot that is missing must fail. */
const env = { CI: 'true' };
const REGISTER = ['--import', 'rolecall/register'];

for (const name of examples) {
  test(`${name} passes under plain node, for tap-parser and prove`, async () => {
    const { code, stdout, output } = await run(process.execPath, [...REGISTER, name], { cwd, env });
    assert.equal(code, 0, output);
    const { ok, points } = parseTap(stdout);
    assert.ok(ok && points.length > 0, stdout);
    assert.equal(await prove(stdout), true);
  });
}

test('the command runs every example', async () => {
  const { code, stdout, output } = await run(
    process.execPath,
    [bin, '--reporter', 'tap', '--exclude', 'react'],
    { cwd, env },
  );
  assert.equal(code, 0, output);
  assert.deepEqual(
    parseTap(stdout)
      .points.map(({ name }) => name)
      .sort(),
    examples,
  );
  assert.equal(await prove(stdout), true);
});

test('the React example passes with a DOM from --setup', async () => {
  const { code, output } = await run(process.execPath, [bin, '--setup', 'global-jsdom/register', 'react'], {
    cwd,
  });
  assert.equal(code, 0, output);
  assert.match(output, /counter\.test\.tsx +2 passed/);
});

test('a property that fails is shrunk, and the report has both the input and the assertion', async () => {
  const source = readFileSync(join(cwd, 'properties.test.ts'), 'utf8');
  const broken = source.replace('encodeURIComponent(text)', 'encodeURIComponent(text.slice(0, 2))');
  const { code, output } = await project({ 'a.test.ts': broken }, { link: ['fast-check'] }).rolecall();
  assert.equal(code, 1);
  assert.match(output, /Counterexample: \[" {3}"\].*The values are not equal/s);
});

test('the examples compile under TypeScript 7 and 5.9', async () => {
  for (const compiler of ['node_modules/typescript', 'test/runtimes/node_modules/typescript5']) {
    const { code, output } = await run(process.execPath, [join(root, compiler, 'bin/tsc')], { cwd });
    assert.equal(code, 0, output);
  }
});

test('a broken implementation turns both readers red, and leads to the line', async () => {
  const source = readFileSync(join(cwd, 'digest.test.ts'), 'utf8');
  const broken = source.replace('createHash(self.algorithm)', "createHash(self.algorithm).update('salt')");
  const line = source.split('\n').findIndex((text) => text.includes('hash.copy()')) + 1;
  const { code, stdout } = await project({ 'digest.test.ts': broken }).node([...REGISTER, 'digest.test.ts']);
  const { ok, points } = parseTap(stdout);
  assert.deepEqual([code, ok, await prove(stdout)], [1, false, false]);
  const { diag } = points[0].children[0].children[0];
  assert.match(diag.at, new RegExp(`digest\\.test\\.ts:${line}:`));
  assert.match(diag.expected, /d41d8cd98f00b204e9800998ecf8427e/);
});
