// A beginner's mistakes in plain JavaScript, each of which must be answered with its remedy.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { capture, role, suite } from 'rolecall';
import { z } from 'zod';
import { bin, project } from '../../../test/support/project.js';
import { fileOf, runFile } from './support/files.js';
import { messages, refusal } from './support/running.js';

async function said(body) {
  const Suite = suite('S')
    .has('stack', () => [1])
    .has('db', async () => new Map())
    .has('forgot', () => {});
  Suite.test('b', body);
  return messages((await capture(Suite)).blocks[0]).join('\n');
}

describe('a slip in a block', () => {
  const SIGNATURE = /\nA block or a hook gets the fixtures first and t second: write \(self, t\) => …\.$/;
  const DONE = /\nThere is no done callback\. Make the function async/;
  const MEANT = /\nThere is no fixture "stak"\. Did you mean "stack"\?$/;
  const slips = {
    'self is left out': [(t) => t.ok(1), SIGNATURE],
    't is left out': [() => t.ok(1), SIGNATURE],
    'done is called': [(self, t, done) => done(), DONE],
    'done is handed on': [(done) => setTimeout(done, 1), DONE],
    't.end is called': [(self, t) => t.end(), DONE],
    "another framework's assertion": [(self, t) => t.is(1, 1), /t has no "is"\. Did you mean "equal"\?/],
    'a misspelt assertion': [(self, t) => t.deepEquals(1, 1), /Did you mean "deepEqual"\?/],
    'expect is not imported': [() => expect(1), /\nAssert with t, as in/],
    'there is no DOM': [() => document.body, /\nNode has no DOM\. .* --setup global-jsdom\/register\.$/],
    'a misspelt fixture is destructured': [({ stak }) => stak.length, MEANT],
    'a misspelt fixture is read': [(self) => self.stack.length + self.stak.length, MEANT],
    'a misspelt fixture is indexed': [(self) => self.stak[0], MEANT],
    'a misspelt fixture is called': [(self) => self.stak(), MEANT],
    'a fixture is not taken from self': [() => stack, /\n"stack" is a fixture\. .*\(\{ stack \}, t\)/],
    'a fixture is read from this': [
      function () {
        return this.stack;
      },
      /\nThe fixtures are the first parameter, not this/,
    ],
    'a lazy fixture is not awaited': [
      ({ db }) => db.get('a'),
      /\nThe fixture "db" \(slips.test.js:\d+\) is async, so it reads as a promise\. Await it, or add \{ eager: true \}/,
    ],
    'a builder returns nothing': [
      ({ forgot }) => forgot.size,
      /is undefined\. Check that its builder returns/,
    ],
  };
  for (const [name, [body, remedy]] of Object.entries(slips))
    test(name, async () => assert.match(await said(body), remedy));

  test('an error that is no such slip is left as it is', async () => {
    const { run } = await import(project({ 'lib.js': 'export const run = (t) => t.ok();' }).path('lib.js'));
    assert.equal(await said(() => run({})), 't.ok is not a function');
    assert.equal(await said(({ stack }) => stack.nope()), 'stack.nope is not a function');
    assert.equal(await said(({ other }) => other.id), "Cannot read properties of undefined (reading 'id')");
  });
});

describe('a slip in a declaration', { concurrency: 2 }, () => {
  test('a body or requirements after the name are refused', () => {
    assert.throws(
      () => suite('S', () => {}),
      /suite\("S"\) takes only a name.*Keep the class that it returns/,
    );
    assert.throws(() => role('R', { db: 1 }), /role\("R"\) takes only a name/);
    assert.equal(['A', 'B'].map(role)[1].name, 'B');
  });

  test('a misspelt provider is pointed out', async () => {
    const Suite = role('R')
      .requires({ store: z.number() })
      .has('stor', () => 1);
    assert.match(await refusal(Suite), /Is "stor" \(slips.test.js:\d+\) a misspelling of it\?$/);
  });

  test('awaiting runMe in a block points to capture', async () => {
    const { stdout } = await runFile(`
      const Inner = suite('Inner'); Inner.test('i', () => {});
      S.test('a', { timeout: 20 }, () => runMe(Inner));
      S.test('b', { timeout: 20 }, () => new Promise(() => {}));
      runMe(S);`);
    const hinted = stdout.match(/message: .*If it awaits runMe\(\) \(a.js:3\).*Use await capture/g);
    assert.equal(hinted?.length, 1, stdout);
  });

  test('plain node fails a file that forgets runMe', async () => {
    const dir = fileOf("S.test('a', () => {});");
    dir.write('a.test.js', dir.read('a.js'));
    const { stderr, code } = await dir.node(['a.test.js']);
    assert.match(stderr, /Suite "S" \(a.test.js:1\) has blocks, but is never run\.\nPass it to runMe\(\)/);
    assert.equal(code, 1);
    assert.equal((await dir.node(['a.js'])).code, 0, 'a program that is no test file is left alone');
  });

  test('plain node passes a program that only imports a suite', async () => {
    const dir = fileOf("S.test('a', () => {});", { 'main.js': "import './a.js';" });
    const { output, code } = await dir.node(['main.js']);
    assert.deepEqual([output, code], ['', 0]);
  });

  test('the command explains a file that does not load', async () => {
    const start = "const { runMe, suite } = require('rolecall'); const S = suite('S');\n";
    const files = {
      'chain.test.cjs': [`${start}S.test('a', () => {})\n  .test('b', () => {});`, /cannot be chained/],
      'hook.test.cjs': [`${start}S.beforeEach(() => {});`, /this hook is \.before\('eachTest', …\)/],
      'only.test.cjs': [
        `${start}S.test.only('a', () => {});`,
        /It is an option: \.test\(name, \{ only: true/,
      ],
      'global.test.cjs': [`${start}it('a', () => {});`, /rolecall has no it\(\)\. Blocks belong to a class/],
      'export.test.js': ["import { test } from 'rolecall';", /rolecall has no test\(\)/],
      'import.test.js': ["role('R');", /Import role from 'rolecall'\./],
      'syntax.test.cjs': [`${start}S.test('a', () => {);`, /at syntax\.test\.cjs:2:20/],
      'done.test.cjs': [
        `${start}S.test('a', (done) => void setTimeout(() => done(), 30)); runMe(S);`,
        /There is no done callback/,
      ],
    };
    const dir = project(Object.fromEntries(Object.entries(files).map(([name, [code]]) => [name, code])));
    const { output } = await dir.node([bin]);
    for (const [, remedy] of Object.values(files)) assert.match(output, remedy);
  });
});
