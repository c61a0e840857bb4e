import type * as Node from './bytes.js';

export const utf8Of: typeof Node.utf8Of = (text) => new TextEncoder().encode(text);

export const utf8Length: typeof Node.utf8Length = (text) => utf8Of(text).length;

export const compareBytes: typeof Node.compareBytes = (one, other) => {
  const index = one.findIndex((byte, at) => byte !== other[at]);
  return index < 0 ? one.length - other.length : one[index]! - (other[index] ?? -1);
};

export const toBase64: typeof Node.toBase64 = (bytes) =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

/** As lenient as Node's: it takes both alphabets, ignores other characters, and stops at the padding. */
export const fromBase64: typeof Node.fromBase64 = (text) => {
  const digits = text
    .split('=', 1)[0]!
    .replaceAll('-', '+')
    .replaceAll('_', '/')
    .replace(/[^A-Za-z\d+/]/g, '');
  const binary = atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return bytes;
  }
};
