import type * as Node from './standard-error.js';

/** Taken at import, before a test can replace it. */
const { warn } = console;

export const printLine: typeof Node.printLine = (line) => warn(`rolecall: ${line}`);
