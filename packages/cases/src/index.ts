export { combinations, type Combination } from './combinations.js';
export { labelOf } from './row.js';
export { compareSections } from './spec/compare.js';
export { parseSpec, readSpec } from './spec/read.js';
export type { SpecBlock, SpecFilter, SpecOptions } from './spec/types.js';
