export { quietly } from './assertions/quietly.js';
export type { TestContext } from './assertions/test-context.js';
export { does, role, suite } from './classes.js';
export type { AbstractRoleClass, RoleClass } from './declarations/role-class.js';
export type { Self } from './declarations/types.js';
export type { Assertion, BlockResult, Failure, RunResult } from './events/results.js';
export { skip } from './failures/signals.js';
export { capture, runMe } from './running.js';
export type { Schema } from './schemas/schema.js';
