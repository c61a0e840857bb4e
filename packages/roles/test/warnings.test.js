import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from '../../../test/support/project.js';

const PRELUDE = `import { EventEmitter } from 'node:events';
import { emitWarning } from 'node:process';
import { setTimeout as sleep } from 'node:timers/promises';
import { capture, skip, suite } from 'rolecall';
import { FailOnWarnings, warningsFrom } from 'rolecall/roles';
const watched = () => suite('s').with(FailOnWarnings);
const failures = ({ assertions, errors }) => [
  ...assertions.filter(({ ok }) => !ok).map(({ name }) => name.replace(/:\\d+\\)/, ')')),
  ...errors.map(({ message }) => message),
];
const brief = (run) => ({ run: failures(run), ...Object.fromEntries(run.blocks.map((block) => [block.name, block.status === 'fail' ? failures(block) : block.status])) });
const state = () => [console.warn, process.emitWarning, process.listenerCount('warning'), Reflect.ownKeys(globalThis).filter((key) => /warnings/.test(String(key))).length];
const initial = state();
`;

/** Runs the body of an async function in a process, checks that it put everything back, and gives its result. */
async function outcome(body, files = {}, flags = []) {
  const main = `${PRELUDE}const result = await (async () => { ${body} })();
    console.log(JSON.stringify([result, state().every((value, index) => value === initial[index])]));`;
  const { stdout, stderr, code } = await project({ ...files, 'a.js': main }).node([...flags, 'a.js']);
  assert.equal(code, 0, stderr);
  const [result, restored] = JSON.parse(stdout);
  assert.ok(restored, 'console.warn, emitWarning and the listeners are as they were');
  return result;
}

test('each kind of warning fails its own block once, with its text and origin', async () => {
  const result = await outcome(`const S = watched();
    S.test('console', { plan: 1 }, (self, t) => { console.warn('%d left', 2); t.pass(); });
    S.test('clean', (self, t) => t.pass());
    S.test('options', () => process.emitWarning('old', { type: 'DeprecationWarning', code: 'X1' }));
    S.test('error', async () => { await sleep(1); process.emitWarning(new RangeError('far')); });
    S.test('late', () => emitWarning('a tick late'));
    S.test('cleanup', (self, t) => t.cleanup(() => { emitWarning('last'); }));
    S.test('node', () => { new Buffer(1); });
    S.test('listeners', () => { new EventEmitter().setMaxListeners(1).on('e', () => {}).on('e', () => {}); });
    S.test('throws', () => { console.warn('first'); throw new Error('then'); });
    S.test('clean again', (self, t) => t.pass());
    return brief(await capture(S));`);
  const { node, listeners, ...rest } = result;
  assert.match(node.join('\n'), /^Unexpected \[DEP0005\] DeprecationWarning: Buffer\(\).* \(a\.js\)$/);
  assert.match(listeners.join('\n'), /^Unexpected MaxListenersExceededWarning: .* \(a\.js\)$/);
  assert.deepEqual(rest, {
    run: [],
    console: ['Unexpected console.warn: 2 left (a.js)'],
    clean: 'pass',
    options: ['Unexpected [X1] DeprecationWarning: old (a.js)'],
    error: ['Unexpected RangeError: far (a.js)'],
    late: ['Unexpected Warning: a tick late (a.js)'],
    cleanup: ['Unexpected Warning: last (a.js)'],
    throws: ['Unexpected console.warn: first (a.js)', 'then'],
    'clean again': 'pass',
  });
});

test('builders, hooks and disposers fail the run or the block of their scope', async () => {
  const result = await outcome(`const warn = (text) => () => { console.warn(text); };
    const S = watched()
      .has('a', warn('run builder'), { eager: true, dispose: warn('run disposer') })
      .has('b', warn('test builder'), { eager: true, scope: 'test', dispose: warn('test disposer') });
    for (const point of ['setup', 'eachTest', 'teardown']) S.before(point, warn(point));
    S.test('block', (self, t) => t.pass());
    return brief(await capture(S));`);
  const unexpected = (...texts) => texts.map((text) => `Unexpected console.warn: ${text} (a.js)`);
  assert.deepEqual(result, {
    run: unexpected('run builder', 'setup', 'teardown', 'run disposer'),
    block: unexpected('test builder', 'eachTest', 'test disposer'),
  });
});

test('work that a block left running fails the run, and not the next block', async () => {
  const result = await outcome(`const S = watched();
    let release;
    S.test('careless', (self, t) => { new Promise((go) => (release = go)).then(() => console.warn('stray')); t.pass(); });
    S.test('innocent', async (self, t) => { release(); await sleep(1); t.pass(); });
    return brief(await capture(S));`);
  assert.deepEqual(result, {
    run: ['Unexpected console.warn: stray (a.js), from work that the block "careless" left running'],
    careless: 'pass',
    innocent: 'pass',
  });
});

test('a skipped run stays skipped, and a failed or timed-out one puts everything back', async () => {
  const result = await outcome(`emitWarning('from loading the file');
    const Skipped = watched().has('lib', () => { console.warn('missing'); skip('no lib'); }, { eager: true });
    const Broken = watched();
    Broken.before('setup', () => { throw new Error('broken'); });
    const Slow = watched();
    for (const S of [Skipped, Broken, Slow]) S.test('block', { timeout: 20 }, () => new Promise(() => {}));
    const runs = [await capture(Skipped), await capture(Broken), await capture(Slow)];
    return runs.map((run) => [run.ok, run.blocks[0].status, run.assertions.length]);`);
  assert.deepEqual(result, [
    [true, 'skip', 0],
    [false, 'fail', 0],
    [false, 'fail', 0],
  ]);
});

test('nested and overlapping runs keep their own warnings', async () => {
  const result = await outcome(`const Noisy = watched().has('text', () => 'inner');
    Noisy.test('block', async ({ text }) => { await sleep(5); console.warn(text); });
    const Outer = watched();
    let inner;
    Outer.test('block', async (self, t) => {
      inner = await Promise.all([capture(Noisy, { text: 'one' }), capture(Noisy, { text: 'two' })]);
      t.pass();
    });
    return [await capture(Outer), ...inner].map((run) => brief(run).block);`);
  assert.deepEqual(result, [
    'pass',
    ['Unexpected console.warn: one (a.js)'],
    ['Unexpected console.warn: two (a.js)'],
  ]);
});

test('composing it twice reports a warning once', async () => {
  const result = await outcome(`const S = watched().with(watched(), FailOnWarnings);
    S.test('block', () => { console.warn('once'); });
    return brief(await capture(S)).block;`);
  assert.deepEqual(result, ['Unexpected console.warn: once (a.js)']);
});

test('the policy allows by dependency, by package and by pattern', async () => {
  const noisy = 'exports.warn = () => { console.warn("from a package"); };';
  const result = await outcome(
    `const S = watched();
    for (const name of ['plain', '@scope/pkg', './linked/index.js']) {
      const { warn } = await import(name);
      S.test(name, (self, t) => { warn(); t.pass(); });
    }
    S.test('own', (self, t) => { process.emitWarning('mine', 'Note'); process.emitWarning('mine', 'Note'); t.pass(); });
    const passing = async (warningPolicy) => (await capture(S, { warningPolicy })).blocks.filter(({ status }) => status === 'pass').map(({ name }) => name);
    const results = [];
    for (const policy of [undefined, { allowDeps: true }, { allowFrom: ['@scope/pkg', 'pla', 'workspace'] }, { allow: [/^mine$/g] }, { allow: ['Note:'] }]) results.push(await passing(policy));
    return results;`,
    {
      'node_modules/plain/index.js': noisy,
      'node_modules/@scope/pkg/index.js': noisy,
      'linked/index.js': noisy,
      'linked/package.json': '{ "name": "workspace" }',
    },
  );
  assert.deepEqual(result, [
    [],
    ['plain', '@scope/pkg'],
    ['@scope/pkg', './linked/index.js'],
    ['own'],
    ['own'],
  ]);
});

test('a block can assign a policy, and a wrong one is refused', async () => {
  const [assigned, passed, built] = await outcome(`const S = watched();
    S.test('block', (self, t) => { self.warningPolicy = { allow: ['fine'] }; console.warn('fine'); t.pass(); });
    const Wrong = S.has('warningPolicy', () => ({ allow: /x/ }));
    return [await capture(S), await capture(S, { warningPolicy: { allowDep: true } }), await capture(Wrong)].map(brief);`);
  assert.equal(assigned.block, 'pass');
  assert.match(passed.run[0], /there is no option "allowDep": use allowDeps, allowFrom or allow/);
  assert.match(built.block[0], /allow must be an array of RegExps/);
});

test('--no-deprecation silences deprecations, and --no-warnings hides nothing', async () => {
  const body = `const S = watched();
    S.test('block', (self, t) => { process.emitWarning('old', 'DeprecationWarning'); t.pass(); });
    return (await capture(S)).ok;`;
  assert.equal(await outcome(body, {}, ['--no-deprecation']), true);
  assert.equal(await outcome(body, {}, ['--no-warnings']), false);
});

test('warningsFrom collects only its own, also when async, nested or overlapping', async () => {
  const result =
    await outcome(`const texts = async (fn) => (await warningsFrom(fn)).map(({ message }) => message);
    const later = (text) => async () => { await sleep(5); console.warn(text); };
    const S = watched();
    const seen = {};
    S.test('collects', async (self, t) => {
      seen.kinds = await texts(() => { console.warn('a'); process.emitWarning('b'); emitWarning('c'); });
      seen.overlapping = await Promise.all([texts(later('x')), texts(later('y'))]);
      seen.outer = await texts(async () => { seen.inner = await texts(later('in')); console.warn('out'); });
      await t.rejects(warningsFrom(() => { throw new Error('no'); }), /no/);
    });
    S.test('around it', async () => { emitWarning('before'); await texts(() => {}); console.warn('after'); });
    return { ...brief(await capture(S)), ...seen };`);
  assert.deepEqual(result, {
    run: [],
    collects: 'pass',
    'around it': ['Unexpected Warning: before (a.js)', 'Unexpected console.warn: after (a.js)'],
    kinds: ['a', 'b', 'c'],
    overlapping: [['x'], ['y']],
    inner: ['in'],
    outer: ['out'],
  });
});

test('warningsFrom works without the role, and needs a function', async () => {
  const [[{ origin, ...warning }], refusal] = await outcome(`return [
    await warningsFrom(() => { process.emitWarning('old', 'DeprecationWarning', 'X1'); }),
    await warningsFrom(Promise.resolve()).catch(String),
  ];`);
  assert.deepEqual(warning, { name: 'DeprecationWarning', message: 'old', code: 'X1' });
  assert.match(origin.file, /a\.js$/);
  assert.match(refusal, /warningsFrom\(\) needs a function/);
});
