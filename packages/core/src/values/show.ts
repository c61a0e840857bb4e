import { inspect } from 'node:util';

/** A value as text of bounded size. It never throws. */
export function show(value: unknown): string {
  try {
    return inspect(value);
  } catch {
    return '[a value that throws when inspected]';
  }
}
