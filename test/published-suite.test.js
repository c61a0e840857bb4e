// The key-value example: one published suite, its consumers under their own runners, and a real install.
import assert from 'node:assert/strict';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { before, describe, test } from 'node:test';
import { launchOptions, withoutChromium } from './browser/chromium.js';
import { pack } from './support/install.js';
import { project, root, run, runtimes, unlessInstalled } from './support/project.js';
import { parseTap } from './support/tap.js';

const BLOCKS = 31;

/** Of the role that copies: its own, and those that it nests for the source and the target. */
const COPYING_BLOCKS = 3 + 8 + 16;

/** By column of the matrix. A store also skips the blocks of each capability that it lacks. */
const STORES = {
  files: { skip: 0, todo: ['accepts keys of 1,000 characters', 'lists a key of 1,000 characters whole'] },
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

const INSTALL = ['install', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund'];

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
  const [reference, copies, proof] = runsOf(stdout);
  assert.deepEqual(counts(reference.children), { pass: BLOCKS, skip: 0, todo: 0 });
  assert.deepEqual(counts(copies.children), { pass: COPYING_BLOCKS, skip: 0, todo: 0 });
  assert.deepEqual(counts(proof.children), { pass: 10, skip: 0, todo: 0 });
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
    const total = BLOCKS + COPYING_BLOCKS;
    assert.match(stdout, new RegExp(`Tests +${total - 1} passed \\| 1 skipped \\(${total}\\)`));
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
      'broken.test.mjs': `${IMPORTS}
        class Forgetful extends MemoryStore {
          async delete() {}
        }
        runMe(Mine.has('store', () => new Forgetful(), { scope: 'test' }));`,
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
    const peers = ['zod', 'fast-check'].map(
      (name) =>
        `${name}@${JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8')).version}`,
    );
    await npm(user.dir, [...INSTALL, rolecall, await pack(example('kv')), ...peers]);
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

  test('a failure in the library shows its TypeScript, from the source maps', async () => {
    const { code, stdout } = await user.node(['node_modules/.bin/rolecall', 'broken.test.mjs']);
    assert.equal(code, 1, stdout);
    const assertion = "t.equal(await store.has('a'), false, 'it is gone');";
    const source = readFileSync(example('kv/src/behaviour/basics.ts'), 'utf8').split('\n');
    const line = source.findIndex((text) => text.includes(assertion)) + 1;
    assert.ok(stdout.includes(`@example/kv/src/behaviour/basics.ts:${line}:`), stdout);
    assert.ok(stdout.includes(`> ${line} │   ${assertion}`), stdout);
    assert.doesNotMatch(stdout, /basics\.js/);
    assert.match(
      stdout,
      /Counterexample: \[set\((\w+), 1\),delete\(\1\)[ \]]/,
      'fast-check shrinks the calls',
    );
  });

  test('the declarations alone make a missing or ill-typed fixture a compile error', async () => {
    await succeeds(compile('right.ts'));
    assert.match((await compile('missing.ts')).stdout, /error TS.*The required fixture 'store' is missing/);
    assert.match(
      (await compile('ill-typed.ts')).stdout,
      /error TS.*'Map<string, string>' is not assignable.*Store/,
    );
  });
});

describe('the suite grows from 1.0 to 1.1', () => {
  const ADDED = /^\w+\.test\('[^']+', \{ since: '1\.1' \}.*?^\}\);$/gms;
  const MARKED = 'accepts keys of 1,000 characters';
  const NEW = 'lists a key of 1,000 characters whole';
  const NAMESAKE = `
    Iteration.test('${MARKED}', { since: '1.1' }, async ({ store }, t) => {
      t.deepEqual(await list(store, 'a'.repeat(1000)), [], 'as a prefix');
    });`;

  // The consumer is the example's store of files, whose suite has a pin and a mark.
  const consumer = project(
    {
      'file-store.ts': readFileSync(example('kv-file/file-store.ts'), 'utf8'),
      'suite.ts': readFileSync(example('kv-file/suite.ts'), 'utf8'),
      'file.test.ts': readFileSync(example('kv-file/file.test.ts'), 'utf8'),
    },
    { link: ['fast-check'] },
  );

  /** Builds and packs the library with an edit to one role, and installs it for the consumer. */
  async function publish(version, edit) {
    const library = project({}, { link: ['fast-check', '@types/node'] });
    for (const name of ['src', 'tsconfig.json', 'tsconfig.build.json', 'package.json'])
      cpSync(example(`kv/${name}`), library.path(name), { recursive: true });
    library.write('package.json', JSON.stringify({ ...JSON.parse(library.read('package.json')), version }));
    library.write('src/behaviour/iteration.ts', edit(library.read('src/behaviour/iteration.ts')));
    await succeeds(library.node([tsc, '-p', 'tsconfig.build.json']));

    const folder = consumer.path('node_modules/@example/kv');
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    await succeeds(run('tar', ['-xzf', await pack(library.dir), '--strip-components=1', '-C', folder]));
  }

  async function verdicts() {
    const { code, stdout, output } = await consumer.rolecall(['--reporter', 'json']);
    const [{ blocks, pins }] = JSON.parse(stdout).files[0].runs;
    const rest = blocks.filter(({ status }) => status !== 'pass');
    const unpassed = rest.map(({ name, status }) => `${name}: ${status}`);
    return { code, output, blocks, pins, unpassed, reasons: rest.map(({ reason }) => reason) };
  }

  test('the consumer is green on 1.0', async () => {
    await publish('1.0.0', (source) => source.replace(ADDED, ''));
    const { code, output, blocks, unpassed } = await verdicts();
    assert.equal(code, 0, output);
    assert.deepEqual([blocks.length, unpassed], [BLOCKS - 1, [`${MARKED}: todo`]]);
  });

  test("it stays green on 1.1, which adds a block that it fails and one with a marked block's name", async () => {
    await publish('1.1.0', (source) => source + NAMESAKE);
    const { code, output, blocks, pins, unpassed, reasons } = await verdicts();
    assert.equal(code, 0, output);
    assert.deepEqual([blocks.length, unpassed], [BLOCKS + 1, [`Basics: ${MARKED}: todo`, `${NEW}: todo`]]);
    assert.match(reasons[1], /1\.1.*1\.0/);
    assert.deepEqual(pins, { Store: '1.0' });
  });

  test('so does one that has the mark in a file of known failures, written for 1.0', async () => {
    const known = { version: 1, runs: { 'testing with FileStore': { [MARKED]: 'too long' } } };
    consumer.write('known.json', JSON.stringify(known));
    consumer.write(
      'suite.ts',
      consumer.read('suite.ts').replace(/\.todo\(.*/s, ".knownFailures('known.json');"),
    );
    const { code, output, reasons } = await verdicts();
    assert.equal(code, 0, output);
    assert.equal(reasons[0], 'too long');
  });

  test('the new block counts once the pin moves to 1.1', async () => {
    consumer.write('suite.ts', consumer.read('suite.ts').replace("'1.0'", "'1.1'"));
    const { code, unpassed } = await verdicts();
    assert.deepEqual([code, unpassed], [1, [`Basics: ${MARKED}: todo`, `${NEW}: fail`]]);
  });
});
