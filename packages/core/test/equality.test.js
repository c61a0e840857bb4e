import assert from 'node:assert/strict';
import { createHash, createSecretKey } from 'node:crypto';
import { test } from 'node:test';
import { isDeepStrictEqual, MIMEType } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { capture, suite } from 'rolecall';
import { project, root, runtimes, unlessInstalled } from '../../../test/support/project.js';

async function blockOf(body) {
  const Subject = suite('Subject');
  Subject.test('block', { timeout: 60_000 }, (_self, t) => body(t));
  return (await capture(Subject)).blocks[0];
}

async function verdicts(body) {
  const { assertions, errors } = await blockOf(body);
  assert.deepEqual(errors, []);
  return assertions.map(({ ok }) => ok);
}

const form = (value) => {
  const data = new FormData();
  data.set('a', value);
  return data;
};

/** Each makes equal values from the same number, and unequal ones from different numbers. */
const READABLE = {
  URL: (n) => new URL(`https://example.com/${n}`),
  URLSearchParams: (n) => new URLSearchParams({ n }),
  Headers: (n) => new Headers({ n }),
  FormData: form,
  Request: (n) => new Request(`https://example.com/${n}`),
  Response: (n) => new Response(null, { status: 200 + n }),
  MIMEType: (n) => new MIMEType(`text/x${n}`),
  'error message': (n) => new Error(`${n}`),
  'error cause': (n) => new Error('a', { cause: { n } }),
  'error code': (n) => Object.assign(new Error('a'), { code: n }),
  'error with a foreign prototype': (n) => Object.setPrototypeOf(new Error(`${n}`), null),
  AggregateError: (n) => new AggregateError([n]),
  DOMException: (n) => new DOMException('a', `Name${n}`),
  WeakRef: (n) => new WeakRef([Math, JSON, Reflect][n]),
  Intl: (n) => new Intl.NumberFormat('en', { minimumIntegerDigits: n }),
  key: (n) => createSecretKey(Buffer.from([n])),
  Date: (n) => new Date(n),
  RegExp: (n) => new RegExp(`${n}`),
  boxed: (n) => Object(n),
  Buffer: (n) => Buffer.alloc(100, n),
  'property of a Buffer': (n) => Object.assign(Buffer.alloc(100), { n }),
  ArrayBuffer: (n) => Uint8Array.of(n).buffer,
  DataView: (n) => new DataView(Uint8Array.of(0, 1, 2).buffer, n, 1),
  'signed zero': (n) => Float64Array.of(n === 1 ? 0 : -0),
  'property of an array': (n) => Object.assign([1], { n }),
  hole: (n) => Object.assign([], { length: 1 }, n === 1 && [undefined]),
  'undefined property': (n) => ({ [n]: undefined }),
  'hidden namesake': (n) => Object.defineProperty({ a: 1, b: 1 }, n === 1 ? 'a' : 'b', { enumerable: false }),
  symbol: (n) => ({ [Symbol.for('key')]: n }),
  'Map keyed by objects': (n) => new Map([[{ n }, 1]]),
  'Set with equal members': (n) => new Set([{ n: 1 }, { n }, { n: 2 }]),
  cycle: (n) => {
    const members = new Set();
    return members.add({ members, n });
  },
};

for (const [name, make] of Object.entries(READABLE)) {
  test(`deepEqual compares contents: ${name}`, async () => {
    const seen = await verdicts((t) => {
      t.deepEqual({ in: [make(1)] }, { in: [make(1)] });
      t.deepEqual({ in: [make(1)] }, { in: [make(2)] });
      t.deepEqual(new Set([make(2)]), new Set([make(1)]));
    });
    assert.deepEqual(seen, [true, false, false]);
  });
}

const OPAQUE = {
  Promise: () => Promise.resolve(),
  WeakMap: () => new WeakMap(),
  Blob: () => new Blob(['a']),
  'Response with a body': () => new Response('a'),
  iterator: () => [1].values(),
  Hash: () => createHash('sha1'),
  'bare proxy of a Date': () => new Proxy(new Date(0), {}),
  'Map without its prototype': () => Object.setPrototypeOf(new Map(), null),
};

for (const [name, make] of Object.entries(OPAQUE)) {
  test(`what cannot be read equals only itself: ${name}`, async () => {
    const one = make();
    const seen = await verdicts((t) => [t.deepEqual([one], [one]), t.deepEqual([one], [make()])]);
    assert.deepEqual(seen, [true, false]);
  });
}

test('on ordinary data deepEqual agrees with Node', async () => {
  const values = [0, -0, NaN, '', 'a', null, undefined].map((value) => fc.constant(value));
  const kinds = { withMap: true, withSet: true, withNullPrototype: true, withSparseArray: true };
  const value = fc.anything({ ...kinds, values, key: fc.constantFrom('a', 'b'), maxDepth: 2, maxKeys: 2 });
  const pairs = fc.sample(fc.oneof(fc.clone(value, 2), fc.tuple(value, value)), { seed: 1, numRuns: 2000 });
  const seen = await verdicts((t) => pairs.forEach(([a, b]) => t.deepEqual(a, b)));
  assert.deepEqual(
    seen,
    pairs.map(([a, b]) => isDeepStrictEqual(a, b)),
  );
});

test('long chains, shared parts and large shuffled Sets are compared to the end', async () => {
  const nest = (depth, end, wrap) => Array.from({ length: depth }).reduce(wrap, end);
  const chain = (end) => nest(50_000, end, (next) => ({ next }));
  const shared = () => nest(100, 1, (part) => [part, part]);
  const rows = () => Array.from({ length: 20_000 }, (_, id) => ({ id }));
  const seen = await verdicts((t) => {
    t.deepEqual(chain(1), chain(1));
    t.deepEqual(shared(), shared());
    t.deepEqual(new Set(rows()), new Set(rows().reverse()));
    t.deepEqual(chain(1), chain(2));
  });
  assert.deepEqual(seen, [true, true, true, false]);
});

test('a failed pairing of Set members is not remembered as a success', async () => {
  const [one, two] = [[[[[1]]]], [[[[2]]]]];
  const seen = await verdicts((t) => t.deepEqual(new Set([{ a: one }]), new Set([{ a: two }])));
  assert.deepEqual(seen, [false]);
});

test('a getter that throws passes neither deepEqual nor notDeepEqual', async () => {
  const broken = {
    get a() {
      throw new Error('no');
    },
  };
  assert.equal((await blockOf((t) => t.deepEqual(broken, { a: 1 }))).status, 'fail');
  assert.equal((await blockOf((t) => t.notDeepEqual(broken, { a: 1 }))).status, 'fail');
});

test('built-ins are the same in every realm, and other classes are not', async () => {
  const data = '({ a: [new Map([[1, new Date(0)]]), /a/, new TypeError("x"), Uint8Array.of(1)] })';
  class Point {}
  const same = await verdicts((t) => {
    t.deepEqual(runInNewContext(data), (0, eval)(data)); // oxlint-disable-line no-eval
    t.instanceOf(runInNewContext('new TypeError()'), Error);
  });
  const different = await verdicts((t) => {
    t.deepEqual(runInNewContext('new (class Point {})'), new Point());
    t.deepEqual(runInNewContext('new (class Object {})'), {});
    t.deepEqual(runInNewContext('new (class Map extends globalThis.Map {})'), new Map());
    t.instanceOf(runInNewContext('new (class Point {})'), Point);
    t.instanceOf(runInNewContext('new (class Error {})'), Error);
    t.instanceOf(runInNewContext('new TypeError()'), RangeError);
  });
  assert.deepEqual([same, different], [[true, true], Array(6).fill(false)]);
});

test('match accepts what has all that the pattern lists', async () => {
  const global = Object.assign(/a/g, { lastIndex: 5 });
  const loop = (extra) => {
    const node = { n: 1, ...extra };
    return Object.assign(node, { node });
  };
  const seen = await verdicts((t) => {
    t.match({ a: { b: 1, c: 2 }, d: [{ e: 1, f: 2 }] }, { a: { b: 1 }, d: [{ e: 1 }] });
    t.match({ a: 'a', b: 'a' }, { a: global, b: global });
    t.match(new TypeError('bad input'), { name: 'TypeError', message: /bad/ });
    t.match({ a: undefined, b: /x/ }, { a: undefined, b: /x/ });
    t.match(loop({ more: 1 }), loop());
    t.match({ a: { b: 1, c: 2 } }, runInNewContext('({ a: { b: 1 } })'));
  });
  assert.deepEqual(seen, Array(6).fill(true));
  assert.equal(global.lastIndex, 5);
});

test('match rejects the rest, each time with a diff', async () => {
  const cases = [
    [{}, { a: undefined }],
    [{ a: null }, { a: {} }],
    [{ a: [1, 2] }, { a: [1] }],
    [{ a: [] }, { a: [undefined] }],
    [{ a: { 0: 1, length: 1 } }, { a: [1] }],
    [{ a: 1 }, { a: /1/ }],
    [{}, { a: /undefined/ }],
    [{ a: new Date(1) }, { a: new Date(2) }],
    [{ a: new Error('a') }, { a: new Error('b') }],
    [{ a: new Map([[1, 1]]) }, { a: new Map() }],
    [{}, { [Symbol.for('key')]: 1 }],
    [{}, JSON.parse('{ "__proto__": { "a": 1 } }')],
  ];
  const { assertions } = await blockOf((t) => cases.forEach(([value, pattern]) => t.match(value, pattern)));
  assert.deepEqual(
    assertions.map(({ ok, diff }) => !ok && diff.includes('@@')),
    cases.map(() => true),
  );
});

test('the diff of a match shows only what mismatched', async () => {
  const { assertions } = await blockOf((t) => t.match({ id: 'A-1', n: 1, other: 2 }, { id: /^A/, n: 2 }));
  assert.deepEqual(assertions[0].diff.split('\n').slice(3), [
    ' {',
    '   id: /^A/,',
    '-  n: 2,',
    '+  n: 1,',
    ' }',
  ]);
});

const PORTABLE = `
  const { capture, suite } = require('rolecall');
  const fs = require('node:fs');
  module.exports = async () => {
    const Subject = suite('Subject');
    Subject.test('block', async (_self, t) => {
      t.deepEqual(structuredClone({ a: [new Map([[1, new Date(0)]])] }), { a: [new Map([[1, new Date(0)]])] });
      t.deepEqual(await new Response('{"a":[1]}').json(), { a: [1] });
      t.deepEqual(fs.readdirSync('data'), ['a']);
      t.deepEqual(fs.readFileSync('data/a'), Buffer.from('text'));
      t.throws(() => fs.readFileSync('missing'), Error);
      t.deepEqual(new Headers({ a: '1' }), new Headers({ a: '1' }));
      t.notDeepEqual([new Headers({ a: '1' })], [new Headers({ a: '2' })]);
      t.notDeepEqual([new URLSearchParams('a')], [new URLSearchParams('b')]);
      t.notDeepEqual(new Response('a'), new Response('b'));
      t.notDeepEqual(new Blob(['a']), new Blob(['b']));
      t.notDeepEqual(new DOMException('a'), new DOMException('b'));
      t.notDeepEqual(Promise.resolve(1), Promise.resolve(2));
    });
    Subject.test('table', { diff: { style: 'table' } }, (_self, t) => t.equal('你好', 'ab'));
    const [block, table] = (await capture(Subject)).blocks;
    return [block.status, block.assertions.length, table.assertions[0].diff.split('\\n')[2]];
  };`;
const PORTABLE_RESULT = JSON.stringify(['pass', 12, "* 1 | 'ab'     | 1 | '你好' *"]);

test("Node's own values compare correctly inside Jest", async () => {
  const { code, output } = await project({
    'package.json': '{ "jest": { "transform": {} } }',
    'data/a': 'text',
    'check.cjs': PORTABLE,
    'a.test.js': `test('a', async () => expect(await require('./check.cjs')()).toEqual(${PORTABLE_RESULT}));`,
  }).node([`${root}/node_modules/jest/bin/jest.js`]);
  assert.equal(code, 0, output);
});

for (const [name, path] of Object.entries(runtimes)) {
  test(`equality is the same on ${name}`, { skip: unlessInstalled(path) }, async () => {
    const { output } = await project({
      'data/a': 'text',
      'check.cjs': PORTABLE,
      'main.cjs': "require('./check.cjs')().then((result) => console.log(JSON.stringify(result)));",
    }).run(path, name === 'deno' ? ['run', '-A', 'main.cjs'] : ['main.cjs']);
    assert.equal(output.trim(), PORTABLE_RESULT);
  });
}
