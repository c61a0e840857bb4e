export { fromDescribe } from './describe/from-describe.js';
export type { DescribeApi, DescribeOptions } from './describe/types.js';
export { fromTape } from './tape/from-tape.js';
export type { Tape, TapeTest } from './tape/types.js';
