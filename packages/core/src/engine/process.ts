// `rolecall/engine/process`: for code that has a Node process to guard. The browser build lacks it.
export { timers } from '../platform/node/clock.js';
export { exit, guardExit, takeExitCode } from '../process/guards.js';
export { mainModule } from '../process/main-module.js';
export { divert, writeFully } from '../process/output.js';
