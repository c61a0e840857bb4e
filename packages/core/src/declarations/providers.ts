import { chainOf, type FixtureDeclaration, type Layer } from './layer.js';

/** A fixture, method or accessor, as one class declares it. */
export interface Provider {
  layer: Layer;
  fixture?: FixtureDeclaration;
  member?: PropertyDescriptor;
  replaces: readonly Provider[];
}

/** The winner for each name. More than one means that unrelated roles provide it and nothing settles that. */
export type Providers = Map<string | symbol, readonly Provider[]>;

export function membersOf(layer: Layer): (string | symbol)[] {
  // The prototype of a `.with` holds only copies.
  return layer.composed
    ? []
    : Reflect.ownKeys(layer.class.prototype as object).filter((key) => key !== 'constructor');
}

function overrides(provider: Provider, layer: Layer): boolean {
  return provider.replaces.some((replaced) => replaced.layer === layer || overrides(replaced, layer));
}

function merge(candidates: readonly Provider[]): Provider[] {
  const winners = candidates.filter(({ layer }) => !candidates.some((other) => overrides(other, layer)));
  const contenders = winners.length > 0 ? winners : candidates;
  return [...new Map(contenders.map((provider) => [provider.layer, provider])).values()];
}

/** A class's own declarations win over composed ones, and a later one of its own over an earlier. */
export function providersOf(target: Layer, known = new Map<Layer, Providers>()): Providers {
  const cached = known.get(target);
  if (cached) return cached;

  const providers: Providers = new Map();
  const chain = chainOf(target);
  for (const role of chain.flatMap((layer) => layer.composed ?? [])) {
    for (const [name, candidates] of providersOf(role, known)) {
      const rivals = providers.get(name);
      providers.set(name, rivals ? merge([...rivals, ...candidates]) : candidates);
    }
  }
  for (const layer of chain) {
    const provide = (name: string | symbol, what: Partial<Provider>): void => {
      const replaces = providers.get(name) ?? [];
      // A composed role that shares this base class may already have it, or have overridden it.
      if (replaces.some((other) => other.layer === layer || overrides(other, layer))) return;
      providers.set(name, [{ layer, replaces, ...what }]);
    };
    for (const name of membersOf(layer)) {
      provide(name, { member: Object.getOwnPropertyDescriptor(layer.class.prototype, name)! });
    }
    if (layer.fixture) provide(layer.fixture.name, { fixture: layer.fixture });
  }
  known.set(target, providers);
  return providers;
}
