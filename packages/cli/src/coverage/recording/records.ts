// V8 gives a script's counts by offset, with its URL and its length but not its text. So each process stores the texts
// that it runs beside the counts, for the command to read.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import type { Shift } from '../../loader/positions.js';
import type { Probe } from './probes.js';

// Taken before a test can replace them.
const { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } = fs;

/** JavaScript that was run for a file. */
export interface CodeRecord {
  type: 'code';
  /** With the probes. */
  length: number;
  /** Without them. It ends in its source map, if it was compiled. */
  code: string;
  probes: Probe[];
  /** Whether it was run under a URL, as an ES module is, or under a path. */
  imported: boolean;
}

/** A function that was made of an ES module, so that it can be evaluated again. */
export interface FunctionRecord {
  type: 'function';
  length: number;
  /** The `length` of the module's own record. */
  bodyLength: number;
  head: number;
  shifts: readonly Shift[];
}

export type ScriptRecord = CodeRecord | FunctionRecord;

const hash = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 24);
const read = <T>(path: string): T => JSON.parse(readFileSync(path, 'utf8')) as T;

export class Records {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** The file's record under this key. It is made and stored unless some process has done so. */
  ensure<T extends ScriptRecord>(file: string, key: string, make: () => T): T {
    const folder = join(this.#folder, hash(file));
    const path = join(folder, `${hash(key)}.json`);
    if (existsSync(path)) return read(path);
    const record = make();
    // A child that outlives the command finds the folder gone.
    if (!existsSync(this.#folder)) return record;
    const { threadId } = require('node:worker_threads') as typeof import('node:worker_threads');
    const partial = `${path}.${process.pid}.${threadId}`;
    mkdirSync(folder, { recursive: true });
    writeFileSync(partial, JSON.stringify(record));
    try {
      renameSync(partial, path);
    } catch (error) {
      // Windows refuses while another process reads the same record.
      if (!existsSync(path)) throw error;
    }
    return record;
  }

  of(file: string): ScriptRecord[] {
    const folder = join(this.#folder, hash(file));
    const names = existsSync(folder) ? readdirSync(folder) : [];
    return names.filter((name) => name.endsWith('.json')).map((name) => read(join(folder, name)));
  }
}
