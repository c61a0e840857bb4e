import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { project, root, until } from '../../../test/support/project.js';

const PRELUDE =
  "import { capture, quietly, role, runMe, suite } from 'rolecall'; const S = suite('S'), V = process.env.V ?? 'old';\n";
const FILE = 'a.test.js.snapshots';
const UPDATE = { ROLECALL_UPDATE: 'snapshots' };

function fileOf(code, others) {
  const p = project({ 'a.test.js': PRELUDE + code, ...others });
  const expect = (code, result) => (assert.equal(result.code, code, result.output), result);
  return {
    ...p,
    edit: (next) => p.write('a.test.js', PRELUDE + next),
    plain: async (code, env) => expect(code, await p.node(['a.test.js'], { env })),
    command: async (code, args, env) => expect(code, await p.rolecall(args, { env })),
    /** Each snapshot on one line. */
    stored: (name = FILE) =>
      p
        .read(name)
        .trim()
        .split('\n\n')
        .slice(1)
        .map((entry) => entry.replaceAll('"', '').replace(/\n +/g, ' ')),
  };
}

test('a new one is written, except in CI; a mismatch shows a diff and how to update', async () => {
  const p = fileOf("S.test('b', (self, t) => t.snapshot({ same: 1, V })); runMe(S, 'r');");
  assert.match(
    (await p.plain(1, { CI: 'true' })).stdout,
    /has no snapshot run .*CI is set, so none is written/s,
  );
  assert.equal(p.has(FILE), false);
  assert.equal((await p.plain(0, { CI: 'false' })).stderr, `rolecall: Wrote 1 snapshot to ${FILE}.\n`);
  assert.equal((await p.plain(0, { CI: 'true' })).stderr, '');
  const { output } = await p.command(1, [], { V: 'new' });
  assert.match(output, /run with --update snapshots.*- +V: 'old',\n.*\+ +V: 'new',/s);
  assert.match(output, /a\.test\.js:2:/);
  assert.match(
    (await p.command(0, ['--update', 'snapshots'], { V: 'new', CI: '1' })).output,
    /Wrote 1 snapshot/,
  );
  assert.deepEqual(p.stored(), ["run r > b #1 { V: 'new', same: 1, }"]);
});

test('a block that has stubbed node:fs still compares with what is stored', async () => {
  const p = fileOf(`import fs from 'node:fs';
    const missing = () => { throw Object.assign(new Error('no such file'), { code: 'ENOENT' }); };
    S.test('b', (self, t) => { t.override(fs, 'readFileSync', missing); t.snapshot(V); }); runMe(S, 'r');`);
  await p.command(0, []);
  assert.match((await p.command(1, [], { V: 'new' })).output, /-'old'|- +'old'/);
  await p.plain(1, { V: 'new' });
  assert.deepEqual(p.stored(), ["run r > b #1 'old'"]);
});

test('a file that imports vitest runs under plain node', async () => {
  const p = project(
    { 'a.test.js': `import 'vitest'; ${PRELUDE} S.test('b', (self, t) => t.snapshot(1)); runMe(S);` },
    { link: ['vitest'] },
  );
  const { code, output } = await p.node(['a.test.js']);
  assert.deepEqual([code, p.has(FILE)], [0, true], output);
});

test('the released file passes however it was checked out, is left alone, and is what is written today', async () => {
  const read = (name) =>
    readFileSync(join(root, 'test/released/snapshots', name), 'utf8').replaceAll('\r', '');
  const released = read('v1.js.snapshots');
  const p = fileOf('', { 'a.test.js': read('v1.js') });
  await p.plain(0);
  assert.equal(p.read(FILE), released);
  const crlf = `\ufeff${released.replaceAll('\n', '\r\n')}`;
  for (const form of [Buffer.from(crlf), Buffer.from(crlf, 'utf16le')]) {
    p.write(FILE, form);
    assert.equal((await p.plain(0, UPDATE)).stderr, '');
    assert.deepEqual(readFileSync(p.path(FILE)), form);
  }
});

test('a damaged file is an error with its line, and is never overwritten', async () => {
  const title = 'rolecall snapshots, version 1\n\n';
  const cases = [
    ['rolecall snapshots, version 2\n', 1, 'the file has 2. Upgrade rolecall'],
    ['exports[`b 1`] = `1`;\n', 1, 'A snapshot file starts with'],
    [`${title}run "r" > "b" #1\n<<<<<<< HEAD\n  1\n`, 4, 'Expected a heading'],
    [`${title}run "r" > "b" #1\n  1\nrun "r" > "\\u0062" #1\n  2\n`, 5, 'also on line 3'],
    [`${title}run "r" > "b" #1\n`, 3, 'no text under it'],
    [`${title}run "r" #1\n  1\n`, 3, 'Expected a heading'],
  ];
  const code = `${PRELUDE}S.test('b', (self, t) => t.snapshot(1)); runMe(S, 'r');`;
  const p = project(
    Object.fromEntries(
      cases.flatMap(([text], i) => [
        [`${i}.test.js`, code],
        [`${i}.test.js.snapshots`, text],
      ]),
    ),
  );
  const { code: exit, output } = await p.rolecall(['--update', 'snapshots']);
  assert.equal(exit, 1);
  for (const [i, [text, line, words]] of cases.entries()) {
    assert.match(output, new RegExp(`${i}\\.test\\.js\\.snapshots:${line}: .*${words}`));
    assert.equal(p.read(`${i}.test.js.snapshots`), text);
  }
});

test('only the last attempt counts, in retries, eventually, subtests, quietly and hooks', async () => {
  const p = fileOf(`
    let tries = 0, polls = 0, looks = 0;
    S.after('eachTest', (self, t) => t.name === 'quiet' && t.snapshot('after'));
    S.test('retried', { retry: 2 }, (self, t) => { if (++tries < 3) { t.snapshot(tries, 'early'); t.fail(); } t.snapshot(tries); });
    S.test('polled', async (self, t) => {
      await t.eventually(async (t) => { t.snapshot(++polls); await quietly((t) => t.snapshot('q')); t.ok(polls > 2); }, { interval: 1 });
      await t.eventually((t) => t.snapshot(++looks > 1 ? V : 'pending'), { timeout: 300, interval: 1 });
    });
    S.test('quiet', async (self, t) => { t.snapshot(1, 'n'); await quietly((t) => t.snapshot(2, 'n')); });
    S.test('sub', (self, t) => Promise.all(['x', 'y'].map((name) => t.subtest(name, async (t) => t.snapshot(await name)))));
    runMe(S, 'r');`);
  const expected = (value) => [
    'run r > polled #1 3',
    "run r > polled #2 'q'",
    `run r > polled #3 '${value}'`,
    "run r > quiet #1 'after'",
    'run r > quiet > n #1 1',
    'run r > quiet > n #2 2',
    'run r > retried #1 3',
    "run r > sub > x #1 'x'",
    "run r > sub > y #1 'y'",
  ];
  await p.plain(0);
  assert.deepEqual(p.stored(), expected('old'));
  assert.equal((await p.plain(0, { CI: '1' })).stderr, '');
  await p.plain(0, { ...UPDATE, V: 'new' });
  assert.deepEqual(p.stored(), expected('new'));
});

test('a nest has its own, in its blocks and hooks, whichever of them run', async () => {
  const p = fileOf(`const R = role('R').has('n', () => 0);
    R.before('setup', (self, t) => t.snapshot(self.n)); R.test('b', (self, t) => t.snapshot([self.n, V]));
    S.nest('left', R, { n: () => 1 }); S.nest('right', R, { n: () => 2 });
    runMe(S, 'r');`);
  await p.plain(0);
  assert.equal((await p.plain(0, { CI: '1' })).stderr, '');
  await p.plain(0, { ...UPDATE, ROLECALL_GREP: 'right', V: 'new' });
  assert.deepEqual(p.stored(), [
    "run r > left > b #1 [ 1, 'old', ]",
    "run r > right > b #1 [ 2, 'new', ]",
    'run r > setup > left #1 1',
    'run r > setup > right #1 2',
  ]);
  assert.match(
    (await p.plain(1, { ROLECALL_UPDATE: 'snapshot' })).stdout,
    /ROLECALL_UPDATE.*Did you mean "snapshots"/,
  );
});

test('what cannot be stored, or is known to be wrong, is not', async () => {
  const p = fileOf(
    `S.test('promise', (self, t) => { t.snapshot(Promise.resolve()); t.snapshot('second'); });
    S.test('element', (self, t) => t.snapshot({ nodeType: 1, cloneNode() {} }));
    S.test('function', (self, t) => t.snapshot({ f() {} }));
    S.test('name', (self, t) => t.snapshot(1, { a: 1 }));
    S.test('never ready', (self, t) => t.eventually((t) => { t.snapshot(1); t.fail(); }, { timeout: 0 }));
    S.test('known', { todo: 'a bug' }, (self, t) => t.snapshot('wrong'));
    await quietly((t) => t.snapshot(1)).catch(({ message }) => console.log(message));
    runMe(S, 'r');`,
    { [FILE]: 'rolecall snapshots, version 1\n\nrun "r" > "known" #1\n  \'right\'\n' },
  );
  const { stdout } = await p.plain(1, UPDATE);
  for (const words of [
    'Add await',
    "an element's outerHTML",
    'is a function',
    'takes a value and a name',
    'known # TODO a bug',
    'outside one',
  ])
    assert.ok(stdout.includes(words), `${words}\n${stdout}`);
  assert.deepEqual(p.stored(), ["run r > known #1 'right'"]);
});

test('unused ones are reported, and dropped only by an update that saw the whole file pass', async () => {
  const source = (more) => `const MORE = ${more};
    S.test('a', (self, t) => { t.snapshot(V); if (MORE) t.snapshot('extra'); });
    S.test('b', (self, t) => { if (process.env.B === 'fails') throw new Error('no'); t.snapshot(V); });
    S.test('skips', (self, t) => MORE ? t.snapshot(V) : t.skip('later'));
    S.test('subtest skips', (self, t) => t.subtest('s', (t) => MORE ? t.snapshot(V) : t.skip('later')));
    if (MORE) S.test('gone', (self, t) => t.snapshot(V));
    S.test('last', async () => { if (process.env.B === 'stops') { process.kill(process.pid, 'SIGINT'); await new Promise(() => {}); } });
    runMe(S, 'r');
    if (process.env.B === 'throws') throw new Error('no');
    if (MORE) { const T = suite('T'); T.test('t', (self, t) => t.snapshot(0)); runMe(T, 'gone run'); }`;
  const p = fileOf(source(true));
  await p.plain(0);
  const [original, all] = [p.read(FILE), p.stored()];
  p.edit(source(false));
  const { output } = await p.command(0);
  assert.match(
    output,
    /has 3 unused snapshots: run "gone run" > "t" #1, run "r" > "a" #2, run "r" > "gone" #1\. To drop/,
  );
  assert.equal(p.read(FILE), original);

  const lost = async (running) => {
    await running;
    const now = p.stored();
    p.write(FILE, original);
    return all.filter((entry) => !now.includes(entry)).map((entry) => entry.split(" '")[0]);
  };
  const update = ['--update', 'snapshots'];
  assert.deepEqual(await lost(p.command(0, [...update, '--grep', 'r > b'], { V: 'new' })), ['run r > b #1']);
  assert.deepEqual(await lost(p.command(0, [...update, 'a.test.js:4'])), []);
  for (const [B, code] of [
    ['fails', 1],
    ['stops', 130],
  ])
    assert.deepEqual(await lost(p.plain(code, { ...UPDATE, B })), ['run r > a #2']);
  assert.deepEqual(await lost(p.command(1, update, { B: 'throws' })), ['run r > a #2']);
  assert.deepEqual(await lost(p.command(0, update)), [
    'run gone run > t #1 0',
    'run r > a #2',
    'run r > gone #1',
  ]);

  p.edit("S.test('a', () => {}); runMe(S, 'r');");
  assert.match((await p.plain(0, UPDATE)).stderr, /Dropped 7 unused snapshots/);
  assert.deepEqual(readdirSync(p.dir).sort(), ['a.test.js', 'node_modules', 'package.json']);
});

test("they are the consumer's, through a published helper, an exported suite and a file with node:test tests", async () => {
  const library = `import { role, runMe } from 'rolecall';
    export const Role = role('Role').has('value', () => 0);
    Role.test('b', (self, t) => t.snapshot(self.value));
    export async function check(value) { await null; [value].forEach(() => runMe(Role, 'r', { value })); }`;
  const p = fileOf("import { check } from 'lib'; await check(1); await check(2);", {
    'node_modules/lib/package.json': '{ "type": "module", "main": "lib.spec.js" }',
    'node_modules/lib/lib.spec.js': library,
    'deep/b.test.ts':
      "import { suite } from 'rolecall'; import { Role } from 'lib'; export default suite('B').with(Role);",
    'c.test.js':
      "import { test } from 'node:test'; import { check } from 'lib'; test('own', () => {}); await check(3);",
  });
  await p.command(0);
  assert.deepEqual(p.stored(), ['run r #2 > b #1 2', 'run r > b #1 1']);
  assert.deepEqual(p.stored('deep/b.test.ts.snapshots'), ['run testing with B > b #1 0']);
  assert.deepEqual(p.stored('c.test.js.snapshots'), ['run r > b #1 3']);
  assert.deepEqual(readdirSync(p.path('node_modules/lib')), ['lib.spec.js', 'package.json']);
  await p.plain(0, { CI: '1' });
  assert.doesNotMatch((await p.command(0, ['--isolation', 'none'], { CI: '1' })).output, /unused/);
});

test('a run keeps its place among those of its description when an earlier one is left out', async () => {
  const p =
    fileOf(`const R = role('R').has('n', () => 0).has('name', async () => 'r'); R.test('b', (self, t) => t.snapshot(self.n));
    runMe(R.with().has('description', () => 'r'), { n: 1 });
    runMe(R, 'r', { n: 2 });
    runMe(R.with().has('description', (self) => self.name), { n: 3 });
    runMe(R, 'r', { n: 4 });`);
  await p.plain(0);
  await p.command(0, ['a.test.js:4'], { CI: '1' });
  const before = p.read(FILE);
  const { output } = await p.command(1, ['a.test.js:6', '--update', 'snapshots']);
  assert.match(output, /Give each run a description of its own/);
  assert.equal(p.read(FILE), before);
});

test('capture is held to the run or the first capture of its description, also in an update', async () => {
  const p =
    fileOf(`const R = role('R').has('value', () => V); R.test('b', (self, t) => t.snapshot(self.value));
    runMe(R, 'run');
    S.test('proves', async (self, t) => {
      for (const description of ['run', 'alone']) {
        t.ok((await capture(R, description)).ok);
        t.notOk((await capture(R, description, { value: 'broken' })).ok);
      }
      t.snapshot('outer');
    });
    runMe(S, 'r');`);
  await p.plain(0);
  await p.plain(0, { ...UPDATE, V: 'new' });
  assert.deepEqual(p.stored(), [
    "capture alone > b #1 'new'",
    "run r > proves #1 'outer'",
    "run run > b #1 'new'",
  ]);
});

test('--watch runs a file again when its snapshots are edited, and not when it writes them', async () => {
  const p = fileOf("S.test('b', (self, t) => t.snapshot(V)); runMe(S, 'r');", {
    'b.test.js': `${PRELUDE}S.test('b', () => {}); runMe(S);`,
  });
  const watching = p.start(process.execPath, [join(root, 'bin/rolecall.cjs'), '--watch']);
  try {
    await watching.printed('Watching for changes');
    await until(() => p.has(FILE));
    p.write(FILE, p.read(FILE).replace("'old'", "'edited'"));
    await watching.printed("'edited'");
    await watching.printed('Watching for changes', 2);
  } finally {
    watching.child.kill('SIGINT');
  }
  const { output } = await watching.done;
  assert.deepEqual(
    [output.split('Watching for changes').length - 1, output.split('b.test.js').length - 1],
    [2, 1],
    output,
  );
});

test('--changed sees the snapshots as an input', async () => {
  const p = fileOf("S.test('b', (self, t) => t.snapshot(V)); runMe(S, 'r');", {
    '.gitignore': 'node_modules',
  });
  await p.plain(0);
  const git = (...args) => p.run('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...args]);
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'a']])
    assert.equal((await git(...args)).code, 0);
  await p.command(0, ['--changed']);
  assert.doesNotMatch((await p.command(0, ['--changed'])).output, /a\.test\.js/);
  p.write(FILE, p.read(FILE).replace("'old'", "'edited'"));
  await p.command(1, ['--changed']);
});

test('a run that takes none loads none of the code', async () => {
  const p = fileOf(`S.test('b', () => {}); runMe(S); import { createRequire } from 'node:module';
    process.on('beforeExit', () => console.log(Object.keys(createRequire(import.meta.url).cache).join()));`);
  const { stdout } = await p.plain(0);
  assert.deepEqual([stdout.includes('core.cjs'), stdout.includes('stored.cjs')], [true, false]);
});
