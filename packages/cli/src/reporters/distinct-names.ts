import { numbering } from 'rolecall/engine/results';

/** Returns a function that numbers a name it has seen before: `name`, `name (2)`, `name (3)`. */
export const distinctNames = (): ((name: string) => string) => numbering((count) => `(${count})`);
