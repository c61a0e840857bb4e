import type { Diagnostic, Failure, Location, Phase } from '../events/results.js';
import type { StrayOrigin } from '../platform/interface.js';
import { platform } from '../platform/platform.js';
import { isDeepEqual } from '../values/equality.js';
import type { DiffOptions } from '../values/options.js';
import { show } from '../values/show.js';
import { detailsOf } from './fault.js';
import { fileHint } from './file-hints.js';
import { formatFrames, userFrames } from './frames.js';
import { difference } from './lazy-difference.js';
import { locate, type Site } from './site.js';

const LONGEST_TEXT = 65_536;
const MOST_CAUSES = 50;

/** A slice would keep all of the text that it was cut from in memory. */
function copy(slice: string): string {
  return JSON.parse(JSON.stringify(slice.toWellFormed())) as string;
}

/** Cuts text that would swamp a report, and says so. */
export function bounded(text: string): string {
  if (text.length <= LONGEST_TEXT) return text;
  const start = copy(text.slice(0, LONGEST_TEXT));
  return `${start}… [${text.length - LONGEST_TEXT} more characters cut]`;
}

/** What errors from node:assert, chai and expect may hold. */
interface Thrown extends Error {
  actual?: unknown;
  expected?: unknown;
  showDiff?: boolean;
  errors?: unknown;
  matcherResult?: { actual?: unknown; expected?: unknown };
}

function isError(value: unknown): value is Thrown {
  return platform.values.isNativeError(value) || value instanceof Error;
}

function comparison(error: Thrown, options: DiffOptions | undefined): Partial<Diagnostic> {
  const sides = error.matcherResult ?? error;
  if (error.showDiff === false || !('actual' in sides) || !('expected' in sides)) return {};
  return isDeepEqual(sides.actual, sides.expected) ? {} : difference(sides.actual, sides.expected, options);
}

/** Where the frames are. The names taken from a copy do not keep a huge message in memory. */
function copyOfEnd(stack: string): string {
  return copy(stack.slice(-LONGEST_TEXT));
}

/** No frame leads to a syntax error. Node writes its place above the stack, with the line and a caret. */
function placeOfSyntaxError(stack: string): Location | undefined {
  const [, place, line, indent] = /^(.+):(\d+)\n.*\n([ \t]*)/.exec(stack) ?? [];
  return userFrames(` at ${place}:${line}:${(indent?.length ?? 0) + 1}`)[0]?.location;
}

/** Prefers the project's line, or the line of a published role, to one inside a library that they called. */
function placeOf(error: Thrown, site: Site | undefined): Partial<Diagnostic> {
  // A message may quote another stack, whose frames are not this error's.
  const stack = String(error.stack);
  const message = String(error.message);
  const start = message ? stack.indexOf(message) : -1;
  const frames = userFrames(copyOfEnd(start < 0 ? stack : stack.slice(start + message.length)));
  const declared = locate(site);
  const own = frames.find(
    ({ location: { file } }) => file === declared?.file || !file.includes('node_modules'),
  );
  const unparsed = error.name === 'SyntaxError' ? placeOfSyntaxError(stack) : undefined;
  const at = unparsed ?? own?.location ?? declared ?? frames[0]?.location;
  return { ...(at && { at }), ...(frames.length > 0 && { stack: bounded(formatFrames(frames)) }) };
}

const UNHANDLED = 'This was an unhandled rejection: nothing awaited the promise or caught its error.';

/** Adds how an error that no caller received came to light, where its own message cannot tell. */
export function withOrigin(failure: Failure, origin: StrayOrigin | undefined): Failure {
  return origin === 'unhandledRejection'
    ? { ...failure, message: `${failure.message}\n${UNHANDLED}` }
    : failure;
}

/** Describes anything that was thrown. `site` is the code that was running. It never throws. */
export function toFailure(thrown: unknown, phase: Phase, site?: Site, diff?: DiffOptions): Failure {
  const seen = new Set<unknown>();

  function describeError(error: Thrown): Failure {
    const message = bounded(String(error.message));
    const details = detailsOf(error);
    const failure: Failure = details
      ? { phase, ...details, message }
      : {
          phase,
          name: bounded(String(error.name)),
          message,
          ...comparison(error, diff),
          ...placeOf(error, site),
        };
    const related = [
      ...(error.cause === undefined ? [] : [error.cause]),
      ...(Array.isArray(error.errors) && error.name === 'AggregateError' ? error.errors : []),
      // What `using` throws when both the body and a disposal fail.
      ...(error.name === 'SuppressedError'
        ? [Reflect.get(error, 'suppressed'), Reflect.get(error, 'error')]
        : []),
    ];
    const causes: Failure[] = [];
    for (const [index, cause] of related.entries()) {
      if (seen.has(cause)) continue;
      if (seen.size > MOST_CAUSES) {
        causes.push({ phase, message: `[${related.length - index} more cut]` });
        break;
      }
      causes.push(describe(cause));
    }
    return causes.length > 0 ? { ...failure, causes } : failure;
  }

  function describe(value: unknown): Failure {
    seen.add(value);
    try {
      if (isError(value)) return describeError(value);
    } catch {
      // Its getters throw. `show` copes with that.
    }
    const at = locate(site);
    return {
      phase,
      message: `A value that is not a readable Error was thrown: ${show(value)}`,
      ...(at && { at }),
    };
  }

  const failure = describe(thrown);
  const hint = phase === 'file' || phase === 'uncaught' ? fileHint(failure) : undefined;
  return hint ? { ...failure, message: `${failure.message}\n${hint}` } : failure;
}
