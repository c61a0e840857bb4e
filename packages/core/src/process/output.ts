import fs from 'node:fs';
import { StringDecoder } from 'node:string_decoder';

// Taken at import, before a test can replace them.
const { writeSync } = fs;
const { nextTick } = process;
const pause = new Int32Array(new SharedArrayBuffer(4));

/**
 * Writes all of `text` before it returns, however slow the reader, and past any stream that a test has replaced.
 * Returns false if nobody reads any more.
 */
export function writeFully(fd: number, text: string): boolean {
  let bytes: Buffer | undefined;
  for (let done = 0; ;) {
    try {
      done += bytes ? writeSync(fd, bytes, done) : writeSync(fd, text);
      if (done === (bytes?.length ?? Buffer.byteLength(text))) return true;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE' || code === 'ECONNRESET' || code === 'EOF') return false;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(pause, 0, 0, 1);
    }
    bytes ??= Buffer.from(text);
  }
}

/** Sends what is written to `stream`, by `console` or directly, to `take`. Returns the replacement for `write`. */
export function divert(
  stream: NodeJS.WriteStream,
  take: (text: string) => void,
): NodeJS.WriteStream['write'] {
  const decoder = new StringDecoder('utf8');
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    const encoding = typeof rest[0] === 'string' ? (rest[0] as BufferEncoding) : undefined;
    take(
      typeof chunk === 'string' && !encoding
        ? chunk
        : decoder.write(typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk),
    );
    const callback = rest.at(-1);
    if (typeof callback === 'function') nextTick(callback);
    return true;
  };
  return stream.write;
}
