import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { project } from '../../../test/support/project.js';
import { parseTap, prove } from '../../../test/support/tap.js';
import { block, file, run, saved } from './report-formats.js';

const FILES = {
  'a.test.js': `import assert from 'node:assert';
    import { role, runMe, suite } from 'rolecall';
    const Basics = role('Basics');
    Basics.test('passes', (_, t) => { t.ok(true, 'first'); t.note('between'); t.ok(true, 'second {'); });
    Basics.test('asserts nothing itself', () => assert.ok(true));
    Basics.test(' odd\\nname # SKIP {', { skip: 'odd\\nreason' }, () => {});
    Basics.test('is known to fail', { todo: 'later' }, (_, t) => t.equal(1, 2));
    const Store = suite('Store').with(Basics);
    Store.before('setup', (_, t) => t.pass('set up'));
    Store.after('teardown', (_, t) => t.fail('torn down'));
    Store.test('passes', async (_, t) => { await t.subtest('inner', (t) => t.skip('why')); });
    Store.test('fails', async (_, t) => {
      await t.subtest('inner', (t) => t.deepEqual({ a: 'x\\n\\ny' }, { a: 1 }, 'deep'));
      throw new TypeError('outer', { cause: new RangeError('x'.repeat(70_000)) });
    });
    Store.test('says a lot', () => { throw new Error('é\\n'.repeat(40_000)); });
    let tries = 0;
    Store.test('is flaky', { retry: 1 }, (_, t) => t.equal(++tries, 2));
    runMe(Store);
    const Broken = suite('Broken');
    Broken.before('setup', () => { throw new Error('no database'); });
    Broken.test('never runs', () => {});
    runMe(Broken, 'broken');
    runMe(suite('Empty'), 'empty');`,
  'b.test.js': `console.log('Role: forged\\nnot ok 1'); throw new Error('did not load');`,
};

/** A JSON report without what TAP does not keep. */
const kept = (json) => JSON.parse(json, (key, value) => (key === 'duration' ? undefined : value));
const byName = (report) => report.files.toSorted((a, b) => a.file.localeCompare(b.file));

describe('saved results', async () => {
  const p = project(FILES);
  await p.rolecall(['--reporter', 'tap=all.tap', '--reporter', 'json=all.json']);
  const original = kept(p.read('all.json'));
  const reread = async (input, where = p) => {
    const { code } = await where.rolecall(['report', '--reporter', 'json=again.json'], { input });
    return { code, report: kept(where.read('again.json')) };
  };

  test('name no path of the machine', () => {
    assert.deepEqual([original.format, original.version, original.ok], ['rolecall', 1, false]);
    assert.equal(
      byName(original)[0].runs[0].blocks.find(({ name }) => name === 'fails').at.file,
      'a.test.js',
    );
    for (const name of ['all.json', 'all.tap']) assert.ok(!p.read(name).includes(p.dir), name);
  });

  for (const name of ['all.json', 'all.tap']) {
    test(`come back from ${name} in another folder`, async () => {
      const { code, report } = await reread(p.read(name), project());
      assert.equal(code, 1);
      assert.deepEqual(byName(report), byName(original));
    });
  }

  test('come back from the TAP of plain node', async () => {
    const { report } = await reread((await p.node(['a.test.js'])).stdout);
    assert.deepEqual(
      report.files.map(({ runs }) => runs),
      [byName(original)[0].runs],
    );
  });

  test('are TAP for tap-parser in strict mode and for prove, however long a message is', async () => {
    const { ok, points } = parseTap(p.read('all.tap'));
    assert.equal(ok, false);
    const [first] = points.find(({ name }) => name === 'a.test.js').children;
    assert.deepEqual([first.name, first.children[1].name], ['testing with Store', 'Basics: passes']);
    assert.equal(await prove(p.read('all.tap')), false);
  });
});

test('a passing stream fails wherever it is cut', async () => {
  const p = project({
    'a.test.js': `import { runMe, suite } from 'rolecall';
      const A = suite('A'); A.test('a', (_, t) => t.pass()); runMe(A); runMe(A, 'again');`,
  });
  const { code, stdout } = await p.rolecall(['--reporter', 'tap']);
  assert.equal(code, 0);
  const cuts = Array.from({ length: stdout.length - 1 }, (_, length) => `${length}.tap`);
  cuts.forEach((name, length) => p.write(name, stdout.slice(0, length)));
  await p.rolecall(['report', ...cuts, '--reporter', 'json=out.json']);
  const failed = JSON.parse(p.read('out.json'))
    .files.filter(({ ok }) => !ok)
    .map((each) => each.file);
  assert.deepEqual(
    cuts.filter((name) => !failed.includes(name)),
    [],
  );
});

test('shards that were joined into one stream are all read, with the seed, a bail-out and warnings', async () => {
  const p = project();
  const shard = async (files, rest) =>
    (await p.rolecall(['report', '--reporter', 'tap'], { input: saved(files, rest) })).stdout;
  const first = await shard([file('a.test.js', [run('a', [block('x')])], { bail: 'no disk' })], { seed: 7 });
  const second = await shard([
    file('b.test.js', [run('b', [block('y')])], { warnings: ['a timer\nis open'] }),
  ]);
  assert.equal(parseTap(first).ok, false);
  const { stdout } = await p.rolecall(['report', '--reporter', 'json'], { input: first + second });
  const { files, seed } = JSON.parse(stdout);
  assert.equal(seed, 7);
  assert.deepEqual(
    files.map((each) => [each.file, each.ok, each.bail, each.warnings]),
    [
      ['a.test.js', false, 'no disk', []],
      ['b.test.js', true, undefined, ['a timer\nis open']],
    ],
  );
});

describe('a JSON report', () => {
  const good = [file('a.test.js', [run('a', [block('x')])])];
  const deep = (depth) =>
    saved([], { errors: ['@'] }).replace(
      '"@"',
      '{"phase":"file","message":"","causes":['.repeat(depth) + ']}'.repeat(depth),
    );
  const refused = {
    'from a later release': [
      saved(good, { version: 2 }),
      /format version 2, and this rolecall reads up to 1\. Upgrade/,
    ],
    'with no version': [saved(good, { version: '1' }), /has no valid "version"/],
    'of something else': ['{ "numFailedTests": 0 }', /This JSON is not a rolecall report/],
    'that was cut short': [saved(good).slice(0, -9), /not one whole JSON report.*cut short/],
    'with an unknown status': [
      saved(good).replace('"pass"', '"fine"'),
      /malformed at files\.0\.runs\.0\.blocks\.0\.status/,
    ],
    'that is nested too deep': [deep(100_000), /nested more than 200 levels deep, which is the limit/],
    'that calls a failure a pass': [
      saved([file('a.test.js', [run('a', [block('x', { assertions: [{ ok: false, name: 'hidden' }] })])])]),
      /FAIL a\.test\.js > a > x.*hidden/s,
    ],
  };
  for (const [name, [input, expected]] of Object.entries(refused)) {
    test(`${name} fails`, async () => {
      const { code, stdout } = await project().rolecall(['report'], { input });
      assert.match(stdout, expected);
      assert.equal(code, 1);
    });
  }

  test('opens in UTF-16, and with keys that a later release added', async () => {
    const input = Buffer.from(`\ufeff\r\n${saved(good, { machine: 'x' })}`, 'utf16le');
    const { code, stdout } = await project().rolecall(['report'], { input });
    assert.match(stdout, /✓ a\.test\.js {2}1 passed/);
    assert.equal(code, 0);
  });
});
