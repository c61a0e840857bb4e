/** Puts `values` on `globalThis`. Returns the function that puts back what was there. */
export function installGlobals(values: object): () => void {
  const originals = Reflect.ownKeys(values).map((name) => {
    const original = Object.getOwnPropertyDescriptor(globalThis, name);
    const value: unknown = Reflect.get(values, name);
    Reflect.defineProperty(globalThis, name, {
      value,
      writable: true,
      configurable: original?.configurable ?? true,
    });
    return { name, original, value };
  });
  return () => {
    for (const { name, original, value } of originals) {
      // One that the suite has assigned, as in `global.expect = chai.expect`, is meant to stay.
      if (Reflect.get(globalThis, name) !== value) continue;
      if (original) Reflect.defineProperty(globalThis, name, original);
      else Reflect.deleteProperty(globalThis, name);
    }
  };
}
