export { copy } from './copy.js';
export { MemoryStore, type Entries } from './memory-store.js';
export type { Json, SetOptions, Store } from './store.js';
