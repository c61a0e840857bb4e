// `.knownFailures()`, through real runs. The file itself is tested in known-failures-file.test.js.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from '../../../test/support/project.js';
import { withTap } from './support/files.js';

const UPDATE = { ROLECALL_UPDATE: 'snapshots, known-failures' };
const PRELUDE = `import { capture, role, runMe, suite } from 'rolecall';
const S = suite('S'), passes = () => {}, fails = (self, t) => t.fail('it broke');
S.knownFailures('known.json');`;

function setUp(code, runs, others) {
  const stored = runs && { 'known.json': JSON.stringify({ version: 1, runs }, null, 2) };
  const dir = project({ 'a.test.js': `${PRELUDE}\n${code}`, ...stored, ...others });
  return {
    dir,
    run: async (env) => withTap(await dir.node(['a.test.js'], { env })),
    runs: () => JSON.parse(dir.read('known.json')).runs,
  };
}

test('an update adds what fails, drops what passes or is gone, keeps reasons, and then passes', async () => {
  const { run, runs } = setUp(
    `const R = role('R'); R.test('nested', () => { throw new Error('first line\\nsecond'); });
    S.test('new', fails); S.test('old', fails); S.test('fixed', passes); S.test('fine', passes);
    S.test('skipped', { skip: 'off' }, passes); S.test('unable', { when: () => false }, passes);
    S.nest('in', R); runMe(S, 'run');`,
    {
      run: { old: 'mine', fixed: 'was', gone: 'was', skipped: 'kept', unable: 'kept' },
      other: { a: 'kept' },
    },
  );
  const before = await run();
  assert.equal(before.code, 1);
  assert.match(before.stdout, /not ok \d+ - old # TODO mine/);
  assert.match(
    before.stdout,
    /passes, but is a known failure \(was\) in .*known.json.*--update known-failures/,
  );
  assert.match(before.stdout, /does not have, or has several of: \\"gone\\".*ROLECALL_UPDATE=known-failures/);
  assert.match(before.stdout, /at: ".*known.json:7:1"/);
  assert.equal((await run(UPDATE)).code, 0);
  assert.deepEqual(runs(), {
    other: { a: 'kept' },
    run: { 'in > nested': 'first line', new: 'it broke', old: 'mine', skipped: 'kept', unable: 'kept' },
  });
  assert.equal((await run()).code, 0);
});

test('an entry that is gone fails a run whose blocks all pass', async () => {
  const { run } = setUp(`S.test('a', passes); runMe(S, 'run');`, { run: { gone: 'was' } });
  const { code, stdout } = await run();
  assert.deepEqual([code, /^ +ok 1 - a$/m.test(stdout)], [1, true]);
});

test('an update records nothing that a todo would not excuse, that is excused already, or that is captured', async () => {
  const { run, dir } = setUp(`
    const R = role('R'); R.test('later', { since: '2' }, fails);
    const T = S.with(R).has('leak', () => 1, { scope: 'test', dispose() { throw new Error('leak'); } });
    T.test('stray', () => void Promise.reject(new Error('stray')));
    T.test('leaks', (self) => void self.leak);
    T.test('marked', { todo: 'marked' }, fails);
    T.test('another error', fails); T.todo('another error', 'disk', { error: /ENOSPC/ });
    T.pin(R, '1');
    const Broken = S.with(); Broken.test('a', fails); Broken.before('setup', () => { throw new Error('setup'); });
    const Captured = S.with(); Captured.test('a', fails);
    console.error((await capture(Captured)).ok);
    runMe(T, 'run'); runMe(Broken, 'broken');`);
  const { code, stderr } = await run(UPDATE);
  assert.deepEqual([code, stderr, dir.has('known.json')], [1, 'false\n', false]);
});

test('an update under a filter touches only what ran, and a built description names the run', async () => {
  const { run, runs } = setUp(
    `const T = S.has('description', async () => 'built');
    T.test('one', fails); T.test('two', passes); T.test('three', fails); runMe(T);`,
    { built: { two: 'kept' } },
  );
  assert.equal((await run({ ...UPDATE, ROLECALL_GREP: 'one' })).code, 0);
  assert.deepEqual(runs(), { built: { one: 'it broke', two: 'kept' } });
});

test('an entry keeps its meaning when a later revision adds a block of the same name', async () => {
  const { run, runs } = setUp(
    `const [A, B] = [role('A'), role('B')]; B.test('x', { since: '1.1' }, passes); A.test('x', fails);
    runMe(S.with(B, A), 'run');`,
    { run: { x: 'mine' } },
  );
  assert.deepEqual([(await run()).code, (await run(UPDATE)).code, runs()], [0, 0, { run: { x: 'mine' } }]);
});

test('a damaged file fails the run at its line, and is left as it is', async () => {
  const text = '{\n  "version": 1,\n<<<<<<< HEAD\n}';
  const { run, dir } = setUp(`S.test('a', fails); runMe(S);`, undefined, { 'known.json': text });
  const { code, stdout } = await run(UPDATE);
  assert.deepEqual([code, dir.read('known.json')], [1, text]);
  assert.match(stdout, /known.json:3[^]*not run: its known failures cannot be read/);
});

test("two runs of one description may not undo each other's entries", async () => {
  const { run, runs } =
    setUp(`const T = S.has('ok', () => false); T.test('a', (self, t) => t.ok(self.ok, 'ok'));
    runMe(T, 'run'); runMe(T, 'run', { ok: true });`);
  const { code, stdout } = await run(UPDATE);
  assert.deepEqual([code, runs()], [1, { run: { a: 'ok: Expected a truthy value.' } }]);
  assert.match(stdout, /Give each a description of its own/);
});

test('the command lists and updates them, also for an adopted suite and a URL', async () => {
  const dir = project({
    'test/a.test.js': `import { runMe } from 'rolecall'; import { fromTape } from 'rolecall/adopt';
      const Adopted = fromTape('tape', (test) => {
        for (const ok of [true, false]) test('twice', (t) => (t.ok(ok, 'holds'), t.end()));
      });
      Adopted.knownFailures(new URL('known.json', import.meta.url));
      runMe(Adopted, 'run');`,
  });
  assert.equal((await dir.rolecall()).code, 1);
  assert.equal((await dir.rolecall(['--update', 'known-failures'])).code, 0);
  assert.deepEqual(JSON.parse(dir.read('test/known.json')).runs, {
    run: { 'twice #2': 'holds: Expected a truthy value.' },
  });
  assert.equal((await dir.rolecall()).code, 0);
  assert.match((await dir.rolecall(['--list'])).stdout, /twice #2 .*\[todo: holds: /);
});

test('a wrong call is an error, and so is a file in a nest or in a browser', async () => {
  const { capture, role, suite } = await import('rolecall');
  const S = role('S');
  S.test('a', () => {});
  assert.throws(() => S.knownFailures(), /takes a path or a file: URL, and got undefined/);
  assert.throws(() => S.knownFailures(new URL('https://example.com/a.json')), /kept in a file/);
  S.knownFailures('a.json');
  assert.throws(() => S.knownFailures('b.json'), /already has a file of known failures/);
  const Outer = suite('Outer');
  Outer.nest('in', S);
  assert.match((await capture(Outer)).errors[0].message, /call .knownFailures\(\) on the suite that you run/);
  const browser = await import('../../../dist/browser/index.mjs');
  assert.throws(() => browser.suite('S').knownFailures('a.json'), /needs a file, and a browser has none/);
});
