// What the command and the process of a file that is written for node:test or tape say to each other.
// The job goes to standard input as JSON. Messages come back on a pipe, one JSON value a line.
import type { BlockResult, Failure, Location } from 'rolecall/engine/results';
import type { Entry, WorkerOptions } from '../worker/protocol.js';

export const MESSAGE_FD = 3;

export type RunnerName = 'node:test' | 'tape';

export interface Job {
  file: string;
  lines: number[] | undefined;
  runner: RunnerName;
  options: WorkerOptions;
}

export type TestResult = Omit<BlockResult, 'name' | 'role'>;

export type Message =
  /** `path` is the names of its groups, outermost first, and then its own. */
  | { type: 'test:declared'; id: number; runner: RunnerName; path: string[]; at: Location | undefined }
  /** The filters leave it out. */
  | { type: 'test:dropped'; id: number }
  | { type: 'test:start'; id: number }
  /** It comes again if a test fails after its end. */
  | { type: 'test:end'; id: number; result: TestResult }
  /** A failure of a group itself, such as in one of its hooks. */
  | { type: 'group:error'; path: string[]; error: Failure }
  /** What a worker would say: of the file's roles, its output, its errors and the time limit in force. */
  | { type: 'entry'; entry: Entry }
  | { type: 'heartbeat' }
  /** The process is ending, after the whole file was evaluated and all its roles have run. */
  | { type: 'complete' };
