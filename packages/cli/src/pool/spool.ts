import { closeSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { StringDecoder } from 'node:string_decoder';

const chunk = Buffer.allocUnsafe(256 * 1024);

/** A temporary file that another process appends to, and this one follows. */
export class Spool {
  readonly fd: number;
  position = 0;
  readonly #path = join(tmpdir(), `rolecall-${process.pid}-${Math.random().toString(36).slice(2)}`);
  readonly #decoder = new StringDecoder('utf8');

  constructor() {
    try {
      this.fd = openSync(this.#path, 'ax+', 0o600);
    } catch (error) {
      throw new Error(
        `rolecall needs a temporary file, and cannot make one: ${(error as Error).message}. Set TMPDIR to a folder that can be written.`,
        { cause: error },
      );
    }
    // Without a name it cannot be left behind.
    if (process.platform !== 'win32') rmSync(this.#path);
  }

  /** The next piece of what has been added, or nothing. */
  read(): string | undefined {
    const length = readSync(this.fd, chunk, 0, chunk.length, this.position);
    this.position += length;
    return length === 0 ? undefined : this.#decoder.write(chunk.subarray(0, length));
  }

  close(): void {
    closeSync(this.fd);
    if (process.platform === 'win32') rmSync(this.#path, { force: true });
  }
}
