// Tests that a page runs with no host: TAP on the console. A page has no exit code, so callers read runMe's result.
import { clearTimeout, setTimeout } from '../async/clock.js';
import type { RunRequest } from '../driver/request.js';
import type { RunResult } from '../events/results.js';
import { fault } from '../failures/fault.js';
import type { Timer } from '../platform/interface.js';
import { platform } from '../platform/platform.js';
import { grepFromEnvironment, nothingMatches } from '../session/grep.js';
import { Session } from '../session/session.js';
import type { SharedSession } from '../session/shared.js';
import { claimWorkerFixtures, workerFixtures } from '../session/worker-fixtures.js';
import { TapStream } from '../tap/stream.js';

/** In ms. A page never ends, so a stream does once no run has been called for in this time. */
const IDLE = 100;

// Taken at import, before a test can replace it.
const { log } = console;

export class PageSession implements SharedSession {
  readonly #session = new Session({ grep: grepFromEnvironment() }, workerFixtures, (event) => {
    this.#open().take(event);
    if (event.type === 'error') this.#endSoon();
  });
  #stream: { tap: TapStream; stopListening(): void } | undefined;
  #timer: Timer | undefined;

  constructor() {
    claimWorkerFixtures();
  }

  runMe(request: RunRequest): Promise<RunResult> {
    const result = this.#session.runMe(request);
    void result.then(() => this.#endSoon());
    return result;
  }

  capture(request: RunRequest): Promise<RunResult> {
    const result = this.#session.capture(request);
    void result.then(() => this.#endSoon());
    return result;
  }

  /** What happens after the end of one stream begins another. */
  #open(): TapStream {
    if (!this.#stream) {
      const tap = new TapStream((text) => log(text.replace(/\n$/, '')));
      const stopListening = platform.onStrayError((thrown, origin) => this.#session.stray(thrown, origin));
      this.#stream = { tap, stopListening };
      tap.begin();
    }
    return this.#stream.tap;
  }

  #endSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#end(), IDLE);
  }

  async #end(): Promise<void> {
    const session = this.#session;
    if (session.pending > 0 || session.isCapturing) return;
    await session.disposeWorkerFixtures();
    if (session.pending > 0 || !this.#stream) return;
    if (this.#stream.tap.isEmpty) session.fail(fault(nothingMatches(), undefined), 'file');
    this.#stream.tap.end();
    this.#stream.stopListening();
    this.#stream = undefined;
  }
}
