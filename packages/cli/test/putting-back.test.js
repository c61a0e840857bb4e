// What a file does to its process must not reach the next file of the same worker.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { runtimes, unlessInstalled } from '../../../test/support/project.js';
import { assertPassed, dependency, failures, IMPORT, oneBlock } from './command.js';
import { inTurn, processesOf } from './support/in-turn.js';

const NODES = { 'this Node': process.execPath, 'the newest Node': runtimes.nodeLatest };
const BUILTINS = [
  'async_hooks',
  'crypto',
  'diagnostics_channel',
  'dns',
  'events',
  'fs',
  'http',
  'module',
  'net',
  'os',
  'stream',
  'util',
];
const TOP = `${BUILTINS.map((name) => `import ${name} from 'node:${name}';`).join(' ')}
  import { existsSync } from 'node:fs'; import promises from 'node:fs/promises'; import { mock } from 'node:test';
  const FAKE = () => 'fake'; const isFake = (value) => String(value).includes("'fake'");
  const handle = await promises.open('package.json'); await handle.close();`;

/** What is replaced. */
const MEMBERS = [
  'globalThis.added',
  'globalThis.fetch',
  'globalThis.Response',
  'globalThis.performance',
  'console.log',
  'Date.now',
  'Math.random',
  'Array.prototype.extra',
  'Map.prototype.keys',
  'Object.getPrototypeOf([].values()).extra',
  'Intl.DateTimeFormat.prototype.resolvedOptions',
  'URL.prototype.toJSON',
  'TextEncoder.prototype.encode',
  'Headers.prototype.get',
  'AbortSignal.timeout',
  'globalThis.crypto.subtle.digest',
  'Buffer.prototype.toJSON',
  'Error.prepareStackTrace',
  'process.hrtime.bigint',
  "process.binding('tcp_wrap').TCP",
  'process.stdout.isTTY',
  'process.stdin.isTTY',
  'fs.existsSync',
  'fs.realpath.native',
  'fs.ReadStream',
  'fs.Stats.prototype.isFile',
  'promises.readFile',
  'Object.getPrototypeOf(handle).readFile',
  'http.request',
  'http.ClientRequest.prototype.end',
  'http.globalAgent.options.extra',
  'http.globalAgent',
  'net.Socket.prototype.connect',
  'os.hostname',
  'crypto.randomUUID',
  'util.inspect.styles.number',
  "module._extensions['.txt']",
  'module._resolveFilename',
];

/** How each other thing is changed, and how it is read. */
const SETTINGS = [
  ["process.env.ADDED = '1'; delete process.env.PATH", '[process.env.ADDED, typeof process.env.PATH]'],
  ["process.env.TZ = 'Asia/Tokyo'", 'new Date(0).getHours()'],
  ["process.chdir('..')", 'process.cwd()'],
  ["process.argv.push('extra')", 'process.argv.slice(2)'],
  ['process.umask(0o77)', 'process.umask()'],
  ["process.title = 'fake'", "process.title === 'fake'"],
  [
    "process.on('custom', FAKE).once('SIGUSR2', FAKE).removeAllListeners('SIGTERM')",
    "['custom', 'SIGUSR2', 'SIGTERM'].map((event) => process.listenerCount(event))",
  ],
  ["process.stdout.on('drain', FAKE)", "process.stdout.listenerCount('drain')"],
  [
    'process.setMaxListeners(99); events.defaultMaxListeners = 98',
    '[process.getMaxListeners(), events.defaultMaxListeners]',
  ],
  ['util.inspect.defaultOptions.depth = 9', 'util.inspect.defaultOptions.depth'],
  [
    "dns.setDefaultResultOrder('ipv4first'); net.setDefaultAutoSelectFamily(false)",
    '[dns.getDefaultResultOrder(), net.getDefaultAutoSelectFamily()]',
  ],
  ['stream.setDefaultHighWaterMark(true, 1)', 'stream.getDefaultHighWaterMark(true)'],
  [
    "diagnostics_channel.subscribe('net.client.socket', FAKE)",
    "diagnostics_channel.hasSubscribers('net.client.socket')",
  ],
  ['async_hooks.createHook({ init() { globalThis.hooked = true; } }).enable(); await 0', 'globalThis.hooked'],
  ['process.setUncaughtExceptionCaptureCallback(FAKE)', 'process.hasUncaughtExceptionCaptureCallback()'],
  ["performance.mark('a')", "performance.getEntriesByName('a').length"],
  ['Object.setPrototypeOf(Math, { inherited: 1 }); delete Math.hypot', '[Math.inherited, typeof Math.hypot]'],
  ["Object.defineProperty(process.versions, 'node', { value: '1.0.0' })", 'process.versions.node'],
  ["http.globalAgent.on('free', FAKE)", "http.globalAgent.listenerCount('free')"],
  [
    "console.count('a'); console.group()",
    `(() => { const { write } = process.stdout; let text; process.stdout.write = (each) => (text = each);
      console.count('a'); process.stdout.write = write; return text; })()`,
  ],
  ["mock.timers.enable({ apis: ['Date'] })", 'Date.now() > 0'],
];

describe('the process is put back', { concurrency: 2 }, () => {
  for (const [name, node] of Object.entries(NODES)) {
    test(`on ${name}`, { skip: unlessInstalled(node) }, async () => {
      const state = `JSON.stringify([${SETTINGS.map(([, read]) => read)}], null, 1)`;
      const record = `fs.writeFileSync('state', ${state}); t.pass()`;
      const clean = `t.equal(${state}, fs.readFileSync('state', 'utf8')); t.equal(existsSync('.'), true);
        ${MEMBERS.map((member) => `t.equal(isFake(${member}), false, ${JSON.stringify(member)});`).join('')}`;
      const mess = `${SETTINGS.map(([change]) => `${change};`).join('')} ${MEMBERS.map((member) => `${member} = FAKE;`).join('')}
        module.syncBuiltinESMExports(); t.equal(existsSync('.'), 'fake'); process.env = {}`;
      const steps = [record, mess, clean, mess, clean].map((body) => [body, TOP]);
      const ended = await inTurn(steps, { node });
      assertPassed(ended, 5);
      assert.deepEqual(ended.reasons.filter(Boolean), []);
    });

    test(`with the connections that Node pools, on ${name}`, { skip: unlessInstalled(node) }, async () => {
      const body = `const server = http.createServer((request, response) => response.end('real')).listen(0, '127.0.0.1').unref();
        await events.once(server, 'listening'); const url = 'http://127.0.0.1:' + server.address().port;
        t.cleanup(() => new Promise((done) => server.close(done)));
        t.equal(await (await fetch(url)).text(), 'real');
        const [response] = await events.once(http.get(url), 'response'); await events.once(response.resume(), 'end');
        for (const n of [1, 2]) if (Symbol.for('undici.globalDispatcher.' + n) in globalThis) globalThis[Symbol.for('undici.globalDispatcher.' + n)] = { dispatch: FAKE }`;
      const steps = [body, '', body, body].map((each) => [each, TOP]);
      assert.deepEqual(await processesOf(steps, { node }), [0, 0, 0, 0]);
    });
  }

  const ON_IMPORT = {
    ...dependency('env', "Object.assign(process.env, { ['DB_' + 'URL']: 'db' });"),
    ...dependency(
      'polyfill',
      "await 0; globalThis.Temporal2 = {}; Array.prototype.last = () => 7; process.on('SIGUSR2', () => {});",
      'module',
    ),
  };
  const STATE =
    "[process.env.DB_URL, typeof Temporal2, [].last?.(), process.listenerCount('SIGUSR2'), globalThis.own]";
  const both = [
    `t.deepEqual(${STATE}, ['db', 'object', 7, 1, undefined]); globalThis.own = 1`,
    "import 'env'; import 'polyfill';",
  ];

  test('with what a dependency did on import, which it does again for the next file', async () => {
    const neither = [`t.deepEqual(${STATE}, [undefined, 'undefined', undefined, 0, undefined])`];
    assert.deepEqual(await processesOf([both, neither, both], { files: ON_IMPORT }), [0, 0, 0]);
  });

  test('but under warm that stays, since the dependency does', async () => {
    assert.deepEqual(
      await processesOf([both, both], { files: ON_IMPORT, args: ['--isolation=warm'] }),
      [0, 0],
    );
  });

  test('with unreferenced timers cancelled, whoever set them', async () => {
    const ticking = "setInterval(() => { if (globalThis.later) throw new Error('leaked'); }, 1).unref()";
    const steps = [
      [
        `${ticking}; AbortSignal.timeout(300).onabort = () => { if (globalThis.later) throw new Error('leaked'); }`,
        "import 'ticking';",
      ],
      ['globalThis.later = true; await new Promise((go) => setTimeout(go, 320))'],
    ];
    assert.deepEqual(await processesOf(steps, { files: dependency('ticking', ticking) }), [0, 0]);
  });

  test('with unreferenced message ports closed', async () => {
    const steps = [
      [
        "const channel = new BroadcastChannel('a'); channel.onmessage = () => { throw new Error('leaked'); }; channel.unref()",
      ],
      [
        "const channel = new BroadcastChannel('a'); channel.postMessage(1); await new Promise((go) => setTimeout(go, 50)); channel.close()",
      ],
    ];
    assert.deepEqual(await processesOf(steps), [0, 0]);
  });

  test("without taking Node's own use of node:v8 for the file's", async () => {
    const step = [
      'new AsyncLocalStorage().run(1, () => {})',
      "import 'node:v8'; import { AsyncLocalStorage } from 'node:async_hooks';",
    ];
    assert.deepEqual(await processesOf([step, step]), [0, 0]);
  });

  test('from a toJSON on every array, which does not reach the results either', async () => {
    const step = [`t.equal(JSON.stringify([1]), '[1]'); Array.prototype.toJSON = () => 'array'`];
    assert.deepEqual(await processesOf([step, step]), [0, 0]);
  });

  test('after its exit listeners have had their say', async () => {
    const listeners = [
      "throw new Error('at exit')",
      'process.exitCode = 3',
      'process.exit(4)',
      'process.exit(0)',
      '',
    ];
    const { report, processes } = await inTurn(
      listeners.map((code) => [`process.on('exit', () => { ${code} })`]),
    );
    assert.deepEqual(
      report.files.map((file) => /at exit|\d|$/.exec(failures(file))[0]),
      ['at exit', '3', '4', '', ''],
    );
    assert.deepEqual([report.errors, processes], [[], [0, 0, 0, 0, 0]]);
  });
});

describe('a new worker is started, and the reason given', { concurrency: 2 }, () => {
  const CAUSES = [
    [
      "Object.defineProperty(globalThis, 'fixed', { value: 1 })",
      /^it changed globalThis.fixed, which cannot be put back$/,
    ],
    ['Object.freeze(Math)', /^it changed globalThis.Math/],
    ["(await import('node:vm')).runInThisContext('let lexical = 1')", /let, const or class/],
    ["(await import('node:v8')).setFlagsFromString('--no-opt')", /what v8.setFlagsFromString\(\) did/],
    ['process.stdin.resume()', /process.stdin/],
    ["await import('node:domain')", /node:domain/],
    ["(await import('node:net')).createServer().listen(0, '127.0.0.1').unref()", /^it left a server open$/],
    [
      "new (await import('node:worker_threads')).Worker('setInterval(() => {}, 1000)', { eval: true }).unref()",
      /^it left a worker thread open$/,
    ],
    ['setInterval(() => {}, 1000)', /^it left a handle open$/],
    ["(await import('node:module')).default._initPaths()", /module._initPaths/],
    ["(await import('node:v8')).promiseHooks.onInit(() => {})", /v8.promiseHooks.onInit/],
    ["process.binding('fs').fchown = () => {}", /^it replaced Node's file system$/],
    ["globalThis[Symbol.for('rolecall.test')] = Buffer.alloc(400 * 2 ** 20, 1)", /grown too large/],
  ];

  test('for what cannot be put back', async () => {
    const ended = await inTurn([...CAUSES.map(([body]) => [body]), ['']], { args: ['--timeout=60000'] });
    assertPassed(ended, CAUSES.length + 1);
    CAUSES.forEach(([body, reason], i) => assert.match(String(ended.reasons[i]), reason, body));
    assert.equal(new Set(ended.processes).size, CAUSES.length + 1);
    assert.match(
      ended.file('08.test.js').warnings[0],
      /^Still open after the last block: a timer \(08.test.js:4\)/,
    );
  });

  test('for a file that listens for a warning that Node has already given', async () => {
    const warns = 'new Buffer(1); await new Promise(setImmediate)';
    const listens = `let code; process.once('warning', (warning) => (code = warning.code)); ${warns}; t.equal(code, 'DEP0005')`;
    const ended = await inTurn([[warns], [''], [listens]]);
    assertPassed(ended, 3);
    assert.deepEqual(ended.reasons, [
      undefined,
      undefined,
      'it listens for warnings, and Node gives some only once in a process',
    ]);
    const { report } = await inTurn([[warns], [warns]], { args: ['--fail-on-warnings'] });
    assert.deepEqual(
      report.files.map((file) => /Buffer\(\) is deprecated/.test(failures(file))),
      [true, true],
    );
  });

  for (const [isolation, workers] of Object.entries({ modules: [0, 0, 0], warm: [0, 1, 1] })) {
    const args = [`--isolation=${isolation}`];

    test(`only if needed for a dependency that runs a suite on import, under ${isolation}`, async () => {
      const step = ['', "import 'conformance';"];
      assertPassed(
        await inTurn([step, step], { files: dependency('conformance', oneBlock(), 'module'), args }),
        4,
      );
    });

    test(`only if needed for a mark on a role from a dependency, under ${isolation}`, async () => {
      const role = `${IMPORT} export const R = role('R'); R.test('shared', (self, t) => t.pass());`;
      const step = (mark) => ['', `import { R } from 'roles'; ${mark}; runMe(R, 'role');`];
      const steps = [step("R.skip('shared', 'not here')"), step(''), step('')];
      const { blocks, processes, reasons } = await inTurn(steps, {
        files: dependency('roles', role, 'module'),
        args,
      });
      assert.deepEqual(
        blocks.filter((block) => block.endsWith('shared')).map((block) => block.slice(0, 4)),
        ['skip', 'pass', 'pass'],
      );
      assert.deepEqual(processes, workers);
      assert.equal(
        reasons[0],
        isolation === 'warm' ? 'it added to "R", which a kept module declares' : undefined,
      );
    });
  }
});
