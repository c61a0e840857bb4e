export type Data = Record<PropertyKey, unknown>;

export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** `original` with some keys changed and some removed. The original stays as it is. */
export function changedCopy(
  original: Data,
  changed: Map<PropertyKey, unknown>,
  removed: PropertyKey[],
): Data {
  const properties: PropertyDescriptorMap = Object.setPrototypeOf(
    Object.getOwnPropertyDescriptors(original),
    null,
  );
  for (const key of removed) delete properties[key];
  for (const [key, value] of changed)
    properties[key] = { value, enumerable: true, writable: true, configurable: true };
  const copy = Object.create(Object.getPrototypeOf(original) as object | null, properties) as Data;
  return isPlain(original) ? copy : forwarding(original, copy, new Set([...changed.keys(), ...removed]));
}

/** A copy of an instance has none of its #private members, so all but the `changed` keys still go to the instance. */
function forwarding(instance: Data, copy: Data, changed: ReadonlySet<PropertyKey>): Data {
  const bound = new WeakMap<Function, Function>();
  return new Proxy(copy, {
    get(_, key) {
      if (changed.has(key)) return copy[key];
      const member = instance[key];
      if (typeof member !== 'function' || key === 'constructor' || !isMethod(instance, key)) return member;
      if (!bound.has(member)) bound.set(member, member.bind(instance));
      return bound.get(member);
    },
    set: (_, key, value) => Reflect.set(changed.has(key) ? copy : instance, key, value),
    has: (_, key) => key in (changed.has(key) ? copy : instance),
  });
}

/** As opposed to a function that a field or a getter holds, which keeps its identity. */
function isMethod(instance: object, key: PropertyKey): boolean {
  let owner: object | null = instance;
  while (owner && !Object.hasOwn(owner, key)) owner = Object.getPrototypeOf(owner) as object | null;
  return owner !== instance && !(owner && Object.getOwnPropertyDescriptor(owner, key)!.get);
}
