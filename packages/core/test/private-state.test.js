import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { z } from 'zod';
import { root } from '../../../test/support/project.js';
import { block, messages } from './support/running.js';

const require = createRequire(join(root, 'test/values/package.json'));
const resultOf = (body) => block((_self, t) => body(t), { timeout: 120_000 });

async function verdicts(body) {
  const { assertions, errors } = await resultOf(body);
  assert.deepEqual(errors, []);
  return assertions.map(({ ok }) => ok);
}

const secrets = new WeakMap();

/** A class with one private value and these members, which reach it as `secret(this)`. */
function classWith(define, Base = Object) {
  let secret;
  class Subject extends Base {
    #value;
    static {
      secret = (instance) => instance.#value;
    }
    constructor(value) {
      super();
      this.#value = value;
    }
  }
  const members = define((instance) => secret(instance), Subject);
  Object.defineProperties(Subject.prototype, Object.getOwnPropertyDescriptors(members));
  return Subject;
}

const making = (...args) => {
  const Subject = classWith(...args);
  return (value) => new Subject(value);
};

/** A class with one getter for each function, which gets the private value, a way to make another, and `this`. */
const withGetters = (getters, Base) =>
  making(
    (secret, Subject) =>
      Object.defineProperties(
        {},
        Object.fromEntries(
          Object.entries(getters).map(([name, read]) => [
            name,
            {
              get() {
                return read(secret(this), (value) => new Subject(value), this);
              },
            },
          ]),
        ),
      ),
    Base,
  );

const same = (n) => n;
const money = withGetters({ cents: same });
const converting = (key) =>
  making((secret) => ({
    [key]() {
      return secret(this);
    },
  }));

class Weak {
  tags = ['public'];
  constructor(n) {
    secrets.set(this, n);
  }
  get label() {
    return `${secrets.get(this) ?? 0}`;
  }
}

class WeakPrice {
  constructor(n) {
    secrets.set(this, n);
  }
  get price() {
    return money(secrets.get(this));
  }
}

class Unlisted {
  constructor(n) {
    Object.defineProperty(this, 'n', { value: n });
  }
  get double() {
    return this.n * 2;
  }
}

class SelfBinding {
  get save() {
    return Object.defineProperty(this, 'save', { value: () => this }).save;
  }
}

class Heir extends Weak {}
const link = withGetters({ value: ({ value }) => value, next: ({ next }) => next });
const path = withGetters({
  name: (names) => names.at(-1),
  parent: (names, make) => (names.length > 1 ? make(names.slice(0, -1)) : null),
  clone: (names, make) => make(names),
});
const filled = (cache, n) => (cache.set('a', n), cache);

/** Each makes equal values from the same number, and unequal ones from different numbers. */
const KINDS = {
  'a getter': money,
  'public and private state': (n) => Object.assign(money(n), { currency: 'EUR' }),
  'a getter of a typed array': withGetters({ unit: same }, Uint8Array),
  toJSON: converting('toJSON'),
  valueOf: converting('valueOf'),
  toString: converting('toString'),
  toPrimitive: converting(Symbol.toPrimitive),
  'an iterator': making((secret) => ({
    *[Symbol.iterator]() {
      yield { n: secret(this) };
    },
  })),
  'an endless iterator': making((secret) => ({
    *[Symbol.iterator]() {
      for (let n = secret(this); ; n++) yield n;
    },
  })),
  'a getter of an iterator': withGetters({ items: (n) => [n].values() }),
  'a WeakMap': (n) => new Weak(n),
  'a WeakMap, behind another private class': (n) => new WeakPrice(n),
  'a property that is not enumerable': (n) => new Unlisted(n),
  'an inherited getter': (n) => new Heir(n),
  'a getter that throws': withGetters({ value: (n) => assert.fail(`error ${n}`) }),
  'fresh objects': withGetters({ data: (n) => ({ at: [new Date(n)], price: money(n) }) }),
  'fresh functions, promises and numbers': withGetters({
    n: same,
    handler: () => () => {},
    ready: () => Promise.reject(new Error('never awaited')),
    random: Math.random,
  }),
  'endless chains': withGetters({
    n: same,
    negated: (n, make) => make(-n),
    halves: (n, make) => [make(n / 2), make(n / 2)],
    self: (_n, _make, self) => self,
  }),
  'the end of a chain of fresh instances': (n) => path([n, 'a', 'b', 'c']),
  'the end of a long list': (n) =>
    Array.from({ length: 2000 }).reduce((next) => link({ value: 0, next }), link({ value: n })),
  'a cycle': (n) => {
    const state = { value: n };
    return (state.next = link(state));
  },
  'a subclass of Error': withGetters({ code: same }, Error),
  'a subclass of Map': withGetters({ limit: same }, Map),
  'a subclass of Array': withGetters({ limit: same }, Array),
  Event: (n) => new CustomEvent('a', { detail: n }),
  'a method that binds itself': withGetters({ n: same }, SelfBinding),
  ZodError: (n) => z.literal(n).safeParse(0).error,
  'decimal.js': (n) => new (require('decimal.js'))(n),
  luxon: (n) => require('luxon').DateTime.fromMillis(n, { zone: 'utc' }),
  'lru-cache': (n) => filled(new (require('lru-cache').LRUCache)({ max: 2 }), n),
  'quick-lru': (n) => filled(new (require('quick-lru').default)({ maxSize: 2 }), n),
  immutable: (n) => require('immutable').Map({ n }),
  'temporal-polyfill': (n) => new (require('temporal-polyfill').Temporal.PlainDate)(2020, 1, n),
  '@js-temporal/polyfill': (n) => new (require('@js-temporal/polyfill').Temporal.Instant)(BigInt(n)),
};

for (const [name, make] of Object.entries(KINDS)) {
  test(`state is compared through ${name}`, async () => {
    const seen = await verdicts((t) => {
      t.deepEqual(make(1), make(1));
      t.match({ in: make(1) }, { in: make(1) });
      t.deepEqual(new Set([make(1), make(2)]), new Set([make(2), make(1)]));
      t.deepEqual(make(1), make(2));
      t.match({ in: make(1) }, { in: make(2) });
    });
    assert.deepEqual(seen, [true, true, true, false, false]);
  });
}

test('the diff shows the member that differs', async () => {
  const { assertions } = await resultOf((t) => {
    t.deepEqual(money(1), money(999));
    t.deepEqual(KINDS.toJSON(1), KINDS.toJSON(2));
    t.deepEqual([money(() => {})], [money(() => {})]);
  });
  assert.match(assertions[0].diff, /^-  get cents: 999,\n\+  get cents: 1,$/m);
  assert.match(assertions[1].diff, /^-  toJSON\(\): 2,\n\+  toJSON\(\): 1,$/m);
  assert.match(assertions[2].diff, /differ at \[0\]\.cents: .*two different functions/);
});

test('an instance that shows none of its state equals only itself', async () => {
  const silent = making(() => ({}));
  class Stateless {
    static #made = 0;
    #help() {
      return Stateless.#made;
    }
    run() {
      return this.#help();
    }
  }
  const { assertions } = await resultOf((t) => {
    t.deepEqual(silent(1), silent(2));
    t.deepEqual(new Stateless(), new Stateless());
  });
  assert.match(assertions[0].diff, /equals only itself/);
  assert.equal(assertions[1].ok, true);
});

test('comparing leaves public state alone', async () => {
  class Queue {
    taken = 0;
    constructor(...items) {
      this.items = items;
    }
    get ticket() {
      return this.taken++;
    }
    *[Symbol.iterator]() {
      while (this.items.length > 0) yield this.items.shift();
    }
  }
  const queue = new Queue(1);
  const date = KINDS.luxon(1);
  const seen = await verdicts((t) => [t.deepEqual(queue, new Queue(2)), t.deepEqual(date, KINDS.luxon(1))]);
  assert.deepEqual([seen, { ...queue }, date.weekData], [[false, true], { taken: 0, items: [1] }, null]);
});

test('a one-shot iterator is not used up, and equals only itself', async () => {
  const once = making((secret) => ({
    [Symbol.iterator]() {
      return secret(this);
    },
  }));
  const one = once([1].values());
  assert.deepEqual(await verdicts((t) => t.deepEqual(one, once([2].values()))), [false]);
  assert.deepEqual([...one], [1]);
});

test('an iterator that empties its private queue is an error', async () => {
  const queue = making((secret) => ({
    *[Symbol.iterator]() {
      yield* secret(this).splice(0);
    },
  }));
  const result = await resultOf((t) => t.deepEqual(queue([1]), queue([2])));
  assert.match(messages(result)[0], /instance of Subject used up its items.*\[\.\.\.value\]/);
});

test('an endless chain that is stored as it grows is an error', async () => {
  const lazy = withGetters({ next: (state, make) => (state.next ??= make({})) });
  assert.match(messages(await resultOf((t) => t.deepEqual(lazy({}), lazy({}))))[0], /new ones for ever/);
});
