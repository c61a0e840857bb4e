// All that the built core exports. Users get index.ts, and the other packages import one interface in engine/.
export * from './index.js';
export * from './engine/input.js';
export * from './engine/process.js';
export * from './engine/results.js';
export * from './engine/worker.js';
