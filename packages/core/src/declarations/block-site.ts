import { locate, type Site } from '../failures/site.js';
import type { Layer } from './layer.js';

/** How many blocks in a row must have one function text before it is worth checking that a loop declares them. */
const STREAK = 200;

const { toString } = Function.prototype;

const streaks = new WeakMap<Layer, { text: string; length: number; site: Site; looping: boolean }>();

/**
 * Where a block is declared. Taking a stack costs more than running a small block, so a long loop gives all its
 * later blocks one site. The function's text is only compared, to tell when the loop has ended. The price: a block
 * that comes right after such a loop and has the very same text is placed at the loop's line.
 */
export function blockSite(layer: Layer, body: unknown, capture: () => Site): Site {
  if (layer.blocks.size < STREAK || typeof body !== 'function') return capture();
  const text = toString.call(body);
  const last = streaks.get(layer);
  if (last?.looping && last.text === text) return last.site;
  const site = capture();
  const length = last?.text === text ? last.length + 1 : 1;
  const looping = length === STREAK && locate(site) !== undefined && site.stack === last!.site.stack;
  streaks.set(layer, { text, length, site, looping });
  return site;
}
