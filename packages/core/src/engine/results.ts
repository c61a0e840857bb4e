// `rolecall/engine/results`: for whatever reads, totals or writes out the results of runs.
export { numbering } from '../declarations/rows.js';
export type { BlockOutline, Event } from '../events/events.js';
export { ProgressTracker } from '../events/progress-tracker.js';
export type * from '../events/results.js';
export { exitCode, isExcusable, runPassed } from '../events/verdict.js';
export { place } from '../tap/text.js';
export { TapWriter } from '../tap/writer.js';
