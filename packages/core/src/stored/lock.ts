import { hostname } from 'node:os';
import { join } from 'node:path';
import { codeOf, fs, pause } from './file-system.js';

/** In ms: how long a claim may stand before it is taken for that of a process that has died or stopped. */
const PATIENCE = 3000;
/** In ms: when to give up on claims that cannot be removed. */
const LONGEST_WAIT = 60_000;

const MACHINE = hostname().replace(/[^\w-]/g, '_');

/** A test may have replaced Math.random and the clocks. */
const random = (): number => (require('node:crypto') as typeof import('node:crypto')).randomInt(2 ** 32);

function hasDied(claim: string): boolean {
  const [machine, pid] = claim.split('.');
  if (machine !== MACHINE) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/**
 * The right to replace a file. Each process that wants it puts a claim in the folder `FILE.lock`, and holds it if that
 * is the only one there. The claim itself becomes the new file. So removing another's claim is always safe: if its
 * owner is still alive, it has nothing to rename, and starts again.
 */
export class Lock {
  readonly #file: string;
  readonly #folder: string;
  readonly #name = `${MACHINE}.${process.pid}.${random()}`;
  readonly #claim: string;

  constructor(file: string) {
    this.#file = file;
    this.#folder = `${file}.lock`;
    this.#claim = join(this.#folder, this.#name);
  }

  acquire(): void {
    const firstSeen = new Map<string, number>();
    for (let waited = 0; waited < LONGEST_WAIT;) {
      const others = this.#makeClaim();
      if (others?.length === 0) return;
      fs.rmSync(this.#claim, { force: true });
      for (const other of others ?? []) {
        if (!/^[\w-]*\.\d+\.\d+$/.test(other)) continue;
        if (!firstSeen.has(other)) firstSeen.set(other, waited);
        if (hasDied(other) || waited - firstSeen.get(other)! > PATIENCE)
          fs.rmSync(join(this.#folder, other), { force: true });
      }
      const delay = 2 + (random() % 20);
      pause(delay);
      waited += delay;
    }
    throw new Error(`${this.#folder} stays in use. Remove it if no tests are running`);
  }

  /** Replaces the file, or with no text removes it. Returns false, and changes nothing, if the lock has been lost. */
  commit(text: string | undefined): boolean {
    try {
      const mode = fs.statSync(this.#file, { throwIfNoEntry: false })?.mode;
      fs.writeFileSync(this.#claim, text ?? '', { flag: 'r+' });
      if (text === undefined) {
        // Onto the claim, so that the lock is held until the file has gone.
        if (mode !== undefined) rename(this.#file, this.#claim);
        return true;
      }
      if (mode !== undefined) fs.chmodSync(this.#claim, mode);
      rename(this.#claim, this.#file);
      return true;
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return false;
      throw error;
    }
  }

  release(): void {
    try {
      fs.rmSync(this.#claim, { force: true });
      fs.rmdirSync(this.#folder);
    } catch {
      // Another process has a claim there, and will remove the folder.
    }
  }

  /** Returns the other claims, or nothing if the folder went meanwhile. */
  #makeClaim(): string[] | undefined {
    try {
      fs.mkdirSync(this.#folder, { recursive: true });
      fs.writeFileSync(this.#claim, '');
      const names = fs.readdirSync(this.#folder);
      // A file manager may leave a hidden file in any folder.
      return names.includes(this.#name)
        ? names.filter((name) => name !== this.#name && !name.startsWith('.'))
        : undefined;
    } catch (error) {
      if (codeOf(error) === 'ENOENT' || (isBusy(error) && fs.existsSync(this.#folder))) return undefined;
      throw error;
    }
  }
}

/** Windows refuses a path for a moment while it is being read, scanned or removed. */
function isBusy(error: unknown): boolean {
  return process.platform === 'win32' && /^(EPERM|EBUSY|EACCES)$/.test(codeOf(error) ?? '');
}

function rename(from: string, to: string): void {
  for (let tries = 1; ; tries++) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (!isBusy(error) || tries === 50) throw error;
      pause(20);
    }
  }
}
