// An adopted suite is an ordinary role.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, test } from 'node:test';
import { capture, role, suite } from 'rolecall';
import { fromDescribe, fromTape } from 'rolecall/adopt';
import { folder } from './support/verdicts.js';

const statuses = ({ blocks }) => Object.fromEntries(blocks.map(({ name, status }) => [name, status]));
const messages = ({ errors }) => errors.map(({ message }) => message).join('\n');
const later = (ms = 1) => new Promise((resolve) => setTimeout(resolve, ms));
const raise = (message) => () => assert.fail(message);

describe('a role', () => {
  test('has addressable twins', async () => {
    const Twins = fromTape('twins', (tape) => {
      for (const value of [1, 0, 0]) tape('twin', async (t) => t.ok(value));
    });
    const Marked = suite('Marked').with(Twins);
    Marked.todo('twin #2', 'known');
    Marked.skip('twin #3', 'not wanted');
    assert.deepEqual(statuses(await capture(Marked)), { twin: 'pass', 'twin #2': 'todo', 'twin #3': 'skip' });
  });

  test('runs twice, each time with a new `this`', async () => {
    const log = [];
    const Counting = fromDescribe('counting', ({ describe, it, before, after }) =>
      describe('group', function () {
        this.ctx.count = 0;
        before(function () {
          log.push(++this.count);
        });
        after(() => log.push('after'));
        it('one', () => {});
      }),
    );
    assert.ok((await capture(Counting)).ok && (await capture(Counting)).ok);
    assert.deepEqual(log, [1, 'after', 1, 'after']);
  });

  test('closes its groups before the block of another role, though their last test is skipped', async () => {
    const log = [];
    const Adopted = fromDescribe('adopted', ({ it, after }) => {
      after(() => log.push('after'));
      it('one', () => log.push('one'));
      it('two', () => log.push('two'));
    });
    const Other = role('Other');
    Other.test('other', () => void log.push('other'));
    const Both = suite('Both').with(Adopted, Other);
    Both.skip('two', 'not wanted');
    assert.ok((await capture(Both)).ok);
    assert.deepEqual(log, ['one', 'after', 'other']);
  });

  test('gives the globals back, also when the function throws', async () => {
    const before = Reflect.ownKeys(globalThis);
    assert.throws(() => fromDescribe('broken', raise('broken')), /broken/);
    const Global = fromDescribe(
      'global',
      () => globalThis.it('one', () => assert.equal(globalThis.extra, 1)),
      { globals: { extra: 1 } },
    );
    assert.deepEqual(Reflect.ownKeys(globalThis), before);
    assert.ok((await capture(Global)).ok);
    assert.deepEqual(Reflect.ownKeys(globalThis), before);
  });
});

describe('fromDescribe', () => {
  test('fails the tests of a broken hook, runs the others, and cleans up', async () => {
    const log = [];
    const result = await capture(
      fromDescribe('hooks', ({ describe, it, before, after, beforeEach, afterEach }) => {
        describe('before', () => {
          before(raise('no database'));
          after(() => log.push('after'));
          it('one', raise('ran'));
          it('two', raise('ran'));
        });
        describe('beforeEach', () => {
          beforeEach(raise('no table'));
          afterEach(() => log.push('afterEach'));
          it('one', raise('ran'));
        });
        describe('afterEach', () => (afterEach(raise('second')), it('one', raise('first'))));
        describe('after', () => (after(raise('cannot close')), it('one', () => {})));
      }),
    );
    assert.deepEqual(result.blocks.map(messages), [
      'no database',
      'no database',
      'no table',
      'first\nsecond',
      '',
    ]);
    assert.equal(messages(result), 'cannot close');
    assert.deepEqual(log, ['after', 'afterEach']);
  });

  test("has Mocha's TDD names, and bails", async () => {
    const log = [];
    const result = await capture(
      fromDescribe('tdd', (api) =>
        api.suite('group', function () {
          this.bail(true);
          for (const hook of ['suiteTeardown', 'teardown', 'setup', 'suiteSetup'])
            api[hook](() => log.push(hook));
          api.test('one', raise('broken'));
          api.test('two', () => {});
        }),
      ),
    );
    assert.deepEqual(statuses(result), { 'group > one': 'fail', 'group > two': 'skip' });
    assert.deepEqual(log, ['suiteSetup', 'setup', 'teardown', 'suiteTeardown']);
  });

  test('fails a second done(), also after its block', async () => {
    const result = await capture(
      fromDescribe('done', ({ it }) => {
        let kept;
        it('at once', (done) => (done(), done()));
        it('later', (done) => (kept = done)());
        it('next', () => kept());
      }),
    );
    assert.match(messages(result.blocks[0]), /done\(\) was called more than once/);
    assert.match(messages(result), /"later".*\ndone\(\) was called more than once/);
  });

  test('waits for done until it knows that the argument is a context', async () => {
    const define = ({ it }) => it('one', async (_argument) => {}, 20);
    assert.match(
      messages((await capture(fromDescribe('unknown', define))).blocks[0]),
      /pass { runner: 'vitest' }/,
    );
    assert.ok((await capture(fromDescribe('known', define, { runner: 'vitest' }))).ok);
  });

  test('takes an async describe without an await, and fails one that declares too late', async () => {
    const adopt = (wait) =>
      fromDescribe('async', ({ describe, it }) => {
        describe('group', async () => {
          it('one', () => {});
          if (wait) await later();
          it('two', () => {});
        });
      });
    assert.deepEqual(statuses(await capture(adopt(false))), { 'group > one': 'pass', 'group > two': 'pass' });
    assert.match(messages(await capture(adopt(true))), /"two" was declared after.*await fromDescribe/);
  });
});

describe('fromTape', () => {
  test('ends a test that throws, and tears it down', async () => {
    const log = [];
    const { blocks } = await capture(
      fromTape('throws', (tape) => {
        tape.onFailure(() => log.push('failure'));
        tape.onFinish(() => log.push('finish'));
        tape('one', (t) => (t.teardown(() => log.push('teardown')), assert.fail('broken')));
      }),
    );
    assert.equal(messages(blocks[0]), 'broken');
    assert.deepEqual(log, ['failure', 'teardown', 'finish']);
  });

  test('runs a test that another declares after the rest, and it counts', async () => {
    const log = [];
    const result = await capture(
      fromTape('late', (tape) => {
        tape('one', async () => tape('late', async (t) => (log.push('late'), t.fail())));
        tape('two', async () => log.push('two'));
      }),
    );
    assert.deepEqual([result.ok, log], [false, ['two', 'late']]);
  });

  test('fails the run for an assertion that fails after its block', async () => {
    let kept;
    const result = await capture(
      fromTape('late', (tape) => {
        tape('one', (t) => ((kept = t).plan(1), t.pass()));
        tape('two', async () => kept.fail('too late'));
      }),
    );
    assert.match(messages(result), /too late/);
  });

  test('shows a diff, and does not pass a todo that fails', async () => {
    const { blocks } = await capture(
      await fromTape('async', async (tape) => {
        await later();
        tape('diff', async (t) => t.same({ a: 1 }, { a: 2 }));
        tape('todo', { todo: 'soon' }, async (t) => t.fail());
      }),
    );
    assert.match(blocks[0].assertions[0].diff, /a: 2/);
    assert.deepEqual([blocks[1].status, blocks[1].reason], ['todo', 'todo: soon']);
    assert.equal(blocks[1].assertions[0].ok, false);
  });

  test('excuses under a todo only what tape does', async () => {
    const result = await capture(
      fromTape('todo', (tape) => {
        tape('assertion', async (t) => t.ok(false, 'a', { todo: true }));
        tape('and another', async (t) => (t.ok(false, 'a', { todo: true }), t.fail()));
        tape('time limit', { todo: true, timeout: 5 }, () => {});
        tape('throw', { todo: true }, (t) => (t.fail(), assert.fail('broken')));
        tape('subtest', (t) => t.test('inner', { todo: true }, async (inner) => inner.fail()));
      }),
    );
    assert.deepEqual(Object.values(statuses(result)), ['todo', 'fail', 'todo', 'fail', 'pass']);
  });

  test('gives a test that tells of its end', async () => {
    const log = [];
    const Role = fromTape('end', (tape) => {
      tape('one', async () => log.push('one')).on('end', () => log.push('end'));
    });
    await capture(Role);
    assert.deepEqual(log, ['one', 'end']);
  });
});

describe('an error names', () => {
  const described = (define, options) => () => fromDescribe('suite', define, options);
  const CASES = {
    'a missing function': [() => fromTape('suite'), /fromTape\(\) takes the role's name and a function/],
    'a wrong option': [described(() => {}, { runer: 'jest' }), /The options of fromDescribe\(\).*runer/],
    'a wrong runner': [described(() => {}, { runner: 'ava' }), /The options of fromDescribe\(\).*ava/],
    'no tape tests': [() => fromTape('suite', () => {}), /fromTape\("suite"\) found no tests/],
    'only empty groups': [described(({ describe }) => describe('a', () => {})), /found no tests/],
    createStream: [
      () => fromTape('suite', (tape) => tape.createStream()),
      /does not support tape's createStream/,
    ],
    extend: [described(({ test }) => test.extend({})), /does not support test\.extend/],
    vi: [described(({ vi }) => vi.fn()), /support vi on its own.*globals: vitest/],
    poll: [described(({ expect }) => expect.poll(() => 1)), /does not support expect\.poll/],
    aroundEach: [described((api) => api.aroundEach(() => {})), /does not support aroundEach/],
    'a generator': [
      described(({ it }) => it('a', function* () {})),
      /generator function, which the test "a" has/,
    ],
    'an unknown test option': [
      described(({ it }) => it('a', { timeot: 1 }, () => {})),
      /option timeot.*timeout/,
    ],
    'an empty table': [described(({ it }) => it.each([])), /got no rows/],
    'a ragged table': [
      described(
        ({ it }) =>
          it.each`
            a    | b
            ${1}
          `,
      ),
      /2 columns/,
    ],
    'a wrong time': [described(({ it }) => it('a').timeout('soon')), /soon.* is not a number/],
    'overlapping calls': [described(described(() => {})), /still declaring its tests/],
  };
  for (const [name, [call, pattern]] of Object.entries(CASES)) test(name, () => assert.throws(call, pattern));

  test('what is not supported, also in a test that is expected to fail', async () => {
    const { expect } = createRequire(`${folder}/`)('expect');
    const define = ({ it, expect: adopted }) => {
      it.fails('snapshot', () => adopted(1).not.toMatchSnapshot());
      it.fails('poll', () => adopted.poll(() => 1));
      it.fails('vi', () => vi.fn());
      it.fails('jest', () => jest.fn());
    };
    const { blocks } = await capture(fromDescribe('suite', define, { globals: { expect } }));
    const named = [/toMatchSnapshot\(\)/, /expect\.poll/, /vi on its own/, /jest on its own.*jest-mock/];
    for (const [index, pattern] of named.entries()) assert.match(messages(blocks[index]), pattern);
    assert.match(blocks[2].errors[0].at.file, /roles\.test\.js$/);
    assert.throws(
      described(() => jest.setTimeout(1)),
      /does not support jest on its own/,
    );
  });

  test('a test that is declared too late', async () => {
    let kept;
    fromTape('suite', (tape) => (kept = tape)('one', (t) => t.end()));
    assert.throws(() => kept('two', () => {}), /"two" was declared after fromTape\("suite"\) had returned/);
    const { blocks } = await capture(
      described(({ it }) => it('one', () => globalThis.it('two', () => {})))(),
    );
    assert.match(messages(blocks[0]), /"two" was declared after fromDescribe\("suite"\) had finished/);
  });
});
