// --changed, --failed, the order of files, and --timings.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, renameSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { describe, test } from 'node:test';
import { project } from '../../../test/support/project.js';
import { IMPORT, LOG, logged, oneBlock, results } from './command.js';
import { file, saved } from './report-formats.js';

const FS = "import fs from 'node:fs';";
const HISTORY = 'node_modules/.cache/rolecall-history';

/** A project whose files are committed, and have all run once. */
async function repository(files) {
  const p = project({ '.gitignore': 'node_modules\n.report-*\nlog\n', ...files });
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  const git = (...args) => execFileSync('git', [...identity, ...args], { cwd: p.dir, stdio: 'pipe' });
  const commit = () => (git('add', '-A'), git('commit', '-qm', 'A step'));
  const ran = async (...args) => (await results(p, args)).names.map((name) => name.split('.')[0]).join(' ');
  git('init', '-qb', 'main');
  commit();
  await ran();
  return { ...p, git, commit, ran };
}

describe('--changed', { concurrency: 2 }, () => {
  test('follows imports, reads, listings, links and missing files', async () => {
    const p = await repository({
      'imports.test.ts': oneBlock("await import('./outer.js')"),
      'lists.test.js': oneBlock("fs.readdirSync('cases', { recursive: true })", FS),
      'probes.test.js': oneBlock("fs.existsSync('optional.txt')", FS),
      'reads.test.js': oneBlock("fs.existsSync('link') && fs.readFileSync('link')", FS),
      'outer.ts': "import './inner.js';",
      'inner.ts': '',
      'cases/deep/one': '',
      'd ä.txt': '',
    });
    symlinkSync('d ä.txt', p.path('link'));
    p.commit();
    assert.equal(await p.ran('--changed'), 'reads');
    p.write('README.md', 'reaches nothing');
    utimesSync(p.path('inner.ts'), 1, 1);
    const { code, names, stdout } = await results(p, ['--changed']);
    assert.deepEqual([code, names], [0, []]);
    assert.match(stdout, /^0 of 4 test files may be affected by the changes since HEAD/);
    for (const [name, expected] of [
      ['inner.ts', 'imports'],
      ['cases/deep/two', 'lists'],
      ['optional.txt', 'probes'],
      ['d ä.txt', 'reads'],
    ]) {
      p.write(name, '// changed');
      assert.equal(await p.ran('--changed'), expected);
      // The record is now up to date, so only git can say that it has changed.
      assert.equal(await p.ran('--changed'), expected);
      p.commit();
    }
  });

  test('runs every file for a change to the config, what it imports, or a setting', async () => {
    const p = await repository({
      'a.test.js': oneBlock(),
      'b.test.js': oneBlock(),
      'rolecall.config.js': "import { timeout } from './shared.js'; export default { timeout };",
      'shared.js': 'export const timeout = 9000;',
    });
    assert.equal(await p.ran('--changed'), '');
    for (const [name, text] of [
      ['shared.js', 'export const timeout = 9001;'],
      ['tsconfig.json', '{}'],
      ['package-lock.json', '{}'],
    ]) {
      p.write(name, text);
      await p.ran();
      assert.equal(await p.ran('--changed'), 'a b', name);
      p.commit();
    }
    assert.equal(await p.ran('--changed', '--setup=./shared.js'), 'a b');
  });

  test('runs a file whose record is from another branch, a filtered run, a failure or a child process', async () => {
    const p = await repository({
      'a.test.js': oneBlock("await import('./lib.js')"),
      'fails.test.js': oneBlock('t.fail()'),
      'spawns.test.js': oneBlock(
        "execFileSync('git', ['--version'])",
        "import { execFileSync } from 'node:child_process';",
      ),
      'lib.js': '',
      'extra.js': '',
    });
    assert.equal(await p.ran('--changed'), 'fails spawns');
    p.git('checkout', '-qb', 'other');
    p.write('lib.js', "import './extra.js';");
    p.commit();
    p.write('extra.js', '// changed');
    assert.equal(await p.ran('a.test.js', '--changed'), 'a');
    await p.ran('a.test.js', '-t', 'no such block');
    assert.equal(await p.ran('a.test.js', '--changed'), 'a');
    await p.ran('a.test.js', 'fails.test.js', '--isolation=none');
    p.commit();
    assert.equal(await p.ran('a.test.js', '--changed'), 'a');
  });

  test('with a ref, takes the changes since the branches parted', async () => {
    const p = await repository({ 'a.test.js': oneBlock(), 'b.test.js': oneBlock() });
    p.git('branch', 'topic');
    p.write('b.test.js', oneBlock('1'));
    p.commit();
    p.git('checkout', '-q', 'topic');
    p.write('a.test.js', oneBlock('1'));
    p.commit();
    await p.ran();
    assert.deepEqual([await p.ran('--changed'), await p.ran('--changed=main')], ['', 'a']);
    assert.deepEqual((await p.rolecall(['--changed=main', '--list'])).stdout.match(/^\w.test.js/gm), [
      'a.test.js',
    ]);
    assert.match(
      (await p.rolecall(['--changed', 'main'])).stdout,
      /If that is a git ref, put it after an "="/,
    );
    const wrong = await p.rolecall(['--changed=--output=x']);
    assert.deepEqual([wrong.code, /names no commit/.test(wrong.stderr)], [2, true]);
    rmSync(p.path('.git'), { recursive: true });
    assert.match((await p.rolecall(['--changed'])).stderr, /--changed needs a git repository/);
  });

  test('and --failed run everything when the history is damaged, missing or cannot be written', async () => {
    const p = await repository({ 'a.test.js': oneBlock() });
    const path = `${HISTORY}/${readdirSync(p.path(HISTORY))[0]}`;
    const whole = p.read(path);
    for (const [text, flag] of [
      [whole.slice(0, -9), '--changed'],
      [whole.replace('"failed":false', '"failed":null'), '--failed'],
    ]) {
      p.write(path, text);
      assert.equal(await p.ran(flag), 'a');
    }
    rmSync(p.path(HISTORY), { recursive: true });
    p.write(HISTORY, 'a file in the way');
    const { code, names, stdout } = await results(p, ['--failed']);
    assert.deepEqual([code, names], [0, ['a.test.js']]);
    assert.match(stdout, /No earlier run is on record, so every file runs/);
  });
});

test('--failed runs a file until all of it has passed', async () => {
  const two = (body) =>
    `${IMPORT} export const S = suite('S'); S.test('one', (_, t) => t.pass()); S.test('two', (_, t) => ${body});`;
  const p = project({ 'a.test.js': oneBlock(), 'b.test.js': two('t.fail()'), 'c.test.js': 'throw 1' });
  const ran = async (...args) => (await results(p, args)).names;
  await ran();
  await ran('a.test.js');
  await ran('b.test.js', '-t', 'one');
  assert.deepEqual(await ran('--failed'), ['b.test.js', 'c.test.js']);
  p.write('b.test.js', two('t.pass()'));
  rmSync(p.path('c.test.js'));
  assert.deepEqual(await ran('--failed'), ['b.test.js']);
  const { code, names, stdout } = await results(p, ['--failed']);
  assert.deepEqual([code, names, /0 of 2 test files failed last time/.test(stdout)], [0, [], true]);
});

test('--failed follows a failing file that was renamed', async () => {
  const p = project({ 'a.test.js': oneBlock(), 'b.test.js': oneBlock('t.fail()') });
  await results(p);
  renameSync(p.path('b.test.js'), p.path('c.test.js'));
  const { code, names } = await results(p, ['--failed']);
  assert.deepEqual([code, names], [1, ['c.test.js']]);
});

test('the slowest files start first, and the report keeps the order of their names', async () => {
  // Neither of the first two to start ends until both have.
  const meet = (name) =>
    `log('${name}'); while (fs.readFileSync('log', 'utf8').length < 4) await new Promise((go) => setTimeout(go, 5))`;
  const names = ['a', 'b', 'c', 'd'];
  const p = project({
    ...Object.fromEntries(names.map((name) => [`${name}.test.js`, oneBlock(meet(name), FS + LOG)])),
    'times.json': saved([file('b.test.js', [], { duration: 9e6 })]),
  });
  await results(p, ['-j2', '--timeout=60000', 'a.test.js', 'b.test.js', 'c.test.js']);
  p.write('log', '');
  const { names: reported } = await results(p, ['-j2', '--timeout=60000', '--timings=times.json']);
  assert.deepEqual(logged(p).slice(0, 2).sort(), ['b', 'd']);
  assert.deepEqual(
    reported,
    names.map((name) => `${name}.test.js`),
  );
});

test('--timings balances the shards, with every file in exactly one', async () => {
  const times = { a: 10, b: 1000, c: 400, d: 300, e: 200, gone: 5000 };
  const p = project({
    ...Object.fromEntries([...'abcdef'].map((name) => [`${name}.t`, ''])),
    'times.json': saved(Object.entries(times).map(([name, duration]) => file(`${name}.t`, [], { duration }))),
    'cut.json': '{ "format": "rolecall", ',
  });
  const list = (...args) => p.rolecall(['--exec', 'perl', '*.t', '--list', ...args]);
  const shard = async (part) =>
    (await list('--timings=times.json', `--shard=${part}`)).stdout.match(/^\w(?=\.t)/gm)?.join('');
  assert.deepEqual([await shard('1/2'), await shard('2/2'), await shard('7/7')], ['be', 'acdf', undefined]);
  for (const name of ['cut.json', 'missing.json']) {
    const { code, stderr } = await list(`--timings=${name}`, '--shard=1/2');
    assert.equal(code, 2);
    assert.match(stderr, new RegExp(`--timings ${name}: .*\nSave one with --reporter json=FILE`));
  }
});

for (const isolation of ['modules', 'warm', 'process']) {
  test(`--changed knows what each file of one worker loaded, under --isolation ${isolation}`, async () => {
    const uses = oneBlock('', "import 'linked'; import './shared.cjs';");
    const p = await repository({
      'rolecall.config.json': JSON.stringify({ isolation, jobs: 1, preload: './preload.js' }),
      'a.test.js': uses,
      'b.test.js': uses,
      'c.test.js': oneBlock(),
      'preload.js': "import './kept.js';",
      'shared.cjs': "require('./data.json');",
      'data.json': '1',
      'kept.js': '',
      'packages/linked/index.js': '',
    });
    symlinkSync(p.path('packages/linked'), p.path('node_modules/linked'));
    await p.ran();
    for (const [name, expected] of [
      ['data.json', 'a b'],
      ['packages/linked/index.js', 'a b'],
      ['kept.js', 'a b c'],
    ]) {
      p.write(name, '2');
      assert.equal(await p.ran('--changed'), expected, name);
      assert.equal(await p.ran('--changed'), expected, name);
      p.commit();
    }
  });
}

test('--changed runs every file that shares what a worker fixture or a kept package read', async () => {
  const uses = `${IMPORT} import { Db } from './db.js'; import 'settings';
    export const S = suite('S').with(Db); S.test('b', ({ db }, t) => t.ok(db));`;
  const p = await repository({
    'rolecall.config.json': '{ "isolation": "warm", "jobs": 1 }',
    'a.test.js': `${uses} ${FS} fs.readFileSync('own.txt');`,
    'b.test.js': uses,
    'db.js': `import { role } from 'rolecall'; ${FS}
      const open = async () => [await import('./driver.js'), fs.readFileSync('schema.sql')];
      export const Db = role('Db').has('db', open, { scope: 'worker', eager: true });`,
    'node_modules/settings/index.js': "require('node:fs').readFileSync('settings.ini');",
    'node_modules/settings/package.json': '{}',
    ...Object.fromEntries(['schema.sql', 'driver.js', 'settings.ini', 'own.txt'].map((name) => [name, ''])),
  });
  for (const [name, expected] of [
    ['schema.sql', 'a b'],
    ['driver.js', 'a b'],
    ['settings.ini', 'a b'],
    ['own.txt', 'a'],
  ]) {
    p.write(name, '2');
    assert.equal(await p.ran('--changed'), expected, name);
    p.commit();
  }
});

test('--changed follows the files of a folder that a test copies or links elsewhere', async () => {
  const through = (call) =>
    oneBlock(
      `const dir = fs.mkdtempSync(os.tmpdir() + '/elsewhere-'); ${call}; fs.rmSync(dir, { recursive: true })`,
      `${FS} import os from 'node:os';`,
    );
  const p = await repository({
    'copies.test.js': through("fs.cpSync('made', dir, { recursive: true })"),
    'links.test.js': through("fs.symlinkSync(process.cwd() + '/made', dir + '/link')"),
    'other.test.js': oneBlock(),
    'made/.gitignore': '*',
    'made/deep/data.txt': '1',
  });
  assert.equal(await p.ran('--changed'), '');
  p.write('made/deep/data.txt', '2');
  assert.equal(await p.ran('--changed'), 'copies links');
});
