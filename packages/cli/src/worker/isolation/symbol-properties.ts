/**
 * Libraries keep their registries under a symbol on a shared object, and seldom make it configurable: reflect-metadata,
 * graceful-fs and undici do not. Each would cost a new worker for every file, so such a property stays configurable.
 */
export function keepSymbolsRemovable(isShared: (target: object) => boolean): void {
  const { getOwnPropertyDescriptor } = Reflect;
  const staysRemovable = (target: object, key: symbol, descriptor: unknown): boolean =>
    isShared(target) &&
    Object(descriptor) === descriptor &&
    getOwnPropertyDescriptor(target, key)?.configurable !== false;
  for (const owner of [Object, Reflect] as {
    defineProperty(target: object, key: unknown, descriptor: unknown): unknown;
  }[]) {
    const original = owner.defineProperty;
    const defineProperty: typeof original = (target, key, descriptor) =>
      typeof key === 'symbol' && staysRemovable(target, key, descriptor)
        ? original(target, key, { __proto__: descriptor, configurable: true })
        : original(target, key, descriptor);
    // Bound, it shows as native code, and is several times faster than a proxy.
    owner.defineProperty = Object.defineProperty(defineProperty.bind(undefined), 'name', {
      value: 'defineProperty',
    });
  }
}
