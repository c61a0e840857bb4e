import { role } from 'rolecall';
import { clause, ordered, setSchema, type SetLike } from './interfaces.js';

function fill(set: SetLike, values: Iterable<unknown>) {
  for (const value of values) set.add(value);
}

/** Adding, finding and removing. */
export const Membership = role('Membership').requires({ set: setSchema });

Membership.test('starts empty', clause('set-iterable'), ({ set }, t) => {
  t.equal(set.size, 0, 'size');
  t.deepEqual([...set], [], 'lists nothing');
  for (const value of ['a', 'constructor', undefined]) t.equal(set.has(value), false, `has ${value}`);
});

Membership.test('has what was added', clause('set.prototype.has'), ({ set }, t) => {
  const values = ['a', '', '__proto__', 0, false, null, undefined];
  fill(set, values);
  for (const value of values) t.equal(set.has(value), true, `has ${JSON.stringify(value)}`);
});

Membership.test('returns itself from an addition', clause('set.prototype.add'), ({ set }, t) => {
  t.ok(set.add('a') === set, 'a new value');
  t.ok(set.add('a') === set, 'a repeat');
});

Membership.test('counts a repeat once', clause('get-set.prototype.size'), ({ set }, t) => {
  fill(set, 'aba');
  t.equal(set.size, 2, 'size');
});

Membership.test('deletes one value', clause('set.prototype.delete'), ({ set }, t) => {
  fill(set, 'ab');
  set.delete('a');
  t.deepEqual([set.has('a'), set.has('b'), set.size], [false, true, 1], 'only the other is left');
});

Membership.test('says whether it deleted', clause('set.prototype.delete'), ({ set }, t) => {
  set.add('a');
  t.deepEqual([set.delete('a'), set.delete('a')], [true, false], 'only the first time');
});

Membership.test('clears', clause('set.prototype.clear'), ({ set }, t) => {
  fill(set, 'ab');
  set.clear();
  t.deepEqual([set.has('a'), set.size, [...set]], [false, 0, []], 'nothing is left');
});

Membership.test('lists each value once', clause('set.prototype.foreach'), ({ set }, t) => {
  fill(set, 'abab');
  const visited: unknown[] = [];
  set.forEach((value) => visited.push(value));
  t.deepEqual(visited.sort(), ['a', 'b'], 'forEach');
  t.deepEqual([...set].sort(), ['a', 'b'], 'its iterator');
});

/** Which values count as the same. */
export const Equality = role('Equality').requires({ set: setSchema });

Equality.defaults(clause('samevaluezero'));

Equality.test('tells a number from its text', ({ set }, t) => {
  set.add(1);
  t.equal(set.has('1'), false, 'has "1"');
});

Equality.test('finds NaN', ({ set }, t) => {
  fill(set, [NaN, NaN]);
  t.deepEqual([set.has(NaN), set.size], [true, 1], 'there once');
});

Equality.test('takes -0 for 0', ({ set }, t) => {
  set.add(-0);
  t.equal(set.has(0), true, 'has 0');
  t.equal([...set][0], 0, 'lists 0');
});

Equality.test('tells two objects that look alike apart', ({ set }, t) => {
  set.add({ id: 1 });
  t.equal(set.has({ id: 1 }), false, 'has the other');
});

Equality.test('finds an object', ({ set }, t) => {
  const object = { id: 1 };
  set.add(object);
  t.equal(set.has(object), true, 'has it');
});

Equality.test('lists the very object that was added', ({ set }, t) => {
  const object = { id: 1 };
  set.add(object);
  t.ok([...set][0] === object, 'the same one');
});

/** The order of insertion. Switch `ordered` off for a set that has another. */
export const Order = role('Order').requires({ set: setSchema, ordered });

Order.defaults({ when: 'ordered', ...clause('set.prototype.foreach') });

Order.test('lists in the order of insertion', ({ set }, t) => {
  fill(set, ['b', 2, 'a', 1]);
  t.deepEqual([...set], ['b', 2, 'a', 1], 'as added');
});

Order.test('leaves a repeat in its place', ({ set }, t) => {
  fill(set, 'bab');
  t.deepEqual([...set], ['b', 'a'], 'as first added');
});

Order.test('puts a value that comes back last', ({ set }, t) => {
  fill(set, 'ab');
  set.delete('a');
  set.add('a');
  t.deepEqual([...set], ['b', 'a'], 'as last added');
});

/** Changes that are made while an iterator is open. */
export const LiveIteration = role('Live iteration').requires({ set: setSchema });

LiveIteration.defaults(clause('createsetiterator'));

/** How many values an iterator gives if `change` follows the first. It stops at 10, in case it would never end. */
function countWhile(set: SetLike, change: () => void): number {
  let count = 0;
  for (const _ of set) {
    if (++count === 1) change();
    if (count === 10) break;
  }
  return count;
}

LiveIteration.test('reaches a value added meanwhile', ({ set }, t) => {
  set.add('a');
  const count = countWhile(set, () => set.add('b'));
  t.equal(count, 2, 'both');
});

LiveIteration.test('ends once it is cleared', ({ set }, t) => {
  fill(set, 'abc');
  const count = countWhile(set, () => set.clear());
  t.equal(count, 1, 'only the first');
});

/**
 * All that a set must do. Provide `set`, empty for each block.
 *
 * @example
 * const MySetSuite = suite('MySet').with(SetBehaviour).has('set', () => new MySet(), { scope: 'test' });
 */
export const SetBehaviour = role('Set').with(Membership, Equality, Order, LiveIteration);
