import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { describe, test } from 'node:test';
import { bin, project, until } from '../../../test/support/project.js';
import { parseTap } from '../../../test/support/tap.js';
import { failures, IMPORT, isAlive, launch, LOG, logged, oneBlock, results } from './command.js';

const posix = { skip: process.platform === 'win32', concurrency: 2 };

/** A block that starts a child, logs both process ids and waits. The disposer of its fixture does `dispose`. */
const waiting = (dispose = '') =>
  project({
    'a.test.js': `${IMPORT} ${LOG} import { spawn } from 'node:child_process'; import { existsSync } from 'node:fs';
      const S = suite('S')
        .has('shared', () => 1, { scope: 'worker', eager: true, dispose: () => log('worker disposed') })
        .has('own', () => 1, { eager: true, async dispose() { log('disposed'); ${dispose} } });
      S.test('waits', { timeout: 100_000 }, () => new Promise(() => log(process.pid + ' ' + spawn('sleep', ['100']).pid)));
      S.test('next', (self, t) => t.pass());
      runMe(S, 'run');`,
    'b.test.js': oneBlock(),
  });
const reached = (p, lines) => until(() => logged(p).length >= lines);
const allEnded = (p) => until(() => !logged(p)[0].split(' ').some(isAlive));
const NO_NPM = { npm_execpath: '' };

describe('a signal', posix, () => {
  for (const [signal, expected, isolation] of [
    ['SIGINT', 130, 'warm'],
    ['SIGTERM', 143, 'process'],
    ['SIGHUP', 143, 'none'],
  ]) {
    test(`${signal} disposes, reports and leaves no process, under ${isolation}`, async () => {
      const p = waiting();
      const command = launch(p, ['-j1', '--isolation', isolation]);
      await reached(p, 1);
      command.child.kill(signal);
      const { code, blocks, report } = await command.results();
      assert.deepEqual([code, blocks], [expected, ['fail run > waits', 'skip run > next']]);
      assert.equal(
        report.errors[0].message,
        `The tests were cut short: stopped by ${signal}.\n1 file was not run: b.test.js`,
      );
      assert.deepEqual(logged(p).slice(1), ['disposed', 'worker disposed']);
      await allEnded(p);
    });
  }

  test('to the process group, and then passed on by npm, counts once', async () => {
    const p = waiting("while (!existsSync('go')) await new Promise((go) => setTimeout(go, 10));");
    const env = { ...process.env, npm_execpath: 'npm' };
    const child = spawn(process.execPath, [bin, '-j1'], { cwd: p.dir, env, detached: true, stdio: 'ignore' });
    const closed = once(child, 'close');
    await reached(p, 1);
    process.kill(-child.pid, 'SIGINT');
    // Another kind of signal, since the system may merge two of one kind.
    child.kill('SIGTERM');
    await reached(p, 2);
    p.write('go', '');
    assert.ok([130, 143].includes((await closed)[0]));
    assert.deepEqual(logged(p).slice(1), ['disposed', 'worker disposed']);
    await allEnded(p);
  });

  test('a second one ends it at once', async () => {
    const p = waiting('for (;;);');
    const { child, done } = launch(p, ['-j1', '--timeout=200000'], { env: NO_NPM });
    await reached(p, 1);
    child.kill('SIGINT');
    await reached(p, 2);
    child.kill('SIGINT');
    assert.equal((await done).code, 130);
    await allEnded(p);
  });

  test('SIGKILL leaves the worker to dispose and end by itself', async () => {
    const p = waiting();
    const { child } = launch(p, ['-j1']);
    await reached(p, 1);
    child.kill('SIGKILL');
    await allEnded(p);
    assert.deepEqual(logged(p).slice(1), ['disposed', 'worker disposed']);
  });

  test('reaches a suite that is being captured', async () => {
    const probe = `${LOG} const Probe = suite('Probe').has('x', () => 1, { eager: true, dispose: () => log('disposed') });
      Probe.test('waits', { timeout: 100_000 }, () => new Promise(() => log('waiting')));`;
    const p = project({ 'a.test.js': oneBlock('await capture(Probe)', probe) });
    const { child, done } = launch(p, ['--timeout=100000']);
    await reached(p, 1);
    child.kill('SIGINT');
    assert.deepEqual([(await done).code, logged(p)], [130, ['waiting', 'disposed']]);
  });

  test('ends a foreign producer too', async () => {
    const p = project({ 'a.sh': 'echo 1..1; sleep 100 & echo $$ $! > log; wait' });
    const command = launch(p, ['--exec', 'sh', 'a.sh']);
    await until(() => logged(p)[0]);
    command.child.kill('SIGTERM');
    const { code, report } = await command.results();
    assert.equal(code, 143);
    assert.match(failures(report), /"sh" was stopped: stopped by SIGTERM/);
    await allEnded(p);
  });
});

describe('stopping early', { concurrency: 2 }, () => {
  const three = (body) =>
    project({
      'a.test.js': `${IMPORT} ${LOG} const S = suite('S');
        S.test('one', (self, t) => { ${body} }); S.test('two', (self, t) => t.pass());
        S.after('teardown', () => log('teardown')); runMe(S, 'run');`,
      'b.test.js': oneBlock(),
    });

  test('--bail stops after the first failed block, and cleans up', async () => {
    const p = three('t.fail()');
    const { code, blocks, report } = await results(p, ['-j1', '--bail']);
    assert.deepEqual([code, blocks, logged(p)], [1, ['fail run > one', 'skip run > two'], ['teardown']]);
    assert.match(
      report.errors[0].message,
      /--bail stopped at an earlier failure.\n1 file was not run: b.test.js/,
    );
  });

  test('t.bail stops every file', async () => {
    const { code, names, file } = await results(three("t.bail('no database')"), ['-j1']);
    assert.deepEqual([code, names, file('a.test.js').bail], [1, ['a.test.js'], 'no database']);
  });
});

describe('the reader of the output', posix, () => {
  const MANY = `${IMPORT} export const S = suite('S');
    for (let i = 0; i < 3000; i++) S.test('block ' + i + ' ' + 'x'.repeat(100), (self, t) => t.pass());`;

  test('may go away: the command cleans up and fails, with no stack trace', async () => {
    const p = waiting();
    p.write('0.test.js', MANY);
    const { stdout, stderr } = await p.run('sh', [
      '-c',
      '{ "$0" "$1" -j1 --reporter=tap; echo $? >&2; } | head -n 1',
      process.execPath,
      bin,
    ]);
    assert.deepEqual([stdout, stderr], ['TAP version 13\n', '1\n']);
  });

  test('may be slow, and still gets everything', async () => {
    const p = project({ 'a.test.js': MANY, 'b.test.js': oneBlock() });
    const { stdout } = await p.run('sh', [
      '-c',
      '"$0" "$1" --reporter=tap | { sleep 3; cat; }',
      process.execPath,
      bin,
    ]);
    const { ok, points } = parseTap(stdout);
    assert.deepEqual([ok, points.map((file) => file.children[0].children.length).sort()], [true, [1, 3000]]);
  });
});

describe('a report file', { concurrency: 2 }, () => {
  test('that cannot be opened is wrong usage, and nothing runs', async () => {
    const p = project({ 'a.test.js': oneBlock("log('ran')", LOG) });
    const { code, stderr } = await p.rolecall(['--reporter', 'junit=package.json/junit.xml']);
    assert.deepEqual([code, logged(p)], [2, []]);
    assert.match(stderr, /The report .*junit.xml cannot be written: .* Choose another file/);
  });

  test(
    'on a full disk fails the command, and the other reports say so',
    { skip: !existsSync('/dev/full') },
    async () => {
      const p = project({ 'a.test.js': oneBlock() });
      const { code, stdout, report } = await results(p, ['--reporter', 'junit=/dev/full']);
      assert.equal(code, 1);
      for (const text of [stdout, failures(report)])
        assert.match(text, /could not be written to \/dev\/full: ENOSPC/);
    },
  );

  test('gets its folders made', async () => {
    const p = project({ 'a.test.js': oneBlock() });
    assert.equal((await p.rolecall(['--reporter', 'tap=deep/er/a=b.tap'])).code, 0);
    assert.ok(parseTap(p.read('deep/er/a=b.tap')).ok);
  });
});
