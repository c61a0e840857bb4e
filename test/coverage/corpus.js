// Programs that run part of themselves. Each may call `attempt(fn)`, which swallows a throw, `fail()`, which throws,
// and `later(promise)`, which the test waits for.

const JAVASCRIPT = {
  branches: `
function sign(n) {
  if (n < 0) return -1;
  if (n > 0) {
    return 1;
  } else if (n === 0) {
    return 0;
  }
  return NaN;
}
sign(-1); sign(-2); sign(3);
function always(flag) { if (flag) { flag = 2; } return flag; }
always(true);
function never(flag) { if (flag) {} else {} if (flag) flag++; else flag--; }
never(false);
const pick = (a, b) => a ? (b ? 'both' : 'first') : b ? 'second' : 'none';
pick(1, 0); pick(0, 0);
function kind(value) {
  switch (typeof value) {
    case 'string':
    case 'symbol':
      value = String(value);
    case 'number': {
      break;
    }
    case 'boolean':
      return 'flag';
    default:
      throw new Error('unknown');
  }
  return value;
}
kind('a'); kind(1); attempt(() => kind({}));
`,
  logical: `
function chain(a, b, c) {
  return a && b || c;
}
chain(0, 0, 1); chain(1, 1, 0);
const fallback = (a, b) => (a ?? b ?? 'last');
fallback(1); fallback(null, 2);
function afterExit(stop, a) {
  if (stop) return;
  const value = a || 'other';
  const next = [a && 1, a ? 2 : 3, !a || 4];
  return [value, next];
}
afterExit(true);
function optional(a) {
  const deep = a?.b?.c ?? a?.['d']?.();
  a ||= {};
  a.e ??= deep;
  return a;
}
optional(); optional({ b: { c: 1 } });
`,
  defaults: `
function greet(name = 'you', { loud = false, times = 1 } = {}, [first = 0] = []) {
  return [name, loud, times, first];
}
greet('a', { loud: true }, [1]); greet('b', { loud: true, times: 2 });
const named = (callback = () => 1, Kind = class {}) => callback.name + Kind.name;
named();
const { a = 1, b = 2 } = { a: 0 };
let c;
[c = a + b] = [5];
function unused(value = 1) {}
function keyOf({ key }) { return key; }
attempt(() => keyOf());
`,
  throws: `
function midBlock(when) {
  const first = 1;
  if (when === 0) when = 1;
  fail();
  const second = first + 1;
  return second;
}
attempt(() => midBlock(1));
function inCondition() {
  if (fail()) return 1;
  return 2;
}
attempt(inCondition);
function declarators() {
  const a = 1, d = () => 4, b = fail(), c = 3;
}
attempt(declarators);
function operands(a) {
  attempt(() => [fail(), a || 1, ...(a && [])]);
  attempt(() => ({ b: fail(), c: a ?? 1, d: a && a.b ? 1 : 2 }));
  attempt(() => new Array(fail(), a || 1));
  attempt(() => fail() + (a || 1) + \`\${a || 1}\`);
  a?.method(a.b || 1);
}
operands();
function guarded(doThrow) {
  try {
    if (doThrow) fail();
    doThrow = 1;
    return 'try';
  } catch {
    doThrow = 2;
  } finally {
    doThrow = 3;
  }
  return 'after';
}
guarded(true); guarded(true);
function inCase(n) { switch (n) { case 1: fail(); n++; case 2: n--; } }
attempt(() => inCase(1));
`,
  loops: `
function loops(list) {
  outer: for (let i = 0; i < list.length; i++) {
    for (const item of list) {
      if (item === 2) continue outer;
      if (item === 9) break outer;
    }
  }
  for (const key in {}) list.push(key);
  let n = 3;
  while (n > 0 && list) n--;
  do { n++; } while (n < 2 || !list);
  for (;;) if (n++ > 4) break;
  debugger;
}
loops([1, 2, 3]);
`,
  'no-semicolons': `
'use strict'
function terse(a, b) {
  'use strict'
  let x = {}
  if (a) if (b) x = {}
  if (a) for (const each of [1]) x = each
  if (b) x = function () {}
  if (a) do x = 1; while (b)
  if (a) label: { x = /a/ }
  if (a) x = /a/
  return x
}
terse(1, 0)
terse(0, 0)
`,
  async: `
async function wait(ok) {
  const before = 1;
  await (ok ? Promise.resolve() : Promise.reject(new Error('no')));
  const after = before + 1;
  return after;
}
later(wait(false).catch(() => {}));
async function both(ok) {
  if (await ok) return 1;
  const value = ok ? await 1 : await 2;
  return value || 0;
}
later(both(false));
function* count(limit) {
  for (let i = 0; i < limit; i++) yield i;
  yield 'end';
  return 'done';
}
count(3).next();
function* unstarted() { yield 1; }
unstarted();
async function* stream() { yield 1; yield 2; }
later((async () => { for await (const each of stream()) break; })());
later(Promise.race([0, (async () => { await new Promise(() => {}); return 1; })()]));
`,
  classes: `
const Other = class {};
class Shape extends (Other || Object) {
  sides = 0;
  static made = 0;
  area() { return 0; }
  #secret = this.sides ? 1 : 2;
  handler = () => this.#hidden();
  static { Shape.made = 1; }
  constructor(sides = 3) { super(); this.sides = sides; }
  get name() { return 'shape'; }
  set name(value) {}
  #hidden() { return this.#secret; }
  static of() { return new Shape(4); }
}
Shape.of().name; Shape.of().handler();
class Unbuilt {
  first = 1;
  method() { return this.first; }
  static used() { return 2; }
  static unused() { return 3; }
  last = () => 2;
}
Unbuilt.used();
class Broken { a = 1; b = fail(); c = 3; }
attempt(() => new Broken());
const object = { method() { return 1; }, get value() { return 2; }, arrow: () => () => 3, ['a' + 1]: function own() {} };
object.arrow();
`,
  'non-ascii': `
const größe = (名前 = '世界 🌍') => '😀😀' + 名前 ? 'é' : '👩‍👩‍👧'; const unused = () => '🙃';
function 処理(a) { /* 🎉🎉🎉 */ if (a === '🍣') return '寿司'; return \`\${a ? '🅰' : '🅱'}\`; }
größe('x'); 処理('🍣');
`,
  ignored: `
/* istanbul ignore next */
function skipped(a = 1) { return a ? 1 : 2; }
function partly(a) {
  /* istanbul ignore if */
  if (a === 1) { a++; } else { a--; }
  /* istanbul ignore else: never */
  if (a) { a++; }
  // istanbul ignore next
  const gone = () => a || 1;
  switch (a) {
    /* istanbul ignore next */
    case 5: return 5;
    default:
  }
  return a ? /* istanbul ignore next */ 1 : a || /* istanbul ignore next */ 2;
}
partly(3);
class Partly {
  /* istanbul ignore next */
  method() { return 1; }
}
`,
};

const MODULES = {
  exports: `#!/usr/bin/env node
import { sep } from 'node:path';
import * as os from 'node:os';
export const slash = sep, end = os.EOL ? () => sep : null;
export let counter = 0;
export function bump(by = 1) { if (by) counter += by; }
export class Counted { value = counter; }
export { join } from 'node:path';
bump(2);
export default function (a = sep) { return a; }
bump(import.meta.url ? 1 : 0);
`,
  'default-expression': `export default [1].map((n) => n > 1 ? 'many' : 'one')
attempt(() => { fail(); return 1; });
`,
};

const TYPESCRIPT = {
  types: `
interface Point { x: number }
type Maybe<T> = T | undefined;
declare const ambient: number;
enum Colour { Red, Green = 'green'.length }
const enum Level { Low = 1, High }
namespace Geometry {
  export const origin: Point = { x: 0 };
  export function distance(a: Point, b: Point = origin): number {
    type Local = number;
    return Math.abs(a.x - b.x) as Local;
  }
  export function unused(): void {}
}
function over(a: string): string;
function over(a: number): number;
function over<T>(a: T, level: Level = Level.High): T {
  if (level === Level.Low) return a!;
  return (a satisfies T) ?? (<T>a);
}
abstract class Base {
  declare kind: string;
  abstract run(): void;
  protected size: Maybe<number> = Colour.Red;
  static count: number = 0;
  constructor(private readonly id = 1, public label?: string) {}
}
class Derived extends Base { run(): void { this.size = 1; } }
new Derived(2); over(1); Geometry.distance({ x: 1 });
`,
  decorators: `
const logged = (method: any, _context: unknown) => function (this: unknown, ...args: unknown[]) { return method.apply(this, args); };
const tagged = (tag: string) => (value: any, _context: unknown) => tag ? value : undefined;
@tagged('class')
class Service {
  plain = 1;
  static shared = 2;
  @logged used(a = 1) { return a ? 1 : 0; }
  @logged unused() { return 2; }
}
new Service().used(0);
`,
  'legacy/decorators': `
const mark = (name?: string) => (..._args: unknown[]): void => { if (!name) return; };
@mark('class')
class Controller {
  @mark() field: number = 1;
  static shared = [1].map((n) => n);
  unbuilt = () => 1;
  constructor(private readonly id: number = 1) {}
  @mark('method') used(): number { return this.id > 1 ? 1 : 0; }
  @mark('method') unused(): number { return 2; }
}
new Controller(2).used();
`,
};

const JSX = `
const h = (type, props, ...children) => (typeof type === 'function' ? type(props ?? {}) : children);
const Item = ({ label = 'none' }) => <li>{label}</li>;
function List({ items, title }) {
  if (!items) return <p>nothing é</p>;
  return (
    <ul onClick={() => title}>
      {title && <h1>{title}</h1>}
      {items.length > 0 ? items.map((item) => <Item label={item} />) : <Item />}
    </ul>
  );
}
<List items={['a', 'b']} />;
`;

const inFormats = (programs, extensions) =>
  Object.entries(programs).flatMap(([name, text]) => extensions.map((each) => [`src/${name}.${each}`, text]));

/** By path. */
export const CORPUS = Object.fromEntries([
  ...inFormats(JAVASCRIPT, ['mjs', 'cjs', 'mts', 'cts']),
  ...inFormats({ crlf: JAVASCRIPT.throws.replaceAll('\n', '\r\n') }, ['mjs', 'cjs', 'mts', 'cts']),
  ...inFormats(MODULES, ['mjs', 'mts', 'cts']),
  ...inFormats(TYPESCRIPT, ['mts', 'cts']),
  ...inFormats({ 'legacy/metadata/decorators': TYPESCRIPT['legacy/decorators'] }, ['mts', 'cts']),
  ...inFormats({ 'legacy/metadata/types': TYPESCRIPT.types + TYPESCRIPT['legacy/decorators'] }, ['mts']),
  ...inFormats({ list: JSX }, ['jsx', 'tsx']),
]);

export const SUPPORT = {
  'tsconfig.json': JSON.stringify({ compilerOptions: { target: 'es2022', jsx: 'react', jsxFactory: 'h' } }),
  'src/legacy/tsconfig.json': JSON.stringify({
    compilerOptions: { target: 'es2020', experimentalDecorators: true },
  }),
  'src/legacy/metadata/tsconfig.json': JSON.stringify({
    compilerOptions: { target: 'es2022', experimentalDecorators: true, emitDecoratorMetadata: true },
  }),
  'run-corpus.js': `const pending = [];
    Object.assign(globalThis, {
      attempt(run) { try { run(); } catch {} },
      fail() { throw new Error('on purpose'); },
      later: (promise) => pending.push(promise),
    });
    export async function runCorpus() {
      for (const name of ${JSON.stringify(Object.keys(CORPUS))}) await import('./' + name);
      await Promise.all(pending);
    }`,
};
