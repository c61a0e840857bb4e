// What the command and a worker say to each other.
//
// Commands go down a pipe, one JSON value a line. Results come back in a journal: a temporary file that the worker
// appends to and the command follows. Every block's start is on record before the block runs, so nothing is lost
// if the worker is killed, and a write to a file costs a third of one to a pipe and wakes nobody.
import type { BlockOutline, Event, RunResult } from 'rolecall/engine/results';
import type { Options } from '../options/table.js';
import type { Replacement } from './isolation/change.js';

export const JOURNAL_FD = 3;
/** A pipe each way, since on Windows a read that waits on one blocks a write to it. */
export const COMMAND_FD = 4;
/** A byte here tells the command to read the journal now. */
export const WAKE_FD = 5;

export interface WorkerOptions extends Options {
  isolation: NonNullable<Options['isolation']>;
  seed: number | undefined;
  untimed: boolean;
  /** Whether any reporter shows assertions that passed. */
  detailed: boolean;
  variables: Record<string, string>;
  /** Whether to report each file's inputs. --watch implies it. */
  recordInputs?: boolean;
  /** Whether there are more files than workers. */
  hasManyFiles?: boolean;
}

/** The file cannot run in this worker, and its results so far do not count. */
export type HandBack =
  /** It needs a process of its own. With `everyFile`, a preloaded module does. */
  { to: 'process'; reason: string; everyFile: boolean } | { to: 'node:test' | 'tape' };

export interface FileEnd {
  type: 'file:end';
  /** The worker will take no other file. */
  last: boolean;
  /** Why, if this file is the cause. */
  replaced?: Replacement;
  handBack?: HandBack;
  /** What to add to its failures. */
  hint?: string;
  /** The project's files that it loaded, read or looked for, and with a last separator the folders that it listed. */
  inputs?: string[];
}

export type Command =
  | { type: 'configure'; options: WorkerOptions }
  | { type: 'run'; file: string; lines: number[] | undefined }
  /** Finish the file early. With `now`, do not wait for the running block. */
  | { type: 'stop'; reason: string; now: boolean }
  | { type: 'end' };

/** One run, for --list and --explain. */
export interface Listing {
  text: string;
  blocks: number;
  /** The sum of the `plan` options, and the number of blocks that have none. */
  planned: number;
  unplanned: number;
}

/** A run's blocks, as stretches of one role each. That is several times less to write and to read. */
type Packed = [role: string, names: string[]][];

export function pack(blocks: readonly BlockOutline[]): Packed {
  const packed: Packed = [];
  for (const { name, role } of blocks) {
    if (packed.at(-1)?.[0] !== role) packed.push([role, []]);
    packed.at(-1)![1].push(name);
  }
  return packed;
}

export function unpack(packed: Packed): BlockOutline[] {
  return packed.flatMap(([role, names]) => names.map((name) => ({ name, role })));
}

export type Entry =
  | Exclude<Event, { type: 'run:queued' | 'run:start' | 'run:end' | 'limit' }>
  | { type: 'run:queued'; description: string; blocks: Packed }
  /** These two leave out the blocks that the command already knows. */
  | { type: 'run:start'; description: string; blocks?: Packed }
  | { type: 'run:end'; run: Omit<RunResult, 'blocks'> }
  /** JSON turns Infinity into null. */
  | { type: 'limit'; ms: number | null }
  /** `offset` is how far the worker has read the file that its descriptors 1 and 2 write to. */
  | { type: 'output'; text: string; offset?: number }
  | { type: 'warning'; text: string }
  | { type: 'listing'; listing: Listing }
  /** What fails from here to the file's end does so because it is being stopped. */
  | { type: 'handing-back' }
  | FileEnd
  | { type: 'worker:end' };

/** Short lines, for what happens thousands of times. Every other line is an `Entry` as JSON. */
export const BLOCK_START = 's';
export const HEARTBEAT = 'h';
/** Followed by the duration in microseconds. */
export const PLAIN_PASS = 'p';

/** The most output that is kept for one block, or for a file or run outside its blocks, in characters. */
export const MOST_OUTPUT = 1_000_000;
