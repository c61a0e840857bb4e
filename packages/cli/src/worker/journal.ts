import fs from 'node:fs';
import { divert, writeFully } from 'rolecall/engine/process';
import type { BlockOutline, Event } from 'rolecall/engine/results';
import { BLOCK_START, HEARTBEAT, JOURNAL_FD, MOST_OUTPUT, pack, PLAIN_PASS, type Entry } from './protocol.js';
import { withRealFiles } from './real-files.js';

// Taken before a test can replace them.
const { stringify: toJson } = JSON;
const { fstatSync, readSync } = fs;

/** Past this many blocks in a run, the output file is looked at once a millisecond and not after each block. */
const EXACT_BLOCKS = 1000;

function asItIs(this: Record<string, unknown>, key: string): unknown {
  return this[key];
}

/** A library may have given every array or object a `toJSON`. */
const stringify = (entry: Entry): string => toJson(entry, 'toJSON' in [] ? asItIs : undefined);

/** The worker's end of the journal. It also collects what the tests print. */
export class Journal {
  detailed = true;
  #held = '';
  readonly #queued: (readonly BlockOutline[])[] = [];
  #blocksLeft = 0;
  #blocksDone = 0;
  #room = MOST_OUTPUT;
  #offset = 0;
  #sinceLook = 0;
  readonly #wake: () => void;

  constructor(wake: () => void) {
    this.#wake = wake;
  }

  /** Takes over both streams, also from a test that has replaced their `write`. */
  captureOutput(): void {
    for (const stream of [process.stdout, process.stderr]) divert(stream, (text) => this.#print(text));
  }

  write(entry: Entry): void {
    this.#append(`${stringify(entry)}\n`);
  }

  /** Writes an entry that the command should act on at once, and not at its next look. */
  announce(entry: Entry): void {
    this.#collect();
    this.write(entry);
    withRealFiles(this.#wake);
  }

  beat(): void {
    this.#append(`${HEARTBEAT}\n`);
  }

  event(event: Event): void {
    switch (event.type) {
      case 'block:start':
        return this.#append(`${BLOCK_START}\n`);
      case 'block:end':
        return this.#endBlock(event);
      case 'run:queued':
        this.#queued.push(event.blocks);
        return this.write({ ...event, blocks: pack(event.blocks) });
      case 'run:dropped':
        this.#queued.shift();
        return this.write(event);
      case 'run:start':
        this.#collect();
        [this.#blocksLeft, this.#blocksDone] = [event.blocks.length, 0];
        return this.write({
          ...event,
          blocks: this.#queued.shift() === event.blocks ? undefined : pack(event.blocks),
        });
      case 'run:setup':
        this.#collect();
        return this.write(event);
      case 'run:end':
        this.#collect();
        return this.write({
          type: 'run:end',
          run: { ...event.run, blocks: undefined } as Omit<typeof event.run, 'blocks'>,
        });
      case 'bail':
        return this.announce(event);
      default:
        return this.write(event);
    }
  }

  #endBlock({ block }: Extract<Event, { type: 'block:end' }>): void {
    this.#sinceLook += block.duration;
    if (this.#blocksDone++ < EXACT_BLOCKS || block.status !== 'pass' || this.#sinceLook > 1) this.#collect();
    this.#room = MOST_OUTPUT;
    const plain = block.status === 'pass' && !this.detailed && !block.notes && !block.attempts;
    this.#held += plain
      ? `${PLAIN_PASS}${Math.round(block.duration * 1000)}\n`
      : `${stringify({ type: 'block:end', block })}\n`;
    // Otherwise the next block's start takes it along, before any of the user's code runs.
    if (--this.#blocksLeft === 0) this.#append('');
  }

  #append(text: string): void {
    withRealFiles(() => writeFully(JOURNAL_FD, this.#held + text));
    this.#held = '';
  }

  #print(text: string, offset?: number): void {
    if (this.#room < 0 && offset === undefined) return;
    // One character too many tells the command to mark the cut.
    this.write({ type: 'output', text: text.slice(0, Math.max(this.#room + 1, 0)), offset });
    this.#room -= text.length;
  }

  /** Reads what child processes and native code wrote straight to the descriptors, and starts a new allowance. */
  #collect(): void {
    this.#sinceLook = 0;
    const size = withRealFiles(() => sizeOfOutput(this.#offset));
    if (size > this.#offset) {
      const bytes = Buffer.allocUnsafe(Math.min(size - this.#offset, MOST_OUTPUT * 4));
      const length = withRealFiles(() => readSync(1, bytes, 0, bytes.length, this.#offset));
      this.#offset = size;
      this.#print(bytes.toString('utf8', 0, length), size);
    }
    this.#room = MOST_OUTPUT;
  }
}

const probe = new Uint8Array(1);

/** Reading a byte is several times cheaper than asking for the size, and there seldom is one. */
function sizeOfOutput(known: number): number {
  try {
    return readSync(1, probe, 0, 1, known) === 0 ? known : fstatSync(1).size;
  } catch {
    // A test has closed it.
    return 0;
  }
}
