import { cite, type Site } from '../failures/site.js';
import { isPlainObject } from '../values/realms.js';
import { show } from '../values/show.js';
import { requireFeature } from './features.js';
import {
  capitalised,
  label,
  layersOf,
  layersWithNested,
  roleArgument,
  seal,
  type Callback,
  type Layer,
  type NestDeclaration,
} from './layer.js';
import { checkCallback, checkName, toStoredOptions } from './options.js';
import { announceIgnoring, checkOpen } from './registrations.js';

const DEEPEST = 50;
/** A role that nests another twice doubles its blocks, so a few levels of that could fill the memory. */
const MOST_BLOCKS = 1_000_000;

function toBindings(bindings: unknown, call: string): NestDeclaration['bindings'] {
  if (bindings !== undefined && !isPlainObject(bindings)) {
    throw new TypeError(
      `${call} takes its bindings third, as in { store: 'source' } or { store: (self) => … }, and got ${show(bindings)}.`,
    );
  }
  const entries = Object.entries(bindings ?? {}).filter(([, to]) => to !== undefined);
  for (const [name, to] of entries) {
    if (typeof to === 'function') checkCallback(to, () => `The binding "${name}" of ${call}`, '() => value');
    else if (typeof to !== 'string') {
      throw new TypeError(
        `The binding "${name}" of ${call} must be the name of an outer fixture or a function, and is ${show(to)}. For a value, write { ${name}: () => value }. Block options come after the bindings.`,
      );
    }
  }
  return new Map(entries as [string, string | Callback][]);
}

function measure(role: Layer): Pick<NestDeclaration, 'depth' | 'size'> {
  let [depth, size] = [0, 0];
  for (const layer of layersOf(role)) {
    size += layer.blocks.size;
    for (const nest of layer.nests?.values() ?? [])
      [depth, size] = [Math.max(depth, nest.depth), size + nest.size];
  }
  return { depth: depth + 1, size };
}

function checkNotCircular(layer: Layer, role: Layer, call: string, site: Site): void {
  // Whatever another class reaches has been sealed by it.
  if (role !== layer && !(layer.sealed && layersWithNested(role).has(layer))) return;
  const what = role === layer ? 'itself' : `${label(role)}, which already contains it`;
  throw new Error(
    `${capitalised(label(layer))} cannot nest ${what}, as ${call}${cite(site)} asks: its blocks would never end.\nTo run its blocks again on other fixtures, nest it in a new class: const Both = ${layer.role.kind}(name).with(Role); Both.nest(name, Role, bindings).`,
  );
}

export function addNest(
  layer: Layer,
  site: Site,
  name: unknown,
  Role: unknown,
  bindings: unknown,
  options: unknown,
): void {
  checkName(name, 'The name in .nest(name, Role)');
  const call = `.nest("${name}")`;
  const role = roleArgument(Role, `The second argument of ${call}`);
  checkNotCircular(layer, role, call, site);
  checkOpen(layer, 'nest');
  for (let link: Layer | undefined = layer; link?.role === layer.role; link = link.parent) {
    const twin = link.nests?.get(name);
    if (twin) {
      throw new Error(
        `${capitalised(label(layer))} already has a nest named "${name}"${cite(twin.site)}. Give this one${cite(site)} another name.`,
      );
    }
  }
  const nest: NestDeclaration = {
    name,
    role,
    bindings: toBindings(bindings, call),
    options: options === undefined ? undefined : toStoredOptions(options, call),
    site,
    position: layer.blocks.size,
    ...measure(role),
  };
  if (nest.depth > DEEPEST) {
    throw new RangeError(
      `${call}${cite(site)} would make nests ${nest.depth} deep, and the limit is ${DEEPEST}. Look for a function that nests without end, or compose some levels with .with().`,
    );
  }
  if (nest.size > MOST_BLOCKS) {
    throw new RangeError(
      `${call}${cite(site)} would hold ${nest.size} blocks, and the limit is ${MOST_BLOCKS}. Each level that nests a role twice doubles them.`,
    );
  }
  seal(role, `nested in "${layer.role.name}"`, site);
  requireFeature(layer, '.nest()', site);
  (layer.nests ??= new Map()).set(name, nest);
  announceIgnoring(role, nest.options);
}
