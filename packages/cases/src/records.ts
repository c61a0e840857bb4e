import { isPlainObject } from 'rolecall/engine/input';

/** Whether a value is an object literal, also one from another realm, such as Jest's sandbox. */
export const isRecord = (value: unknown): value is Record<string, unknown> => isPlainObject(value);

/** Assignment, except that `__proto__` is a key like any other. */
export function setKey<Value>(record: Record<string, Value>, key: string, value: Value): void {
  if (key !== '__proto__') record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}
