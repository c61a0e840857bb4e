// Hosts take thrown errors, so what the driver recorded is turned back into those.
import {
  place,
  type Diagnostic,
  type Failure,
  type Location,
  type Outcome,
  type Phase,
} from 'rolecall/engine/results';
import { placeInMessage } from './place-in-message.js';

const PHASES: Partial<Record<Phase, string>> = {
  fixture: 'While building a fixture',
  setup: 'In setup',
  eachTest: 'In an eachTest hook',
  cleanup: 'In a cleanup',
  teardown: 'In teardown',
  dispose: 'While disposing a fixture',
  uncaught: 'Uncaught',
};

/** No line may start with "at", where Jest would take the message to end and the stack to begin. */
function details({ diff, expected, actual, at }: Partial<Diagnostic>): string[] {
  const sides = diff
    ? [diff]
    : [expected !== undefined && `expected: ${expected}`, actual !== undefined && `actual:   ${actual}`];
  return [...sides, at && placeInMessage(at)].filter((line) => typeof line === 'string');
}

function describe(failure: Failure): string {
  const { name, message, causes = [] } = failure;
  const headline = name && name !== 'Error' ? `${name}: ${message}` : message;
  return [headline, ...details(failure), ...causes.map((cause) => `Caused by: ${describe(cause)}`)].join(
    '\n',
  );
}

function withFrames(message: string, frames: readonly string[]): Error {
  const error = new Error(message);
  error.stack = [`Error: ${message}`, ...frames].join('\n    ');
  return error;
}

/** `runAt` is the consumer's `runMe`, which tells the runs of one role apart. */
function toError(text: string, { at, stack }: Partial<Diagnostic>, runAt: Location | undefined): Error {
  const frames = stack?.split('\n') ?? [];
  if (at && !frames[0]?.includes(place(at))) frames.unshift(`at ${place(at)}`);
  if (runAt) frames.push(`at runMe (${place(runAt)})`);
  return withFrames(text, frames);
}

function phasePrefix(phase: Phase | undefined): string {
  const words = phase && PHASES[phase];
  return words ? `${words}: ` : '';
}

/** One error for each failed assertion and each throw. `path` names the subtests that lead to them. */
export function errorsOf(outcome: Outcome, runAt?: Location, path = ''): Error[] {
  const failed = outcome.assertions
    .filter(({ ok }) => !ok)
    .flatMap((assertion) => {
      const { name, message, phase, subtest } = assertion;
      const title = `${path}${phasePrefix(phase)}${name}`;
      const inner = subtest ? errorsOf(subtest, runAt, `${title} > `) : [];
      if (message === undefined && inner.length > 0) return inner;
      const lines = [title, message !== name && message, ...details(assertion)].filter(Boolean);
      return [...inner, toError(lines.join('\n'), assertion, runAt)];
    });
  const thrown = outcome.errors.map((failure) =>
    toError(`${path}${phasePrefix(failure.phase)}${describe(failure)}`, failure, runAt),
  );
  return [...failed, ...thrown];
}

export function plainError(message: string, at: Location | undefined, runAt?: Location): Error {
  return toError(message, at ? { at } : {}, runAt);
}

/** The frames of an error that was made here. */
export function framesOf({ stack, message }: Error): string[] {
  return String(stack).slice(`Error: ${message}`.length).split('\n    ').slice(1);
}

/** For a host that shows one error a test: every message, over the stack of the first. */
export function combined(errors: readonly Error[]): Error {
  const [first] = errors as [Error];
  if (errors.length === 1) return first;
  const messages = errors.map(({ message }, index) => `${index + 1}. ${message}`);
  return withFrames([`${errors.length} failures`, ...messages].join('\n\n'), framesOf(first));
}
