// A test file that plain `node` runs: TAP on standard output, and an exit code that agrees with it.
import { clearTimeout, expireEndless, nextTurn, setTimeout } from '../async/clock.js';
import type { RunRequest } from '../driver/request.js';
import type { RunResult } from '../events/results.js';
import { exitCode } from '../events/verdict.js';
import { fault } from '../failures/fault.js';
import type { Timer } from '../platform/interface.js';
import { platform } from '../platform/platform.js';
import { exit, guardExit, takeExitCode } from '../process/guards.js';
import { mainModule } from '../process/main-module.js';
import { divert, writeFully } from '../process/output.js';
import { grepFromEnvironment, nothingMatches } from '../session/grep.js';
import { Session } from '../session/session.js';
import type { SharedSession } from '../session/shared.js';
import { claimWorkerFixtures, workerFixtures } from '../session/worker-fixtures.js';
import { finishSnapshots } from '../stored/run-snapshots.js';
import { TapStream } from '../tap/stream.js';

/** In ms: how long after the last run the process may stay alive before that counts as being held open. */
const GRACE = 1000;

export class ProcessSession implements SharedSession {
  readonly #tap = new TapStream((text) => this.#write(text));
  readonly #session: Session;
  #signal: 'SIGINT' | 'SIGTERM' | undefined;
  #timer: Timer | undefined;
  #unread = false;
  #ending = false;

  constructor() {
    const session = new Session({ grep: grepFromEnvironment() }, workerFixtures, (event) => {
      this.#tap.take(event);
      // A failure that comes after the last run must end the process too.
      if (event.type === 'error') this.#windDownSoon();
    });
    this.#session = session;
    claimWorkerFixtures();
    this.#tap.begin();
    divert(process.stdout, (text) => this.#tap.output(text));
    platform.onStrayError((thrown, origin) => session.stray(thrown, origin));
    guardExit(
      () => session.pending > 0 || session.workers.live.size > 0,
      (error) => session.stray(error),
    );
    for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => this.#onSignal(signal));
    process.on('beforeExit', () => {
      // From a turn of its own, so that this event comes again if a disposer never settles.
      if (!expireEndless() && session.workers.live.size > 0)
        void nextTurn().then(() => session.disposeWorkerFixtures());
    });

    // After every exit listener, since one may assert, throw or set the exit code.
    const emit = process.emit.bind(process) as (...args: unknown[]) => boolean;
    process.emit = ((...args: unknown[]): boolean => {
      if (args[0] !== 'exit') return emit(...args);
      try {
        emit(...args);
      } catch (thrown) {
        session.fail(thrown, 'uncaught');
      }
      this.#finish(Number(args[1]));
      return true;
    }) as typeof process.emit;
  }

  runMe(request: RunRequest): Promise<RunResult> {
    this.#ending = false;
    const result = this.#session.runMe(request);
    void result.then(() => this.#windDownSoon());
    return result;
  }

  capture(request: RunRequest): Promise<RunResult> {
    return this.#session.capture(request);
  }

  #write(text: string): void {
    if (this.#unread) return;
    try {
      if (writeFully(1, text)) return;
    } catch (error) {
      writeFully(2, `rolecall cannot write its output: ${(error as Error).message}\n`);
    }
    this.#unread = true;
    void Promise.resolve().then(() => this.#stop('the output was closed'));
  }

  /** The timer holds nothing open, so it fires only if something else does. */
  #after(delay: number, action: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#session.pending === 0 && action(), delay).unref();
  }

  #windDownSoon(): void {
    // A stream of errors must not put the end off for ever.
    if (this.#session.pending > 0 || this.#ending) return;
    this.#ending = this.#session.failed;
    this.#after(GRACE / 10, () => void this.#windDown());
  }

  async #windDown(): Promise<void> {
    const session = this.#session;
    if (session.workers.live.size > 0 || session.failed) await mainModule();
    if (session.pending > 0) return;
    await session.disposeWorkerFixtures();
    this.#after(GRACE, () => {
      // While all is well, a timer may yet call runMe, and ending now could turn its failure into a pass.
      if (session.failed) exit(1);
      writeFully(
        2,
        `rolecall: the runs have ended, and the process is kept alive by: ${process.getActiveResourcesInfo?.().join(', ')}\n`,
      );
    });
  }

  #onSignal(signal: 'SIGINT' | 'SIGTERM'): void {
    if (this.#signal) exit(exitCode(false, this.#signal));
    this.#signal = signal;
    void this.#stop(`stopped by ${signal}`);
  }

  async #stop(reason: string): Promise<void> {
    const session = this.#session;
    session.interrupt(reason);
    await session.idle();
    await session.disposeWorkerFixtures();
    session.fail(fault(`The tests were cut short: ${reason}.`, undefined), 'file');
    exit(exitCode(false, this.#signal));
  }

  #finish(code: number): void {
    const session = this.#session;
    const fail = (message: string): void => session.fail(fault(message, undefined), 'file');
    // Node 20 sets this code in an exit listener.
    const unsettled = process.exitCode === UNSETTLED_AWAIT;
    const left = takeExitCode();
    if (session.pending > 0) {
      this.#tap.abandon('the process ended');
      fail('The process ended before its runs did.');
    } else if (code === UNSETTLED_AWAIT || (code === 0 && unsettled)) {
      fail('The file stopped at a top-level await that never settles, so the rest of it did not run.');
    } else if (left && !session.failed) {
      fail(left.message);
    } else if (this.#tap.isEmpty) {
      fail(nothingMatches());
    }
    for (const { text } of finishSnapshots(session, true)) writeFully(2, `rolecall: ${text}\n`);
    this.#tap.end();
    process.exitCode = exitCode(!session.failed, this.#signal);
  }
}

/** Node's exit code for a main module whose top-level await can never finish. */
const UNSETTLED_AWAIT = 13;
