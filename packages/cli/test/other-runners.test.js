// Files that are written for node:test and tape, under the command.
import assert from 'node:assert/strict';
import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { project, root, runtimes, unlessInstalled, until } from '../../../test/support/project.js';
import { failures, launch, LOG, logged, results } from './command.js';

const NODE_TEST = `import assert from 'node:assert'; import { after, before, beforeEach, describe, it, test } from 'node:test'; ${LOG}`;
const TAPE = `import test from 'tape'; ${LOG}`;

function withTape(files, name = 'tape') {
  const p = project(files);
  mkdirSync(p.path('node_modules'), { recursive: true });
  symlinkSync(realpathSync(join(root, 'test/other-runners/node_modules', name)), p.path('node_modules/tape'));
  return p;
}

const blocksOf = ({ runs }) =>
  runs.flatMap((run) => run.blocks.map((block) => `${block.status} ${run.description} > ${block.name}`));

const NAMED = `${NODE_TEST}
enum Kind { One = 1 }
test('adds', () => { log('adds'); console.log('from adds'); assert.equal(Kind.One, 1); });
describe('store', () => {
  before(() => log('before'));
  it('reads (one pair)', () => log('reads'));
  describe('when full', () => {
    it('refuses', () => { log('refuses'); assert.deepStrictEqual({ a: 1 }, { a: 2 }); });
  });
  it.skip('later');
  it('known', { todo: 'soon' }, () => assert.fail());
});
describe.skip('unfinished', () => it('never'));
test('outer', async (t) => { await t.test('good', () => {}); await t.test('bad', () => assert.fail('inner')); });
`;

for (const [version, node] of [
  [process.version, process.execPath],
  ['22', runtimes.node22],
  ['latest', runtimes.nodeLatest],
]) {
  const skip = unlessInstalled(node);

  test(`node:test's tests keep their names, verdicts and places on Node ${version}`, { skip }, async () => {
    const p = project({ 'a.test.ts': NAMED });
    const { blocks, file, stdout } = await results(p, [], { node });
    assert.deepEqual(blocks, [
      'pass a.test.ts > adds',
      'fail a.test.ts > outer',
      'skip a.test.ts > unfinished',
      'pass store > reads (one pair)',
      'fail store > when full > refuses',
      'skip store > later',
      'todo store > known',
    ]);
    const all = file('a.test.ts').runs.flatMap((run) => run.blocks);
    const block = (name) => all.find((each) => each.name === name);
    assert.equal(block('adds').output, 'from adds\n');
    assert.equal(block('when full > refuses').errors[0].at.line, 8);
    assert.match(block('when full > refuses').errors[0].diff, /a: 2/);
    assert.deepEqual(
      block('outer').assertions.map(({ name, ok }) => [name, ok]),
      [
        ['good', true],
        ['bad', false],
      ],
    );
    assert.deepEqual(file('a.test.ts').errors, []);
    assert.match(stdout, /rerun +npx rolecall a.test.ts -t '\^outer\$'/);
    assert.match(stdout, /-t '\^store > when full > refuses\$'/);
  });

  test(`filters and --list apply to node:test on Node ${version}`, { skip }, async () => {
    const p = project({ 'a.test.ts': NAMED });
    const listed = await p.run(node, [p.path('node_modules/rolecall/bin/rolecall.cjs'), '--list']);
    assert.equal(listed.code, 0, listed.output);
    assert.match(
      listed.stdout,
      /store \[node:test\]\n +reads \(one pair\) \(a.test.ts:6\)\n +when full > refuses/,
    );
    assert.deepEqual(logged(p), []);
    const chosen = await results(p, ['-t', 'store > reads (one pair)'], { node });
    assert.deepEqual([chosen.code, chosen.blocks], [0, ['pass store > reads (one pair)']]);
    assert.deepEqual(logged(p), ['before', 'reads']);
    assert.deepEqual((await results(p, ['a.test.ts:7'], { node })).blocks, [
      'fail store > when full > refuses',
    ]);
  });

  test(`whatever goes wrong under node:test fails its file on Node ${version}`, { skip }, async () => {
    const cases = {
      hangs: [
        `test('a', () => new Promise(() => setInterval(() => {}, 50).unref() && setTimeout(() => {}, 2500))); test('b', () => {})`,
        /timed out after 1000ms/,
        ['fail', 'pass'],
      ],
      spins: [
        `test('a', () => {}); test('b', () => { for (;;); }); test('c', () => {})`,
        /"b" was running, the process timed out/,
        ['pass', 'fail', 'fail'],
      ],
      exits: [
        `test('a', () => process.exit(0)); test('b', () => {})`,
        /"a" was running, the process exited with code 0/,
        ['fail', 'fail'],
      ],
      late: [
        `test('a', () => void setTimeout(() => { throw new Error('afterwards'); }, 20))`,
        /afterwards/,
        ['pass'],
      ],
      before: [
        `describe('g', () => { before(() => { throw new Error('no database'); }); it('a', () => {}); })`,
        /no database/,
        ['fail'],
      ],
      after: [`after(() => { throw new Error('at the end'); }); test('a', () => {})`, /at the end/, ['pass']],
      load: [`test('a', () => {}); throw new Error('half way')`, /half way/, ['pass']],
      code: [`test('a', () => { process.exitCode = 3; })`, /exited with code 3/, ['pass']],
    };
    const p = project(
      Object.fromEntries(
        Object.entries(cases).map(([name, [code]]) => [`${name}.test.js`, `${NODE_TEST}\n${code}`]),
      ),
    );
    const { file } = await results(p, ['--timeout=1000'], { node });
    for (const [name, [, message, statuses]] of Object.entries(cases)) {
      const report = file(`${name}.test.js`);
      assert.equal(report.ok, false, name);
      assert.match(failures(report), message);
      assert.deepEqual(
        blocksOf(report).map((block) => block.slice(0, 4)),
        statuses,
        name,
      );
    }
  });

  test(`a file that mixes roles, node:test and tape loses nothing on Node ${version}`, { skip }, async () => {
    const p = withTape({
      'helper.ts': `import { test } from 'node:test'; export const check = (name: string) => test(name, () => {});`,
      'a.test.ts': `import { after, before } from 'node:test'; import tape from 'tape'; import { runMe, suite } from 'rolecall';
        import { check } from './helper.js';
        let open = false;
        before(async () => { await new Promise((done) => setTimeout(done, 30)); open = true; });
        after(() => void (open = false));
        check('through a helper');
        tape('with tape', (t) => { t.pass(); t.end(); });
        const Called = suite('Called');
        Called.test('sees the hook', async (_, t) => { t.ok(open); await new Promise((done) => setTimeout(done, 100)); t.ok(open); });
        runMe(Called, 'called');
        export const Exported = suite('Exported');
        Exported.test('fails', (_, t) => t.fail('seen'));
        suite('Forgotten').test('lost', (_, t) => t.pass());`,
    });
    const { blocks, report } = await results(p, [], { node });
    assert.deepEqual(blocks, [
      'pass a.test.ts > through a helper',
      'pass a.test.ts > with tape',
      'pass called > sees the hook',
      'fail testing with Exported > fails',
    ]);
    assert.match(failures(report), /"Forgotten".* is never run/);
    assert.deepEqual((await results(p, ['--role=Called'], { node })).blocks, ['pass called > sees the hook']);
  });
}

for (const name of ['tape', 'tape4']) {
  test(`the tests of ${name} keep their names, and one that goes wrong does not stop the rest`, async () => {
    const p = withTape(
      {
        'a.test.ts': `${TAPE}
        test('passes', (t) => { t.plan(1); console.log('printed'); t.equal(1 as number, 1); });
        test('differs', (t) => { t.deepEqual({ a: 1 }, { a: 2 }, 'the same'); t.end(); });
        test('throws', () => { throw new Error('at once'); });
        test('throws later', () => void setTimeout(() => { throw new Error('from a timer'); }));
        test('hangs', () => void setTimeout(() => {}, 2000));
        test('nests', (t) => { t.test('inner', (u) => { u.fail('deep'); u.end(); }); t.end(); });
        test('skipped', { skip: true }, (t) => t.fail());
        test('has its own limit', { timeout: 60000 }, (t) => void setTimeout(() => t.end(), 1200));
        test('asserts too late', (t) => { t.end(); setTimeout(() => t.fail('late')); });`,
        'b.test.cjs': `const test = require('tape'); test('short of its plan', (t) => { t.plan(2); t.pass(); });`,
        'c.test.cjs': `const test = require('tape'); test.onFinish(() => process.exit(0));
        test('uses a harness', (t) => { const own = test.createHarness(); own.createStream().resume(); own('inner', (u) => { u.fail(); u.end(); t.end(); }); });`,
      },
      name,
    );
    const { file } = await results(p, ['--timeout=1000']);
    const [run] = file('a.test.ts').runs;
    assert.deepEqual(
      run.blocks.map((block) => `${block.status} ${block.name}`),
      [
        'pass passes',
        'fail differs',
        'fail throws',
        'fail throws later',
        'fail hangs',
        'fail nests',
        'skip skipped',
        'pass has its own limit',
        'fail asserts too late',
      ],
    );
    assert.deepEqual([run.blocks[0].output, file('a.test.ts').output], ['printed\n', '']);
    const [differs] = run.blocks[1].assertions;
    assert.deepEqual([differs.name, differs.at.line, /a: 2/.test(differs.diff)], ['the same', 3, true]);
    assert.match(failures(run), /at once\nfrom a timer\nThe test timed out after 1000ms/);
    assert.match(failures(file('b.test.cjs')), /plan != count/);
    assert.deepEqual(
      [file('c.test.cjs').ok, blocksOf(file('c.test.cjs'))],
      [true, ['pass c.test.cjs > uses a harness']],
    );
  });
}

test('filters, --list, --bail and only apply to tape', async () => {
  const declare = (name, body = '') => `('${name}', (t) => { log('${name}'); ${body}; t.end(); });`;
  const p = withTape({
    'a.test.js': `${TAPE}\ntest${declare('one', 't.fail()')}\ntest${declare('two')}`,
    'only.js': `${TAPE}\ntest${declare('x')}\ntest.only${declare('y')}\ntest${declare('z')}`,
  });
  assert.match(
    (await p.rolecall(['--list'])).stdout,
    /one \(a.test.js:2\)\n +two \(a.test.js:3\)\n\n1 file, 1 run, 2 blocks/,
  );
  assert.deepEqual((await results(p, ['-t', '^two$'])).blocks, ['pass a.test.js > two']);
  assert.deepEqual(logged(p), ['two']);
  assert.match(failures((await results(p, ['--tag=fast'])).report), /No block matches --tag "fast"/);
  assert.deepEqual((await results(p, ['--bail'])).blocks, ['fail a.test.js > one', 'skip a.test.js > two']);
  const only = await results(p, ['only.js'], { env: { CI: '1' } });
  assert.deepEqual(only.blocks, ['skip only.js > x', 'pass only.js > y', 'skip only.js > z']);
  assert.match(failures(only.report), /marked "only", and CI is set/);
});

test('such a file gets env and --setup, and a handle that it leaves open is a warning', async () => {
  const p = project({
    'rolecall.config.json': '{ "env": { "FROM_CONFIG": "yes" }, "setup": "./setup.ts" }',
    'setup.ts': 'globalThis.ready = true as boolean;',
    'a.test.js': `${NODE_TEST} import { createServer } from 'node:net';
      test('a', () => { createServer().listen(0, '127.0.0.1'); assert.deepEqual([ready, process.env.FROM_CONFIG], [true, 'yes']); });`,
  });
  const { code, file } = await results(p);
  assert.equal(code, 0);
  assert.match(file('a.test.js').warnings.join(), /Still open after the last test: TCPServerWrap/);
});

test('a file that is slow to load still gets to declare a test from a timer', async () => {
  const p = withTape({
    'a.test.js': `${TAPE} Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5200);
      test('first', (t) => { t.pass(); t.end(); });
      setTimeout(() => test('late', (t) => { t.fail(); t.end(); }), 1000);`,
  });
  const { file } = await results(p, ['--timeout=100000']);
  assert.deepEqual(blocksOf(file('a.test.js')), ['pass a.test.js > first', 'fail a.test.js > late']);
  assert.deepEqual(file('a.test.js').warnings, []);
});

test('a CommonJS file for node:test is the main module', async () => {
  const code = `const test = require('node:test'); test('always', () => {});
    if (require.main === module) test('guarded', () => { throw new Error('it ran'); });`;
  const p = project({ 'a.test.cjs': code, 'b.test.cts': code });
  for (const node of [process.execPath, runtimes.node24].filter((each) => !unlessInstalled(each))) {
    const { file } = await results(p, [], { node });
    for (const name of ['a.test.cjs', 'b.test.cts'])
      assert.deepEqual(blocksOf(file(name)), [`pass ${name} > always`, `fail ${name} > guarded`]);
  }
});

test('a signal ends such a file, and names the test that was running', async () => {
  const p = project({
    'a.test.js': `${NODE_TEST} test('waits', () => new Promise(() => (log('in'), setInterval(() => {}, 50))));`,
  });
  const started = launch(p);
  await until(() => p.has('log'));
  started.child.kill('SIGINT');
  const { code, report } = await started.results();
  assert.equal(code, 130);
  assert.match(failures(report), /"waits" was running, the process was ended: stopped by SIGINT/);
});
