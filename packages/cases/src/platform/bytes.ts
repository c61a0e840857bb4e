import { isUtf8 } from 'node:buffer';

export const utf8Of = (text: string): Uint8Array => Buffer.from(text);

export const utf8Length = (text: string): number => Buffer.byteLength(text);

export const compareBytes: (one: Uint8Array, other: Uint8Array) => number = Buffer.compare;

export const toBase64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');

/** Gives bytes unless they are UTF-8: as text, different bytes would all become U+FFFD and compare equal. */
export function fromBase64(text: string): string | Uint8Array {
  const bytes = Buffer.from(text, 'base64');
  return isUtf8(bytes) ? bytes.toString() : bytes;
}
