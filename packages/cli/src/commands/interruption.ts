import { exitCode } from 'rolecall/engine';

/** The first SIGINT or SIGTERM asks for an orderly stop. A second ends the process, and so its workers, at once. */
export class Interruption {
  signal: 'SIGINT' | 'SIGTERM' | undefined;
  onStop: (reason: string) => void = () => {};

  constructor() {
    for (const signal of ['SIGINT', 'SIGTERM'] as const) {
      process.on(signal, () => {
        if (this.signal) process.exit(exitCode(false, this.signal));
        this.signal = signal;
        this.onStop(`stopped by ${signal}`);
      });
    }
  }
}
