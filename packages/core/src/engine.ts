// What the other packages of this workspace may use. It is not published: users get index.ts.
export * from './index.js';
export type { Diagnostic, Location, Note, Outcome, Phase, Status } from './events/results.js';
export { difference } from './values/difference.js';
export { isDeepEqual, isInstanceOf } from './values/equality.js';
export type { DiffOptions, DiffStyle } from './values/options.js';
export { matchPartial } from './values/partial.js';
export { show } from './values/show.js';
