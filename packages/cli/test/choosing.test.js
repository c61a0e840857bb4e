import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { project } from '../../../test/support/project.js';
import { failures, IMPORT, LOG, logged, oneBlock, results } from './command.js';

const STORE = `${IMPORT} ${LOG} import { z } from 'zod';
const Reader = role('Reader').requires({ store: z.string() });
Reader.test('reads', { tags: ['fast'], plan: 1 }, (self, t) => t.pass());
Reader.before('setup', (self) => log('setup ' + self.description));
const Store = suite('Store').with(Reader).has('store', () => (log('build'), 'x'), { eager: true });
Store.test('writes', { tags: ['fast', 'disk'], plan: 2 }, (self, t) => {
  t.pass(); t.pass();
});
runMe(Store, 'plain');
runMe(Store, 'packed');`;
const store = () => project({ 'a.test.ts': STORE, 'b.test.js': oneBlock() });

describe('filters', { concurrency: 2 }, () => {
  const cases = [
    [['-t', 'packed > r'], ['packed > reads']],
    [
      ['--role', 'Reader'],
      ['plain > reads', 'packed > reads'],
    ],
    [
      ['--tag', 'disk', '--tag', 'other'],
      ['plain > writes', 'packed > writes'],
    ],
    [['--skip-tag', 'fast'], ['run > block']],
    [['--tag=fast', '--skip-tag=disk', '--grep=plain'], ['plain > reads']],
    [['a.test.ts:7'], ['plain > writes', 'packed > writes']],
    [
      ['a.test.ts:10', 'b.test.js'],
      ['packed > reads', 'packed > writes', 'run > block'],
    ],
    [[], ['plain > writes'], { ROLECALL_GREP: 'plain > w' }],
  ];
  for (const [args, expected, env] of cases) {
    test(`${args.join(' ') || 'ROLECALL_GREP'} chooses its blocks, and sets up no other run`, async () => {
      const p = store();
      const { code, blocks } = await results(p, ['-j1', ...args], { env });
      assert.deepEqual([code, blocks], [0, expected.map((block) => `pass ${block}`)]);
      const runs = ['plain', 'packed'].filter((run) => expected.some((block) => block.startsWith(run)));
      assert.deepEqual(
        logged(p),
        runs.flatMap((run) => ['build', `setup ${run}`]),
      );
    });
  }

  for (const [args, wanted] of [
    [['--grep', 'nothing', '--role', 'Reader'], '--grep "nothing" and --role "Reader"'],
    [['a.test.ts:1', 'b.test.js'], 'a.test.ts:1'],
  ]) {
    test(`${args.join(' ')} matches nothing, and fails`, async () => {
      const { code, report } = await results(store(), ['-j1', ...args]);
      assert.deepEqual(
        [code, failures(report)],
        [1, `No block matches ${wanted}. rolecall --list shows every run and block.`],
      );
    });
  }
});

describe('looking without running', { concurrency: 2 }, () => {
  test('--list gives runs, blocks, plans and totals', async () => {
    const p = store();
    const { code, stdout } = await p.rolecall(['--list', '-j1']);
    const blocks = [
      '    reads (a.test.ts:3) [plan 1, tag fast]',
      '    writes (a.test.ts:6) [plan 2, tag fast, tag disk]',
    ];
    assert.deepEqual(stdout.split('\n'), [
      'a.test.ts',
      '  plain (a.test.ts:9)',
      ...blocks,
      '  packed (a.test.ts:10)',
      ...blocks,
      'b.test.js',
      '  run (b.test.js:5)',
      '    block (b.test.js:4)',
      '',
      '2 files, 3 runs, 5 blocks, 6 planned assertions (1 block with no plan)',
      '',
    ]);
    assert.deepEqual([code, logged(p)], [0, []]);
  });

  test('--explain shows roles, fixtures and hooks', async () => {
    const p = store();
    const { code, stdout } = await p.rolecall(['--explain', '-t', 'plain', '-j1']);
    assert.deepEqual([code, logged(p)], [0, []]);
    assert.match(stdout, /Roles\n(\s+(role Reader \(a.test.ts:2\)|suite Store \(a.test.ts:5\))\n){2}/);
    assert.match(
      stdout,
      /store \[run scope, eager\]\s+required by Reader \(a.test.ts:2\)\s+provided by Store \(a.test.ts:5\)/,
    );
    assert.match(stdout, /before setup: Reader \(a.test.ts:4\)/);
    assert.doesNotMatch(stdout, /packed/);
  });

  test('--list fails on a bad composition', async () => {
    const { code, stderr } = await project({ 'a.test.ts': `${STORE} runMe(Reader);` }).rolecall(['--list']);
    assert.equal(code, 1);
    assert.match(stderr, /requires the fixture "store"/);
  });
});

describe('--shuffle', () => {
  test('reorders files and blocks, and its seed repeats the order', async () => {
    const file = (name) => `${IMPORT} const S = suite('S');
      for (let i = 0; i < 12; i++) S.test('block ' + i, (self, t) => t.pass());
      runMe(S, '${name}');`;
    const p = project(Object.fromEntries([...'abcdef'].map((name) => [`${name}.test.js`, file(name)])));
    const order = (...args) => results(p, ['-j1', ...args]);
    const [plain, random, fixed] = await Promise.all([order(), order('--shuffle'), order('--shuffle=1')]);
    assert.deepEqual((await order(`--shuffle=${random.report.seed}`)).blocks, random.blocks);
    assert.deepEqual(fixed.blocks.toSorted(), plain.blocks.toSorted());
    assert.notDeepEqual(fixed.names, plain.names);
    assert.notDeepEqual(
      fixed.blocks.filter((block) => block.startsWith('pass a')),
      plain.blocks.slice(0, 12),
    );
  });
});
