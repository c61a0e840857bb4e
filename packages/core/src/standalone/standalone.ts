import { expectRun, noteCapture } from './forgotten-run.js';
import type { Standalone } from './interface.js';
import { ProcessSession } from './process-session.js';

export { surroundingHost } from '../process/surrounding-host.js';

export const standalone: Standalone = {
  createSession: () => new ProcessSession(),
  expectRun,
  noteCapture,
};
