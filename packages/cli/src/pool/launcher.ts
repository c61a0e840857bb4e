import { runsEarlyCode } from '../loader/other-hooks.js';
import { WorkerProcess, type Launch, type LoaderKind } from './worker-process.js';

/** What a worker inherits, and a config file may change. */
const inheritance = (): string => JSON.stringify([process.cwd(), process.env]);

/** Starts workers. It can start one early, so that Node boots while the command is still finding files. */
export class Launcher {
  #spare: WorkerProcess | undefined;
  #inherited = '';
  #launch: Launch | undefined;

  warmUp(): void {
    // It would run that code for nothing.
    if (runsEarlyCode()) return;
    this.#spare = new WorkerProcess('own');
    this.#inherited = inheritance();
  }

  /** Sets how workers are started from now on, if not in the plain way that the spare one was. */
  configure(launch: Launch | undefined): void {
    this.#launch = launch;
  }

  launch(loader: LoaderKind): WorkerProcess {
    const spare = this.#spare;
    this.#spare = undefined;
    if (spare && loader === 'own' && !this.#launch && this.#inherited === inheritance()) return spare;
    spare?.kill();
    return new WorkerProcess(loader, this.#launch);
  }
}
