import { clearTimeout, setTimeout } from 'rolecall/engine';

/** In ms: how long a run that the host has left idle keeps the others waiting. */
const PATIENCE = 1000;

interface Request {
  owner: object | undefined;
  start(): void;
}

/**
 * Lets one step happen at a time, and one run finish before the next begins, however concurrent the host. A run
 * that stays idle loses its turn, since those that wait may be using up all of the host's slots.
 */
export class Turns {
  readonly #waiting: Request[] = [];
  #holder: object | undefined;
  #busy = false;
  #timer: NodeJS.Timeout | undefined;

  /** Runs `step` in its `owner`'s turn. With no owner, it runs next. */
  async take<T>(owner: object | undefined, step: () => Promise<T>): Promise<T> {
    await new Promise<void>((start) => {
      this.#waiting.push({ owner, start });
      this.#advance();
    });
    try {
      return await step();
    } finally {
      this.#busy = false;
      this.#advance();
    }
  }

  release(owner: object): void {
    if (this.#holder === owner) this.#holder = undefined;
    this.#advance();
  }

  #advance(): void {
    if (this.#busy || this.#waiting.length === 0) return;
    clearTimeout(this.#timer);
    const holder = this.#holder;
    const index = this.#waiting.findIndex(({ owner }) => !holder || !owner || owner === holder);
    if (index < 0) {
      this.#timer = setTimeout(() => this.release(holder!), PATIENCE);
      return;
    }
    const [next] = this.#waiting.splice(index, 1) as [Request];
    this.#busy = true;
    this.#holder = next.owner ?? holder;
    next.start();
  }
}
