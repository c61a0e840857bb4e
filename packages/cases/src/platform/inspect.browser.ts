import type { InspectOptions } from 'node:util';

/** Node's own printer, since labels become the names of blocks, and marks must find those on every platform. */
export function inspect(value: unknown, options: InspectOptions): string {
  const port = require('node-inspect-extracted') as Pick<typeof import('node:util'), 'inspect'>;
  return port.inspect(value, options);
}
