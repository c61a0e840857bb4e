import { role } from 'rolecall';
import { clause, mapSchema, ordered } from './interfaces.js';
import { keySet } from './key-set.js';
import { SetBehaviour } from './set.js';

/**
 * All that a map must do. Provide `map`, empty for each block.
 *
 * @example
 * const MyMapSuite = suite('MyMap').with(MapBehaviour).has('map', () => new MyMap(), { scope: 'test' });
 */
export const MapBehaviour = role('Map').requires({ map: mapSchema, ordered });

MapBehaviour.test('gets what was set', clause('map.prototype.get'), ({ map }, t) => {
  map.set('a', 'apple');
  map.set('b', 0);
  t.deepEqual([map.get('a'), map.get('b'), map.get('c')], ['apple', 0, undefined], 'each key its own');
});

MapBehaviour.test('replaces a value', clause('map.prototype.set'), ({ map }, t) => {
  map.set('a', 'apple');
  map.set('a', 'apricot');
  t.equal(map.get('a'), 'apricot', 'the later one');
});

MapBehaviour.test('has a key whose value is undefined', clause('map.prototype.has'), ({ map }, t) => {
  map.set('a', undefined);
  t.equal(map.has('a'), true, 'has');
});

MapBehaviour.test('gets the very object that was set', clause('map.prototype.get'), ({ map }, t) => {
  const object = { id: 1 };
  map.set('a', object);
  t.ok(map.get('a') === object, 'the same one');
});

MapBehaviour.test('lists keys, values and entries in step', clause('createmapiterator'), ({ map }, t) => {
  map.set('b', 'banana');
  map.set('a', 'apple');
  const entries = [...map.keys()].map((key) => [key, map.get(key)]);
  t.deepEqual([...map], entries, 'its iterator');
  t.deepEqual([...map.entries()], entries, 'entries');
  t.deepEqual(
    [...map.values()],
    entries.map(([, value]) => value),
    'values',
  );
});

MapBehaviour.test(
  'gives forEach the value, the key and itself',
  clause('map.prototype.foreach'),
  ({ map }, t) => {
    map.set('a', 'apple');
    const calls: unknown[] = [];
    map.forEach((value, key, whole) => calls.push([value, key, whole === map]));
    t.deepEqual(calls, [['apple', 'a', true]], 'one call');
  },
);

// All that holds for a set holds for a map's keys. The nested role takes `ordered` from this one, by its name.
MapBehaviour.nest('keys', SetBehaviour, { set: (self) => keySet(self.map) });
