import { TextDecoder } from 'node:util';
import { errorWithDetails } from '../failures/fault.js';
import { codeOf, fs } from './file-system.js';
import { Lock } from './lock.js';

/** What a format throws for a text that it cannot read. */
export class Damage extends Error {
  readonly line: number;

  constructor(line: number, message: string) {
    super(message);
    this.line = line;
  }
}

export interface Format<Contents> {
  /** The text has no byte order mark, and its lines end in `\n`. That of a missing file is empty. */
  parse(text: string): Contents;
  /** With no text, the file is removed. */
  print(contents: Contents): string | undefined;
}

/** Every format starts with ASCII, so a zero byte gives UTF-16 away even without a byte order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [before = ''] = new TextDecoder(encoding).decode(bytes).split('\ufffd');
    throw new Damage(before.split('\n').length, 'The text is neither UTF-8 nor UTF-16. Save it as UTF-8.');
  }
}

/** A file that rolecall writes, and that people keep in version control and may edit. */
export class StoredFile<Contents> {
  readonly path: string;
  readonly #format: Format<Contents>;
  /** What was last read or written, which spares parsing it again. */
  #last: { bytes: Buffer; contents: Contents; hasCrlf: boolean } | undefined;

  constructor(path: string, format: Format<Contents>) {
    this.path = path;
    this.#format = format;
  }

  /** What it holds now. The caller must not change that. */
  read(): Contents {
    const bytes = this.#bytes();
    if (this.#last?.bytes.equals(bytes)) return this.#last.contents;
    try {
      const text = decode(bytes);
      const contents = this.#format.parse(text.replace(/\r+\n?/g, '\n'));
      this.#last = { bytes, contents, hasCrlf: text.includes('\r\n') };
      return contents;
    } catch (error) {
      if (!(error instanceof Damage)) throw error;
      throw errorWithDetails(
        `${this.path}:${error.line}: ${error.message}\nThe file is left as it is until that is put right.`,
        { at: { file: this.path, line: error.line, column: 1 } },
      );
    }
  }

  /**
   * Replaces the file, whole or not at all, and loses nothing that another process writes meanwhile. `change` may be
   * called several times. It returns new contents, or the ones it was given to leave the file alone.
   */
  update(change: (contents: Contents) => Contents): void {
    const seen = this.read();
    const proposed = change(seen);
    if (proposed === seen) return;
    for (let done = false; !done;) {
      const lock = new Lock(this.#realPath());
      try {
        this.#writing(() => lock.acquire());
        const before = this.read();
        const after = before === seen ? proposed : change(before);
        done = after === before || this.#write(lock, after);
      } finally {
        lock.release();
      }
    }
  }

  #write(lock: Lock, contents: Contents): boolean {
    const { hasCrlf } = this.#last!;
    const printed = this.#format.print(contents);
    const text = hasCrlf ? printed?.replaceAll('\n', '\r\n') : printed;
    this.#last = text === undefined ? undefined : { bytes: Buffer.from(text), contents, hasCrlf };
    return this.#writing(() => lock.commit(text));
  }

  #writing<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw errorWithDetails(`${this.path} cannot be written: ${(error as Error).message}.`, {});
    }
  }

  #bytes(): Buffer {
    try {
      return fs.readFileSync(this.path);
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return Buffer.alloc(0);
      throw errorWithDetails(`${this.path} cannot be read: ${(error as Error).message}.`, {});
    }
  }

  /** A link stays a link. */
  #realPath(): string {
    try {
      return fs.realpathSync(this.path);
    } catch {
      return this.path;
    }
  }
}
