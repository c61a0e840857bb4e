import { callersOf, isProjectCaller } from './callers.js';

type Listener = (...args: unknown[]) => void;

const emitter: NodeJS.EventEmitter = process;

/** The listeners that the project's own modules add to `process`. A dependency adds its own once, so those stay. */
export class Listeners {
  #added: [event: string | symbol, listener: Listener][] = [];

  readonly #note = (event: string | symbol, listener: Listener): void => {
    const caller = callersOf(this.#note).find((file) => !file.startsWith('node:'));
    if (isProjectCaller(caller)) this.#added.push([event, listener]);
  };

  constructor() {
    emitter.on('newListener', this.#note);
  }

  /** Removes them. Returns false if one waits for the exit, where it may assert or clean up, or if some were missed. */
  restore(): boolean {
    const left = this.#added
      .splice(0)
      .filter(([event, listener]) => emitter.listeners(event).includes(listener));
    for (const [event, listener] of left) if (event !== 'exit') emitter.off(event, listener);
    return left.every(([event]) => event !== 'exit') && emitter.listeners('newListener').includes(this.#note);
  }
}
