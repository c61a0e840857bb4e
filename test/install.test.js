import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { installed, pack } from './support/install.js';
import { project, root, run } from './support/project.js';

const FILES = {
  'package.json': '{ "name": "newcomer", "version": "1.0.0" }',
  'a.test.ts': `
    import { runMe, suite } from 'rolecall';
    import { combinations } from 'rolecall/cases';
    import { TempDir } from 'rolecall/roles';
    import { z } from 'zod';
    enum Size { Small = 1 }
    const Sums = suite('Sums').with(TempDir).requires({ size: z.number() });
    Sums.each(combinations({ n: [1, 2] }), 'adds', (self, t, { n }) => t.equal(self.size + n, Number(process.env.BASE ?? 1) + n));
    runMe(Sums, { size: Size.Small });
  `,
  'wrong.ts': `
    import { runMe, suite } from 'rolecall';
    import { TempDir } from 'rolecall/roles';
    import { z } from 'zod';
    runMe(suite('Wrong').with(TempDir).requires({ port: z.number() }).has('n', (self) => self.tempDir.nope));
  `,
};

async function assertWorks(target) {
  const passing = await target.run('npx', ['rolecall']);
  assert.equal(passing.code, 0, passing.output);
  assert.match(passing.stdout, /2 passed/);

  const failing = await target.run('npx', ['rolecall'], { env: { BASE: '5' } });
  assert.equal(failing.code, 1, failing.output);
  assert.match(failing.stdout, /a\.test\.ts:8/);

  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const flags = [
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--types',
    'node',
    '--typeRoots',
    join(root, 'node_modules/@types'),
  ];
  const { stdout } = await target.node([tsc, ...flags, 'a.test.ts', 'wrong.ts']);
  assert.match(stdout, /wrong\.ts.*'port'/);
  assert.match(stdout, /wrong\.ts.*'nope' does not exist on type 'string'/);
  assert.doesNotMatch(stdout, /^(a\.test\.ts|node_modules)/m);
}

let tarball;
before(async () => {
  tarball = await pack();
});

test('the tarball runs a TypeScript test in an empty project, with types', async () => {
  const target = await installed(FILES, [tarball]);
  await assertWorks(target);
  assert.doesNotMatch(
    JSON.stringify(JSON.parse(target.read('node_modules/rolecall/package.json')).dependencies),
    /workspace:/,
  );
});

test('a git checkout, which has no build, builds itself on first use', async () => {
  const checkout = project({}, { link: false });
  const tracked = (
    await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: root })
  ).stdout;
  for (const file of tracked.split('\0').filter(Boolean)) cpSync(join(root, file), checkout.path(file));
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'copy']]) {
    assert.equal((await checkout.run('git', args)).code, 0);
  }

  const target = await installed(FILES, [`git+file://${checkout.dir}`, 'typescript@7']);
  assert.equal(target.has('node_modules/rolecall/dist'), false);
  await assertWorks(target);
});

test('publint and attw accept the tarball', async () => {
  for (const [tool, ...args] of [['publint', 'run', '--strict'], ['attw']]) {
    const { code, output } = await run(join(root, 'node_modules/.bin', tool), [...args, tarball]);
    assert.equal(code, 0, output);
  }
});

test('importing an entry point changes nothing and loads no dependency', async () => {
  const target = project({
    'probe.js': `
      import { createRequire } from 'node:module';
      const state = () => [Reflect.ownKeys(globalThis).map(String), process.eventNames().map(String), String(process.exit), String(process.stdout.write), String(console.warn), Error.stackTraceLimit];
      const before = state();
      const require = createRequire(import.meta.url);
      for (const entry of ['rolecall', 'rolecall/cases', 'rolecall/roles', 'rolecall/config']) require(entry), await import(entry);
      const loaded = Object.keys(require.cache).filter((file) => file.includes('node_modules'));
      console.log(JSON.stringify({ before, after: state(), loaded }));
    `,
  });
  const { code, stdout, stderr } = await target.node(['probe.js']);
  const { before, after, loaded } = JSON.parse(stdout);
  assert.deepEqual({ code, stderr, after, loaded }, { code: 0, stderr: '', after: before, loaded: [] });
});
