import { contentsOf } from './contents.js';
import { isObject } from './realms.js';
import { shownStateOf } from './shown-state.js';

/** Pairs off equal items in any order, and returns what is left of each side. */
export function unpaired<Item>(
  actual: Item[],
  expected: Item[],
  isEqual: (actual: Item, expected: Item) => boolean,
): [extra: Item[], missing: Item[]] {
  let inOrder = 0;
  const shorter = Math.min(actual.length, expected.length);
  while (inOrder < shorter && isEqual(actual[inOrder]!, expected[inOrder]!)) inOrder++;

  const candidates = new Map<number, Item[]>();
  for (const item of expected.slice(inOrder)) {
    const print = fingerprint(item);
    if (!candidates.get(print)?.push(item)) candidates.set(print, [item]);
  }
  const extra = actual.slice(inOrder).filter((item) => {
    const alike = candidates.get(fingerprint(item)) ?? [];
    const found = alike.findIndex((candidate) => isEqual(item, candidate));
    if (found >= 0) alike.splice(found, 1);
    return found < 0;
  });
  return [extra, [...candidates.values()].flat()];
}

/** A number that equal values share, which keeps two shuffled Sets from taking quadratic time. */
function fingerprint(value: unknown, depth = 3): number {
  let sum = 0;
  if (!isObject(value)) {
    const text = typeof value === 'function' ? '' : String(value).slice(-100);
    for (let at = 0; at < text.length; at++) sum = (Math.imul(sum, 65_599) + text.charCodeAt(at)) | 0;
    // Squared, so that the sums for { x: 1, y: 4 } and { x: 2, y: 3 } differ.
    return Math.imul(sum, sum);
  }
  const contents = contentsOf(value);
  if (contents.kind === 'value') return fingerprint(contents.value);
  if (depth === 0 || contents.kind === 'elements') return 0;
  const shown = shownStateOf(value);
  const items =
    typeof shown === 'object' ? [...shown.values(), ...Object.values(value)] : Object.values(value);
  for (const item of items) sum = (sum + fingerprint(item, depth - 1)) | 0;
  return sum;
}
