/** Puts `around` in place of a method. It is given the receiver, a function that calls the original, and the arguments. */
export function intercept<Self>(
  owner: object,
  name: string,
  around: (self: Self, proceed: () => unknown, args: unknown[]) => unknown,
): void {
  const original = Reflect.get(owner, name) as ((...args: unknown[]) => unknown) | undefined;
  if (!original) return;
  Reflect.set(owner, name, function (this: Self, ...args: unknown[]) {
    return around(this, () => original.apply(this, args), args);
  });
}
