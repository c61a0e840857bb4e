import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { describe, test } from 'node:test';
import { bin, project, runtimes, unlessInstalled } from '../../../test/support/project.js';
import { parseTap } from '../../../test/support/tap.js';
import { assertPassed, dependency, failures, oneBlock, oneRequiringBlock, results } from './command.js';

const SYNTAX = `
  export enum Colour { Red, Green }
  export const enum Size { Large = 9 }
  export namespace Shapes { export const sides = 4; }
  export interface Shape { sides: number }
  export class Point { constructor(public x: number, private readonly y = 2) {} }
  const double = (method: () => number, _: ClassMethodDecoratorContext) => () => 2 * method();
  export class Decorated { @double value() { return 21; } accessor size = 1; }
  export async function disposals() {
    const seen: string[] = [];
    {
      using a = { [Symbol.dispose]: () => void seen.push('sync') };
      await using b = { [Symbol.asyncDispose]: async () => void seen.push('async') };
    }
    return seen satisfies string[];
  }`;

const COUNTERS = {
  'count/a.ts': 'let n: number = 0; export const next = () => ++n;',
  'count/b.mts': 'let n: number = 0; export const next = () => ++n;',
  'count/c.cts': 'let n: number = 0; export const next = () => ++n;',
  'count/d.mjs': 'let n = 0; export const next = () => ++n;',
  'count/e.cjs': "exports.next = require('./inner.cjs').next;",
  'count/inner.cjs': "const data = require('./data.json'); exports.next = () => ++data.n;",
  'count/data.json': '{ "n": 0 }',
};
const importsCounters = oneBlock(
  't.deepEqual([a(), b(), c(), d(), e()], [1, 1, 1, 1, 1])',
  ['a.js', 'b.mjs', 'c.cjs', 'd.mjs', 'e.cjs']
    .map((name) => `import { next as ${name[0]} } from './count/${name}';`)
    .join(' '),
);
const requiresCounters = oneRequiringBlock(
  "t.deepEqual(['a', 'c.cts', 'e.cjs'].map((name) => require('./count/' + name).next()), [1, 1, 1])",
);
const requiresEsm = oneRequiringBlock("t.equal(require('./count/d.mjs').next(), 1)");

/** What works in every kind of package. */
const EVERYWHERE = {
  ...COUNTERS,
  ...dependency('esm-only', 'export const kind = "esm";', 'module'),
  'src/syntax.ts': SYNTAX,
  'src/stale.ts': 'export const from: string = "source";',
  'src/stale.js': 'throw new Error("stale output was loaded");',
  'src/folder/index.ts': 'export default "index" as string; export * from "../stale";',
  'src/data.json': '\uFEFF{ "name": "data", "not-a-name": 1 }',
  'src/ping.ts':
    'import { pong } from "./pong.js"; export const ping = (n: number) => (n ? pong(n - 1) : "ping");',
  'src/pong.ts':
    'import { ping } from "./ping.js"; export const pong = (n: number) => (n ? ping(n - 1) : "pong");',
  'syntax.test.ts': oneBlock(
    `t.deepEqual([Colour[1], Size.Large, Shapes.sides, { ...new Point(1) }], ['Green', 9, 4, { x: 1, y: 2 }]);
     t.deepEqual([new Decorated().value(), Decorated.name, await disposals()], [42, 'Decorated', ['async', 'sync']])`,
    "import { Colour, Size, Shapes, Shape, Point, Decorated, disposals } from './src/syntax.js'; let shape: Shape;",
  ),
  'specifiers.test.ts': oneBlock(
    `t.deepEqual([a, b, c, index, d, ping(3), kind], ['source', 'source', 'source', 'index', 'source', 'pong', 'esm']);
     t.equal((await import('./src/stale.js')).from, 'source')`,
    `import { from as a } from './src/stale.js'; import { from as b } from './src/stale'; import { from as c } from './src/stale.ts';
     import index, { from as d } from './src/folder'; import { ping } from './src/ping'; import { kind } from 'esm-only';`,
  ),
  'json.test.ts': oneBlock(
    "t.deepEqual([plain.name, attributed.name, name], ['data', 'data', 'data'])",
    "import plain, { name } from './src/data.json'; import attributed from './src/data.json' with { type: 'json' };",
  ),
  'await.test.ts': oneBlock('t.equal(value, 1)', 'const value: number = await Promise.resolve(1);'),
  'meta.test.ts': oneBlock(
    't.match(import.meta.url, /meta.test.ts/); t.equal(import.meta.dirname, process.cwd())',
  ),
  'a b/#1 é%20/x.test.ts': oneBlock('t.equal(near, 1)', "import { near } from './né #2.js';"),
  'a b/#1 é%20/né #2.ts': 'export const near: number = 1;',
  'legacy/tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true }, /* a comment */ }',
  'legacy/decorators.test.ts': oneBlock(
    "t.deepEqual(keys, ['method'])",
    'const keys: string[] = []; const note = (_: object, key: string) => void keys.push(key); class A { @note method() {} }',
  ),
  'jsx/tsconfig.json': '{ "compilerOptions": { "jsx": "react", "jsxFactory": "h" } }',
  'jsx/view.test.tsx': oneBlock("t.equal(<b />, 'b')", 'const h = (tag: string) => tag;'),
  'aliased/base.json': '{ "compilerOptions": { "paths": { "@/*": ["../src/*"] } } }',
  'aliased/tsconfig.json': '{ "extends": "./base.json" }',
  'aliased/paths.test.ts': oneBlock("t.equal(from, 'source')", "import { from } from '@/stale.js';"),
  'subpath.test.ts': oneBlock("t.equal(ping(0), 'ping')", "import { ping } from '#src/ping.js';"),
  'workspace/lib/package.json': '{ "name": "lib", "type": "module", "exports": "./index.ts" }',
  'workspace/lib/index.ts': 'let n: number = 0; export const next = () => ++n;',
  ...Object.fromEntries(
    ['1', '2'].flatMap((n) => [
      [`workspace-${n}.test.ts`, oneBlock('t.equal(next(), 1)', "import { next } from 'lib';")],
      [`fresh-${n}.test.ts`, importsCounters],
      [`fresh-${n}.test.mts`, importsCounters],
      [`fresh-${n}.test.mjs`, importsCounters],
      [`fresh-${n}.test.cjs`, requiresCounters],
      [`fresh-${n}.test.cts`, requiresCounters],
      [`require-esm-${n}.test.cjs`, requiresEsm],
    ]),
  ),
  'query.test.mts': oneBlock(
    "for (const n of [1, 2]) t.equal((await import('./count/b.mjs?copy=' + n)).next(), 1)",
  ),
};

const COMMONJS = {
  ...dependency('opaque', 'Object.assign(module.exports, { merge: () => "merged" });'),
  ...dependency(
    'compiled',
    'Object.defineProperty(exports, "__esModule", { value: true }); exports.default = "default";',
  ),
  'src/assigned.ts': 'function twice(n: number) { return 2 * n; }\nexport = twice;',
  'src/tool.ts': 'export let ran: boolean = false;\nif (require.main === module) ran = true;',
  'names.test.ts': oneBlock(
    "t.deepEqual([__dirname, path.basename(__filename), twice(2), require('./src/data.json').name, ran], [process.cwd(), 'names.test.ts', 4, 'data', false])",
    "import path = require('node:path'); import twice from './src/assigned'; import { ran } from './src/tool';",
  ),
  'interop.test.ts': oneBlock(
    "t.deepEqual([merge(), renamed(), whole.merge(), all.merge(), value], ['merged', 'merged', 'merged', 'merged', 'default'])",
    "import whole, { merge, merge as renamed } from 'opaque'; import * as all from 'opaque'; import value from 'compiled';",
  ),
  'plain-1.test.js': requiresCounters,
  'plain-2.test.js': requiresCounters,
};

const manifest = (type) => JSON.stringify({ type, imports: { '#src/*': './src/*' } });
const PACKAGES = {
  'an ESM package': {
    'package.json': manifest('module'),
    'plain-1.test.js': importsCounters,
    'plain-2.test.js': importsCounters,
  },
  'a CommonJS package with no tsconfig': { ...COMMONJS, 'package.json': manifest() },
  'a CommonJS package with a tsconfig': {
    ...COMMONJS,
    'package.json': manifest('commonjs'),
    'tsconfig.json': '{ "compilerOptions": { "module": "nodenext", "target": "es2022" } }',
  },
};

const NODES = { 'this Node': process.execPath, 'Node 22': runtimes.node22, 'Node 24': runtimes.node24 };

for (const [version, node] of Object.entries(NODES)) {
  describe(`loading on ${version}`, { skip: unlessInstalled(node), concurrency: 2 }, () => {
    // The other versions differ in how `import` is hooked, and the last kind of package mostly uses `require`.
    for (const [kind, own] of Object.entries(PACKAGES).slice(0, node === process.execPath ? 3 : 2)) {
      test(`TypeScript and JavaScript load afresh for each file of ${kind}`, async () => {
        const files = { ...EVERYWHERE, ...own };
        const p = project(files);
        symlinkSync(p.path('workspace/lib'), p.path('node_modules/lib'));
        const count = Object.keys(files).filter((name) => name.includes('.test.')).length;
        assertPassed(await results(p, ['-j1'], { node }), count);
      });
    }

    test('failures point at the TypeScript line', async () => {
      const helper =
        'interface A {\n  a: 1;\n}\nenum B { b }\nexport function boom(): never {\n  throw new Error("boom");\n}';
      const p = project({
        'é #/helper.ts': helper,
        'é #/helper.cts': helper,
        'a.test.ts': oneBlock('boom()', "import { boom } from './é #/helper.js';"),
        'b.test.cts': oneBlock('boom()', "import { boom } from './é #/helper.cjs';"),
        'c.test.ts': oneBlock('', 'const a: = 1;'),
        'd.test.ts': oneBlock('', "import './missing.js';"),
      });
      const { file } = await results(p, ['-j1'], { node });
      for (const [name, source] of Object.entries({ 'a.test.ts': 'helper.ts', 'b.test.cts': 'helper.cts' })) {
        const [{ at, stack }] = file(name).runs[0].blocks[0].errors;
        assert.deepEqual(at, { file: `é #/${source}`, line: 6, column: 9 });
        assert.ok(stack.includes(`${name}:4:`), stack);
      }
      assert.deepEqual(file('c.test.ts').errors[0].at, { file: 'c.test.ts', line: 2, column: 10 });
      assert.match(failures(file('d.test.ts')), /Cannot find module .*missing\.js/);
    });

    test('rolecall/register runs one file directly', async () => {
      const top = "import { Colour } from './syntax';";
      const p = project({
        'syntax.ts': SYNTAX,
        'a.test.ts': oneBlock('t.equal(Colour.Green, 1)', top),
        'b.test.cts': oneBlock('t.equal(Colour.Green, 2)', top),
      });
      const passed = await p.run(node, ['--import', 'rolecall/register', 'a.test.ts']);
      assert.deepEqual([passed.code, passed.stderr, parseTap(passed.stdout).points.length], [0, '', 1]);
      for (const flag of ['--import', '--require']) {
        const failed = await p.run(node, [flag, 'rolecall/register', './b.test.cts']);
        assert.deepEqual([failed.code, parseTap(failed.stdout).ok], [1, false], failed.output);
        assert.match(failed.stdout, /b\.test\.cts(:4:|"\s+line: 4)/);
      }
    });

    test('rolecall/register runs a suite that the file only exports', async () => {
      const source = `import { suite } from 'rolecall';
        export const S = suite('S');
        S.test('fails', (self, t) => t.equal(1 as number, 2));`;
      const p = project({ 'a.test.ts': source, 'b.test.cts': source });
      for (const file of ['a.test.ts', 'b.test.cts']) {
        const { code, stdout } = await p.run(node, ['--import', 'rolecall/register', file]);
        assert.deepEqual([code, parseTap(stdout).points.map(({ name }) => name)], [1, ['testing with S']]);
      }
    });
  });
}

test('hooks that a preloaded module registers work beside ours, and a worker passes on no flag of its own', async () => {
  const p = project({
    'hooks.mjs': `export const resolve = (specifier, context, next) =>
      specifier === 'virtual' ? { url: 'data:text/javascript,export default 7', shortCircuit: true } : next(specifier, context);`,
    'setup.mjs': "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);",
    'a.test.ts': oneBlock('t.deepEqual([seven, process.execArgv], [7, []])', "import seven from 'virtual';"),
  });
  const { code, output } = await p.rolecall(['--preload', './setup.mjs']);
  assert.equal(code, 0, output);
});

test('compiling with an empty cache does not cost a warm worker its place', async () => {
  const source = oneBlock("t.pass(), console.log('pid', process.pid)");
  const { code, stdout } = await project({ 'a.test.ts': source, 'b.test.ts': source }).rolecall(['-j1']);
  const pids = stdout.match(/pid \d+/g);
  assert.deepEqual([code, pids.length, new Set(pids).size], [0, 2, 1]);
});

test('a syntax error in a JavaScript ES module is shown at its line', async () => {
  const p = project({
    'broken.mjs': 'export const a = 1;\nexport const b = (;',
    'a.test.mjs': "import './broken.mjs';",
  });
  for (const node of [process.execPath, ...(unlessInstalled(runtimes.node24) ? [] : [runtimes.node24])]) {
    const { code, stdout } = await p.run(node, [bin]);
    assert.equal(code, 1);
    assert.match(stdout, /at broken\.mjs:2:/);
  }
});
