import fs from 'node:fs';
import { basename, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { upwards } from './files.js';

// Taken before a test can replace them.
const { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } = fs;

/** Cannot occur in JSON. */
const SEPARATOR = '\0';

const folder = upwards('node_modules', (path) =>
  existsSync(path) ? join(path, '.cache', 'rolecall') : undefined,
)(process.cwd());

/** It only names entries and notices damage. node:crypto takes longer to load than all of this to run. */
function checksum(text: string): string {
  return crc32(text).toString(36);
}

function read(path: string, key: string): string | undefined {
  try {
    const entry = readFileSync(path, 'utf8');
    if (!entry.startsWith(key)) return undefined;
    const [gap, sum, value] = entry.slice(key.length).split(SEPARATOR);
    return gap === '' && value !== undefined && sum === checksum(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function write(path: string, entry: string): void {
  // Renaming is atomic, so another run that shares the cache never reads half an entry.
  const draft = `${path}.${process.pid}.${Math.random().toString(36).slice(2)}`;
  try {
    mkdirSync(folder!, { recursive: true });
    writeFileSync(draft, entry);
    renameSync(draft, path);
  } catch {
    // A cache that cannot be written costs only time.
    if (existsSync(draft)) rmSync(draft, { force: true });
  }
}

/**
 * Remembers `make()` on disk, one entry for each `slot`. `key` holds everything that the value depends on, the
 * whole source included, and is compared in full: no clock or hash decides whether an entry is fresh.
 */
export function cached<Value>(slot: string, key: string, make: () => Value): Value {
  if (!folder) return make();
  const path = join(
    folder,
    `${basename(slot)
      .slice(0, 60)
      .replace(/[^\w.-]/g, '_')}-${checksum(slot)}`,
  );
  const hit = read(path, key);
  if (hit !== undefined) return JSON.parse(hit) as Value;
  const value = make();
  const text = JSON.stringify(value);
  write(path, [key, checksum(text), text].join(SEPARATOR));
  return value;
}
