// Threads, children, instances, stack traces, and the versions of Node.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { transformSync } from 'esbuild';
import {
  assertPassed,
  dependency,
  oneBlock,
  oneRequiringBlock,
  results,
} from '../../packages/cli/test/command.js';
import { runtimes, unlessInstalled } from '../support/project.js';
import { projectWith, testEachWay, under } from './support.js';

const REPLY = '(threads.parentPort ?? { postMessage: (all) => process.send(all) }).postMessage';
const CHILDREN = {
  'seven.ts': 'export enum Numbers { Seven = 7 }',
  'job.ts': `import threads from 'node:worker_threads'; import { Numbers } from './seven'; await 0; ${REPLY}([Numbers.Seven, process.execArgv]);`,
  'main.cts': `import threads from 'node:worker_threads'; if (require.main === module) ${REPLY}([7, process.execArgv]);`,
  'pool.cjs': `const threads = require('node:worker_threads'); import('./seven.ts').then(({ Numbers }) => ${REPLY}([Numbers.Seven, process.execArgv]));`,
  'elsewhere/job.ts': 'process.send!([8]);',
  'nested.ts': `import threads from 'node:worker_threads'; new threads.Worker('./job.ts').on('message', (all) => ${REPLY}(all));`,
  'a.test.ts': oneBlock(
    `const reply = async (child) => (await Promise.all([once(child, 'message'), once(child, 'exit')]))[0][0];
     for (const name of ['./job.ts', './main.cts', './pool.cjs', './nested.ts']) t.deepEqual(await reply(new Worker(name)), [7, []], name);
     for (const name of ['./job.js', './main.cts']) t.deepEqual(await reply(fork(name)), [7, []], name);
     t.deepEqual(await reply(new (class extends Worker {})(new URL('job.js', import.meta.url), { env: {}, execArgv: [] })), [7, []]);
     t.deepEqual(await reply(fork('job.js', { cwd: 'elsewhere' })), [8]);
     t.deepEqual(await reply(fork('job.ts', ['a'], { execArgv: ['--no-warnings'] })), [7, ['--no-warnings']])`,
    "import { fork } from 'node:child_process'; import { once } from 'node:events'; import { Worker } from 'node:worker_threads';",
  ),
};

testEachWay('a thread or a forked child loads TypeScript', CHILDREN, { args: ['--timeout=100000'] });

test('a child of rolecall/register loads TypeScript in a folder that has no rolecall', async () => {
  const p = projectWith({
    'main.ts': `import { fork } from 'node:child_process'; import { tmpdir } from 'node:os';
      fork(new URL('job.ts', import.meta.url), { cwd: tmpdir() });`,
    'job.ts': 'enum Numbers { Seven = 7 } console.log(`${Numbers.Seven}`);',
  });
  for (const flags of [['--import', 'rolecall/register'], ['--import=rolecall/register']])
    assert.equal((await p.node([...flags, 'main.ts'])).output.trim(), '7');
});

test('a thread starts although its parent has flags that only a process takes', async () => {
  const p = projectWith({
    ...CHILDREN,
    'a.test.ts': oneBlock(
      "t.equal((await once(new Worker('./job.ts'), 'message'))[0][0], 7)",
      "import { once } from 'node:events'; import { Worker } from 'node:worker_threads';",
    ),
  });
  assertPassed(
    await results(p, ['--timeout=100000'], {
      nodeFlags: ['--max-old-space-size=900', '--expose-gc', '--title', 'mine'],
    }),
    1,
  );
});

const INSTANCES = {
  'state.ts': "import { id } from './inner'; export const state: object = { id }; export default 1;",
  'inner.ts': 'export const id: number = 1;',
  'old.cts': 'export const old: object = {};',
  'data.json': '{ "list": [] }',
  'requirer.cjs':
    "exports.all = [require('./state').state, require('./old.cts').old, require('./data.json')];",
  'imported.test.ts': oneBlock(
    't.deepEqual([state, old, data].map((each, i) => each === all[i]), [true, true, true])',
    "import { state } from './state'; import { old } from './old.cjs'; import data from './data.json'; import { all } from './requirer.cjs';",
  ),
  'deleted.test.cjs': oneRequiringBlock(
    "const { state } = require('./state'); delete require.cache[require.resolve('./state')]; t.ok(require('./state').state !== state)",
  ),
  'ring.ts':
    "import { later } from './ring-back.cjs'; export const value: number = 1; export const read = () => later();",
  'ring-back.cjs': "const ring = require('./ring'); exports.later = () => ring.value;",
  'ring.test.ts': oneBlock('t.equal(read(), 1)', "import { read } from './ring';"),
};

testEachWay('a module has one instance, whether it is imported or required', {
  ...INSTANCES,
  'required-first.test.ts': oneBlock(
    't.ok(state === all[0])',
    "import { all } from './requirer.cjs'; import { state } from './state';",
  ),
});

const tellsCaseApart =
  !existsSync(import.meta.filename.toUpperCase()) && 'this file system tells letter cases apart';

test(
  'a module has one instance, whatever the letter case of its path',
  { skip: tellsCaseApart },
  async () => {
    const p = projectWith({
      'package.json': '{ "type": "module", "imports": { "#src/*": "./SRC/*" } }',
      'src/State.js': 'export const id = {};',
      'src/Old.cjs': 'exports.id = {};',
      'a.test.js': oneBlock(
        `const url = import.meta.resolve('./src/State.js').toLowerCase();
       const imported = await Promise.all(['./SRC/state.js', '#src/STATE.js', url].map((each) => import(each)));
       const required = ['./src/Old.cjs', './SRC/old.cjs', '#src/OLD.cjs'].map((each) => createRequire(import.meta.url)(each));
       t.deepEqual([imported, required].map((all) => new Set(all.map(({ id }) => id)).size), [1, 1])`,
        "import { createRequire } from 'node:module';",
      ),
    });
    for (const isolation of ['modules', 'process'])
      assertPassed(await results(p, [`--isolation=${isolation}`]), 1);
  },
);

const SOURCE = `import { role } from 'rolecall';
interface Padding {
  a: 1;
}
export const Behaviour = role('Behaviour');
Behaviour.test('holds', (_self, t) => {
  t.equal(1 as number, 2); // only in the source
});`;

function published(name, { format, sourcemap, shipsSource }) {
  const { code, map } = transformSync(SOURCE, {
    loader: 'ts',
    platform: 'node',
    format,
    sourcemap,
    sourcefile: '../src/index.ts',
  });
  return {
    ...under(`node_modules/${name}`, {
      'package.json': JSON.stringify({
        type: format === 'esm' ? 'module' : 'commonjs',
        main: 'dist/index.js',
      }),
      'dist/index.js': map ? `${code}//# sourceMappingURL=index.js.map\n` : code,
      ...(map && { 'dist/index.js.map': map }),
      ...(shipsSource && { 'src/index.ts': SOURCE }),
    }),
    [`${name}.test.ts`]: `import { runMe, suite } from 'rolecall'; import { Behaviour } from '${name}'; runMe(suite('S').with(Behaviour));`,
  };
}

const PUBLISHED = {
  ...published('beside', { format: 'esm', sourcemap: 'external', shipsSource: true }),
  ...published('embedded', { format: 'cjs', sourcemap: 'external' }),
  ...published('inline', { format: 'esm', sourcemap: 'inline' }),
  ...published('damaged', { format: 'esm', sourcemap: 'external' }),
  'node_modules/damaged/dist/index.js.map': '{ "sources": ',
};

function assertMapped({ file, stdout }) {
  const placeOf = (name) => file(`${name}.test.ts`).runs[0].blocks[0].assertions[0].at;
  for (const name of ['beside', 'embedded', 'inline'])
    assert.deepEqual(placeOf(name), { file: `node_modules/${name}/src/index.ts`, line: 7, column: 5 });
  assert.equal(placeOf('damaged').file, 'node_modules/damaged/dist/index.js');
  assert.equal(stdout.match(/> 7 │.*only in the source/g)?.length, 3, stdout);
}

testEachWay('a failure in an installed package shows its source', PUBLISHED, {
  check: assertMapped,
  args: ['--reporter=pretty'],
});

for (const isolation of ['modules', 'process'])
  test(`it does so with --enable-source-maps too, under --isolation ${isolation}`, async () => {
    const args = ['-j1', '--reporter=pretty', `--isolation=${isolation}`];
    assertMapped(await results(projectWith(PUBLISHED), args, { nodeFlags: ['--enable-source-maps'] }));
  });

for (const version of ['node20oldest', 'node22early', 'node22', 'nodeLatest'])
  test(
    `imported CommonJS has a whole require on ${version}`,
    { skip: unlessInstalled(runtimes[version]) },
    async () => {
      const p = projectWith(
        {
          ...dependency(
            'whole',
            "exports.kinds = [typeof require.cache, typeof require.extensions, require('./data.json').a];",
          ),
          'node_modules/whole/data.json': '{ "a": 1 }',
          'a.test.ts': oneBlock(
            "t.ok(new Ajv().validate({ type: 'number' }, 1)); t.deepEqual(kinds, ['object', 'object', 1])",
            "import Ajv from 'ajv'; import { kinds } from 'whole';",
          ),
          ...INSTANCES,
        },
        { packages: ['ajv'] },
      );
      assertPassed(await results(p, ['--isolation=process'], { node: runtimes[version] }), 4);
      const { code, output } = await p.run(runtimes[version], ['--import', 'rolecall/register', 'a.test.ts']);
      assert.equal(code, 0, output);
    },
  );
