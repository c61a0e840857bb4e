import { closeSync, openSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import { isFile } from '../loader/files.js';

/** Istanbul's JSON is an object of objects, by path. */
const START = /^\s*\{\s*"(?:[^"\\]|\\.)+\.\w+"\s*:\s*\{/;

/** Tells saved coverage from saved results, by how the file starts. A pipe is left unread. */
export function isSavedCoverage(path: string): boolean {
  if (!isFile(path)) return false;
  let fd: number | undefined;
  try {
    const bytes = Buffer.alloc(16_384);
    const text = bytes.toString('latin1', 0, readSync((fd = openSync(path, 'r')), bytes));
    // It may be UTF-16, or have a byte-order mark.
    const start = text.replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, '').replaceAll('\0', '');
    // With no file measured it is empty. Under any other name, that is a result that went wrong.
    return START.test(start) || (start.trim() === '{}' && /coverage/i.test(basename(path)));
  } catch {
    // Whatever reads it next says why it cannot be read.
    return false;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}
