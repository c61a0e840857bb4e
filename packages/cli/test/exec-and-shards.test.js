import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { project } from '../../../test/support/project.js';
import { failures, oneBlock, results } from './command.js';

const perl = (tap, rest = '') => `$| = 1; print "${tap}"; ${rest}`;
const GOOD = perl('1..1\\nok 1 - fine\\n');

describe('--exec', { concurrency: 2 }, () => {
  const p = project({ 'a.test.js': oneBlock(), 'b.test.js': oneBlock(), 't/a.t': GOOD, 't/b $(c).t': GOOD });
  const foreign = ['t/a.t', 't/b $(c).t'];
  for (const [args, expected] of [
    [
      ['--exec', 'perl -w', 't/*.t'],
      ['a.test.js', 'b.test.js', ...foreign],
    ],
    [
      ['--exec', 'perl', ...foreign],
      ['a.test.js', 'b.test.js', ...foreign],
    ],
    [
      ['a.test.js', '--exec', 'perl', 't/*.t'],
      ['a.test.js', ...foreign],
    ],
    [['--exec=perl', 't/a.t'], ['t/a.t']],
  ]) {
    test(args.join(' '), async () => {
      const { code, names } = await results(p, ['-j1', ...args]);
      assert.deepEqual([code, names], [0, expected]);
    });
  }

  test('in the config file, adds its files only when the command names none', async () => {
    const configured = project({
      'a.test.js': oneBlock(),
      'a.t': GOOD,
      'b.t': GOOD,
      'rolecall.config.json': '{ "exec": { "*.t": "perl" } }',
    });
    assert.deepEqual((await results(configured)).names, ['a.t', 'a.test.js', 'b.t']);
    assert.deepEqual((await results(configured, ['b.t'])).names, ['b.t']);
  });

  test('fails a producer for each way of going wrong', async () => {
    const bad = project({
      'exits.t': `${GOOD} print STDERR "why"; exit 3;`,
      'fails.t': perl('1..1\\nnot ok 1\\n'),
      'killed.t': `${GOOD} kill 9, $$;`,
      'short.t': perl('1..2\\nok 1\\n'),
      'silent.t': '',
      'stalls.t': `${GOOD} sleep 100;`,
      'uninstalled.x': '',
    });
    const args = ['--exec', 'perl', '*.t', '--exec', './no-such-program', '*.x', '--timeout=2000'];
    const { report, file } = await results(bad, args);
    assert.deepEqual(
      report.files.map(({ ok }) => ok),
      Array(7).fill(false),
    );
    assert.deepEqual(
      [failures(file('exits.t')), file('exits.t').output],
      ['"perl" exited with code 3.', 'why'],
    );
    assert.match(failures(file('killed.t')), /was killed by SIGKILL/);
    assert.match(failures(file('stalls.t')), /printed nothing for 2000 ms/);
    assert.match(failures(file('uninstalled.x')), /could not be started/);
  });

  test('gives each failure what was said of it on standard error, which adds no test point', async () => {
    const said = (name, got, pad = '') =>
      ['  Failed test ' + name, '  at a.t line 1.', '         got: ' + got, '    expected: 0']
        .map((line) => `${pad}# ${line}\\n`)
        .join('');
    const tap =
      'not ok 1 - same\\n    not ok 1 - same\\n    1..1\\nnot ok 2 - sub\\nnot ok 3 - same\\n1..3\\n';
    const stderr = `${said("'same'", 1)}ok 4\\n${said("'same'", 2, '    ')}${said("'same'", 3)}${said("'other'", 4)}`;
    const { file } = await results(project({ 'a.t': perl(tap, `print STDERR "${stderr}";`) }), [
      '--exec=perl',
      'a.t',
    ]);
    const { runs, output } = file('a.t');
    assert.deepEqual(
      runs.map(({ blocks }) =>
        blocks.map(({ errors: [{ actual, expected, at }] }) => [actual, expected, at.line]),
      ),
      [
        [
          ['1', '0', 1],
          ['3', '0', 1],
        ],
        [['2', '0', 1]],
      ],
    );
    assert.equal(output, `ok 4\n${said("'other'", 4).replaceAll('\\n', '\n')}`);
  });

  test('fails when its glob matches nothing', async () => {
    const { report } = await results(p, ['--exec', 'perl', 'xt/*.t']);
    assert.equal(failures(report), 'No test file matches "xt/*.t" of --exec.');
  });
});

describe('--shard', { concurrency: 2 }, () => {
  const FILES = {
    'a.t': GOOD,
    'b.test.js': oneBlock(),
    'c.test.js': oneBlock(),
    'd.test.js': oneBlock("t.fail('broken')"),
  };
  const EXEC = ['--exec', 'perl', '*.t'];

  test('gives each file to one shard, and rolecall report merges them', async () => {
    const p = project(FILES);
    const shard = (n) =>
      results(p, [...EXEC, `--shard=${n}/2`, `--shuffle=${n}`, `--reporter=tap=shard-${n}.tap`]);
    const [one, two] = await Promise.all([shard(1), shard(2)]);
    assert.deepEqual([one.code, one.names.toSorted()], [0, ['a.t', 'c.test.js']]);
    assert.deepEqual([two.code, two.names.toSorted()], [1, ['b.test.js', 'd.test.js']]);

    const merged = await results(p, ['report', 'shard-*.tap']);
    assert.deepEqual([merged.code, merged.blocks.toSorted()], [1, [...one.blocks, ...two.blocks].toSorted()]);
    assert.equal((await results(p, ['report'], { input: p.read('shard-1.tap') })).code, 0);
    assert.equal((await results(p, ['report', 'shard-1.tap', 'shard-3.tap'])).code, 1);
  });

  test('keeps a seed through a merge only if every part has it', async () => {
    const p = project({ 'a.test.js': oneBlock() });
    await Promise.all(
      [0, 7].map((seed) =>
        p.rolecall([`--shuffle=${seed}`, `--reporter=tap=${seed}.tap`, `--reporter=json=${seed}.json`]),
      ),
    );
    assert.equal((await results(p, ['report', '0.tap', '0.json'])).report.seed, 0);
    assert.equal((await results(p, ['report', '0.tap', '7.json'])).report.seed, undefined);
  });

  test('splits --list in the same way', async () => {
    const { stdout } = await project(FILES).rolecall([...EXEC, '--shard=1/2', '--list']);
    assert.deepEqual(stdout.match(/^\w\.\S+/gm), ['c.test.js', 'a.t']);
  });

  test('passes a shard that has no file, also once it is saved', async () => {
    const p = project({ 'a.test.js': oneBlock() });
    for (const n of [1, 2])
      assert.equal(
        (await p.rolecall([`--shard=${n}/2`, `--reporter=tap=${n}.tap`, `--reporter=json=${n}.json`])).code,
        0,
      );
    for (const kind of ['tap', 'json']) {
      const { code, blocks } = await results(p, ['report', `1.${kind}`, `2.${kind}`]);
      assert.deepEqual([code, blocks], [0, ['pass run > block']]);
    }
  });
});
