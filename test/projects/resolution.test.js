import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertPassed, dependency, failures, oneBlock, results } from '../../packages/cli/test/command.js';
import { assertCompiles, COMPILERS, projectWith, testEachWay, tsconfig, under } from './support.js';

const BUNDLER = { module: 'esnext', moduleResolution: 'bundler' };
const ESM = { 'package.json': '{ "type": "module" }' };
const STALE = 'throw new Error("a stale build was loaded");';
const source = (value) => `export const from: string = '${value}';`;
/** A test file that imports `from` from each specifier, and expects its value. */
const expects = (values) =>
  oneBlock(
    `t.deepEqual([${Object.keys(values).map((_, i) => `v${i}`)}], ${JSON.stringify(Object.values(values))})`,
    Object.keys(values)
      .map((specifier, i) => `import { from as v${i} } from '${specifier}';`)
      .join(' '),
  );

const CONDITIONS = {
  'tsconfig.json': tsconfig({ module: 'nodenext', customConditions: ['@shop/source'] }),
  'package.json': JSON.stringify({
    type: 'module',
    imports: { '#own': { '@shop/source': './own.ts', default: './dist/own.js' } },
  }),
  'own.ts': source('own'),
  'money/package.json': JSON.stringify({
    name: 'money',
    type: 'module',
    exports: {
      '.': { types: './dist/index.d.ts', '@shop/source': './src/index.ts', default: './dist/index.js' },
    },
  }),
  'money/src/index.ts': source('money'),
  'money/dist/index.js': STALE,
  'a.test.ts': expects({ money: 'money', '#own': 'own' }),
  'b.test.cts': expects({ money: 'money', '#own': 'own' }),
};

const OUT_DIR = {
  'package.json': JSON.stringify({
    name: 'shop',
    type: 'module',
    imports: { '#lib/*': './dist/*.js' },
    exports: {
      '.': { types: './dist/index.d.ts', default: './dist/index.js' },
      './unbuilt': './dist/unbuilt.mjs',
    },
  }),
  'base/options.json': tsconfig({ module: 'NodeNext', rootDir: '../src', outDir: '${configDir}/dist' }),
  'tsconfig.json': '{ "extends": "./base/options", "include": ["src"], }',
  'src/index.ts': source('index'),
  'src/vat.ts': source('vat'),
  'src/unbuilt.mts': source('unbuilt'),
  'dist/index.js': STALE,
  'dist/vat.js': STALE,
  'dist/asked.js': "export const from = 'built';",
  'src/asked.ts': source('source'),
  'src/a.test.ts': expects({
    '#lib/vat': 'vat',
    shop: 'index',
    'shop/unbuilt': 'unbuilt',
    '../dist/asked.js': 'built',
  }),
};

/** tsc writes only the declarations of these, and a bundler the rest. */
const BUNDLED = {
  'package.json': JSON.stringify({
    name: 'shop',
    type: 'module',
    imports: { '#vat': { types: './types/vat.d.ts', default: './bundle/vat.js' } },
    exports: { '.': { types: './types/index.d.ts', import: './dist/browser.mjs' } },
  }),
  'tsconfig.json': tsconfig(
    {
      module: 'nodenext',
      declaration: true,
      declarationDir: 'types',
      outDir: 'dist',
      rootDir: 'src',
      paths: { '@lib': ['./lib/dist/types/index.d.ts'] },
    },
    { include: ['src'], references: [{ path: 'lib' }] },
  ),
  'src/index.ts': source('index'),
  'src/browser.ts': source('browser'),
  'src/vat.ts': source('vat'),
  'dist/browser.mjs': STALE,
  'bundle/vat.js': STALE,
  'lib/package.json': '{ "main": "dist/cjs/index.js", "typings": "dist/types/index.d.ts" }',
  'lib/tsconfig.json': tsconfig({ composite: true, outDir: 'dist/types', rootDir: 'src' }),
  'lib/src/index.ts': source('lib'),
  'lib/dist/cjs/index.js': STALE,
  'src/a.test.ts': expects({ '#vat': 'vat', shop: 'browser', lib: 'lib', '@lib': 'lib' }),
};

const library = (name, references, code) => ({
  'package.json': JSON.stringify({ name: `@acme/${name}`, type: 'module', main: 'dist/index.js' }),
  'tsconfig.json': JSON.stringify({
    files: [],
    include: [],
    references: [{ path: './tsconfig.lib.json' }, { path: './tsconfig.spec.json' }],
  }),
  'tsconfig.lib.json': tsconfig(
    { outDir: 'dist', paths: { '~/*': ['./src/*'] } },
    { extends: '../../tsconfig.base.json', include: ['src/**/*.ts'], exclude: ['**/*.spec.ts'], references },
  ),
  'tsconfig.spec.json': tsconfig(
    { outDir: 'out-tsc', paths: { '~/*': ['./doubles/*'] } },
    {
      extends: '../../tsconfig.base.json',
      include: ['src/**/*.spec.ts'],
      references: [{ path: './tsconfig.lib.json' }],
    },
  ),
  'src/index.ts': code,
  'src/name.ts': source(name),
  'doubles/name.ts': source('double'),
  'dist/index.js': STALE,
});
const MONOREPO = {
  'tsconfig.base.json': tsconfig({ ...BUNDLER, composite: true }),
  'tsconfig.json': JSON.stringify({ files: [], references: [{ path: 'libs/a' }, { path: 'libs/b' }] }),
  ...under('libs/a', library('a', [], "export { from } from '~/name';")),
  ...under(
    'libs/b',
    library('b', [{ path: '../a/tsconfig.lib.json' }], "export * from '@acme/a'; import '~/name';"),
  ),
  'libs/b/src/b.spec.ts': expects({ '~/name': 'double', './index': 'a', '@acme/a': 'a' }),
};

const ALIASES = {
  ...ESM,
  'tsconfig.json': tsconfig({
    ...BUNDLER,
    baseUrl: '.',
    rootDirs: ['src', 'generated'],
    moduleSuffixes: ['.native', ''],
    paths: {
      typed: ['types/typed.d.ts'],
      vendor: ['vendor/lib.d.ts'],
      'virtual:*': ['src/*'],
      '@/*': ['none/*', 'src/*'],
      '@/deep/*': ['other/*'],
      '*': ['types/*'],
    },
  }),
  ...dependency('typed', "export const from = 'typed';", 'module'),
  ...dependency('config', "export const from = 'config';", 'module'),
  'config.json': '{ "from": "json" }',
  'types/typed.d.ts': 'export declare const from: string;',
  'types/config.d.ts': 'export declare const from: string;',
  'vendor/lib.d.ts': 'export declare const from: string;',
  'vendor/lib.js': "export const from = 'vendor';",
  'src/x.ts': source('x'),
  'src/deep/y.ts': source('shorter'),
  'other/y.ts': source('longer'),
  'generated/made.ts': source('made'),
  'src/view.ts': source('web'),
  'src/view.native.ts': source('native'),
  'src/folder/package.json': '{ "main": "lib/entry.js", "type": "module" }',
  'src/folder/lib/entry.ts': source('entry'),
  'src/a.test.ts': expects({
    typed: 'typed',
    config: 'config',
    vendor: 'vendor',
    '@/x': 'x',
    'src/x': 'x',
    'virtual:x': 'x',
    '@/deep/y': 'longer',
    './made': 'made',
    './view': 'native',
    './folder': 'entry',
  }),
};

const SUBPATHS = {
  ...ESM,
  'tsconfig.json': tsconfig(BUNDLER),
  ...dependency('old', ''),
  'node_modules/old/plugin/utc.js': "Object.assign(exports, { from: 'utc' });",
  'node_modules/old/fp/index.js': "exports.from = 'fp';",
  'node_modules/old/server/package.json': '{ "main": "../lib/server.js" }',
  'node_modules/old/lib/server.js': "exports.from = 'server';",
  ...dependency('for-bundlers', "export * from './inner';", 'module'),
  'node_modules/for-bundlers/inner/index.js': "export const from = 'inner';",
  ...dependency('compiled', "exports.__esModule = true; exports.default = 'default';"),
  'a.test.ts': expects({
    'old/plugin/utc': 'utc',
    'old/fp': 'fp',
    'old/server': 'server',
    'for-bundlers': 'inner',
  }),
  'b.test.ts': oneBlock(
    "t.deepEqual([value, (await import('compiled')).default], ['default', 'default'])",
    "import value from 'compiled';",
  ),
  ...dependency('computed', "for (const name of 'abcd') exports[name] = name;"),
  'computed.test.ts': oneBlock(
    `const { a } = all; t.deepEqual([a, all['b']], ['a', 'b']);
     t.deepEqual(await import('computed').then((each) => [each.c, Object.keys(each)]), ['c', ['default', ...'abcd']])`,
    "import * as all from 'computed';",
  ),
  'script/jsconfig.json': tsconfig(BUNDLER),
  'script/a.test.js': oneBlock(
    "t.deepEqual([value, d], ['default', 'd'])",
    "import value from 'compiled'; import { d } from 'computed';",
  ),
  'plain.test.js': oneBlock("t.equal(value.default, 'default')", "import value from 'compiled';"),
  'node/tsconfig.json': tsconfig({ module: 'nodenext' }),
  'node/c.test.ts': oneBlock(
    "t.deepEqual([value.default, fp.from, path.sep], ['default', 'fp', '/'])",
    "import value from 'compiled'; import fp = require('old/fp'); import path = require('node:path');",
  ),
};

const PATHS = tsconfig({ paths: { '@/*': ['./src/*'] } });
const aliased = (files, name = 'a.test.ts') => ({
  'src/x.ts': source('x'),
  [name]: expects({ '@/x': 'x' }),
  ...files,
});
const CONFIG_FILES = {
  ...under('jsconfig', aliased({ 'jsconfig.json': PATHS }, 'a.test.js')),
  ...under('utf16', aliased({ 'tsconfig.json': Buffer.from(`\ufeff// é\r\n${PATHS}`, 'utf16le') })),
  ...under(
    'tests-apart',
    aliased({ 'tsconfig.json': '{ "include": ["src"] }', 'tsconfig.test.json': PATHS }),
  ),
  ...under(
    'uncovered',
    aliased({
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': '{ "extends": ["empty", "@acme/config/strict"], "include": ["src"] }',
      'node_modules/empty/tsconfig.json': '/* nothing */',
      'node_modules/@acme/config/package.json': '{ "exports": { "./strict": "./all.json" } }',
      'node_modules/@acme/config/all.json': tsconfig({ paths: { '@/*': ['${configDir}/src/*'] } }),
    }),
  ),
};

testEachWay(
  'imports lead where tsc says',
  {
    'tsconfig.json': tsconfig({ ...BUNDLER, paths: { '@root/*': ['./*'] } }),
    ...under('conditions', CONDITIONS),
    ...under('out-dir', OUT_DIR),
    ...under('bundled', BUNDLED),
    ...under('monorepo', MONOREPO),
    ...under('aliases', ALIASES),
    ...under('subpaths', SUBPATHS),
    ...CONFIG_FILES,
    'typed/package.json': '{ "exports": { "types": "./src/index.ts", "default": "./dist/index.js" } }',
    'typed/tsconfig.json': '{}',
    'typed/src/index.ts': "export { from } from '@root/x';",
    'typed/dist/index.js': STALE,
    'x.ts': source('root'),
    'typed.test.ts': expects({ 'source-as-types': 'root' }),
  },
  {
    links: {
      'node_modules/source-as-types': 'typed',
      'bundled/node_modules/lib': 'bundled/lib',
      'conditions/node_modules/money': 'conditions/money',
      'monorepo/node_modules/@acme/a': 'monorepo/libs/a',
    },
  },
);

test('tsc agrees that an import of its output means the source', async () => {
  const p = projectWith({
    ...OUT_DIR,
    'src/a.test.ts': "export { from } from '#lib/vat'; export * as all from 'shop';",
  });
  for (const version of Object.keys(COMPILERS)) await assertCompiles(p, version, ['--noEmit']);
});

test('a workspace package that no tsconfig refers to is used as it was built', async () => {
  const p = projectWith(
    {
      'tsconfig.json': tsconfig({ outDir: 'dist' }),
      'lib/package.json': '{ "type": "module", "main": "dist/index.js" }',
      'lib/tsconfig.json': tsconfig({ outDir: 'dist', rootDir: 'src' }),
      'lib/src/index.ts': source('source'),
      'lib/dist/index.js': "export const from = 'built';",
      'a.test.ts': expects({ lib: 'built' }),
    },
    { links: { 'node_modules/lib': 'lib' } },
  );
  assertPassed(await results(p), 1);
});

const UNREADABLE = {
  comma: [
    '{\n  "compilerOptions": {\n    "strict": true\n    "jsx": "react"\n  }\n}',
    4,
    /not valid JSON at line 4/,
  ],
  word: ['{\n  // a comment\n  "files": nothing\n}', 3, /not valid JSON at line 3/],
  unclosed: ['{\n  "files": [', 2, /not valid JSON/],
  array: ['[]', 1, /must hold an object/],
  base: ['{\n  "extends": "@acme/gone"\n}', 2, /extends "@acme\/gone", which was not found. Install/],
  circle: ['{ "extends": "./tsconfig.json" }', 1, /extends itself/],
  reference: ['{\n  "references": [\n    { "path": "../gone" }\n  ]\n}', 3, /refers to "..\/gone"/],
  paths: [
    '{ "compilerOptions": {\n  "paths": { "@/*": "src/*" } } }',
    2,
    /"paths" must be an object whose values are arrays/,
  ],
};

test('a tsconfig.json that cannot be read is an error at its line', async () => {
  const files = Object.entries(UNREADABLE).map(([name, [text]]) =>
    under(name, { 'tsconfig.json': text, 'a.test.ts': oneBlock() }),
  );
  const { file } = await results(projectWith(Object.assign({}, ...files)), ['-j1']);
  for (const [name, [, line, message]] of Object.entries(UNREADABLE)) {
    const [error] = file(`${name}/a.test.ts`).errors;
    assert.match(error.message, message);
    assert.deepEqual([error.at.file, error.at.line], [`${name}/tsconfig.json`, line]);
  }
});

const PADDING = "interface A {\n  a: 1;\n}\n// import 'nothing' from '@/gone';\n";
const UNMET = {
  'alias.ts': ["import { a } from '@/gone'; a();", /add it to "paths" in .*tsconfig\.json/],
  'required.cts': ["import { a } from '@/gone'; a();", /add it to "paths" in .*tsconfig\.json/],
  'kind.ts': ["import './query.graphql';", /Import ".\/query.graphql\?raw" for its text/],
  'scheme.ts': ["import 'virtual:gone';", /add it to "paths" in .*tsconfig\.json/],
  'path.ts': ["import './gone';", /Check the path/],
  'hidden.ts': ["import 'closed/inner';", /lists under "exports"/],
  'type.ts': ["export { Shape } from './shape';", /write "import type" or "export type"/],
};

testEachWay(
  'an import that cannot be met is shown at its line, with the remedy',
  {
    'tsconfig.json': tsconfig({ ...BUNDLER, isolatedModules: true }),
    'node_modules/closed/package.json': '{ "exports": "./index.js" }',
    'query.graphql': '',
    'shape.ts': 'export interface Shape {}',
    ...Object.fromEntries(
      Object.entries(UNMET).flatMap(([name, [code]]) => [
        [name, PADDING + code],
        [`${name}.test.ts`, oneBlock('', `import './${name}';`)],
      ]),
    ),
  },
  {
    check({ file }) {
      for (const [name, [, remedy]] of Object.entries(UNMET)) {
        const result = file(`${name}.test.ts`);
        assert.match(failures(result), remedy);
        assert.deepEqual([result.errors[0].at.file, result.errors[0].at.line], [name, 5]);
      }
    },
  },
);
