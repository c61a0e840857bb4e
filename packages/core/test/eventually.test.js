import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import { capture, quietly, suite } from 'rolecall';
import { block, messages, never, sleep, throwing } from './support/running.js';

const points = ({ assertions }) => assertions.map(({ ok, name }) => [ok, name]);
const FAST = { interval: 1 };

test('it tries past failures, throws and false, and records only the last attempt', async () => {
  let count = 0;
  const result = await block(
    async (self, t) => {
      const passed = await t.eventually(async (t) => {
        t.note(`attempt ${++count}`);
        if (count === 1) throw new Error('not yet');
        if (count === 2) return false;
        await t.subtest('inner', (t) => t.ok(count > 3));
        t.ok(count > 4, 'ready');
      }, FAST);
      t.equal(passed, true, 'result');
    },
    { plan: 3, stopOnFailure: true },
  );
  assert.deepEqual([result.status, count, result.notes], ['pass', 5, [{ text: 'attempt 5', after: 0 }]]);
  assert.deepEqual(points(result), [
    [true, 'inner'],
    [true, 'ready'],
    [true, 'result'],
  ]);
});

test("at its timeout it fails softly with the last attempt's failure", async () => {
  let [count, passed] = [0, undefined];
  const result = await block(async (self, t) => {
    passed = await t.eventually((t) => t.equal(++count, 0, 'drained'), { timeout: 30, interval: 5 });
    await t.eventually(throwing('refused'), { timeout: 0 });
    await t.eventually(() => false, { timeout: 0 });
    t.pass('goes on');
  });
  assert.deepEqual(
    [passed, points(result)],
    [
      false,
      [
        [false, 'drained'],
        [true, 'goes on'],
      ],
    ],
  );
  const { actual, message, at } = result.assertions[0];
  assert.deepEqual([actual, at.file], [String(count), import.meta.filename]);
  assert.match(message, new RegExp(`gave up after 30 ms, on attempt ${count}\\.$`));
  assert.deepEqual(
    messages(result).map((text) => text.split('\n')[0]),
    ['refused', 'The function returned false.'],
  );
});

test("it stops at the block's limit, with the last failure, whatever its own timeout and interval", async () => {
  const within = (run) => block((self, t) => run(t), { timeout: 300 });
  const failing = (t) => t.equal(1, 2, 'the reason');
  let count = 0;
  for (const result of [
    await within((t) => t.eventually(failing)),
    await within((t) => t.eventually(failing, { timeout: 60_000, interval: 60_000 })),
    await within((t) => t.eventually((t) => (count++ === 0 ? failing(t) : never()), FAST)),
  ]) {
    assert.deepEqual([result.status, points(result)], ['fail', [[false, 'the reason']]]);
    assert.match(result.assertions[0].message, /gave up at the time limit of 300 ms/);
  }
  const quiet = await within(() => quietly((t) => t.eventually(failing)));
  assert.match(messages(quiet).join(), /the reason.*gave up at the time limit of 300 ms/s);
});

test('an attempt that does not end is a failure, is cleaned up after, and is not heard from again', async () => {
  let [cleaned, wake] = [false, undefined];
  const Suite = suite('S');
  Suite.test('b', async (self, t) => {
    await t.eventually(
      async (t) => {
        t.cleanup(() => (cleaned = true));
        await new Promise((resolve) => (wake = resolve));
        t.fail('late');
        throw new Error('later');
      },
      { timeout: 5 },
    );
    wake();
    await sleep(1);
  });
  const run = await capture(Suite);
  assert.deepEqual([cleaned, run.errors, run.blocks[0].errors, run.blocks[0].status], [true, [], [], 'fail']);
  assert.match(run.blocks[0].assertions[0].message, /on attempt 1, which had not ended/);
});

test('each attempt is cleaned up after, and a cleanup that fails is not tried again', async () => {
  const [target, seen] = [{ value: 0 }, []];
  const result = await block((self, t) =>
    t.eventually((t) => {
      seen.push(target.value);
      t.override(target, 'value', 1);
      if (seen.length === 2) t.cleanup(throwing('leak'));
      return seen.length > 2;
    }, FAST),
  );
  assert.deepEqual([seen, messages(result).at(-1)], [[0, 0], 'leak']);
});

test('it works under fake timers', async () => {
  let count = 0;
  const result = await block(async (self, t) => {
    mock.timers.enable();
    t.cleanup(() => mock.timers.reset());
    await t.eventually((t) => t.equal(++count, 3, 'passes'));
    await t.eventually((t) => t.fail('gives up'), { timeout: 10 });
  });
  assert.deepEqual(points(result), [
    [true, 'passes'],
    [false, 'gives up'],
  ]);
});

test('without await it fails the block, and its outcome is still recorded', async () => {
  let count = 0;
  const result = await block((self, t) => void t.eventually((t) => t.ok(++count > 2, 'ready'), FAST));
  assert.match(messages(result).join(), /t\.eventually\(\) was not awaited/);
  assert.deepEqual(points(result), [[true, 'ready']]);
});

test('a skip and a bail-out end it at once, and stopOnFailure ends the block', async () => {
  const skipped = await block((self, t) => t.eventually((t) => t.skip('no server')));
  assert.deepEqual([skipped.status, skipped.reason], ['skip', 'no server']);
  const bailed = await block((self, t) => t.eventually((t) => t.bail('gone')).then(() => t.pass()));
  assert.deepEqual([messages(bailed), points(bailed)], [['Bailed out: gone'], []]);
  const stopped = await block(
    (self, t) => t.eventually((t) => t.fail('no'), { timeout: 0 }).then(() => t.pass()),
    {
      stopOnFailure: true,
    },
  );
  assert.deepEqual([points(stopped), stopped.errors], [[[false, 'no']], []]);
});

test('a wrong call says what to write', async () => {
  const cases = [
    [(t) => t.eventually(true), /t\.eventually\(\).*\(t\) => …/],
    [(t) => t.eventually(() => {}, 500), /takes \{ timeout, interval \}/],
    [(t) => t.eventually(() => {}, { timout: 1 }), /no option "timout"/],
    [(t) => t.eventually(() => {}, { interval: NaN }), /"interval".*0 or more ms, and is NaN/],
    [(t) => t.eventually(() => t.equal(1, 2)), /block's own t is not tried again/],
  ];
  for (const [call, pattern] of cases)
    assert.match(messages(await block((self, t) => call(t))).join(), pattern);
});
