import { dirname, isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';

/** One call of `process.emitWarning` or `console.warn`. */
export interface Warning {
  /** Such as `'DeprecationWarning'`, or `'console.warn'`. */
  name: string;
  message: string;
  /** Such as `'DEP0005'`. */
  code?: string;
  /** The innermost caller outside Node itself, if the stack shows one. */
  origin?: { file: string; line: number };
}

const FRAME = /^\s+at (?:async )?(?:.*? \()?(.+?):(\d+)(?::\d+)?\)?$/;

/** Deep enough to see past Node's module loader. */
const STACK_DEPTH = 40;

export function stackAbove(callee: (...args: never) => unknown): string {
  const holder = new Error();
  const limit = Error.stackTraceLimit;
  Reflect.set(Error, 'stackTraceLimit', STACK_DEPTH);
  Error.captureStackTrace(holder, callee);
  Reflect.set(Error, 'stackTraceLimit', limit);
  return String(holder.stack);
}

export function originIn(stack: string): Pick<Warning, 'origin'> {
  for (const frame of stack.split('\n')) {
    const [, place = '', line] = FRAME.exec(frame) ?? [];
    const file = place.startsWith('file:///') ? fileURLToPath(place) : place;
    if (!isAbsolute(file)) continue;
    // When rolecall made the call, as in t.cleanup(console.warn), what lies beneath is only the runner.
    return dirname(file) === __dirname ? {} : { origin: { file, line: Number(line) } };
  }
  return {};
}

export function fromError({ name, message, code, stack = '' }: NodeJS.ErrnoException): Warning {
  // A message may quote another stack.
  const frames = stack.slice(stack.includes(message) ? stack.indexOf(message) + message.length : 0);
  return { name, message, ...(typeof code === 'string' && { code }), ...originIn(frames) };
}

/** Reads each of the forms of `process.emitWarning`. */
export function fromArguments([warning, second, third]: unknown[], stack: string): Warning {
  const isOptions = typeof second === 'object' && second !== null;
  const options: { type?: unknown; code?: unknown } = isOptions ? second : { type: second, code: third };
  const { name, message, code } =
    typeof warning === 'string'
      ? { name: options.type, message: warning, code: options.code }
      : (warning as NodeJS.ErrnoException);
  return {
    name: typeof name === 'string' && name !== '' ? name : 'Warning',
    message: String(message),
    ...(typeof code === 'string' && { code }),
    ...originIn(stack),
  };
}

/** As Node prints it. */
export function headline({ name, message, code }: Warning): string {
  return `${code === undefined ? '' : `[${code}] `}${name}: ${message}`;
}
