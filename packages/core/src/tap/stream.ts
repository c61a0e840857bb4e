import type { Event } from '../events/events.js';
import { ProgressTracker } from '../events/progress-tracker.js';
import type { Failure } from '../events/results.js';
import { TapWriter } from './writer.js';

/** Turns the events of one file into TAP as they happen. */
export class TapStream {
  readonly #write: (text: string) => void;
  readonly #writer = new TapWriter((text) => (this.#buffer += text));
  readonly #progress = new ProgressTracker();
  readonly #errors: Failure[] = [];
  #buffer = '';
  /** Printed text that has not reached the end of its line. */
  #partial = '';
  #bailed: string | undefined;

  constructor(write: (text: string) => void) {
    this.#write = write;
  }

  get isEmpty(): boolean {
    return this.#writer.points === 0;
  }

  begin(): void {
    this.#writer.header();
    this.#flush();
  }

  take(event: Event): void {
    const writer = this.#writer;
    this.#progress.take(event);
    if (event.type === 'limit' || event.type === 'block:start') return;
    this.#endLine();
    if (event.type === 'run:start') writer.open(event.description);
    else if (event.type === 'run:setup') writer.outcome(event.outcome);
    else if (event.type === 'block:end') writer.block(event.block, event.runAt);
    else if (event.type === 'run:end') writer.closeRun(event.run);
    else if (event.type === 'error') this.#errors.push(event.error);
    else if (event.type === 'bail') this.#bailed ??= event.reason;
    // An error of the file's own waits for the open run to end, so as not to count as one of its points.
    if (this.#progress.description === undefined)
      for (const error of this.#errors.splice(0)) writer.error(error);
    this.#flush();
  }

  /** What a test prints becomes comments. */
  output(text: string): void {
    const end = text.lastIndexOf('\n');
    if (end < 0) return void (this.#partial += text);
    this.#writer.comment(this.#partial + text.slice(0, end));
    this.#partial = text.slice(end + 1);
    this.#flush();
  }

  abandon(cause: string): void {
    for (const event of this.#progress.abandon(cause)) this.take(event);
  }

  end(): void {
    this.#endLine();
    // In strict mode tap-parser allows only comments after the plan.
    if (this.#bailed !== undefined) this.#writer.bailOut(this.#bailed);
    this.#writer.plan();
    this.#flush();
  }

  #endLine(): void {
    if (this.#partial !== '') this.output('\n');
  }

  #flush(): void {
    if (this.#buffer !== '') this.#write(this.#buffer);
    this.#buffer = '';
  }
}
