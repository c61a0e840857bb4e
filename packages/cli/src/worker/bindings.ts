export type Binding = Record<string, unknown>;

/** Calls `listener` with each binding that `process.binding` gives, before the caller can change it. */
export function onBinding(listener: (binding: Binding, name: string) => void): void {
  const owner = process as unknown as { binding?: (name: string) => Binding };
  owner.binding &&= new Proxy(owner.binding, {
    apply(original, self, [name]: [string]) {
      const binding = original.call(self, name);
      listener(binding, name);
      return binding;
    },
  });
}
