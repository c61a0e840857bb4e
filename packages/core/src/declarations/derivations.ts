import type { Site } from '../failures/site.js';
import { isSchema, type Schema } from '../schemas/schema.js';
import { show } from '../values/show.js';
import { requireFeature } from './features.js';
import {
  attachLayer,
  layerOf,
  roleArgument,
  seal,
  type Callback,
  type Class,
  type FixtureDeclaration,
  type Layer,
} from './layer.js';
import { mix } from './mixing.js';
import { checkCallback, checkName, checkOptions, type FixtureOptions } from './options.js';

/** `then` would make the instance look like a promise. */
const RESERVED = new Set(['clear', 'rebuild', 'isBuilt', 'constructor', '__proto__', 'then']);

function checkFixtureName(name: unknown): asserts name is string {
  checkName(name, "A fixture's name");
  if (RESERVED.has(name))
    throw new TypeError(
      `A fixture cannot be named "${name}", which every suite reserves. Choose another name.`,
    );
}

export function named(layer: Layer): Class {
  return Object.defineProperty(layer.class, 'name', { value: layer.role.name });
}

function derive(base: Layer, how: string, site: Site, adds: Partial<Layer>): Class {
  seal(base, `derived from by ${how}`, site);
  return named(attachLayer(class extends base.class {}, base, base.role, { ...adds, site }));
}

export function withRequirements(base: Layer, site: Site, requirements: unknown): Class {
  if (
    typeof requirements !== 'object' ||
    requirements === null ||
    Array.isArray(requirements) ||
    isSchema(requirements)
  ) {
    const got = isSchema(requirements) ? 'a schema' : show(requirements);
    throw new TypeError(
      `.requires() takes names with schemas, such as { port: z.number() }, and got ${got}.`,
    );
  }
  for (const [name, schema] of Object.entries(requirements)) {
    checkFixtureName(name);
    if (!isSchema(schema)) {
      throw new TypeError(
        `.requires() needs a schema for "${name}", such as z.string() or z.custom(), and got ${show(schema)}.`,
      );
    }
  }
  return derive(base, '.requires()', site, { requires: { ...(requirements as Record<string, Schema>) } });
}

export function withFixture(
  base: Layer,
  site: Site,
  name: unknown,
  build: unknown,
  options: FixtureOptions | undefined,
  identity: string | undefined,
): Class {
  checkFixtureName(name);
  checkCallback(build, () => `.has("${name}")`, '() => value');
  checkOptions('fixture', options, `.has("${name}")`);
  const fixture: FixtureDeclaration = { ...options, name, build: build as Callback, site, identity };
  const derived = derive(base, `.has("${name}")`, site, { fixture });
  if (fixture.final) requireFeature(layerOf(derived), 'the option "final"', site);
  return derived;
}

export function withRoles(base: Layer, site: Site, roles: readonly unknown[]): Class {
  const layers = roles.map((role, index) => roleArgument(role, `Argument ${index + 1} of .with()`));
  seal(base, 'derived from by .with()', site);
  for (const layer of layers) seal(layer, `composed into "${base.role.name}"`, site);
  return named(mix(base, layers, site));
}
