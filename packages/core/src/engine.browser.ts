// engine.ts for browsers. The first import and the last statement mark where the core lies in a user's bundle.
import { markInternal, startOfCore } from './platform/browser/sources.js';

export * from './index.js';
export * from './engine/host.js';
export * from './engine/input.js';
export * from './engine/results.js';
export { markInternal };

markInternal(startOfCore, new Error());
