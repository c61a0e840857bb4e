import type { Location } from '../events/results.js';
import { platform } from '../platform/platform.js';

export interface Frame {
  /** The function, if it has a name. */
  callee?: string;
  location: Location;
}

const V8_FRAME = /^\s+at (?:async )?(.+):(\d+):(\d+)(\)?)$/;
/** As Firefox and Safari write it. */
const PLAIN_FRAME = /^([^@]*)@(\w+:\/\/.+):(\d+):(\d+)$/;

function toFrame(callee: string | undefined, name = '', line = '', column = ''): Frame | undefined {
  const file = platform.sources.fileOf(name);
  if (file === undefined) return undefined;
  const location = { file, line: Number(line), column: Number(column) };
  return callee ? { callee, location } : { location };
}

function parseFrame(text: string): Frame | undefined {
  const [, place, line, column, closed] = V8_FRAME.exec(text) ?? [];
  if (place === undefined) {
    const plain = PLAIN_FRAME.exec(text);
    return plain ? toFrame(plain[1], plain[2], plain[3], plain[4]) : undefined;
  }
  const open = closed ? place.indexOf(' (') : -1;
  return open < 0
    ? toFrame(undefined, place, line, column)
    : toFrame(place.slice(0, open), place.slice(open + 2), line, column);
}

/** The frames of a stack trace that are not Node's, rolecall's or a host runner's, innermost first. */
export function userFrames(stack: unknown): Frame[] {
  if (typeof stack !== 'string') return [];
  return stack
    .split('\n')
    .flatMap((line) => (line.length > 5000 ? [] : (parseFrame(line) ?? [])))
    .filter(({ location }) => !platform.sources.isInternal(location));
}

export function formatFrames(frames: readonly Frame[]): string {
  return frames
    .map(({ callee, location: { file, line, column } }) =>
      callee ? `at ${callee} (${file}:${line}:${column})` : `at ${file}:${line}:${column}`,
    )
    .join('\n');
}
