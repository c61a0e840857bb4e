import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { capture } from 'rolecall';
import { fromTape } from 'rolecall/adopt';
import { folder } from './support/verdicts.js';

const tapes = createRequire(createRequire(join(folder, 'package.json')).resolve('tape'))('deep-equal');
const KEY = Symbol('key');
class Point {
  x = 1;
}
class Sized extends Map {}

function cycle(value) {
  const node = { value };
  return Object.assign(node, { next: node });
}

/** New objects at each call, so that no pair is equal by identity. */
const values = () => [
  0,
  -0,
  1,
  '1',
  '',
  1n,
  true,
  false,
  NaN,
  null,
  undefined,
  KEY,
  cycle,
  () => {},
  {},
  Object.create(null),
  { x: 1 },
  { x: '1' },
  { x: NaN },
  { x: undefined },
  { y: undefined },
  new Point(),
  { [KEY]: 1 },
  { 0: 1 },
  [],
  [1],
  ['1'],
  [undefined],
  Array(1),
  Object.assign([1], { x: 1 }),
  (function () {
    return arguments;
  })(1),
  Object(1),
  Object(2),
  Object('1'),
  new Date(1),
  new Date(2),
  new Date(NaN),
  /a/,
  /a/g,
  /b/,
  new Error('a'),
  new Error('b'),
  new TypeError('a'),
  new Error('a', { cause: 1 }),
  Object.assign(new Error('a'), { x: 1 }),
  Buffer.from([1]),
  Buffer.from([2]),
  new Uint8Array([1]),
  new Int8Array([1]),
  new Float32Array([NaN]),
  new Uint8Array([1]).buffer,
  new Uint8Array([2]).buffer,
  new DataView(new ArrayBuffer(1)),
  new SharedArrayBuffer(1),
  new Set(),
  new Set([1]),
  new Set(['1']),
  new Set([null]),
  new Set([undefined]),
  new Set([NaN]),
  new Set([1, 2]),
  new Set([2, 1]),
  new Set([{ x: 1 }]),
  new Set([{ x: '1' }]),
  new Set([{ x: 1 }, { x: 1 }]),
  new Set([{ x: 1 }, { x: 2 }]),
  new Map(),
  new Map([[1, 1]]),
  new Map([['1', 1]]),
  new Map([[1, '1']]),
  new Map([[1, 2]]),
  new Map([[{ x: 1 }, 1]]),
  new Map([[{ x: '1' }, 1]]),
  new Map([[1, undefined]]),
  new Map([[2, undefined]]),
  new Sized([[1, 1]]),
  new WeakMap(),
  Promise.resolve(),
  new URL('file:///a'),
  new URL('file:///b'),
  cycle(1),
  cycle(2),
];

for (const [method, strict] of [
  ['deepEqual', true],
  ['deepLooseEqual', false],
]) {
  test(`${method} agrees with tape's on every pair`, async () => {
    const opposite = `not${method[0].toUpperCase()}${method.slice(1)}`;
    const pairs = values().flatMap((a) => values().map((b) => [a, b]));
    const Pairs = fromTape('pairs', (tape) =>
      tape('all', { timeout: 0 }, async (t) => {
        for (const [a, b] of pairs) t[tapes(a, b, { strict }) ? method : opposite](a, b);
      }),
    );
    const [{ assertions }] = (await capture(Pairs)).blocks;
    assert.equal(assertions.length, pairs.length);
    assert.deepEqual(
      pairs.filter((_, index) => !assertions[index].ok).map((pair) => inspect(pair)),
      [],
    );
  });
}
