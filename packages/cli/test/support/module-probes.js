// Small modules whose default export shows one behaviour of the loader. Plain Node says what is right.

const caught = (code) => `try { ${code} } catch (error) { result = [error.name, error.code]; }`;
const failing = (specifier, options = '') =>
  `let result; ${caught(`await import('${specifier}'${options})`)} export default result;`;

export const SUPPORT = {
  'live.js': `export let n = 0; export const up = () => n++; export class Box { static Inner = class {}; }
    export function self() { return typeof this; } export function swap() { self = () => 'swapped'; Box = class Other {}; }
    export let tag = (parts) => parts[0]; export const untag = () => { tag = null; };`,
  'fixed.js': "export const k = 1; const hidden = 2; export { hidden as 'a name' }; export default 3;",
  'anonymous/arrow.js': 'export default () => {}',
  'anonymous/class.js': 'export default class {}\n[1].map(String)',
  'anonymous/function.js': 'export /* a */ default /* ( */ async function* () {}\n[1].map(String)',
  'anonymous/named.js': 'export\ndefault\nclass Named { static name2 = this.name }',
  'anonymous/wrapped.js': '#!/usr/bin/env node\nexport default (function () {}) // the end',
  'thenable.js': "export const then = (resolve) => resolve('from then');",
  'throws.js': "globalThis.thrown = (globalThis.thrown ?? 0) + 1; throw new Error('once');",
  'bad-syntax.js': 'export const = 1',
  'bad-import.js': "import { missing } from './fixed.js';",
  'bad-commonjs.js': "import { missing } from './plain.cjs';",
  'bad-path.js': "import './nowhere.js';",
  'stars.js': "export * from './fixed.js'; export * from './fixed-too.js';",
  'fixed-too.js': 'export const k = 2, other = 3;',
  'bad-star.js': "import { k } from './stars.js';",
  'awaits.js': 'await 0; export default 1;',
  'exports-name.js': "const value = ['whole']; export { value as 'module.exports' };",
  'plain.cjs':
    'exports.a = 1; exports.self = this === exports; exports.parent = module.parent?.filename; exports.later = () => import("./fixed.js");',
  'flagged.cjs':
    "Object.defineProperty(exports, '__esModule', { value: true }); exports.default = 'inner'; exports.b = 2;",
  'barrel.cjs': "module.exports = require('./flagged.cjs');",
  'counter.cjs': 'module.exports = { made: Math.random() };',
  'indirect.cjs': "exports.load = new Function('specifier', 'return import(specifier)');",
  'circle/a.cjs': "exports.early = 1; exports.saw = require('./b.cjs').saw; exports.late = 2;",
  'circle/b.cjs': "exports.saw = Object.keys(require('./a.cjs'));",
  'circle/top.js': "import required from './middle.cjs'; export default required;",
  'circle/middle.cjs': "try { require('./top.js'); } catch (error) { module.exports = error.code; }",
  'uses-require.cjs': `module.exports = [Object.keys(require).sort(), require.cache[__filename] === module, module.loaded, require.resolve.paths('fs'),
    require.resolve('./data.json') === __dirname + '/data.json', require('./data.json'), module.children.length, arguments.length];`,
  'data.json': '{ "k": 1 }',
  'typeless/package.json': '{}',
  'typeless/es.js': 'export const format = typeof require;',
  'typeless/common.js': 'exports.format = typeof require;',
  'node_modules/dual/package.json':
    '{ "name": "dual", "exports": { ".": { "import": "./a.mjs", "require": "./a.cjs" } }, "imports": { "#own": "./own.mjs" } }',
  'node_modules/dual/a.mjs': "export { default } from '#own';",
  'node_modules/dual/own.mjs': "export default 'import';",
  'node_modules/dual/a.cjs': "module.exports = 'require';",
};

const REQUIRE =
  "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";

export const PROBES = {
  'live bindings, wherever they stand': `import { n, up, self, swap, Box, tag } from './live.js'; import * as all from './live.js';
    const shadow = (n) => n; const before = [n, self(), new Box().constructor.name, new Box.Inner() instanceof Box.Inner, tag\`t\`];
    up(); swap()
    n
    const { missing = n, [n]: keyed } = { 1: 'keyed' };
    export default [before, { n }, all.n, shadow(7), self?.(), typeof n, missing, keyed, (class extends Box {}).name, Box.name];`,
  'live bindings and eval': `import { n, up } from './live.js'; import { k } from './fixed.js'; up(); export default [eval('n + k'), n, (up(), eval('n'))];`,
  'assigning to an import': `import { k } from './fixed.js'; import * as all from './fixed.js';
    export default [() => (k = 2), () => k++, () => ({ k } = {}), () => ([k = 1] = []), () => (all.k = 2), () => (all.fresh = 2), () => delete all.k]
      .map((attempt) => { try { return attempt(); } catch (error) { return error.name; } }).concat(k);`,
  'a namespace': `import * as all from './fixed.js'; import { types } from 'node:util';
    export default [Reflect.ownKeys(all).map(String), Object.getPrototypeOf(all), Object.isSealed(all), Object.prototype.toString.call(all),
      all === await import('./fixed.js'), types.isModuleNamespaceObject(all), { ...all }, Object.keys(await import('./stars.js'))];`,
  'the names of default exports': `export default await Promise.all(['arrow', 'class', 'function', 'named', 'wrapped'].map(async (name) => (await import('./anonymous/' + name + '.js')).default.name));`,
  "a function's text":
    "import { k } from './fixed.js'; import { join } from 'node:path'; export default String(() => join(k, import('x')));",
  'the top level':
    'export default [typeof this, typeof require, typeof module, typeof exports, typeof __dirname, (function () { return typeof this; })()];',
  'import.meta': `export default [Object.getPrototypeOf(import.meta), Object.keys(import.meta), import.meta.url, import.meta.dirname, import.meta.filename,
    ...['./nowhere.js', 'dual', 'fs'].map((specifier) => import.meta.resolve(specifier))];`,
  'a query':
    "export default [await import('./fixed.js?a') === await import('./fixed.js'), await import('./fixed.js?a') === await import('./fixed.js?a')];",
  'many imports at once':
    "export default await Promise.all(['./awaits.js', './fixed.js', './thenable.js', 'dual'].map(async (each) => { const all = await import(each); return all.default ?? all; }));",
  'a module that throws':
    "const errors = [await import('./throws.js').catch((e) => e), await import('./throws.js').catch((e) => e)]; export default [errors[0] === errors[1], thrown];",
  'a syntax error': failing('./bad-syntax.js'),
  'a missing export': failing('./bad-import.js'),
  'a missing export of CommonJS': failing('./bad-commonjs.js'),
  'an ambiguous export': failing('./bad-star.js'),
  'a missing file': failing('./bad-path.js'),
  'a missing package': failing('nowhere'),
  'a path that a package does not export': failing('dual/own.mjs'),
  'a missing built-in': failing('node:nowhere'),
  'data: URLs': `export default [(await import('data:text/javascript,import { sep } from "node:path"; export default sep + "é%25"')).default, (await import('data:text/javascript;base64,' + btoa('export default 1'))).default];`,
  JSON: "import data from './data.json' with { type: 'json' }; export default [data, data === (await import('./data.json', { with: { type: 'json' } })).default];",
  'importing CommonJS': `import plain, { a } from './plain.cjs'; import * as flagged from './flagged.cjs'; import { b } from './barrel.cjs';
    export default [a, b, plain.self, plain.parent, Object.keys(flagged), flagged.default.default, (await plain.later()).k];`,
  'one instance of CommonJS': `${REQUIRE} import counter from './counter.cjs'; const same = counter === require('./counter.cjs');
    delete require.cache[require.resolve('./counter.cjs')]; export default [same, counter === require('./counter.cjs')];`,
  'import() inside Function':
    "import { load } from './indirect.cjs'; import * as all from './fixed.js'; export default all === await load('./fixed.js');",
  'require itself': `${REQUIRE} export default [require('./uses-require.cjs'), require('./circle/a.cjs'), require('dual'), (await import('dual')).default];`,
  'requiring ES modules': `${REQUIRE} import * as live from './live.js'; let result; ${caught("require('./awaits.js')")}
    export default [require('./live.js') === live, Object.keys(require('./fixed.js')), require('./exports-name.js'), result, (await import('./circle/top.js')).default];`,
  'a package with no type': `${REQUIRE} export default [(await import('./typeless/es.js')).format, (await import('./typeless/common.js')).format, require('./typeless/es.js').format];`,
  "Node's modules": `import os, { hostname } from 'node:os'; import * as all from 'os'; import { syncBuiltinESMExports } from 'node:module';
    const real = os.hostname; os.hostname = () => 'fake'; const before = hostname === real; syncBuiltinESMExports();
    const during = [hostname(), all.hostname()]; os.hostname = real; syncBuiltinESMExports();
    export default [before, during, hostname === real, Object.keys(all), os === process.getBuiltinModule('os')];`,
  'places in stack traces': `const place = (error) => /\\d+:\\d+(?=\\)?$)/m.exec(error.stack)[0]; import { n } from './live.js'; const first = place(new Error());
    export default [first, n, n, place(new Error()), import.meta.url && place(new Error())];`,
};
