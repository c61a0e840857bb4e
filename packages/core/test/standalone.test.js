import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { runtimes, unlessInstalled } from '../../../test/support/project.js';
import { prove } from '../../../test/support/tap.js';
import { fileOf, runFile, withTap } from './support/files.js';

const names = (points) => points.map(({ name }) => name);
const ONE = "S.test('a', (self, t) => t.pass());";

describe('a file under plain node', { concurrency: 2 }, () => {
  test('writes TAP nested as run, block and assertion', async () => {
    const { stdout, code } = await runFile(`
      S.before('setup', (self, t) => t.pass('from setup'));
      S.after('eachTest', (self, t) => t.pass('from a hook'));
      S.after('teardown', (self, t) => t.pass('from teardown'));
      S.test('reads', (self, t) => t.equal(1, 1, 'same value'));
      S.test('expires', { skip: 'no expiry' }, () => {});
      runMe(S);`);
    const expected = `TAP version 13
# Subtest: testing with S
    ok 1 - from setup
    # Subtest: reads
        ok 1 - same value
        ok 2 - from a hook
        1..2
    ok 2 - reads
    ok 3 - expires # SKIP no expiry
    ok 4 - from teardown
    1..4
ok 1 - testing with S
1..1
`;
    assert.deepEqual(
      [stdout.replace(/^ *(# Role: .*|---[^]*?\.\.\.)\n/gm, ''), code, await prove(stdout)],
      [expected, 0, true],
    );
  });

  test('has no side effect until runMe, and capture leaves output and exit code alone', async () => {
    const { output, code } = await fileOf(`
      S.test('a', (self, t) => t.fail());
      console.log((await capture(S)).ok, process.listenerCount('uncaughtException'));`).node(['a.js']);
    assert.deepEqual([output, code], ['false 0\n', 0]);
  });

  test('queues runs in call order, also late ones, and writes the plan at the end', async () => {
    const { points, stdout } = await runFile(`
      let running = 0;
      S.test('a', async (self, t) => { t.equal(++running, 1); await sleep(5); running--; });
      runMe(S, 'first');
      console.log('result:', (await runMe(S, 'second')).description);
      setTimeout(() => runMe(S, 'third'), 150);`);
    assert.deepEqual(names(points), ['first', 'second', 'third']);
    assert.match(stdout, /^# result: second\n[^]*^ok 3 - third\n1\.\.3\n$/m);
  });

  test('reports a bad call or composition without rejecting, and goes on', async () => {
    const { points, code } = await runFile(`${ONE}
      await runMe(undefined); await runMe(S, { unknown: 1 }); await runMe(S);`);
    assert.deepEqual([code, ...points.map(({ ok }) => ok)], [1, false, false, true]);
  });

  test("shows the role's line and the consumer's runMe line, in TAP that prove fails", async () => {
    const dir = fileOf("import { R } from './role.js';\nrunMe(S.with(R));", {
      'role.js':
        "import { role } from 'rolecall';\nexport const R = role('R');\nR.test('a', (self, t) => t.equal('x\\n\\ny', 'z'));",
    });
    const { points, stdout } = withTap(await dir.node(['a.js']));
    const [block] = points[0].children;
    assert.match(block.children[0].diag.at, /role\.js:3:/);
    assert.match(block.diag.runMe, /a\.js:3:/);
    assert.equal(await prove(stdout), false);
  });

  test('passes with a known failure, and fails after t.bail with the rest accounted for', async () => {
    const todo = await runFile("S.test('a', { todo: 'bug' }, (self, t) => t.fail()); runMe(S);");
    assert.deepEqual([todo.code, await prove(todo.stdout)], [0, true]);
    const { code, stdout } = await fileOf(`
      S.test('a', (self, t) => t.bail('no disk')); S.test('b', () => {});
      runMe(S); runMe(S, 'again');`).node(['a.js']);
    assert.deepEqual([code, stdout.match(/# SKIP not run: bailed out/g).length], [1, 3]);
    assert.match(stdout, /^ok 2 - again\nBail out! no disk$/m);
  });

  test('keeps what is printed from becoming a test point', async () => {
    const { points, code, stdout } = await runFile(`
      S.test('a # SKIP', (self, t) => {
        console.log('not ok 9 - printed\\nBail out!\\n1..0');
        process.stdout.write(Buffer.from('no line end'));
        t.note('ok 7\\nnot ok 8');
      });
      runMe(S);`);
    assert.deepEqual([code, names(points[0].children), points[0].children[0].skip], [0, ['a # SKIP'], false]);
    assert.match(stdout, /# no line end/);
  });

  test('ROLECALL_GREP chooses blocks by "run > block", and builds nothing for the rest', async () => {
    const file = `
      const Suite = S.has('size', () => 0).has('name', (self) => 'size ' + self.size)
        .has('description', async (self) => self.name)
        .has('db', (self) => console.error('built', self.size), { eager: true });
      Suite.test('a', () => {}); Suite.test('b', () => {});
      runMe(Suite, { size: 1 }); runMe(Suite, { size: 2 }); runMe(Suite, 'named');`;
    const { points, stderr, code } = await runFile(file, { env: { ROLECALL_GREP: '^size 2 > b$' } });
    assert.deepEqual(
      [code, names(points), names(points[0].children), stderr],
      [0, ['size 2'], ['b'], 'built 2\n'],
    );
    assert.match((await runFile(file, { env: { ROLECALL_GREP: 'nothing' } })).failed[0], /No block matches/);
  });

  test('ROLECALL_GREP takes a name that is pasted from a report', async () => {
    const file = `for (const name of ['adds (1 + 2)', 'opens (', 'adds 1']) S.test(name, () => {}); runMe(S, 'a [b]');`;
    for (const [ROLECALL_GREP, chosen] of [
      ['a [b] > adds (1 + 2)', ['adds (1 + 2)']],
      ['opens (', ['opens (']],
      ['adds \\d$|opens', ['opens (', 'adds 1']],
    ]) {
      const { points } = await runFile(file, { env: { ROLECALL_GREP } });
      assert.deepEqual(names(points[0].children), chosen);
    }
  });

  test('an unhandled rejection says that it was one, and an uncaught exception does not', async () => {
    const { points } = await runFile(`
      S.test('rejects', () => void Promise.reject(new Error('boom')));
      S.test('throws', () => new Promise((done) => setTimeout(() => { setTimeout(done); throw new Error('bang'); })));
      runMe(S);`);
    const [rejected, thrown] = points[0].children.map(({ children }) => children[0].diag.message);
    assert.match(rejected, /^boom\nThis was an unhandled rejection/);
    assert.equal(thrown, 'bang');
  });

  test('ROLECALL_GREP does not pass over a run that cannot find its own name', async () => {
    const { failed } = await runFile(
      `${ONE} runMe(S, 'md5'); runMe(S.has('description', () => { throw new Error('no name'); }));`,
      { env: { ROLECALL_GREP: 'md5' } },
    );
    assert.deepEqual(failed, ['Error: no name']);
  });

  test('shares a worker fixture between runs and captures, and disposes it once at the end', async () => {
    const { stderr, code } = await runFile(`
      import { createServer } from 'node:net';
      const Suite = S.has('server', () => (console.error('built'), createServer().listen(0, '127.0.0.1')), {
        scope: 'worker', dispose: (server) => (console.error('disposed'), server.close()),
      });
      Suite.test('a', (self) => self.server);
      await runMe(Suite); await sleep(200); await capture(Suite); await runMe(Suite);`);
    assert.deepEqual([code, stderr], [0, 'built\ndisposed\n']);
  });

  const ENDINGS = {
    'a throw at the top level': ["runMe(S); throw new Error('top');", /top/],
    'process.exit(0) before the runs have ended': ['runMe(S); process.exit(0);', /process\.exit\(0\)/],
    'process.exit(3) after them': ['await runMe(S); process.exit(3);', /left at 3/],
    'a top-level await that never settles': [
      'await runMe(S); await new Promise(() => {});',
      /top-level await/,
    ],
    'an exit code left behind': ['runMe(S); process.exitCode = 2;', /exitCode was left at 2/],
    'a throw from an exit listener': [
      "runMe(S); process.on('exit', () => { throw new Error('exiting'); });",
      /exiting/,
    ],
    'process.exit(0) after a failure': ['await runMe(S, { bad: 1 }); process.exit(0);', /no fixture "bad"/],
    'an exit that was taken before runMe': [
      "const { exit } = process; S.test('b', () => exit(0)); runMe(S);",
      /While the block "b" was running, the process ended/,
    ],
    'errors that go on after the last run, on a busy event loop': [
      "await runMe(S); await sleep(1300); setInterval(() => { throw new Error('again'); }, 30);",
      /again/,
    ],
    'an error in an unawaited t.rejects': [
      "S.test('b', async (self, t) => { t.rejects(Promise.reject(), () => { throw new Error('lost'); }); await sleep(5); }); runMe(S);",
      /lost/,
    ],
    'a failed builder that nobody awaits': [
      "const T = S.has('db', async () => { throw new Error('lost'); }); T.test('b', (self) => void self.db); runMe(T);",
      /lost/,
    ],
    'a failed previous() that nobody awaits': [
      `const T = S.has('db', async () => { throw new Error('lost'); }).has('db', (self, previous) => void previous());
       T.test('b', (self) => void self.db); runMe(T);`,
      /lost/,
    ],
    'a stray error in a todo block': [
      "S.test('b', { todo: 'bug' }, () => void Promise.reject(new Error('stray'))); runMe(S);",
      /stray/,
    ],
    'a failed assertion of a captured block, thrown after the last run': [
      `await runMe(S); const T = suite('T');
       T.test('b', { stopOnFailure: true }, (self, t) => { try { t.fail('kept'); } catch (stop) { setTimeout(() => { throw stop; }, 50); } });
       await capture(T);`,
      /kept/,
    ],
    'an assertion after quietly()': [
      "runMe(S); (await quietly((t) => t)).pass('late');",
      /came after quietly/,
    ],
    'a worker disposer that builds its fixture again': [
      `const T = S.has('w', (self) => self, { scope: 'worker', eager: true, dispose: (self) => void self.w }); runMe(T);`,
      /"w"/,
    ],
  };
  for (const [name, [code, shown]] of Object.entries(ENDINGS)) {
    test(`fails on ${name}`, async () => {
      const result = await runFile(`${ONE} ${code}`);
      assert.equal(result.code, 1);
      assert.match(result.failed[0], shown);
    });
  }

  test('blames an unhandled rejection on its own block, once in any mode', async () => {
    for (const mode of ['throw', 'strict', 'none']) {
      const { failed } = await runFile(
        `S.test('b', () => void Promise.reject(new Error('x'))); ${ONE} runMe(S, 'run');`,
        {
          flags: [`--unhandled-rejections=${mode}`],
        },
      );
      assert.deepEqual(failed, ['Error: x', 'b', 'run']);
    }
  });

  test('blames an unhandled rejection in setup or teardown on its own run', async () => {
    for (const point of ['setup', 'teardown']) {
      const { failed } = await runFile(`${ONE}
        const T = S.with(); T.after('${point}', () => void Promise.reject(new Error('x')));
        runMe(T, 'run'); runMe(S, 'next');`);
      assert.deepEqual(failed, ['Error: x', 'run']);
    }
  });

  test('lets t.override replace process.exit', async () => {
    const { code } = await runFile(`
      S.test('a', { plan: 1 }, (self, t) => { t.override(process, 'exit', (code) => t.equal(code, 2)); process.exit(2); });
      runMe(S);`);
    assert.equal(code, 0);
  });

  test('gives up a wait that has no limit from inside its around hooks', async () => {
    const { failed, stderr } = await runFile(`
      S.around('eachTest', async (self, t, run) => { await run(); console.error('left'); });
      S.around('eachTest', (self, t, run) => run(), { timeout: 200 });
      S.test('a', { timeout: Infinity }, async () => { await null; await new Promise(() => {}); });
      runMe(S, 'run');`);
    assert.match(failed.join('\n'), /^The block can never finish.*\na\nrun$/);
    assert.equal(stderr, 'left\n');
  });

  test('stays alive with a notice while it passes and something is open', async () => {
    const { printed, child, done } = fileOf(`${ONE} runMe(S);
      const timer = setInterval(() => {}, 100);
      process.on('SIGUSR2', () => clearInterval(timer));`).start(process.execPath, ['a.js']);
    await printed('kept alive by');
    child.kill('SIGUSR2');
    assert.equal(withTap(await done).code, 0);
  });

  for (const runtime of ['node22', 'node24']) {
    test(
      `tracks dependencies and catches early ends on ${runtime}`,
      { skip: unlessInstalled(runtimes[runtime]) },
      async () => {
        const dir = fileOf(`
        const T = S.has('a', () => 1).has('b', async (self) => (await sleep(1), self.a));
        T.test('clears', async (self, t) => { await self.b; await self.clear('a'); t.notOk(self.isBuilt('b')); });
        T.test('exits', () => process.exit(0));
        await runMe(T, 'run'); await new Promise(() => {});`);
        const { failed } = withTap(await dir.run(runtimes[runtime], ['a.js']));
        assert.match(failed.join('\n'), /^Error: process\.exit\(0\).*\nexits\nrun\n.*top-level await.*$/);
      },
    );
  }
});
