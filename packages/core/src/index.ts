export type { Assertion, BlockResult, Failure, RunResult } from './events/results.js';
