import { dirname, isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Location } from '../events/results.js';

export interface Frame {
  /** The function, if it has a name. */
  callee?: string;
  location: Location;
}

const FRAME = /^\s+at (?:async )?(.+):(\d+):(\d+)(\)?)$/;
const INSTALLED_COPY = /[\\/]node_modules[\\/]rolecall[\\/]dist$/;
const HOST = /[\\/]node_modules[\\/](@vitest|vitest|jest-circus|jest-runner|jest-runtime|mocha)[\\/]/;

function parseFrame(line: string): Frame | undefined {
  const [, text, row, column, closed] = FRAME.exec(line) ?? [];
  if (text === undefined) return undefined;
  const open = closed ? text.indexOf(' (') : -1;
  const place = open < 0 ? text : text.slice(open + 2);
  const file = place.startsWith('file:///') ? toPath(place) : place;
  if (!isAbsolute(file)) return undefined;
  const location = { file, line: Number(row), column: Number(column) };
  return open < 0 ? { location } : { callee: text.slice(0, open), location };
}

function toPath(url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    return url;
  }
}

function isOurs({ location }: Frame): boolean {
  const folder = dirname(location.file);
  return folder === __dirname || INSTALLED_COPY.test(folder);
}

/** The frames of a stack trace that are not Node's, rolecall's or a host runner's, innermost first. */
export function userFrames(stack: unknown): Frame[] {
  if (typeof stack !== 'string') return [];
  return stack
    .split('\n')
    .flatMap((line) => (line.length > 5000 ? [] : (parseFrame(line) ?? [])))
    .filter((frame) => !isOurs(frame) && !HOST.test(frame.location.file));
}

export function formatFrames(frames: readonly Frame[]): string {
  return frames
    .map(({ callee, location: { file, line, column } }) =>
      callee ? `at ${callee} (${file}:${line}:${column})` : `at ${file}:${line}:${column}`,
    )
    .join('\n');
}
