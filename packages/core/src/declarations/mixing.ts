import type { Site } from '../failures/site.js';
import { platform } from '../platform/platform.js';
import { mixFields } from './construction.js';
import { attachLayer, layersOf, type Class, type Layer } from './layer.js';
import { membersOf, providersOf } from './providers.js';

function hasBody(role: Layer): boolean {
  return [...layersOf(role)].some((layer) => layer.handWritten || membersOf(layer).length > 0);
}

/**
 * ts-mixer would build a throwaway instance of each class and let the last member of a name win. So each role
 * goes in as a stand-in that has only the members it won, and that constructs the role on the shared instance.
 */
function standIn(
  role: Layer,
  composer: Layer,
  members: Map<string | symbol, [Layer, PropertyDescriptor]>,
): Class {
  class StandIn {
    constructor(instance?: object, args?: object) {
      mixFields(instance!, role, composer, args);
    }
  }
  const within = layersOf(role);
  for (const [name, [layer, member]] of members) {
    if (within.has(layer)) Object.defineProperty(StandIn.prototype, name, member);
  }
  return StandIn;
}

/** ts-mixer's settings are global, and the code under test may have changed them for its own classes. */
function mixin(classes: Class[]): Class {
  const { Mixin, settings } = platform.loadLazily(() => require('ts-mixer')) as {
    Mixin(...classes: Class[]): Class;
    settings: object;
  };
  const theirs = { ...settings };
  Object.assign(settings, { initFunction: null, prototypeStrategy: 'copy' });
  try {
    // Given a single class, ts-mixer extends it and copies nothing.
    return Mixin(class {}, ...classes);
  } finally {
    Object.assign(settings, theirs);
  }
}

/** The class that `.with` returns. */
export function mix(base: Layer, roles: readonly Layer[], site: Site): Layer {
  let Mixed: Class | undefined;
  class Composed extends base.class {
    constructor(args?: object) {
      super(args);
      if (Mixed) Reflect.apply(Mixed, this, [this, args]);
    }
  }
  const layer = attachLayer(Composed, base, base.role, { composed: roles, site });
  const bodies = roles.filter(hasBody);
  if (bodies.length === 0) return layer;

  const members = new Map<string | symbol, [Layer, PropertyDescriptor]>();
  for (const [name, providers] of providersOf(layer)) {
    const { layer: from, member } = providers.at(-1)!;
    if (member) members.set(name, [from, member]);
  }
  Mixed = mixin(bodies.map((role) => standIn(role, layer, members)));
  const { constructor: _, ...mixed } = Object.getOwnPropertyDescriptors(Mixed.prototype);
  Object.defineProperties(Composed.prototype, mixed);
  return layer;
}
