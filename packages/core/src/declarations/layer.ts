import type { Location } from '../events/results.js';
import { cite, type Site } from '../failures/site.js';
import type { Schema } from '../schemas/schema.js';
import { show } from '../values/show.js';
import type { FixtureOptions, HookOptions, StoredOptions, TodoOptions } from './options.js';

export type { StoredOptions };

/**
 * Each class keeps its declarations under this key. A published role is read by whichever copy of rolecall
 * its consumer has, so the shapes in this file are a stored format: they may gain optional fields, and any
 * other change needs a new key and a reader for the old one. A field that changes a verdict needs `requireFeature`.
 */
const LAYER = Symbol.for('rolecall.declarations.v1');

export type Class = new (args?: object) => object;
export type Callback = (...args: unknown[]) => unknown;

export interface FixtureDeclaration extends FixtureOptions {
  name: string;
  build: Callback;
  site: Site;
  /** Names a worker fixture in a way that lasts when its module is evaluated again. */
  identity?: string;
}

export interface BlockDeclaration {
  name: string;
  body: Callback;
  options: StoredOptions;
  site: Site;
  /** The row's place in a data file. */
  at?: Location;
  /** Whether it relies on the ordered blocks before it in its class, so that shuffling must keep them together. */
  ordered?: true;
  /** Why the adopted suite itself expects the failure that the block has just had, if it does. */
  excuse?: () => string | undefined;
}

export interface HookDeclaration extends HookOptions {
  kind: 'before' | 'around' | 'after';
  point: string;
  body: Callback;
  site: Site;
}

export interface MarkDeclaration extends TodoOptions {
  kind: 'skip' | 'todo';
  /** A block's name, or how `wide` reads in a message. */
  block: string;
  /** One of these, for a mark on many blocks. */
  wide?: { pattern?: RegExp; role?: Layer; tag?: string };
  reason: string;
  site: Site;
  /** Set if it marks nothing, and only keeps older copies from running the class. */
  feature?: string;
}

export interface NestDeclaration {
  name: string;
  role: Layer;
  /** For a fixture of the role, the name of an outer fixture or a builder on the outer instance. */
  bindings: ReadonlyMap<string, string | Callback>;
  options: StoredOptions | undefined;
  site: Site;
  /** How many of its layer's own blocks come before it. */
  position: number;
  /** The levels of nests and the blocks in it, itself being one level. */
  depth: number;
  size: number;
}

/** What one `role()`, `suite()` or named subclass began. Every class declared from it shares this object. */
export interface Role {
  name: string;
  kind: 'role' | 'suite';
  site: Site | undefined;
}

/** What one class adds to the class that it extends. */
export interface Layer {
  class: Class;
  parent: Layer | undefined;
  role: Role;
  /** Written with `class … extends`, so it may have a constructor and fields. */
  handWritten: boolean;
  site?: Site;
  requires?: Readonly<Record<string, Schema>>;
  fixture?: FixtureDeclaration;
  composed?: readonly Layer[];
  blocks: Map<string, BlockDeclaration>;
  hooks: HookDeclaration[];
  marks: MarkDeclaration[];
  nests?: Map<string, NestDeclaration>;
  defaults?: { options: StoredOptions; site: Site }[];
  pins?: { role: Layer; revision: string; site: Site }[];
  /** The path is absolute. */
  knownFailures?: { path: string; site: Site };
  /** Set on an adopted role. */
  onIgnoringRejections?: () => void;
  /** What closed it to registrations. */
  sealed?: { how: string; site: Site | undefined };
}

export function isRoleClass(value: unknown): value is Class {
  return typeof value === 'function' && LAYER in value;
}

export function attachLayer(to: Class, parent: Layer | undefined, role: Role, adds: Partial<Layer>): Layer {
  const layer: Layer = {
    class: to,
    parent,
    role,
    handWritten: false,
    blocks: new Map(),
    hooks: [],
    marks: [],
    ...adds,
  };
  Object.defineProperty(to, LAYER, { value: layer });
  return layer;
}

/** The class's own layer. A hand-written subclass gets one here, the first time that rolecall meets it. */
export function layerOf(target: Class): Layer {
  if (Object.hasOwn(target, LAYER)) return Reflect.get(target, LAYER) as Layer;
  const parent = layerOf(Object.getPrototypeOf(target) as Class);
  seal(parent, `extended by class ${target.name}`.trim(), undefined);
  // In `class Checks extends role('Store') {…}` the class is the body of that role, and keeps its name.
  const isBody = chainOf(parent).every((layer) => !layer.handWritten && !addsBlocks(layer));
  const role = isBody || !target.name ? parent.role : { ...parent.role, name: target.name };
  return attachLayer(target, parent, role, { handWritten: true });
}

/** The layer of an argument that must be a role. `what` starts the sentence that says it is not. */
export function roleArgument(value: unknown, what: string): Layer {
  if (isRoleClass(value)) return layerOf(value);
  const hint =
    value === undefined
      ? 'Check its import. Note that .test() and the hooks return nothing.'
      : 'Make one with role(name).';
  throw new TypeError(`${what} is ${show(value)}, not a role. ${hint}`);
}

export function addsBlocks({ blocks, nests }: Layer): boolean {
  return blocks.size > 0 || nests !== undefined;
}

export function seal(layer: Layer, how: string, site: Site | undefined): void {
  layer.sealed ??= { how, site };
}

/** The layer and those that it extends, oldest first. */
export function chainOf(layer: Layer): Layer[] {
  const chain: Layer[] = [];
  for (let link: Layer | undefined = layer; link; link = link.parent) chain.push(link);
  return chain.reverse();
}

/** Every layer of a composition once, in the order of declaration. */
export function layersOf(layer: Layer, found = new Set<Layer>()): Set<Layer> {
  for (const link of chainOf(layer)) {
    if (found.has(link)) continue;
    for (const composed of link.composed ?? []) layersOf(composed, found);
    found.add(link);
  }
  return found;
}

/** Those of `layersOf`, and those of every role that they nest. */
export function layersWithNested(layer: Layer, found = new Set<Layer>()): Set<Layer> {
  for (const part of layersOf(layer)) {
    if (found.has(part)) continue;
    found.add(part);
    for (const { role } of part.nests?.values() ?? []) if (!found.has(role)) layersWithNested(role, found);
  }
  return found;
}

/** `role "Store"` or `suite "FileStore" (store.test.ts:4)`, for messages. */
export function label({ role }: Layer, site?: Site): string {
  return `${role.kind} "${role.name}"${cite(site)}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
