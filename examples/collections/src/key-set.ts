import type { MapLike, SetLike } from './interfaces.js';

/** A map's keys as a set. It keeps nothing itself, so whatever it gets wrong is the map's fault. */
export function keySet(map: MapLike): SetLike {
  return {
    get size() {
      return map.size;
    },
    add(key) {
      return map.set(key, 'a value') === map ? this : undefined;
    },
    has: (key) => map.has(key),
    delete: (key) => map.delete(key),
    clear: () => map.clear(),
    forEach: (visit) => map.forEach((_value, key) => visit(key)),
    [Symbol.iterator]: () => map.keys()[Symbol.iterator](),
  };
}
