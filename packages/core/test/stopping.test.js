import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { fileOf, withTap } from './support/files.js';

const HELD = `
  const holding = (Suite, name, more) => Suite.has(name, () => name, { eager: true, dispose: (name) => console.error('disposed', name), ...more });
  const hang = () => (console.error('waiting'), sleep(60_000));`;

async function interrupted(code, signal = 'SIGINT') {
  const { child, printed, done } = fileOf(HELD + code).start(process.execPath, ['a.js']);
  await printed('waiting');
  child.kill(signal);
  return withTap(await done);
}

const MANY = "T.each(Array.from({ length: 3000 }, (_, i) => i), 'x'.repeat(100), (self, t) => t.pass());";

describe('stopping a file under plain node', { concurrency: 2 }, () => {
  test('a signal ends the block, cleans up and reports the rest as not run', async () => {
    const { code, points, stderr } = await interrupted(
      `const T = holding(holding(S, 'shared', { scope: 'worker' }), 'own');
      T.after('eachTest', () => console.error('after'));
      T.after('teardown', () => console.error('teardown'));
      T.test('a', { timeout: Infinity, todo: 'bug' }, (self, t) => (t.signal.onabort = () => console.error('aborted'), hang()));
      T.test('b', () => {});
      runMe(T); runMe(T);`,
      'SIGTERM',
    );
    assert.equal(code, 143);
    assert.equal(stderr, 'waiting\naborted\nafter\nteardown\ndisposed own\ndisposed shared\n');
    const blocks = points.flatMap(({ children }) => children).map(({ ok, skip, todo }) => skip || todo || ok);
    assert.deepEqual(blocks, [false, ...Array(3).fill('not run: stopped by SIGTERM')]);
  });

  test('a signal lets what cleans up finish', async () => {
    const { stderr } = await interrupted(`
      const signalled = new Promise((resolve) => process.once('SIGINT', resolve));
      S.after('eachTest', async () => { console.error('waiting'); await signalled; await sleep(20); console.error('finished'); });
      S.after('teardown', () => console.error('teardown'));
      S.test('a', () => {});
      runMe(S);`);
    assert.equal(stderr, 'waiting\nfinished\nteardown\n');
  });

  test('a signal reaches a capture inside a block', async () => {
    const { code, stderr } = await interrupted(`
      const Inner = holding(role('Inner'), 'inner', { dispose: () => sleep(20).then(() => console.error('disposed')) });
      Inner.test('a', { timeout: Infinity }, hang);
      S.test('captures', () => capture(Inner));
      runMe(S);`);
    assert.deepEqual([code, stderr], [130, 'waiting\ndisposed\n']);
  });

  test('a second signal ends it at once, and every block is still reported', async () => {
    const { child, printed, done } = fileOf(`${HELD}
      const T = holding(S, 'stuck', { scope: 'test', dispose: hang, timeout: Infinity });
      T.test('a', hang); T.test('b', () => {});
      runMe(T); runMe(T);`).start(process.execPath, ['a.js']);
    for (const times of [1, 2]) {
      await printed('waiting', times);
      child.kill('SIGINT');
    }
    const { code, points } = withTap(await done);
    assert.deepEqual(
      [code, points.flatMap(({ children }) => children).map(({ name }) => name)],
      [130, ['a', 'b', 'a', 'b']],
    );
  });

  test('a closed pipe stops the run, which cleans up and fails', async () => {
    const dir = fileOf(`${HELD} const T = holding(S, 'db'); ${MANY} runMe(T);`);
    const { child, done } = dir.start(process.execPath, ['a.js']);
    child.stdout.on('data', (text) => text.includes('xxx') && child.stdout.destroy());
    const { code, stderr } = await done;
    assert.deepEqual([code, stderr], [1, 'disposed db\n']);
  });

  test('a slow reader gets all of the output', async () => {
    const dir = fileOf(`const T = S; ${MANY} await runMe(T); process.exit(0);`);
    const { child, done } = dir.start(process.execPath, ['a.js']);
    child.stdout.once('data', () => {
      child.stdout.pause();
      setTimeout(() => child.stdout.resume(), 500);
    });
    const { code, points } = withTap(await done);
    assert.deepEqual([code, points[0].children.length], [0, 3000]);
  });
});
