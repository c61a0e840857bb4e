// What tsc works out from types, and a compiler of single files cannot.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertPassed, dependency, failures, oneBlock, results } from '../../packages/cli/test/command.js';
import { assertCompiles, COMPILERS, projectWith, testEachWay, tsconfig, under } from './support.js';

const TYPES = 'string number boolean bigint symbol any unknown void null undefined never object'
  .split(' ')
  .concat(
    [
      "'a' | 'b'",
      '-1',
      'true',
      '`a${string}`',
      "'a' | 1",
      'string | null',
      'Service | undefined',
      'string & {}',
      'string[]',
    ],
    [
      'readonly number[]',
      '[1, 2]',
      '() => void',
      'new () => object',
      '{ a: 1 }',
      '(string)',
      'keyof Shape',
      "Shape['sides']",
    ],
    [
      'Date',
      'Map<string, 1>',
      'Promise<void>',
      'Array<1>',
      'ReadonlyArray<1>',
      'Record<string, 1>',
      'Partial<Service>',
    ],
    [
      'Service',
      'Shape',
      'Callable',
      'Colour',
      'Colour.Red',
      'Level',
      'Mixed',
      'Inlined',
      'Id',
      'Branded',
      'Status',
      'Nullable',
    ],
    [
      'Ids',
      'Handler',
      'Renamed',
      'Size',
      'Role',
      'Wrapped<Service>',
      'Default',
      'Space.Inner',
      'Space.Name',
      'OnlyType',
    ],
    [
      'all.Service',
      'all.Shape',
      'all.Colour',
      'Local',
      'LocalAlias',
      'Constrained',
      'Free',
      'Declared',
      'DeclaredId',
    ],
    [
      'Client',
      'ClientOptions',
      'Method',
      'Absent',
      'Service | Local',
      'Service | Service',
      'Subject<string, 2>',
    ],
  );

const DECORATED = {
  'package.json': '{}',
  'node_modules/client/index.js': "exports.Client = class Client {}; exports.Method = { Get: 'GET' };",
  'node_modules/client/index.d.ts':
    "export declare class Client {} export interface ClientOptions {} export declare enum Method { Get = 'GET' }",
  'node_modules/@types/absent/index.d.ts': 'export interface Absent {}',
  'src/declared.d.ts': 'export interface Declared {} export type DeclaredId = number;',
  'src/loud.ts': 'export interface Shape { sides: number } console.log("a module of types was loaded");',
  'src/kinds.ts': `export class Service {} export class OnlyType {} export default class Default {}
    export interface Callable { (): void }
    export enum Colour { Red = 'red' } export enum Level { Low, High = 1 << 2 } export enum Mixed { A = 1, B = 'b' }
    export const enum Inlined { A }
    export type Id = string; export type Branded = Id & { brand: 1 }; export type Status = 'on' | 'off';
    export type Nullable = number | null; export type Ids = Id[]; export type Handler = () => void; export type Renamed = Service;
    export const SIZES = [1, 2] as const; export type Size = (typeof SIZES)[number];
    export const Role = { Admin: 'admin' } as const; export type Role = (typeof Role)[keyof typeof Role];
    export type Wrapped<T> = T;
    export namespace Space { export class Inner {} export type Name = string; }`,
  'src/barrel.ts':
    "export * from './kinds'; export { Shape } from './loud'; export { Client } from 'client';",
  'src/main.ts': `import { Service, Shape, Callable, Colour, Level, Mixed, Inlined, Id, Branded, Status, Nullable } from './barrel';
    import { Ids, Handler, Renamed, Size, Role, Wrapped, Space, Client } from './barrel';
    import * as all from './barrel';
    import Default, { type OnlyType } from './kinds';
    import { Declared, DeclaredId } from './declared';
    import { ClientOptions, Method } from 'client';
    import { Absent } from 'absent';
    const name = (value: any): unknown => (Array.isArray(value) ? value.map(name).join() : value?.name);
    Object.assign(Reflect, {
      metadata: (key: string, value: unknown) => (_: object, member?: string) => void console.log(member, key, name(value)),
    });
    const D = (...given: any[]): any => void console.log('decorating', given[1]);
    class Local {} type LocalAlias = Level;
    @D class Subject<Constrained extends string, Free> {
      constructor(private a: Service, @D public b: Id = '', c = 1, ...rest: number[]) {}
      ${TYPES.map((type) => `@D ${JSON.stringify(type)}!: ${type};`).join('\n')}
      @D untyped = 1;
      @D static shared: Date;
      @D method(this: object, a: Local, b?: Shape): Service { return new Service(); }
      @D async later<T extends number>(a: T) {}
      guard(@D a: unknown, @D b: Level): a is string { return true; }
      @D get pair() { return ''; } set pair(value: string) {}
      @D get alone(): number { return 1; }
    }
    (() => { class Service2 {} type Id = number; class Service {} @D class Inner { constructor(a: Service, b: Id, c: Service2) {} } })();
    @D class NoConstructor {}
    class OnlyParameter { constructor(@D a: Colour) {} }`,
};

for (const [version, strict] of [
  ['5.9', false],
  ['7', true],
])
  test(`decorator metadata is what tsc ${version} emits, ${strict ? 'with' : 'without'} strict`, async () => {
    const options = {
      module: 'nodenext',
      target: 'es2022',
      strict,
      types: [],
      rootDir: 'src',
      outDir: 'dist',
    };
    const p = projectWith({
      ...DECORATED,
      'tsconfig.json': tsconfig({ ...options, experimentalDecorators: true, emitDecoratorMetadata: true }),
    });
    await assertCompiles(p, version, []);
    const built = await p.node(['dist/main.js']);
    const direct = await p.node(['--import', 'rolecall/register', 'src/main.ts']);
    assert.match(built.stdout, /^Colour design:type String$/m, built.output);
    assert.deepEqual(direct.output.split('\n'), built.output.split('\n'));
  });

const BARREL = {
  'user.ts': `export interface User {} export type Id = string; export enum Kind { Admin } export const enum Size { Large = 9 }
    export namespace Types { export type A = 1 } export namespace Values { export const a = 1; }
    export declare const enum Ambient { On = 3 }
    export const Both = 1; export type Both = 1; export default interface Account {}`,
  'loud.ts': 'export interface Loud {} throw new Error("a module of types was loaded");',
  'shapes.d.ts': 'export interface Shape {} export const enum Sides { Square = 4 }',
  'middle.ts': "export * from './user.js'; import Account from './user.js'; export default Account;",
  'index.ts': `export { User, Id as UserId, Kind, Size, Types, Values, Both, Ambient, default as Account } from './middle.js';
    export { Loud } from './loud.js'; export { Shape, Sides } from './shapes.js';
    import { User } from './user.js'; export { User as Person };
    export { Options, make } from 'modern'; export { Settings, build } from 'classic'; export { Described } from 'described';
    export { ParsedPath, sep } from 'node:path';`,
  ...dependency('modern', "export * from './make.js';", 'module'),
  'node_modules/modern/make.js': 'export const make = 1;',
  'node_modules/modern/index.d.ts': 'export interface Options {} export declare const make: 1;',
  ...dependency('classic', 'exports.build = 2;'),
  'node_modules/classic/index.d.ts': 'export interface Settings {} export declare const build: 2;',
  'node_modules/@types/described/package.json': '{ "types": "index.d.ts" }',
  'node_modules/@types/described/index.d.ts': 'export interface Described {}',
  'node_modules/@types/node/index.d.ts':
    "declare module 'node:path' { export interface ParsedPath {} export const sep: string; }",
};
const usesBarrel = oneBlock(
  "t.deepEqual([Kind.Admin, Size.Large, Values.a, Both, Ambient.On, Sides.Square, make, build, sep], [0, 9, 1, 1, 3, 4, 1, 2, '/'])",
  "import { Kind, Size, Values, Both, Ambient, Sides, make, build, sep } from './index.js';",
);
const FORMATS = {
  esm: ['module', { module: 'nodenext' }],
  bundled: ['module', { module: 'esnext', moduleResolution: 'bundler' }],
  cjs: ['commonjs', { module: 'nodenext' }],
};
const barrelIn = ([type, options]) => ({
  ...BARREL,
  'package.json': JSON.stringify({ type }),
  'tsconfig.json': tsconfig({ ...options, target: 'es2022', types: ['node'] }),
});

const FUNCTION_TEXT = oneBlock(
  `const inPage = () => { const twice = (n: number) => n * 2; class Box { static of = () => new Box(); } return twice(4) + Box.name; };
   t.equal(runInNewContext('(' + inPage + ')()'), '8Box');
   const inThread = () => require('node:path').basename(__filename);
   t.equal(runInNewContext('(' + inThread + ')()', { require, __filename: '/a/b' }), 'b');
   class S3 {} const Box = class {}; class Own { static name = 'own'; }
   t.deepEqual([S3.name, Box.name, Own.name, Counter.name], ['S3', 'Box', 'own', 'Counter'])`,
  "import { runInNewContext } from 'node:vm'; class S3 {} class Box {} class Own {} class Counter { static #n = 0; static first = new Counter(); accessor a = 1; }",
);

const FUNCTION_NAMES = oneBlock(
  `const own = () => { const load = async ({ a = 1 }) => a; function* each(): Generator { yield each; } return { load, each }; };
   const kept = () => { const load = () => 1; return { load3: load }; };
   const { load: inner, each: walk } = own();
   t.deepEqual([Row.name, Row(1), inner.name, walk.name, ...walk()], ['Row', 0, 'load', 'each', walk]);
   t.deepEqual([kept().load3(), load, each], [1, 0, 0])`,
  'const load = 0, each = 0; const Row = ((it: any) => it)(function Row(n: number): number { return n && Row(n - 1); });',
);

const DECLARED_ENUMS = {
  'tsconfig.json': tsconfig({ module: 'nodenext', types: [] }, { include: ['src'] }),
  ...dependency('native', "exports.level = () => 1; exports.Mode = { Fast: 'a value' };"),
  'node_modules/native/index.d.ts':
    "import './inner'; export * from './level'; export {} from './inner'; export declare const Mode: { Fast: string };",
  'node_modules/native/inner.d.ts': 'export declare const enum Mode { Fast }',
  'node_modules/native/level.d.ts':
    'export declare const enum Level {\n  Low,\n  High // loud\n} export declare function level(): Level;',
  'node_modules/@types/codes/package.json': '{ "types": "index.d.ts" }',
  'node_modules/@types/codes/index.d.ts': "export const enum Code { Gone = 'gone' }",
  'src/global.d.ts': 'declare const enum Keys { Tab = 9 }',
  'src/types/module.d.ts': 'export {}; declare global { const enum Pages { Last = 1 << 2 } }',
  'src/values.ts': `import { level, Level as Volume, Mode } from 'native'; import { Code } from 'codes';
    export const values = [level() === Volume.High, Mode.Fast, Code.Gone, Keys['Tab'], Pages.Last];`,
};
const usesEnums = oneBlock(
  "t.deepEqual(values, [true, 'a value', 'gone', 9, 4])",
  "import { values } from './src/values.js';",
);

testEachWay('a const enum that is only declared has its values', {
  ...under('esm', { ...DECLARED_ENUMS, 'package.json': '{ "type": "module" }', 'a.test.ts': usesEnums }),
  ...under('cjs', { ...DECLARED_ENUMS, 'package.json': '{}', 'a.test.ts': usesEnums }),
});

test('tsc accepts those enums, and a change to one is seen', async () => {
  const p = projectWith({
    ...DECLARED_ENUMS,
    'src/main.ts': "import { values } from './values.js'; console.log(values[3]);",
  });
  await assertCompiles(p, '5.9', ['--noEmit']);
  const run = async () => (await p.node(['--import', 'rolecall/register', 'src/main.ts'])).output.trim();
  assert.equal(await run(), '9');
  writeFileSync(p.path('src/global.d.ts'), 'declare const enum Keys { Tab = 8 }');
  assert.equal(await run(), '8');
});

testEachWay('what only types tell is as tsc has it', {
  ...Object.assign(
    {},
    ...Object.entries(FORMATS).map(([name, format]) =>
      under(name, { ...barrelIn(format), 'a.test.ts': usesBarrel }),
    ),
  ),
  'text/package.json': '{}',
  'text/a.test.ts': FUNCTION_TEXT,
  'text/b.test.cts': FUNCTION_TEXT,
  'text/names.test.ts': FUNCTION_NAMES,
  'text/names.test.cts': FUNCTION_NAMES,
  'assigned/tsconfig.json': tsconfig({ module: 'preserve' }),
  'assigned/twice.ts':
    'function twice(n: number) { return 2 * n; }\nnamespace twice { export const one = 1; }\nexport = twice;',
  'assigned/a.test.ts': oneBlock(
    't.deepEqual([twice(twice.one), same], [2, twice])',
    "import twice = require('./twice'); import same from './twice';",
  ),
  'cycle/a.cts': "import { seen } from './b.cjs'; export class A {} export const early = seen;",
  'cycle/b.cts': "import { A } from './a.cjs'; export const seen = A;",
  'cycle/a.test.cts': oneBlock('t.equal(early, undefined)', "import { early } from './a.cjs';"),
  'old/package.json': '{}',
  'old/tsconfig.json': tsconfig({ module: 'commonjs' }),
  ...under('old', dependency('callable', 'module.exports = Object.assign(() => 1, { hidden: 2 });')),
  'old/clock.ts':
    'export function now() { return 1; } export let ticks = 0; export const tick = () => ++ticks;',
  'old/user.ts': "import { now } from './clock'; export const read = () => now();",
  'old/a.test.ts': oneBlock(
    `mock.method(clock, 'now', () => 2); clock.tick();
   const { hidden } = await import('callable');
   t.deepEqual([request(), same(), hidden, read(), clock.ticks], [1, 1, 2, 2, 1])`,
    "import { mock } from 'node:test'; import * as request from 'callable'; import same from 'callable'; import * as clock from './clock'; import { read } from './user';",
  ),
  'fields/tsconfig.json': '{}',
  'fields/node_modules/typescript/package.json': '{ "version": "5.9.3" }',
  'fields/a.test.ts': oneBlock('t.deepEqual(Object.keys(new A()), [])', 'class A { field?: number }'),
});

test('tsc accepts those re-exports', async () => {
  const p = projectWith(barrelIn(FORMATS.esm));
  for (const version of Object.keys(COMPILERS)) await assertCompiles(p, version, ['--noEmit']);
});

test('a declaration file does not stand in for JavaScript that is missing', async () => {
  const p = projectWith({
    'generated.d.ts': 'export declare const flag: boolean;',
    'a.test.cts': oneBlock('t.ok(!flag)', "import { flag } from './generated';"),
  });
  assert.match(failures((await results(p)).report), /generated\.d\.ts only declares a module/);
});

test('a module is compiled again when a type that it uses becomes a value', async () => {
  const p = projectWith({
    'thing.ts': 'export interface Thing {}',
    'index.ts': "export { Thing } from './thing.js';",
    'a.test.ts': oneBlock("t.note(Object.keys(all).join() || 'none')", "import * as all from './index.js';"),
    'b.test.ts': oneBlock(
      "writeFileSync('thing.ts', 'export class Thing {}')",
      "import { writeFileSync } from 'node:fs';",
    ),
    'c.test.ts': oneBlock("t.note(Object.keys(all).join() || 'none')", "import * as all from './index.js';"),
  });
  const ended = await results(p, ['-j1', 'a.test.ts', 'b.test.ts', 'c.test.ts']);
  assertPassed(ended, 3);
  assert.deepEqual(
    ['a', 'c'].map((name) => ended.file(`${name}.test.ts`).runs[0].blocks[0].notes[0].text),
    ['none', 'Thing'],
  );
});

test('a failure beside a decorator is shown at its own line and column', async () => {
  const line = "export class A { @D() fail(a: string, b: Date): void { throw new Error('boom'); } }";
  const p = projectWith({
    'tsconfig.json': tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true }),
    'é #/a.ts': `const D = (): any => () => {}; // é 🙂\r\n${line}`,
    'a.test.ts': oneBlock("new A().fail('', new Date())", "import { A } from './é #/a.js';"),
  });
  const { file } = await results(p);
  assert.deepEqual(file('a.test.ts').runs[0].blocks[0].errors[0].at, {
    file: 'é #/a.ts',
    line: 2,
    column: line.indexOf('new') + 1,
  });
});
