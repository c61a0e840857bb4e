// Compositions of class members. It exports plain functions, so that it can be run as written and as compiled.
import assert from 'node:assert/strict';
import { capture, role, suite } from 'rolecall';

async function run(Suite, body = () => {}, args = {}) {
  const Derived = Suite.with();
  Derived.test('inside', body);
  const { errors, blocks } = await capture(Derived, args);
  return [...errors, ...blocks[0].errors].map(({ message }) => message).join('\n');
}

const works = async (...args) => assert.equal(await run(...args), '');

const withField = (name, value) =>
  class extends role(name) {
    field = value;
  };

const withMethod = (name) =>
  class extends role(name) {
    method() {
      return name;
    }
  };

export const scenarios = {
  async 'methods, accessors, fields and #private members share one this'() {
    class Counter extends role('Counter').has('start', () => 5) {
      #count = this.start;
      me = this;
      arrow = () => this;
      get count() {
        return this.#count;
      }
      set count(value) {
        this.#count = value;
      }
      #double() {
        this.#count *= 2;
      }
      [Symbol.for('double')]() {
        this.#double();
      }
    }
    await works(suite('S').with(role('Between').with(Counter)), (self) => {
      assert.ok(self.me === self && self.arrow() === self);
      self.count += 1;
      self[Symbol.for('double')]();
      assert.equal(self.count, 12);
    });
  },

  async 'a diamond constructs its shared role once, by every kind of path'() {
    let made = 0;
    class Top extends role('Top') {
      #items = (made++, []);
      shared = [];
      add(item) {
        return this.#items.push(item);
      }
    }
    const side = (Base, name) =>
      class extends Base {
        #own = this.shared.push(name) + this.add(name);
        [name]() {
          return this.#own;
        }
      };
    for (const [Left, Right] of [
      [side(Top, 'left'), side(Top, 'right')],
      [side(role('L').with(Top), 'left'), side(Top, 'right')],
      [side(Top, 'left'), side(role('R').with(Top), 'right')],
    ]) {
      for (const Suite of [
        suite('S').with(Left, Right),
        suite('S').with(Top, Left).with(Right, Top),
        Left.with(Right),
        Top.with(Left, Right),
      ]) {
        made = 0;
        await works(Suite, (self) => {
          assert.deepEqual([made, self.left(), self.right(), self.shared], [1, 2, 4, ['left', 'right']]);
        });
      }
    }
  },

  async 'an override on one side of a diamond wins, and reaches super'() {
    const Top = withMethod('top');
    class Side extends Top {
      method() {
        return `side over ${super.method()}`;
      }
    }
    const Plain = role('Plain').with(Top);
    for (const Suite of [suite('S').with(Side, Plain), suite('S').with(Plain, Side), Top.with(Side)])
      await works(Suite, (self) => assert.equal(self.method(), 'side over top'));
  },

  async 'own methods and fields win over composed ones, whichever came first'() {
    const roles = [withField('A', 1), withField('B', 2), withMethod('C'), withMethod('D')];
    const own = (Base) =>
      class extends Base {
        field = 2;
        method() {
          return 'own';
        }
      };
    for (const parts of [roles, [roles[0], roles[2]]]) {
      for (const Suite of [own(suite('S').with(...parts)), own(suite('S')).with(...parts)]) {
        for (const Outer of [Suite, suite('Outer').with(Suite)])
          await works(Outer, (self) => assert.deepEqual([self.field, self.method()], [2, 'own']));
      }
    }
  },

  async 'unrelated roles that define one member are an error naming both'() {
    assert.match(
      await run(suite('S').with(withMethod('A'), withMethod('B'))),
      /Role "A".* and role "B".* both provide "method"/,
    );
    const Fields = suite('S').with(withField('A', 1), withField('B', 2));
    for (const Suite of [Fields, suite('Outer').with(Fields)])
      assert.match(await run(Suite), /Role "A".* and role "B".* both provide "field"/);
  },

  async "a composed role's constructor gets the arguments"() {
    class Sized extends role('Sized').has('size', () => 0) {
      constructor(args) {
        super(args);
        this.given = args.size;
      }
    }
    await works(suite('S').with(Sized), (self) => assert.equal(self.given, 3), { size: 3 });
  },

  async 'a constructor that throws fails the run, and leaves its class usable'() {
    let broken = true;
    class Fragile extends role('Fragile') {
      field = broken ? assert.fail('broken field') : 'fine';
    }
    const Suite = suite('S').with(Fragile);
    assert.equal(await run(Suite), 'broken field');
    broken = false;
    for (const Class of [Suite, Fragile]) await works(Class, (self) => assert.equal(self.field, 'fine'));
  },

  async 'fixtures are found without reading a function'() {
    const Suite = suite('S')
      .has('first', () => 1)
      .has('second', async ({ first }) => first + 1, { eager: true });
    await works(Suite, ({ second }) => assert.equal(second, 2));
  },
};
