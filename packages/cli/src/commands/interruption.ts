import { exit } from 'rolecall/engine/process';
import { exitCode } from 'rolecall/engine/results';

/** In ms. npx and `npm test` pass on the Ctrl-C that the terminal has already sent to this process. */
const ECHO = process.env['npm_execpath'] ? 500 : 0;

/** The first signal asks for an orderly stop. A second ends the process, and so its workers, at once. */
export class Interruption {
  signal: 'SIGINT' | 'SIGTERM' | undefined;
  /** Says why the command is to stop. */
  reason: string | undefined;
  onStop: (reason: string) => void = () => {};
  #since = 0;

  constructor() {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
      process.on(signal, () => this.take(signal));
  }

  /** Asks for the same orderly stop, with no signal's exit code. */
  quit(): void {
    this.onStop((this.reason ??= 'stopped by the key q'));
  }

  /** A terminal whose keys are being read sends no signal for Ctrl-C. */
  take(signal: NodeJS.Signals): void {
    if (this.signal) {
      if (performance.now() - this.#since >= ECHO) exit(exitCode(false, this.signal));
      return;
    }
    this.#since = performance.now();
    this.signal = signal === 'SIGINT' ? signal : 'SIGTERM';
    this.onStop((this.reason = `stopped by ${signal}`));
  }
}
