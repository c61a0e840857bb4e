import { suggest } from '../failures/suggestion.js';
import { show } from '../values/show.js';

function* lineage(target: object): Generator<object> {
  for (let link: object | null = target; link; link = Object.getPrototypeOf(link) as object | null)
    yield link;
}

/** Replaces a member, and returns the function that puts it back. */
export function override(target: unknown, key: PropertyKey, replacement: unknown): () => void {
  if (Object(target) !== target)
    throw new TypeError(`t.override() needs an object, and got ${show(target)}.`);
  const object = target as object;
  const name = `"${String(key)}"`;
  if (!(key in object)) {
    const known = [...lineage(object)].flatMap((link) =>
      link === Object.prototype ? [] : Object.getOwnPropertyNames(link),
    );
    throw new TypeError(
      `t.override() replaces only what exists, and the object has no member ${name}. ${suggest(String(key), known)}`,
    );
  }
  const own = Object.getOwnPropertyDescriptor(object, key);
  const enumerable =
    [...lineage(object)].map((link) => Object.getOwnPropertyDescriptor(link, key)).find(Boolean)
      ?.enumerable ?? true;
  const standIn =
    own && 'value' in own
      ? { ...own, value: replacement }
      : { value: replacement, writable: true, configurable: true, enumerable };
  if (!Reflect.defineProperty(object, key, standIn)) {
    throw new TypeError(
      `t.override() cannot replace ${name}: the object is frozen, or is an ES module's namespace.\nOverride a member of an object that the module exports, or pass the dependency in as a fixture.`,
    );
  }
  return () => {
    if (own ? Reflect.defineProperty(object, key, own) : Reflect.deleteProperty(object, key)) return;
    throw new TypeError(`t.override() could not put ${name} back, because the object has been frozen since.`);
  };
}
