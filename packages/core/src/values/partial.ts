import { platform } from '../platform/platform.js';
import { isIndex, keysOf, type Properties } from './contents.js';
import { isDeepEqual } from './equality.js';
import { hasProperties, isPlainObject } from './realms.js';
import { shownStateOf } from './shown-state.js';

/**
 * Whether `actual` has all that `pattern` lists. `relevant` has the pattern's shape, and holds the pattern's own
 * value wherever that matched, so that a diff of the two shows only what did not.
 */
export function matchPartial(actual: unknown, pattern: object): { ok: boolean; relevant: unknown } {
  let ok = true;
  const copies = new Map<object, Map<object, object>>();
  const unfilled: [copy: object, value: object, wanted: object][] = [];

  function relevantPart(value: unknown, wanted: unknown): unknown {
    const isList = Array.isArray(wanted) && shownStateOf(wanted) === undefined;
    const isPartial = isList ? Array.isArray(value) : isPlainObject(wanted);
    if (isPartial && hasProperties(value)) return copyFor(value, wanted as object);
    // A copy of the RegExp starts at 0 and leaves the user's lastIndex alone.
    const matches =
      platform.values.isRegExp(wanted) && typeof value === 'string'
        ? new RegExp(wanted).test(value)
        : isDeepEqual(value, wanted);
    ok &&= matches;
    return matches ? wanted : value;
  }

  function copyFor(value: object, wanted: object): object {
    const known = copies.get(wanted) ?? new Map<object, object>();
    if (!known.has(value)) {
      const copy = Array.isArray(wanted) ? [] : Object.create(Object.getPrototypeOf(wanted));
      copies.set(wanted, known.set(value, copy));
      unfilled.push([copy, value, wanted]);
    }
    return known.get(value)!;
  }

  function fill(copy: object, value: object, wanted: object): void {
    let keys = keysOf(wanted);
    if (Array.isArray(wanted)) {
      const items = value as unknown[];
      ok &&= items.length === wanted.length;
      for (const [at, item] of items.entries()) {
        (copy as unknown[]).push(at < wanted.length ? relevantPart(item, wanted[at]) : item);
      }
      keys = keys.filter((key) => !isIndex(key));
    }
    for (const key of keys) {
      const found = (value as Properties)[key];
      if (found === undefined && !(key in value)) ok = false;
      // Defined, since assigning to a key named __proto__ would change the copy's class.
      else
        Object.defineProperty(copy, key, {
          value: relevantPart(found, Reflect.get(wanted, key)),
          enumerable: true,
        });
    }
  }

  const relevant = relevantPart(actual, pattern);
  for (const job of unfilled) fill(...job);
  return { ok, relevant };
}
