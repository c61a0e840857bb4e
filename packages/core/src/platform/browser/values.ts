import type { ValueInspector } from '../value-inspector.js';

function hasTag(value: unknown, tag: string): boolean {
  try {
    return typeof value === 'object' && Object.prototype.toString.call(value) === `[object ${tag}]`;
  } catch {
    return false;
  }
}

export const values: ValueInspector = {
  isPromise: (value): value is Promise<unknown> => hasTag(value, 'Promise'),
  isNativeError: (value): value is Error => hasTag(value, 'Error') || hasTag(value, 'DOMException'),
  isRegExp: (value): value is RegExp => hasTag(value, 'RegExp'),
};
