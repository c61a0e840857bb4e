import { cite, type Site } from '../failures/site.js';
import { show } from '../values/show.js';
import { requireFeature } from './features.js';
import {
  capitalised,
  label,
  layersWithNested,
  type BlockDeclaration,
  type Callback,
  type HookDeclaration,
  type Layer,
  type StoredOptions,
} from './layer.js';
import { checkCallback, checkName, checkOptions, toStoredOptions, type HookOptions } from './options.js';
import { factsOf, numbering, rowName } from './rows.js';

export const HOOK_POINTS = ['setup', 'eachTest', 'teardown'] as const;
export type HookPoint = (typeof HOOK_POINTS)[number];

export function isHookPoint(point: string): point is HookPoint {
  return (HOOK_POINTS as readonly string[]).includes(point);
}

/** Among a block's options: what an adopted suite says of it. */
const ADOPTED = Symbol.for('rolecall.block.v1');

const NO_OPTIONS = Object.freeze({});

export function checkOpen(layer: Layer, method: string): void {
  if (!layer.sealed) return;
  const { how, site } = layer.sealed;
  const remedy = how.startsWith('derived')
    ? 'That call returned a new class and left this one as it was: keep its result and register on that, or move this call above it.'
    : 'Move this call above that, or register on a class of your own, such as suite(name).with(Role).';
  throw new Error(
    `${capitalised(label(layer))} was already ${how}${cite(site)}, so what .${method}() adds now could be lost, or reach other users of the class.\n${remedy}`,
  );
}

function addDeclaration(layer: Layer, block: BlockDeclaration): void {
  for (let link: Layer | undefined = layer; link?.role === layer.role; link = link.parent) {
    const twin = link.blocks.get(block.name);
    if (twin) {
      throw new Error(
        `${capitalised(label(layer))} already has a block named "${block.name}"${cite(twin.site)}. Give this one${cite(block.site)} another name.`,
      );
    }
  }
  if (block.options.unhandledRejections === 'ignore')
    requireFeature(layer, 'the option "unhandledRejections"', block.site);
  layer.blocks.set(block.name, block);
}

/** Sorts out `(options?, body)`. */
function optionsAndBody(
  second: unknown,
  third: unknown,
  call: () => string,
): { options: StoredOptions; body: Callback } {
  if (typeof second === 'function' && third !== undefined) {
    throw new TypeError(`${call()} takes its options before the function: (name, { … }, (self, t) => …).`);
  }
  const options = third === undefined ? undefined : second;
  const body = third === undefined ? second : third;
  const stored = options === undefined ? NO_OPTIONS : toStoredOptions(options, call());
  checkCallback(body, call, '(self, t) => …');
  return { options: stored, body: body as Callback };
}

export function addBlock(layer: Layer, site: Site, name: unknown, second: unknown, third: unknown): void {
  checkOpen(layer, 'test');
  checkName(name, "A block's name");
  const { options, body } = optionsAndBody(second, third, () => `.test("${name}")`);
  const adopted = (options as { [ADOPTED]?: Partial<Pick<BlockDeclaration, 'site' | 'ordered' | 'excuse'>> })[
    ADOPTED
  ];
  const block: BlockDeclaration = { name, body, options, site: adopted?.site ?? site };
  if (adopted?.ordered) Object.assign(block, { ordered: true, excuse: adopted.excuse });
  addDeclaration(layer, block);
}

export function addRows(
  layer: Layer,
  site: Site,
  rows: unknown,
  name: unknown,
  second: unknown,
  third: unknown,
): void {
  checkOpen(layer, 'each');
  if (typeof rows !== 'object' || rows === null || !(Symbol.iterator in rows)) {
    throw new TypeError(
      `.each() takes its rows first, as an array or another iterable, and got ${show(rows)}.`,
    );
  }
  if (typeof name !== 'string' && typeof name !== 'function') {
    throw new TypeError(
      `.each() takes a name second, as a string or a function of the row, and got ${show(name)}.`,
    );
  }
  const { options: shared, body } = optionsAndBody(second, third, () => '.each()');
  const unique = numbering();
  let index = 0;
  for (const row of rows as Iterable<unknown>) {
    const title: unknown = typeof name === 'string' ? rowName(name, row) : name(row, index);
    checkName(title, `The name of row ${++index} of .each()`);
    const { skip, only, at } = factsOf(row);
    const options = skip || only ? { ...shared, ...(skip && { skip }), ...(only && { only }) } : shared;
    addDeclaration(layer, {
      name: unique(title),
      body: (self, t) => body(self, t, row),
      options,
      site,
      ...(at && { at }),
    });
  }
  if (index === 0) {
    throw new Error(`.each()${cite(site)} got no rows, so it would test nothing. Check what makes the rows.`);
  }
}

export function addHook(
  layer: Layer,
  site: Site,
  kind: HookDeclaration['kind'],
  point: unknown,
  body: unknown,
  options: HookOptions | undefined,
): void {
  checkOpen(layer, kind);
  checkName(
    point,
    `The first argument of .${kind}(), which is "setup", "eachTest", "teardown" or a method's name,`,
  );
  const call = `.${kind}("${point}")`;
  checkCallback(body, () => call, '(self, t) => …');
  checkOptions('hook', options, call);
  if (options?.own && point !== 'eachTest')
    throw new TypeError(`${call} cannot take "own": only an eachTest hook has blocks.`);
  if (options?.timeout && !isHookPoint(point))
    throw new TypeError(`${call} cannot take "timeout": a method modifier runs within its caller's limit.`);
  layer.hooks.push({ ...options, kind, point, body: body as Callback, site });
}

/** Tells the adopted roles in `layer`, if `options` have their blocks ignore unhandled rejections. */
export function announceIgnoring(layer: Layer, options: StoredOptions | undefined): void {
  if (options?.unhandledRejections === 'ignore')
    for (const part of layersWithNested(layer)) part.onIgnoringRejections?.();
}

export function addDefaults(layer: Layer, site: Site, options: unknown): void {
  checkOpen(layer, 'defaults');
  const stored = toStoredOptions(options, '.defaults()');
  requireFeature(layer, '.defaults()', site);
  (layer.defaults ??= []).push({ options: stored, site });
  announceIgnoring(layer, stored);
}
