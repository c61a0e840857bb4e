import type { Failure } from 'rolecall/engine/results';
import { hookLimit } from 'rolecall/engine/worker';
import type { TestFile } from '../discovery/discovery.js';
import type { Collector } from '../results/collector.js';
import {
  BLOCK_START,
  HEARTBEAT,
  PLAIN_PASS,
  type Entry,
  type FileEnd,
  type WorkerOptions,
} from '../worker/protocol.js';
import type { Exit, WorkerProcess } from './worker-process.js';

/** In ms: how long past its time limit a worker may stay silent. Its own timers get the first chance. */
const GRACE = 2000;

function describe({ code, signal, output }: Exit): string {
  if (/heap out of memory|Allocation failed/.test(output)) return 'the worker ran out of memory';
  return signal ? `the worker was killed by ${signal}` : `the worker exited with code ${code}`;
}

/** Gives files to one worker, collects their results, and kills it if it stops answering. */
export class Supervisor {
  /** Set once it must be given no other file. */
  isFinished = false;
  /** Set while its file is being stopped, to start again elsewhere. */
  isHandingBack = false;
  collector: Collector | undefined;
  readonly #process: WorkerProcess;
  /** The limit outside a run's steps: for loading a file, and for disposing worker fixtures. */
  readonly #outerLimit: number;
  readonly #onError: (error: Failure) => void;
  readonly #gone: Promise<void>;
  #resolve: ((end: FileEnd) => void) | undefined;
  #limit: number;
  #silence = 0;
  #cause: string | undefined;
  #ended = false;
  #lastFile = '';

  constructor(process: WorkerProcess, options: WorkerOptions, onError: (error: Failure) => void) {
    this.#process = process;
    this.#onError = onError;
    this.#limit = this.#outerLimit = options.untimed ? Infinity : hookLimit({ timeout: options.timeout });
    process.onLine = (line) => this.#take(line);
    process.send({ type: 'configure', options });
    this.#gone = process.exited.then((exit) => this.#onExit(exit));
  }

  run({ name, lines }: TestFile, collector: Collector): Promise<FileEnd> {
    [this.collector, this.#lastFile] = [collector, name];
    this.#process.send({ type: 'run', file: name, lines });
    return new Promise((resolve) => (this.#resolve = resolve));
  }

  stop(reason: string, now: boolean): void {
    this.#process.send({ type: 'stop', reason, now });
  }

  end(): Promise<void> {
    this.#process.send({ type: 'end' });
    return this.#gone;
  }

  /** Silence is counted in ticks and not by the clock, so that time in which this process was held up is left out. */
  tick(elapsed: number): void {
    this.#process.follow();
    this.#silence += elapsed;
    if (this.#silence <= this.#limit + GRACE) return;
    this.#kill(
      `the worker timed out: it kept the event loop busy past the limit of ${this.#limit} ms, and was killed`,
    );
  }

  #kill(cause: string): void {
    this.#cause ??= cause;
    this.#process.kill();
  }

  #take(line: string): void {
    // A busy loop may print.
    if (!line.startsWith('{"type":"output"')) this.#silence = 0;
    try {
      if (line === BLOCK_START) this.collector!.startBlock();
      else if (line[0] === PLAIN_PASS) this.collector!.passBlock(Number(line.slice(1)) / 1000);
      else if (line !== HEARTBEAT) this.#takeEntry(JSON.parse(line) as Entry);
    } catch {
      this.#process.onLine = () => {};
      this.#kill("the worker's results became unreadable, perhaps because a test wrote to file descriptor 3");
    }
  }

  #takeEntry(entry: Entry): void {
    if (entry.type === 'limit') this.#limit = entry.ms ?? Infinity;
    if (entry.type === 'run:end' || entry.type === 'run:dropped' || entry.type === 'file:end')
      this.#limit = this.#outerLimit;
    if (entry.type === 'output' && entry.offset) this.#process.output.position = entry.offset;
    if (entry.type === 'handing-back') this.isHandingBack = true;
    if (entry.type === 'worker:end') this.#ended = true;

    if (entry.type === 'file:end') this.#finishFile(entry);
    else if (this.collector) this.collector.take(entry);
    else if (entry.type === 'error') this.#onError(entry.error);
  }

  #finishFile(end: FileEnd): void {
    this.isFinished ||= end.last;
    this.isHandingBack = false;
    this.collector = undefined;
    this.#resolve!(end);
  }

  #onExit(exit: Exit): void {
    const cause = this.#cause ?? describe(exit);
    this.isFinished = true;
    if (this.collector) {
      this.collector.take({ type: 'output', text: exit.output });
      this.collector.abandon(cause);
      this.#finishFile({
        type: 'file:end',
        last: true,
        replaced: { reason: cause, remedy: 'Mend that failure.' },
      });
    } else if (!this.#ended || exit.code !== 0) {
      this.#onError({
        phase: 'file',
        message: `After ${this.#lastFile} had ended, ${cause}.\n${exit.output}`.trimEnd(),
      });
    }
  }
}
