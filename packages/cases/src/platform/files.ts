import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { show } from 'rolecall/engine/input';
import { withoutBom } from '../spec/blanks.js';
import { messageOf, specError } from '../spec/error.js';
import { MAX_BYTES, tooLarge } from '../spec/size-limit.js';

/** Gives up past the limit. It reads in chunks because a pipe or a device has no size to ask for. */
function readBounded(file: string): Buffer | undefined {
  const descriptor = openSync(file, 'r');
  try {
    const { size } = fstatSync(descriptor);
    const chunks: Buffer[] = [];
    for (let total = 0; Math.max(size, total) <= MAX_BYTES;) {
      const chunk = Buffer.allocUnsafe(Math.max(size - total, 16_384));
      const length = readSync(descriptor, chunk);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
    return undefined;
  } finally {
    closeSync(descriptor);
  }
}

function wrongEncoding(file: string, line: number, fault: string): Error {
  return specError(file, line, `${fault}\nSave the file as UTF-8 or UTF-16.`);
}

function decodeUtf8(bytes: Buffer, file: string): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  for (let line = 1, start = 0; ; line++) {
    const end = bytes.indexOf('\n', start) + 1 || bytes.length;
    if (!isUtf8(bytes.subarray(start, end))) {
      throw wrongEncoding(
        file,
        line,
        'This line is not valid UTF-8. Its encoding may be Latin-1 or a code page.',
      );
    }
    start = end;
  }
}

function decodeUtf16(bytes: Buffer, bigEndian: boolean, file: string): string {
  const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
  const text = (bigEndian ? whole.swap16() : whole).toString('utf16le');
  const lone = text.search(/\p{Surrogate}/u);
  if (lone < 0 && whole.length === bytes.length) return text;
  const line = (lone < 0 ? text : text.slice(0, lone)).split('\n').length;
  throw wrongEncoding(file, line, 'The encoding is UTF-16, but this line holds half a character.');
}

/** Without a byte-order mark, the zero bytes of the first character tell the wide encodings apart. */
function decode(bytes: Buffer, file: string): string {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff|..000000|000000..)/.test(start)) {
    throw wrongEncoding(file, 1, 'The encoding is UTF-32, or the file is not text.');
  }
  if (/^(fffe|..00)/.test(start)) return decodeUtf16(bytes, false, file);
  if (/^(feff|00..)/.test(start)) return decodeUtf16(bytes, true, file);
  return decodeUtf8(bytes, file);
}

/** Reads a UTF-8 or UTF-16 file, and never guesses at another encoding. */
function readText(file: string): string {
  let bytes: Buffer | undefined;
  try {
    bytes = readBounded(file);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const why = code === 'ENOENT' ? 'there is no such file' : messageOf(cause);
    throw Object.assign(new Error(`Cannot read ${file}: ${why}.`, { cause }), { code });
  }
  if (!bytes) throw tooLarge(file);
  return withoutBom(decode(bytes, file));
}

function pathOf(source: string | URL): string {
  const href: unknown = typeof source === 'string' ? /^file:\/.*/.exec(source)?.[0] : source?.href;
  if (typeof href === 'string' && href.startsWith('file:')) return fileURLToPath(href);
  if (typeof source === 'string' && !source.includes('\n')) return resolve(source);
  throw new TypeError(
    `readSpec() needs a path or a file: URL, and got ${show(href ?? source)}.\nUse parseSpec() for a spec's text.`,
  );
}

export function readSpecFile(source: string | URL): { file: string; text: string } {
  const file = pathOf(source);
  return { file, text: readText(file) };
}

/** Reads a file that a spec names. A spec that has no file starts from the working directory. */
export function readBeside(specFile: string | undefined, path: string): string {
  return readText(resolve(specFile === undefined ? '.' : dirname(specFile), path));
}
