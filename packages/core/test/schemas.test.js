import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { role, suite } from 'rolecall';
import { z as zod4 } from 'zod';
import * as mini from 'zod/mini';
import { root } from '../../../test/support/project.js';
import { inside, refusal } from './support/running.js';

const require = createRequire(join(root, 'test/runtimes/package.json'));
const [zod3, v] = [require('zod3').z, require('valibot')];

const requiring = (...schemas) =>
  suite('S').with(...schemas.map((value, index) => role(`R${index}`).requires({ value })));

/** What the fixture holds under these schemas. It must not matter whether the value was passed or built. */
async function held(value, ...schemas) {
  const found = [];
  const read = (self) => void found.push(self.value);
  await inside(requiring(...schemas), read, { value });
  if (value !== undefined) {
    await inside(
      requiring(...schemas).has('value', () => value, { eager: true }),
      read,
    );
    assert.deepEqual(found[1], found[0]);
  }
  return found[0];
}

class Store {
  #secret = 1;
  name = 'store';
  extra = { deep: true };
  get() {
    return this.#secret;
  }
}

for (const [library, z] of Object.entries({ 'zod 4': zod4, 'zod 3': zod3 })) {
  describe(library, () => {
    test('a value that passes keeps its identity', async () => {
      const named = z.object({ name: z.string() });
      const cases = [
        [new Store(), named],
        [new Store(), z.object({ get: z.function() })],
        [new Store(), z.union([z.string(), named]).optional()],
        [new Store(), z.intersection(named, z.object({ extra: z.object({}) }))],
        [new Store(), named.refine(() => true).brand()],
        [new Store(), z.union([z.string().transform(() => new Store()), named])],
        [new Store(), z.lazy(() => named).readonly()],
        [{ list: [new Store()] }, z.object({ list: z.array(named) })],
        [[new Store(), 1], z.tuple([named, z.number()])],
        [{ a: new Store() }, z.record(z.string(), named)],
        [new Map([['a', new Store()]]), z.map(z.string(), named)],
        [new Map([['a', () => {}]]), z.map(z.string(), z.function())],
        [new Set([new Store()]), z.set(named)],
        [new Date(0), z.date()],
        [() => {}, z.function()],
        [Object.create(null), z.object({ gone: z.string().optional() })],
        [
          {
            get fresh() {
              return { n: 1 };
            },
          },
          z.object({ fresh: z.object({ n: z.number() }) }),
        ],
      ];
      for (const [index, [value, schema]] of cases.entries())
        assert.ok((await held(value, schema)) === value, `case ${index}`);
    });

    test('only what a schema changes is changed, in a copy', async () => {
      const store = new Store();
      const given = { port: '80', store, unlisted: 1 };
      const schema = z.object({
        port: z.coerce.number(),
        host: z.string().default('localhost'),
        store: z.object({ name: z.string() }),
      });
      const value = await held(given, schema);
      assert.deepEqual(value, { port: 80, host: 'localhost', store, unlisted: 1 });
      assert.ok(value.store === store && given.port === '80');
    });

    test('a class instance that gains a default keeps its prototype and its #private members', async () => {
      const store = new Store();
      const value = await held(store, z.object({ size: z.number().default(3) }));
      assert.deepEqual(
        [value instanceof Store, value.size, value.get(), store.size],
        [true, 3, 1, undefined],
      );
    });

    test('a transform decides the whole value', async () => {
      const picking = z.object({ a: z.number(), b: z.number() }).transform(({ a }) => ({ a }));
      assert.deepEqual(await held({ a: 1, b: 2 }, picking), { a: 1 });
      assert.deepEqual(await held({ a: 1, b: 2 }, picking.pipe(z.object({ a: z.number() }))), { a: 1 });
      assert.deepEqual(await held([{ a: 1, b: 2 }], z.array(picking)), [{ a: 1 }]);
      assert.deepEqual(
        await held(new Map([[1, { a: 1, b: 2 }]]), z.map(z.number(), picking)),
        new Map([[1, { a: 1 }]]),
      );
    });

    test('only a default or optionality meets a requirement', async () => {
      assert.equal(await held(undefined, z.string().default('x')), 'x');
      for (const schema of [z.string().optional(), z.custom().optional(), z.any().nullish()])
        assert.equal(await held(undefined, schema), undefined);
      const picky = z.custom((store) => typeof store.get === 'function');
      for (const schema of [
        z.custom(),
        picky,
        z.any(),
        z.unknown(),
        z.coerce.string(),
        z.string().nullable(),
      ])
        assert.match(await refusal(requiring(schema)), /^Role "R0" requires the fixture "value"/);
    });

    test('an async refinement is awaited', async () => {
      const even = z.number().refine(async (n) => n % 2 === 0, 'must be even');
      assert.equal(await held(2, even), 2);
      assert.match(await refusal(requiring(even), { value: 1 }), /must be even/);
      assert.match(await refusal(requiring(even).has('value', () => 1, { eager: true })), /must be even/);
      await inside(
        suite('S').has('n', () => 1, { schema: even }),
        async (self) => {
          await assert.rejects(self.n, /must be even/);
          assert.throws(() => (self.n = 2), /async schema, which an assignment cannot wait for/);
        },
      );
    });

    test("every role's schema applies, in either order", async () => {
      const both = async (value, a, b) => [await held(value, a, b), await held(value, b, a)];
      assert.deepEqual(await both('5', z.coerce.number(), z.number().min(1)), [5, 5]);
      assert.deepEqual(await both(undefined, z.number().default(5), z.number()), [5, 5]);
      const doubling = () => z.number().transform((n) => n * 2);
      assert.equal(await held(2, doubling(), doubling()), 4);
      const [a, b] = ['a', 'b'].map((key) => z.object({ [key]: z.number().default(1) }));
      assert.deepEqual(await both({}, a, b), [
        { a: 1, b: 1 },
        { a: 1, b: 1 },
      ]);

      const [low, high] = [z.number().max(9), z.number().min(1)];
      assert.match(await refusal(requiring(low, high), { value: 0 }), /role "R1"/);
      assert.match(await refusal(requiring(low, high), { value: 10 }), /role "R0"/);
      assert.match(await refusal(requiring(low, doubling()), { value: 5 }), /role "R0"/);
      assert.match(await refusal(requiring(z.number().default(0), high)), /The default .* role "R1"/);
    });

    test('a failure gives the path of each issue', async () => {
      const schema = z.object({ db: z.object({ port: z.number() }), host: z.string() });
      assert.match(await refusal(requiring(schema), { value: { db: {} } }), /db\.port: .*; host: /);
    });
  });
}

test('valibot, zod/mini and a hand-written Standard Schema work', async () => {
  const store = new Store();
  assert.equal(await held(store, v.object({ name: v.string() })), store);
  assert.equal(await held(store, mini.object({ name: mini.string() })), store);
  assert.equal(await held(' a ', v.pipe(v.string(), v.trim())), 'a');
  assert.equal(await held(undefined, v.optional(v.number(), 3)), 3);
  for (const schema of [v.optional(v.string()), v.optional(v.any()), mini.optional(mini.string())])
    assert.equal(await held(undefined, schema), undefined);
  const picking = v.pipe(
    v.object({ a: v.number(), b: v.number() }),
    v.transform(({ a }) => ({ a })),
  );
  assert.deepEqual(await held({ a: 1, b: 2 }, picking), { a: 1 });
  assert.deepEqual(await held({ in: [{ a: 1, b: 2 }] }, v.object({ in: v.array(picking) })), {
    in: [{ a: 1 }],
  });

  assert.match(await refusal(requiring(v.custom(() => true))), /does not provide it/);
  assert.match(
    await refusal(requiring(v.object({ port: v.number() })), { value: { port: '' } }),
    /port: Invalid/,
  );
  const refusing = v.pipeAsync(
    v.number(),
    v.checkAsync(async () => false, 'refused later'),
  );
  assert.match(await refusal(requiring(refusing), { value: 1 }), /refused later/);

  const callable = Object.assign(() => {}, {
    '~standard': { validate: () => ({ issues: [{ message: 'no' }] }) },
  });
  assert.match(await refusal(requiring(callable), { value: 1 }), /accepts: no\nIt is 1/);
});
