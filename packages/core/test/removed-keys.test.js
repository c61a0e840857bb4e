// Validation brings back the keys that a schema did not list, and no others.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { role, suite } from 'rolecall';
import { z as zod4 } from 'zod';
import { root } from '../../../test/support/project.js';
import { inside } from './support/running.js';

const requireFrom = (area) => createRequire(join(root, 'test', area, 'package.json'));
const [zod3, v] = [requireFrom('runtimes')('zod3').z, requireFrom('runtimes')('valibot')];

async function held(value, ...schemas) {
  let found;
  const roles = schemas.map((schema, index) => role(`R${index}`).requires({ value: schema }));
  await inside(suite('S').with(...roles), (self) => void (found = self.value), { value });
  return found;
}

/** Each case is a schema, its input and what the fixture must hold. */
async function check(cases) {
  for (const [name, [schema, input, expected]] of Object.entries(cases))
    assert.deepEqual({ [name]: await held(input, schema) }, { [name]: expected });
}

class Store {
  #secret = 1;
  name = 'store';
  extra = true;
  get() {
    return this.#secret;
  }
}

const rename = ({ a }) => ({ c: a });
const [AB, C] = [{ a: 1, b: 2 }, { c: 1 }];
const mapOf = (key, value) => new Map([[key, value]]);

for (const [library, z] of Object.entries({ 'zod 4': zod4, 'zod 3': zod3 })) {
  describe(library, () => {
    const A = z.object({ a: z.number() });
    const T = A.transform(rename);
    const lower = z.string().toLowerCase();
    const never = A.refine(async () => false);

    test('what was removed stays removed', () =>
      check({
        record: [z.record(lower, A), { K: AB }, { k: AB }],
        'merged keys': [z.record(lower, A), { K: { a: 3, x: 1 }, k: AB }, { k: AB }],
        catchall: [z.object({}).catchall(T), { k: AB, toString: AB }, { k: C, toString: C }],
        rest: [z.tuple([A]).rest(T), [AB, AB], [AB, C]],
        caught: [z.object({ a: z.string() }).catch({ a: 'd' }), AB, { a: 'd' }],
        'not caught': [A.catch({ a: 0 }), AB, AB],
        'caught later': [never.catch({ a: 1 }), AB, { a: 1 }],
        preprocess: [z.preprocess(({ a }) => ({ a }), A), AB, { a: 1 }],
        'key of a Map': [z.map(T, A), mapOf(AB, AB), mapOf(C, AB)],
        'renamed key of a Map': [z.map(lower, A), mapOf('K', AB), mapOf('k', AB)],
        'async union': [z.union([never, T]), AB, C],
        'another option': [
          z.union([z.object({ k: T, z: z.null() }), z.object({ k: A })]),
          { k: AB },
          { k: AB },
        ],
        refinement: [
          A.extend({ b: z.number() }).refine((value) => delete value.b),
          { ...AB, u: 1 },
          { a: 1, u: 1 },
        ],
        deep: [
          z.array(z.lazy(() => z.record(lower, z.set(T)).optional())),
          [{ K: new Set([AB]) }],
          [{ k: new Set([C]) }],
        ],
      }));

    test('an instance survives beside a change', async () => {
      const store = new Store();
      const named = z.object({ name: z.string() });
      assert.equal((await held({ K: store }, z.record(lower, named))).k, store);
      assert.equal(await held(store, named.catch({ name: '' })), store);
      assert.equal((await held({ k: store }, z.object({}).catchall(named))).k, store);
      const sized = await held(store, z.object({ size: z.number().default(3) }));
      assert.equal(sized.get, sized.get);
    });

    test('two roles that make an instance with no visible state make it once', async () => {
      class Client {
        #url;
        constructor(url) {
          this.#url = url;
        }
        read() {
          return this.#url;
        }
      }
      const client = () => z.string().transform((url) => new Client(url));
      assert.equal((await held('url', client(), client())).read(), 'url');
    });
  });
}

test("zod 4's overwrite and codec decide the whole value", () =>
  check({
    overwrite: [zod4.looseObject({}).overwrite(({ a }) => ({ a })), AB, { a: 1 }],
    codec: [
      zod4.codec(zod4.looseObject({}), zod4.looseObject({}), { decode: rename, encode: rename }),
      AB,
      C,
    ],
  }));

test('valibot', async () => {
  const A = v.object({ a: v.number() });
  const T = v.pipe(A, v.transform(rename));
  const list = (action) => v.pipe(v.array(v.any()), action);
  const wrong = v.object({ a: v.string() });
  await check({
    record: [v.record(v.pipe(v.string(), v.toLowerCase()), A), { K: AB }, { k: AB }],
    rest: [v.objectWithRest({}, T), { k: AB }, { k: C }],
    'rest of a tuple': [v.tupleWithRest([A], T), [AB, AB], [AB, C]],
    filterItems: [list(v.filterItems(({ a }) => a === 2)), [AB, { a: 2 }], [{ a: 2 }]],
    mapItems: [list(v.mapItems(rename)), [AB], [C]],
    sortItems: [list(v.sortItems((x, y) => y.a - x.a)), [AB, { a: 2 }], [{ a: 2 }, AB]],
    findItem: [v.object({ k: list(v.findItem(() => true)) }), { k: [C] }, { k: C }],
    fallback: [v.fallback(wrong, () => ({ a: 'd' })), AB, { a: 'd' }],
    'fallback in a pipe': [v.pipe(v.fallback(wrong, { a: 'd' }), v.readonly()), AB, { a: 'd' }],
    'no fallback': [v.fallback(A, { a: 0 }), AB, AB],
    intersect: [v.intersect([v.object({}), v.object({ k: T })]), { k: AB, u: 1 }, { k: C, u: 1 }],
    lazy: [v.lazyAsync(async () => T), AB, C],
    union: [v.union([wrong, T]), AB, C],
  });
  const store = new Store();
  const named = v.object({ name: v.string() });
  assert.equal(await held(store, v.pipe(named, v.brand('Store'), v.readonly(), v.description('a'))), store);
});

for (const library of ['arktype', 'arktype2']) {
  describe(library, () => {
    const { type, scope } = requireFrom('values')(library);
    const A = type({ a: 'number' });
    const T = A.pipe(rename);

    test('what was removed stays removed', () =>
      check({
        unlisted: [type({ a: 'number', d: 'number = 3' }), AB, { ...AB, d: 3 }],
        deleted: [type({ k: { '+': 'delete', a: 'number' } }), { k: AB, u: 1 }, { k: { a: 1 }, u: 1 }],
        morph: [T, AB, C],
        index: [type({ '[string]': T }), { k: AB }, { k: C }],
        tuple: [type([A, '...', T.array()]), [AB, AB], [AB, C]],
        union: [type('string').or(T), AB, C],
      }));

    test('instances keep their private members', async () => {
      const store = new Store();
      const given = { port: '80', store, list: [store], at: new Date(0), map: mapOf(1, store) };
      const config = await held(given, type({ port: 'string.numeric.parse' }));
      assert.equal(config.port, 80);
      for (const key of ['store', 'list', 'at', 'map']) assert.equal(config[key], given[key]);

      const node = scope({ node: { 'next?': 'node', size: 'number = 3' } }).export().node;
      const { next } = await held({ next: store }, node);
      assert.deepEqual([next.size, next.get(), store.size], [3, 1, undefined]);

      const bare = await held(store, type({ '+': 'delete', name: 'string' }));
      assert.deepEqual([bare.get(), 'extra' in bare, bare.extra, store.extra], [1, false, undefined, true]);
    });

    test('an instance that a morph made is the value', async () => {
      const made = new Store();
      const schema = type({ k: type.instanceOf(Store).pipe(() => made) });
      assert.equal((await held({ k: new Store() }, schema)).k, made);
    });
  });
}
