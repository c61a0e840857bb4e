import { platform } from '../platform/platform.js';

/** The pattern for a `--grep` text. It matches the text as a regular expression, if it is one, and as it stands. */
export function grepPattern(text: string): RegExp {
  const literal = text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  try {
    return new RegExp(literal === text ? text : `${new RegExp(text).source}|${literal}`);
  } catch {
    return new RegExp(literal);
  }
}

/** The pattern for ROLECALL_GREP. */
export function grepFromEnvironment(): RegExp | undefined {
  const text = platform.env('ROLECALL_GREP');
  return text ? grepPattern(text) : undefined;
}

export function nothingMatches(): string {
  return `No block matches ROLECALL_GREP=${platform.env('ROLECALL_GREP')}. It is tested against "run > block".`;
}
