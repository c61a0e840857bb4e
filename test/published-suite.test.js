// The key-value example: one published suite, its consumers under their own runners, and a real install.
import assert from 'node:assert/strict';
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { before, describe, test } from 'node:test';
import { launchOptions, withoutChromium } from './browser/chromium.js';
import { pack } from './support/install.js';
import { project, root, run, runtimes, unlessInstalled } from './support/project.js';
import { parseTap } from './support/tap.js';

const BLOCKS = 29;

/** By column of the matrix. A store also skips the blocks of each capability that it lacks. */
const STORES = {
  files: { skip: 0, todo: ['accepts keys of 1,000 characters'] },
  'lru-cache': { skip: 3, todo: ['keeps a copy of a value'] },
  Keyv: { skip: 3, todo: ['keeps fields of any name'] },
  unstorage: { skip: 7, todo: ['keeps strings that look like JSON', 'tells keys apart by punctuation'] },
  'memory-level': { skip: 6, todo: ['keeps null'] },
  Redis: { skip: 2, todo: [] },
};

const example = (name) => join(root, 'examples', name);
const tsc = join(root, 'node_modules/typescript/bin/tsc');
const redisServer = process.env.PATH.split(delimiter)
  .map((dir) => join(dir, 'redis-server'))
  .find((path) => existsSync(path));
const withoutRedis = !redisServer && 'redis-server is not on PATH';

async function succeeds(running) {
  const result = await running;
  assert.equal(result.code, 0, result.output);
  return result;
}

const npm = (cwd, args, env) => succeeds(run('npm', ['--silent', ...args], { cwd, env, timeout: 300_000 }));
const npmTest = (name, args = [], env = {}) => npm(example(name), ['test', '--', ...args], env);

function expected(store) {
  const { skip, todo } = STORES[store];
  return { pass: BLOCKS - skip - todo.length, skip, todo: todo.length };
}

const counts = (blocks) => ({
  pass: blocks.filter((block) => block.ok && !block.skip && !block.todo).length,
  skip: blocks.filter((block) => block.skip).length,
  todo: blocks.filter((block) => block.todo).length,
});

/** The numbers in a runner's own summary. */
const summary = (output, patterns) =>
  Object.fromEntries(
    Object.entries(patterns).map(([name, pattern]) => [name, Number(output.match(pattern)?.[1])]),
  );

/** The command nests runs under their file. */
const runsOf = (tap) => parseTap(tap).points.flatMap((file) => file.children);

const occurrences = (text, part) => text.split(part).length - 1;

before(() => npm(example('kv'), ['run', 'build']));

test('the library and every consumer type-check', async () => {
  const names = readdirSync(example('.')).filter((name) => /^kv(-|$)/.test(name));
  assert.equal(names.length, 9);
  for (const name of names) await succeeds(run(process.execPath, [tsc, '-p', example(name)]));
});

test('the reference store passes every block, and each broken store fails its own', async () => {
  const { stdout } = await npmTest('kv', ['--reporter', 'tap']);
  const [reference, proof] = runsOf(stdout);
  assert.deepEqual(counts(reference.children), { pass: BLOCKS, skip: 0, todo: 0 });
  assert.deepEqual(counts(proof.children), { pass: 9, skip: 0, todo: 0 });
});

describe('each consumer, by its own test script', () => {
  test('files under the rolecall command', async () => {
    const { stdout } = await npmTest('kv-file', ['--reporter', 'tap']);
    assert.deepEqual(counts(runsOf(stdout)[0].children), expected('files'));
    assert.match(stdout, /ENAMETOOLONG/);
  });

  test('Keyv under Vitest', async () => {
    const { stdout } = await npmTest('kv-keyv', ['--reporter=verbose'], { NO_COLOR: '1' });
    const { pass, skip, todo } = expected('Keyv');
    assert.match(stdout, new RegExp(`Tests +${pass} passed \\| ${skip + todo} skipped \\(${BLOCKS}\\)`));
    assert.equal(occurrences(stdout, 'known failure: '), todo, stdout);
  });

  test("IndexedDB in Chromium, under Vitest's browser mode", { skip: withoutChromium }, async () => {
    const { stdout } = await npmTest('kv-indexeddb', [], {
      NO_COLOR: '1',
      CHROMIUM: launchOptions.executablePath,
    });
    assert.match(stdout, new RegExp(`Tests +${BLOCKS} passed \\(${BLOCKS}\\)`));
  });

  test('memory-level under Mocha', async () => {
    const { output } = await npmTest('kv-level');
    const { pass, skip, todo } = expected('memory-level');
    assert.deepEqual(summary(output, { pass: /(\d+) passing/, pending: /(\d+) pending/ }), {
      pass,
      pending: skip + todo,
    });
    assert.equal(occurrences(output, 'known failure: '), todo, output);
  });

  // Jest and Bun have no way to skip a test that has started, so they count a known failure as a pass.
  test('lru-cache under Jest', async () => {
    const { output } = await npmTest('kv-lru-cache');
    const { pass, skip, todo } = expected('lru-cache');
    assert.match(output, new RegExp(`Tests: +${skip} skipped, ${pass + todo} passed, ${BLOCKS} total`));
    assert.equal(occurrences(output, 'known failure: '), todo, output);
  });

  test('unstorage under Bun', { skip: unlessInstalled(runtimes.bun) }, async () => {
    const { output } = await npmTest('kv-unstorage');
    const { pass, skip, todo } = expected('unstorage');
    assert.deepEqual(summary(output, { pass: /(\d+) pass$/m, skip: /(\d+) skip$/m }), {
      pass: pass + todo,
      skip,
    });
    assert.equal(occurrences(output, 'known failure: '), todo, output);
  });
});

describe('Redis under node:test', () => {
  const NODE_SUMMARY = { pass: /^. pass (\d+)/m, skip: /^. skipped (\d+)/m, todo: /^. todo (\d+)/m };

  /** Runs the consumer's script with nothing on PATH but node and, if given, a script called redis-server. */
  async function runWith(script) {
    const tools = project(script ? { 'redis-server': `#!/bin/sh\n${script}\n` } : {}, { link: false });
    if (script) chmodSync(tools.path('redis-server'), 0o755);
    symlinkSync(process.execPath, tools.path('node'));
    const cwd = example('kv-redis');
    const { scripts } = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'));
    return { tools, ...(await run('/bin/sh', ['-c', scripts.test], { cwd, env: { PATH: tools.dir } })) };
  }

  test('starts one server, and leaves no process or file', { skip: withoutRedis }, async () => {
    const files = readdirSync(example('kv-redis'));
    const { output, tools } = await succeeds(runWith(`echo $$ >> "$PATH/pids"; exec '${redisServer}' "$@"`));
    assert.deepEqual(summary(output, NODE_SUMMARY), expected('Redis'));
    assert.match(tools.read('pids'), /^\d+\n$/);
    assert.throws(() => process.kill(Number(tools.read('pids')), 0), { code: 'ESRCH' });
    assert.deepEqual(readdirSync(example('kv-redis')), files);
  });

  test('skips with a reason where there is no server', async () => {
    const { output } = await succeeds(runWith());
    assert.deepEqual(summary(output, NODE_SUMMARY), { pass: 0, skip: BLOCKS, todo: 0 });
    assert.match(output, /redis-server is not on PATH/);
  });

  test('fails, and does not skip, if the server cannot start', async () => {
    const { code, output } = await runWith('echo "no memory" >&2; exit 1');
    assert.equal(code, 1, output);
    assert.match(output, /redis-server did not start:\s+no memory/);
  });
});

test('the matrix example runs every store under the command', async () => {
  const out = project({}, { link: false });
  const reporters = ['--reporter', 'tap', '--reporter', `matrix=${out.path('matrix.md')}`];
  const runs = runsOf((await npmTest('kv-matrix', reporters)).stdout);
  assert.deepEqual(
    runs.map(({ name }) => name),
    Object.keys(STORES),
  );
  for (const { name, children } of runs) {
    if (name === 'Redis' && withoutRedis) continue;
    assert.deepEqual(counts(children), expected(name), name);
    assert.deepEqual(
      children.filter((block) => block.todo).map((block) => block.name),
      STORES[name].todo,
    );
  }
  assert.ok(out.read('matrix.md').includes(`| ${Object.keys(STORES).join(' | ')} |`));
});

describe('packed, and installed with a second copy of rolecall', () => {
  const IMPORTS = `
    import { MemoryStore } from '@example/kv';
    import { StoreBehaviour } from '@example/kv/behaviour';
    import { runMe, suite } from 'rolecall';
    const Mine = suite('Mine').with(StoreBehaviour);`;
  const user = project(
    {
      'store.test.mjs': `${IMPORTS}
        import { createRequire } from 'node:module';
        const Ready = Mine.has('store', () => new MemoryStore(), { scope: 'test' });
        runMe(Ready, 'ours');
        createRequire(import.meta.resolve('@example/kv'))('rolecall').runMe(Ready, 'theirs', { expires: true });`,
      'right.ts': `${IMPORTS} runMe(Mine.has('store', () => new MemoryStore()));`,
      'missing.ts': `${IMPORTS} runMe(Mine);`,
      'ill-typed.ts': `${IMPORTS} runMe(Mine.has('store', () => new Map<string, string>()));`,
    },
    { link: false },
  );
  const library = user.path('node_modules/@example/kv');
  const compile = (file) => user.node([tsc, '--noEmit', '--strict', '--module', 'nodenext', file]);

  before(async () => {
    const rolecall = await pack(root);
    const { version } = JSON.parse(readFileSync(join(root, 'node_modules/zod/package.json'), 'utf8'));
    const install = ['install', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund'];
    await npm(user.dir, [...install, rolecall, await pack(example('kv')), `zod@${version}`]);
    // npm gives a peer dependency one copy. A linked package or a clash of versions gives it this layout.
    cpSync(user.path('node_modules/rolecall'), join(library, 'node_modules/rolecall'), { recursive: true });
  });

  test('the library has its own copy, and no sources', () => {
    const resolved = createRequire(join(library, 'dist/behaviour/index.js')).resolve('rolecall');
    assert.equal(resolved, join(library, 'node_modules/rolecall/dist/index.cjs'));
    assert.deepEqual(readdirSync(library).toSorted(), ['dist', 'node_modules', 'package.json']);
  });

  for (const [how, args] of [
    ['plain node', []],
    ['the installed command', ['node_modules/.bin/rolecall', '--reporter', 'tap']],
  ]) {
    test(`both copies write one TAP stream under ${how}`, async () => {
      const { stdout } = await succeeds(user.node([...args, 'store.test.mjs']));
      assert.equal(occurrences(stdout, 'TAP version'), 1);
      assert.equal(stdout.match(/^1\.\.\d+/gm).length, 1);
      const { points } = parseTap(stdout);
      assert.deepEqual(
        (args.length > 0 ? points[0].children : points).map(({ name, children }) => [name, counts(children)]),
        [
          ['ours', { pass: BLOCKS - 7, skip: 7, todo: 0 }],
          ['theirs', { pass: BLOCKS - 3, skip: 3, todo: 0 }],
        ],
      );
    });
  }

  test('the declarations alone make a missing or ill-typed fixture a compile error', async () => {
    await succeeds(compile('right.ts'));
    assert.match((await compile('missing.ts')).stdout, /error TS.*The required fixture 'store' is missing/);
    assert.match(
      (await compile('ill-typed.ts')).stdout,
      /error TS.*'Map<string, string>' is not assignable.*Store/,
    );
  });
});
