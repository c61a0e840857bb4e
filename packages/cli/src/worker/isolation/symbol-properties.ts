/**
 * Libraries keep their registries under a symbol on a shared object, and seldom make it configurable: reflect-metadata,
 * graceful-fs and undici do not. Each would cost a new worker for every file, so such a property stays configurable.
 */
export function keepSymbolsRemovable(isShared: (target: object) => boolean): void {
  const { apply, getOwnPropertyDescriptor } = Reflect;
  const adjusted = (args: unknown[]): unknown[] => {
    const [target, key, descriptor] = args as [object, unknown, unknown];
    if (typeof key !== 'symbol' || !isShared(target) || Object(descriptor) !== descriptor) return args;
    if (getOwnPropertyDescriptor(target, key)?.configurable === false) return args;
    return [target, key, { __proto__: descriptor, configurable: true }];
  };
  for (const owner of [Object, Reflect] as { defineProperty: Function }[])
    owner.defineProperty = new Proxy(owner.defineProperty, {
      apply: (original, self, args: unknown[]) =>
        apply(original, self, typeof args[1] === 'symbol' ? adjusted(args) : args),
    });
}
