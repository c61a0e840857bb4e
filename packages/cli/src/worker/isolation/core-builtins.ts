// The built-ins that our own code runs on. A test may have replaced `Map.prototype.keys`, say, and nothing could be
// put back with that. So the originals are swapped in while we work. This file calls none of them until they are.
import type { Change, Watcher } from './change.js';

const { defineProperty, getOwnPropertyDescriptor, getPrototypeOf, ownKeys } = Reflect;

const OWNERS: Record<string, object> = {
  Array,
  JSON,
  Object,
  Reflect,
  ...Object.fromEntries(
    [Array, Function, Map, RegExp, Set, String, WeakMap, WeakSet].map(({ name, prototype }) => [
      `${name}.prototype`,
      prototype,
    ]),
  ),
  'the prototype of an array iterator': getPrototypeOf([].values())!,
  'the prototype of a Map iterator': getPrototypeOf(new Map().values())!,
  'the prototype of a Set iterator': getPrototypeOf(new Set().values())!,
};

interface Method {
  target: object;
  key: string | symbol;
  name: string;
  original: PropertyDescriptor;
  /** What the tests have in its place: nothing if it is the original, and null if they have deleted it. */
  replacement: PropertyDescriptor | null | undefined;
  /** The same, at the last look. */
  seen: Method['replacement'];
}

export class CoreBuiltins implements Watcher {
  readonly #methods: Method[] = Object.entries(OWNERS).flatMap(([owner, target]) =>
    ownKeys(target).flatMap((key) => {
      const original = getOwnPropertyDescriptor(target, key)!;
      if (typeof original.value !== 'function' || !original.configurable) return [];
      return {
        target,
        key,
        name: `${owner}.${String(key)}`,
        original,
        replacement: undefined,
        seen: undefined,
      };
    }),
  );
  #isInside = false;

  /** Runs `work` with the originals in place. */
  withOriginals<T>(work: () => T): T {
    if (this.#isInside) return work();
    const methods = this.#methods;
    for (let i = 0; i < methods.length; i++) {
      const method = methods[i]!;
      const present = getOwnPropertyDescriptor(method.target, method.key);
      const isReplaced = present?.value !== method.original.value;
      // One that cannot be swapped is left to be found with the other properties.
      method.replacement =
        isReplaced && defineProperty(method.target, method.key, method.original)
          ? (present ?? null)
          : undefined;
    }
    this.#isInside = true;
    try {
      return work();
    } finally {
      this.#isInside = false;
      for (let i = 0; i < methods.length; i++) {
        const { target, key, replacement } = methods[i]!;
        if (replacement === null) delete (target as Record<string | symbol, unknown>)[key];
        else if (replacement) defineProperty(target, key, replacement);
      }
    }
  }

  /** Only within `withOriginals`. */
  look(): Change[] {
    const changes: Change[] = [];
    for (const method of this.#methods) {
      const { target, key, name, replacement, seen } = method;
      if (
        replacement === seen ||
        (replacement && seen && replacement.value === seen.value && replacement.get === seen.get)
      )
        continue;
      method.seen = replacement;
      changes.push({ target, key, name, undo: () => ((method.replacement = seen), true) });
    }
    return changes;
  }
}
