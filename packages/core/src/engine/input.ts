// `rolecall/engine/input`: for code that checks what a user gave it, and says what is wrong in the core's words.
export { toFailure } from '../failures/failure.js';
export { suggest } from '../failures/suggestion.js';
export { isTestFile, TEST_FILE_GLOB } from '../failures/test-files.js';
export { preserve } from '../schemas/preserve.js';
export { describeIssues, type Verdict } from '../schemas/schema.js';
export { grepPattern } from '../session/grep.js';
export { checkDiffOptions } from '../values/options.js';
export { isPlainObject } from '../values/realms.js';
export { show } from '../values/show.js';
