import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { project, runtimes, unlessInstalled } from '../../../test/support/project.js';
import { assertPassed, dependency, failures, IMPORT, LOG, logged, oneBlock, results } from './command.js';

/** Runs `[body, top]` pairs as files, in order, on one lane. Gives the number of the process that ran each. */
async function inTurn(steps, { files = {}, args = [], node } = {}) {
  const tests = steps.map(([body, top = ''], i) => [
    `${String(i).padStart(2, '0')}.test.js`,
    oneBlock(`log(process.pid); ${body}`, `${LOG} ${top}`),
  ]);
  const p = project({ ...files, ...Object.fromEntries(tests) });
  const ended = await results(p, ['-j1', ...args], { node });
  const pids = logged(p);
  return { ...ended, processes: pids.map((pid) => [...new Set(pids)].indexOf(pid)) };
}

async function processesOf(steps, options) {
  const ended = await inTurn(steps, options);
  assertPassed(ended, steps.length);
  return ended.processes;
}

const COUNTERS = {
  ...dependency('heavy', 'let n = 0; exports.next = () => ++n;'),
  'own.ts': 'let n = 0; export const next = () => ++n;',
};
const counts = (own, heavy) => [
  `t.deepEqual([own(), heavy()], [${own}, ${heavy}])`,
  "import { next as own } from './own.js'; import { next as heavy } from 'heavy';",
];

describe('the modes', { concurrency: 2 }, () => {
  test('warm keeps dependencies, and evaluates the project afresh', async () => {
    assert.deepEqual(await processesOf([counts(1, 1), counts(1, 2)], { files: COUNTERS }), [0, 0]);
  });

  test('process keeps nothing', async () => {
    const options = { files: COUNTERS, args: ['--isolation=process'] };
    assert.deepEqual(await processesOf([counts(1, 1), counts(1, 1)], options), [0, 1]);
  });

  test('none keeps everything, in one process whatever -j says', async () => {
    const options = { files: COUNTERS, args: ['--isolation=none', '-j2'] };
    assert.deepEqual(await processesOf([counts(1, 1), counts(2, 2)], options), [0, 0]);
  });

  test('a preloaded module, what it imports and the globals that it sets all stay', async () => {
    const files = { ...COUNTERS, 'setup.ts': "import './own.js'; globalThis.ready = true;" };
    const steps = [counts(1, 1), counts(2, 2), ['t.ok(globalThis.ready)']];
    assert.deepEqual(await processesOf(steps, { files, args: ['--preload', 'setup.ts'] }), [0, 0, 0]);
  });

  test('-j 2 runs two files at once', async () => {
    const meet = (me, other) =>
      oneBlock(
        `writeFileSync('${me}', ''); while (!existsSync('${other}')) await new Promise((go) => setTimeout(go, 10))`,
        "import { existsSync, writeFileSync } from 'node:fs';",
      );
    const p = project({ 'a.test.js': meet('a', 'b'), 'b.test.js': meet('b', 'a') });
    assertPassed(await results(p, ['-j', '2', '--timeout=60000']), 2);
  });

  test('under none, a test file that another imported is run once', async () => {
    const p = project({ 'a.test.js': oneBlock('', "import './b.test.js';"), 'b.test.js': oneBlock() });
    assertPassed(await results(p, ['--isolation=none']), 2);
  });
});

describe('between the files of a warm worker', { concurrency: 2 }, () => {
  const FS = "import fs, { existsSync } from 'node:fs';";
  const MESS = `process.env.ADDED = '1'; delete process.env.PATH; process.chdir('..'); process.argv.push('extra');
    globalThis.added = 1; globalThis.fetch = 'fake'; globalThis.performance = 'fake'; console.log = 'fake';
    Date.now = () => 0; Math.random = () => 4; Array.prototype.extra = 1; fs.existsSync = () => 'fake';
    process.getBuiltinModule('module').syncBuiltinESMExports();
    process.on('warning', () => {}); process.once('SIGUSR2', () => {}); process.env = {}`;
  const CLEAN = `t.deepEqual([process.env.ADDED, typeof process.env.PATH, process.cwd(), process.argv.length], [undefined, 'string', import.meta.dirname, 2]);
    t.deepEqual([typeof added, typeof fetch, typeof performance, typeof console.log], ['undefined', 'function', 'object', 'function']);
    t.deepEqual([Date.now() > 0, Math.random() < 1, [].extra, fs.existsSync('.'), existsSync('.')], [true, true, undefined, true, true]);
    t.deepEqual([process.listenerCount('warning'), process.listenerCount('SIGUSR2')], [1, 0])`;
  const USUAL = `new Response('x').headers; await crypto.subtle.digest('SHA-256', new TextEncoder().encode('x'));
    AbortSignal.timeout(60_000); process.stdin; process.allowedNodeEnvironmentFlags; fs.ReadStream; await fs.promises.stat('.')`;

  for (const [name, node] of Object.entries({ 'this Node': process.execPath, 'Node 24': runtimes.node24 })) {
    test(`the process is put back, on ${name}`, { skip: unlessInstalled(node) }, async () => {
      const steps = [MESS, CLEAN, USUAL, MESS, CLEAN].map((body) => [body, FS]);
      assert.deepEqual(await processesOf(steps, { node }), [0, 0, 0, 0, 0]);
    });
  }

  test('what a dependency does on import holds for every file that imports it', async () => {
    const files = {
      ...dependency('env', "Object.assign(process.env, { ['DB_' + 'URL']: 'db' });"),
      ...dependency('polyfill', 'globalThis.Temporal2 = {};', 'module'),
      ...dependency(
        'patch',
        "Array.prototype.last = () => 7; process.on('SIGUSR2', () => {}); globalThis.$registry = new Map(); exports.has = () => '$registry' in globalThis;",
      ),
    };
    const env = ["const DB_URL = process.env.DB_URL; t.equal(DB_URL, 'db')", "import 'env';"];
    const polyfill = ['t.ok(globalThis.Temporal2)', "import 'polyfill';"];
    const neither = ['t.deepEqual([process.env.DB_URL, globalThis.Temporal2], [undefined, undefined])'];
    const patch = [
      "t.deepEqual([[].last(), has(), process.listenerCount('SIGUSR2')], [7, true, 1])",
      "import { has } from 'patch';",
    ];
    const steps = [env, env, polyfill, polyfill, neither, patch, patch];
    assert.deepEqual(await processesOf(steps, { files }), [0, 1, 2, 3, 4, 4, 4]);
  });

  test('fakes that a library left installed reach no later file', async () => {
    const MOCK = "import { mock } from 'node:test';";
    const timers = [
      't.ok(Date.now() > 0); await new Promise((go) => setTimeout(go, 1)); mock.timers.enable()',
      MOCK,
    ];
    const files = dependency(
      'stubs',
      'exports.stub = (object, key) => { object[key] = () => 4; }; // random, nextTick',
    );
    const stubs = (call) => [
      `t.ok(Math.random() < 1); await new Promise(process.nextTick); ${call}`,
      "import { stub } from 'stubs';",
    ];
    const steps = [
      timers,
      timers,
      stubs("stub(Math, 'random')"),
      stubs("stub(process, 'nextTick')"),
      stubs(''),
    ];
    assert.deepEqual(await processesOf(steps, { files }), [0, 1, 2, 3, 4]);
  });

  test('an unreferenced timer does not go off in a later file', async () => {
    const steps = [
      ["setInterval(() => { if (globalThis.later) throw new Error('leaked'); }, 1).unref()"],
      ['globalThis.later = true; await new Promise((go) => setTimeout(go, 20))'],
      [''],
    ];
    assert.deepEqual(await processesOf(steps), [0, 1, 1]);
  });

  test('a dependency that runs a suite on import does so for every file', async () => {
    const step = ['', "import 'conformance';"];
    assertPassed(await inTurn([step, step], { files: dependency('conformance', oneBlock(), 'module') }), 4);
  });

  test('a mark that one file puts on a role from a dependency skips nothing in the next', async () => {
    const role = `${IMPORT} export const R = role('R'); R.test('shared', (self, t) => t.pass());`;
    const step = (mark) => ['', `import { R } from 'roles'; ${mark}; runMe(R, 'role');`];
    const steps = [step("R.skip('shared', 'not here')"), step(''), step('')];
    const { blocks, processes } = await inTurn(steps, { files: dependency('roles', role, 'module') });
    assert.deepEqual(
      blocks.filter((block) => block.endsWith('shared')).map((block) => block.slice(0, 4)),
      ['skip', 'pass', 'pass'],
    );
    assert.deepEqual(processes, [0, 1, 1]);
  });

  test('a worker that is left with an open handle, or much memory, is replaced', async () => {
    const steps = [
      [
        "createServer().listen(0, '127.0.0.1'); setInterval(() => {}, 1000)",
        "import { createServer } from 'node:net';",
      ],
      ['t.ok(kept.length)', 'export const kept = Buffer.alloc(400 * 2 ** 20, 1);'],
      [''],
    ];
    const ended = await inTurn(steps);
    assertPassed(ended, 3);
    assert.deepEqual(ended.processes, [0, 1, 2]);
    assert.match(
      ended.file('00.test.js').warnings[0],
      /^Still open after the last block: .*a timer \(00.test.js:4\)/,
    );
    assert.match(ended.file('00.test.js').warnings[0], /a server/);
  });
});

describe('worker fixtures', { concurrency: 2 }, () => {
  const SHARED = `${IMPORT} ${LOG}
    import { createServer } from 'node:net';
    export const Server = role('Server').has('server', () => (log('build'), createServer().listen(0, '127.0.0.1')), {
      scope: 'worker', dispose: (server) => (log('dispose'), server.close()),
    });
    export function named(name) {
      const Named = suite('Named').has('value', () => name, { scope: 'worker' });
      Named.test('block', (self, t) => t.equal(self.value, name));
      return Named;
    }`;
  const user = `${IMPORT} import { Server } from './shared.js';
    export const S = suite('S').with(Server); S.test('block', (self, t) => t.ok(self.server));`;

  for (const [isolation, builds] of Object.entries({ warm: 1, process: 2, none: 1 })) {
    test(`last as long as the worker, under ${isolation}`, async () => {
      const p = project({ 'shared.ts': SHARED, 'a.test.ts': user, 'b.test.ts': user });
      const ended = await results(p, ['-j1', '--isolation', isolation]);
      assertPassed(ended, 2);
      assert.deepEqual(logged(p), Array.from({ length: builds }, () => ['build', 'dispose']).flat());
      assert.deepEqual(
        ended.report.files.flatMap(({ warnings }) => warnings),
        [],
      );
    });
  }

  test('are not confused when one factory makes several', async () => {
    const file = (name) => `${IMPORT} import { named } from './shared.js';
      for (const each of ['${name}1', '${name}2']) runMe(named(each));
      Promise.resolve('${name}3').then(named).then(runMe);`;
    const p = project({ 'shared.js': SHARED, 'a.test.js': file('a'), 'b.test.js': file('b') });
    assertPassed(await results(p, ['-j1']), 6);
  });

  test('fail the command when they cannot be disposed', async () => {
    const p = project({
      'a.test.js': `${IMPORT} export const S = suite('S').has('x', () => 1, { scope: 'worker', dispose() { throw new Error('stuck'); } });
        S.test('block', (self, t) => t.ok(self.x));`,
    });
    const { code, report } = await results(p);
    assert.deepEqual([code, failures(report)], [1, 'stuck']);
  });
});

test('work that a file leaves on another thread can still fail it', async () => {
  const late = {
    crypto:
      "process.getBuiltinModule('crypto').pbkdf2('a', 'b', 200_000, 32, 'sha256', () => t.fail('late'))",
    // An empty module, compiled again and again so that it outlasts the block by many turns.
    wasm: `(async () => {
      for (let i = 0; i < 200; i++) await WebAssembly.compile(new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]));
      t.fail('late');
    })()`,
    immediate: "const again = (n) => (n ? setImmediate(again, n - 1) : t.fail('late')); again(200)",
  };
  for (const [name, body] of Object.entries(late)) {
    const p = project({ 'a.test.ts': oneBlock(body) });
    // Compiling starts a thread of its own, so the cache is filled first.
    await p.rolecall(['--list']);
    const { code, output } = await p.rolecall();
    assert.equal(code, 1, `${name}: ${output}`);
    assert.match(output, /"late" came after/);
  }
});
