import {
  ProgressTracker,
  runPassed,
  type BlockResult,
  type Event,
  type Failure,
  type RunResult,
} from 'rolecall/engine/results';
import { MOST_OUTPUT, unpack, type Entry, type Listing } from '../worker/protocol.js';
import { cut, type OutputBudget } from './kept-output.js';
import type { FileReport, Progress } from './report.js';

const BLOCK_START: Event = { type: 'block:start' };
const NOTHING = Object.freeze([]) as never[];

export function appended(output: string, text: string): string {
  if (output.length > MOST_OUTPUT) return output;
  const whole = output + text;
  return whole.length > MOST_OUTPUT ? cut(whole, MOST_OUTPUT) : whole;
}

/** Totals what a worker says about one file. */
export class Collector {
  readonly file: string;
  readonly listings: Listing[] = [];
  /** Whether anything has failed so far. */
  failed = false;
  bail: string | undefined;
  readonly #started = performance.now();
  readonly #ledger = new ProgressTracker();
  readonly #runs: RunResult[] = [];
  readonly #errors: Failure[] = [];
  readonly #warnings: string[] = [];
  readonly #output = { file: '', run: '', block: '' };
  readonly #counts = { passed: 0, failed: 0 };
  readonly #budget: OutputBudget;

  constructor(file: string, budget: OutputBudget) {
    this.#budget = budget;
    this.file = file;
  }

  get progress(): Progress {
    const { description, running } = this.#ledger;
    return { file: this.file, running: running && `${description} > ${running.name}`, ...this.#counts };
  }

  startBlock(): void {
    this.#ledger.take(BLOCK_START);
  }

  passBlock(duration: number): void {
    const { name, role } = this.#ledger.running!;
    this.#endBlock({ name, role, status: 'pass', assertions: NOTHING, errors: NOTHING, duration });
  }

  take(entry: Entry): void {
    const ledger = this.#ledger;
    switch (entry.type) {
      case 'block:end':
        return this.#endBlock(entry.block);
      case 'run:start':
        return ledger.take({ ...entry, blocks: entry.blocks ? unpack(entry.blocks) : ledger.outline });
      case 'run:end':
        return this.#endRun({ ...entry.run, blocks: ledger.results });
      case 'run:queued':
        return ledger.take({ ...entry, blocks: unpack(entry.blocks) });
      case 'run:dropped':
      case 'run:setup':
        return ledger.take(entry);
      case 'output': {
        const owner = ledger.running ? 'block' : ledger.description === undefined ? 'file' : 'run';
        this.#output[owner] = appended(this.#output[owner], entry.text);
        return;
      }
      case 'error':
        this.failed = true;
        return void this.#errors.push(entry.error);
      case 'bail':
        this.bail ??= entry.reason;
        return;
      case 'warning':
        return void this.#warnings.push(entry.text);
      case 'listing':
        return void this.listings.push(entry.listing);
      default:
    }
  }

  /** Accounts for every block that has no result, now that `cause` has ended the worker. */
  abandon(cause: string): void {
    const before = this.#runs.length;
    this.#close(cause);
    if (this.#runs.length === before)
      this.take({ type: 'error', error: { phase: 'file', message: `Outside any run, ${cause}.` } });
  }

  finish(): FileReport {
    // Nothing should be open by now. If something is, it must not go unreported.
    this.#close('the file ended');
    const { file, bail } = this;
    const ok = this.#errors.length === 0 && bail === undefined && this.#runs.every((run) => run.ok);
    const duration = performance.now() - this.#started;
    return {
      file,
      ok,
      runs: this.#runs,
      errors: this.#errors,
      warnings: this.#warnings,
      output: this.#takeOutput('file', ok),
      duration,
      ...(bail !== undefined && { bail }),
    };
  }

  #close(cause: string): void {
    for (const event of this.#ledger.abandon(cause)) {
      if (event.type === 'block:end') this.#endBlock(event.block);
      else if (event.type === 'run:end') this.#endRun(event.run);
      else this.#ledger.take(event);
    }
  }

  #takeOutput(owner: 'file' | 'run' | 'block', ok: boolean): string {
    const text = this.#budget.keep(this.#output[owner], ok);
    this.#output[owner] = '';
    return text;
  }

  #endBlock(block: BlockResult): void {
    if (this.#output.block !== '') block.output = this.#takeOutput('block', block.status !== 'fail');
    if (block.status === 'pass') this.#counts.passed++;
    if (block.status === 'fail') [this.failed, this.#counts.failed] = [true, this.#counts.failed + 1];
    this.#ledger.take({ type: 'block:end', block });
  }

  #endRun(run: RunResult): void {
    run.ok &&= runPassed(run);
    if (this.#output.run !== '') run.output = this.#takeOutput('run', run.ok);
    this.failed ||= !run.ok;
    this.#runs.push(run);
    this.#ledger.take({ type: 'run:end', run });
  }
}
