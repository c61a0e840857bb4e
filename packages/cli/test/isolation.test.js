import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { project } from '../../../test/support/project.js';
import { assertPassed, dependency, failures, IMPORT, LOG, logged, oneBlock, results } from './command.js';
import { inTurn, processesOf } from './support/in-turn.js';

const COUNTERS = {
  ...dependency('heavy', 'let n = 0; exports.next = () => ++n;'),
  'own.ts': 'let n = 0; export const next = () => ++n;',
};
const counts = (own, heavy) => [
  `t.deepEqual([own(), heavy()], [${own}, ${heavy}])`,
  "import { next as own } from './own.js'; import { next as heavy } from 'heavy';",
];

describe('the modes', { concurrency: 2 }, () => {
  test('the default evaluates every module afresh, in one process', async () => {
    assert.deepEqual(await processesOf([counts(1, 1), counts(1, 1)], { files: COUNTERS }), [0, 0]);
  });

  test('warm keeps dependencies, and evaluates the project afresh', async () => {
    const options = { files: COUNTERS, args: ['--isolation=warm'] };
    assert.deepEqual(await processesOf([counts(1, 1), counts(1, 2)], options), [0, 0]);
  });

  for (const isolation of ['modules', 'warm', 'process', 'none']) {
    test(`--setup is evaluated before each file, under ${isolation}`, async () => {
      const counting = (name) => `globalThis.${name} = { used: false };`;
      const files = {
        'setup.ts': counting('own'),
        ...dependency('es', counting('es'), 'module'),
        ...dependency('common', counting('common')),
      };
      const step = [
        'for (const each of seen) { t.equal(each.used, false); each.used = true; }',
        'const seen = [own, es, common];',
      ];
      const args = [`--isolation=${isolation}`, '--setup=setup.ts', '--setup=es', '--setup=common'];
      assert.deepEqual(
        await processesOf([step, step, step], { files, args }),
        isolation === 'process' ? [0, 1, 2] : [0, 0, 0],
      );
    });
  }

  test('a module that a test rewrites is compiled again', async () => {
    const writes = (
      n,
      name,
    ) => `fs.writeFileSync('made.js', 'export const ${name} = ${n}'); fs.writeFileSync('made.cjs', 'exports.${name} = ${n}');
      fs.writeFileSync('node_modules/made/index.js', 'exports.${name} = ${n}');
      t.deepEqual({ ...(await import('./barrel.js')) }, { ${name}: ${n} });
      t.deepEqual([(await import('./made.cjs')).${name}, (await import('made')).${name}], [${n}, ${n}])`;
    const steps = [writes(1, 'a'), writes(2, 'b')].map((body) => [body, "import fs from 'node:fs';"]);
    const files = { 'barrel.js': "export * from './made.js';", ...dependency('made', '') };
    assert.deepEqual(await processesOf(steps, { files }), [0, 0]);
  });

  test('tests see none of the flags that the worker was started with', async () => {
    const body = `const thread = new Worker('require("worker_threads").parentPort.postMessage([process.execArgv, process.env.NODE_OPTIONS])', { eval: true });
      t.deepEqual((await once(thread, 'message'))[0], [[], undefined]);
      t.deepEqual([process.execArgv, process.env.NODE_OPTIONS, vm.SourceTextModule], [[], undefined, undefined])`;
    await processesOf([
      [
        body,
        "import vm from 'node:vm'; import { once } from 'node:events'; import { Worker } from 'node:worker_threads';",
      ],
    ]);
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
    const steps = [counts(1, 1), counts(2, 1), ['t.ok(globalThis.ready)']];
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

  for (const [isolation, builds] of Object.entries({ modules: 1, warm: 1, process: 2, none: 1 })) {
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

  const KEEPING = {
    ...dependency(
      'client',
      "require('polyfill'); exports.Client = class {}; exports.load = () => require('plugin');",
    ),
    ...dependency('polyfill', 'Reflect.described = {};'),
    ...dependency('plugin', 'exports.id = Math.random();'),
    ...dependency('other', "require('polyfill'); Math.stubbed = true; exports.state = [];"),
    'db.js': `${IMPORT} import { Client } from 'client'; export class Row {}
      export const Db = role('Db').has('db', () => ({ client: new Client(), row: new Row(), described: Reflect.described }), { scope: 'worker' });`,
  };
  const usesDb = (check, top = '') => [
    '',
    `${top} import { Db, Row } from './db.js'; import { Client, load } from 'client';
    const U = suite('U').with(Db); U.test('uses', ({ db }, t) => { ${check} }); runMe(U);`,
  ];

  test('keep the packages that their module loaded, with what those did, and no others', async () => {
    const check = `t.ok(db.client instanceof Client); t.equal(Reflect.described, db.described); t.equal(load(), (db.plugin ??= load()));
      t.deepEqual(state.splice(0, 0, 1), []); t.equal(state.length, 1);`;
    const step = usesDb(check, "import { state } from 'other';");
    const plain = ['t.equal(Math.stubbed, undefined)', "import 'client';"];
    const ended = await inTurn([plain, step, plain, step], { files: KEEPING });
    assertPassed(ended, 6);
    assert.deepEqual(ended.processes, [0, 0, 0, 0]);
  });

  test('are named in a later failure, with a remedy that works', async () => {
    const step = usesDb('t.ok(db.row instanceof Row)');
    const { report } = await inTurn([step, step], { files: KEEPING });
    assert.deepEqual(
      report.files.map(({ ok }) => ok),
      [true, false],
    );
    assert.match(
      report.files[1].hint,
      /the worker fixture "db" \(db.js\), and for its sake client, polyfill\n.*--preload \.\/db.js.*--isolation process/,
    );
    assertPassed(await inTurn([step, step], { files: KEEPING, args: ['--preload', './db.js'] }), 4);
  });

  test("keep nothing when they are a test file's own, and end with it", async () => {
    const own = `import { state } from 'other'; const U = suite('U').has('x', () => state.push(1), { scope: 'worker', dispose: () => (state.length = 9) });
      U.test('uses', ({ x }, t) => t.equal(x, 1)); runMe(U); process.on('exit', () => (process.exitCode = state.length - 9));`;
    const ended = await inTurn(
      [
        ['', own],
        ['', own],
      ],
      { files: KEEPING },
    );
    assertPassed(ended, 4);
    assert.deepEqual(ended.processes, [0, 0]);
  });

  test('keep the timers of the code that they are made of', async () => {
    const files = {
      'clock.js': `export const ticks = { loaded: 0, asked: 0 }; setInterval(() => ticks.loaded++, 1).unref();
        let timer; export const start = () => (timer ??= setInterval(() => ticks.asked++, 1).unref());`,
      'db.js': `${IMPORT} import * as clock from './clock.js'; export const Db = role('Db').has('clock', () => clock, { scope: 'worker' });`,
    };
    const step = [
      '',
      `import { Db } from './db.js'; const U = suite('U').with(Db); U.test('ticks', async ({ clock: { start, ticks } }, t) => {
      start(); Object.assign(ticks, { loaded: 0, asked: 0 }); await new Promise((go) => setTimeout(go, 20)); t.ok(ticks.loaded && ticks.asked); }); runMe(U);`,
    ];
    const ended = await inTurn([step, step], { files });
    assertPassed(ended, 4);
    assert.deepEqual(ended.processes, [0, 0]);
  });

  test("do not count toward a worker's growth", async () => {
    const files = {
      'db.js': `${IMPORT} export const Db = role('Db').has('db', () => Buffer.alloc(400 * 2 ** 20, 1), { scope: 'worker' });`,
    };
    const step = [
      '',
      "import { Db } from './db.js'; const U = suite('U').with(Db); U.test('uses', ({ db }, t) => t.ok(db[0])); runMe(U);",
    ];
    const ended = await inTurn([step, step], { files, args: ['--timeout=60000'] });
    assertPassed(ended, 4);
    assert.deepEqual(ended.processes, [0, 0]);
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
