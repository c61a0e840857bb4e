// All that reads and writes stored files. The build keeps it in a file of its own: reach it through lazy-files.ts.
export { snapshotText } from '../values/snapshot-text.js';
export { KnownFailuresFile } from './known-failures-file.js';
export { SnapshotFile } from './snapshots/file.js';
export { SnapshotSet } from './snapshots/set.js';
