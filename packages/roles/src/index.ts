export { HttpServer } from './http-server.js';
export { InTempDir, TempDir } from './temp-dir.js';
export { warningsFrom } from './warnings/collect.js';
export { FailOnWarnings } from './warnings/fail-on-warnings.js';
export type { WarningPolicy } from './warnings/policy.js';
export type { Warning } from './warnings/warning.js';
