// Jest runs tests in a realm of their own, while Node's modules go on returning the outer realm's objects.

const builtInNames = new WeakMap<object, string | undefined>();

export const ownValue = (object: object, key: PropertyKey): unknown =>
  Object.getOwnPropertyDescriptor(object, key)?.value;

/** The name of the class that owns `prototype`, if the runtime implements it natively. */
export function builtInName(prototype: object): string | undefined {
  if (!builtInNames.has(prototype)) {
    const type = ownValue(prototype, 'constructor');
    const owns = typeof type === 'function' && type.prototype === prototype;
    // No JavaScript compiles with this body, and a bound or proxied class has no name in it.
    const native = /^function (\w+)\(\) \{\s*\[native code\]\s*\}$/;
    builtInNames.set(prototype, owns ? native.exec(Function.prototype.toString.call(type))?.[1] : undefined);
  }
  return builtInNames.get(prototype);
}

/** The prototypes of `object`, nearest first. */
export function ancestry(object: object): object[] {
  const chain: object[] = [];
  // A proxy can make the chain endless.
  for (let at = Object.getPrototypeOf(object); at && chain.length < 1000; at = Object.getPrototypeOf(at)) {
    chain.push(at);
  }
  return chain;
}

/** Whether two prototypes are one, or are the same built-in's in two realms. */
export function isSamePrototype(one: object | null, other: object | null): boolean {
  if (one === other) return true;
  if (one === null || other === null) return false;
  const name = builtInName(one);
  if (name === undefined || name !== builtInName(other)) return false;
  return name === 'Object' || ancestry(one).at(-1) !== ancestry(other).at(-1);
}

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

export const hasProperties = (value: unknown): value is object =>
  isObject(value) || typeof value === 'function';

export function isPlainObject(value: unknown): value is object {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || isSamePrototype(prototype, Object.prototype);
}

export const isDomNode = (object: object): boolean => 'nodeType' in object && 'cloneNode' in object;
