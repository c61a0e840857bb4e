import { WorkerProcess, type Launch } from './worker-process.js';

/** Starts workers. It can start one early, so that Node boots while the command is still finding files. */
export class Launcher {
  #spare: WorkerProcess | undefined;
  #launch: Launch | undefined;

  warmUp(): void {
    this.#spare = new WorkerProcess();
  }

  /** Sets how workers are started from now on, if not in the plain way that the spare one was. */
  configure(launch: Launch | undefined): void {
    this.#launch = launch;
    if (launch) this.discardSpare();
  }

  launch(): WorkerProcess {
    const worker = this.#spare ?? new WorkerProcess(this.#launch);
    this.#spare = undefined;
    return worker;
  }

  discardSpare(): void {
    this.#spare?.kill();
    this.#spare = undefined;
  }
}
