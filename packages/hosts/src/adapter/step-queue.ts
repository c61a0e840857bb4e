import { clock, type Timer } from 'rolecall/engine/host';

/** In ms: how long a run that the host has left idle keeps the others waiting. */
const IDLE_LIMIT = 1000;

interface WaitingStep {
  owner: object | undefined;
  start(): void;
}

/**
 * Lets one step happen at a time, and one run finish before the next begins, however concurrent the host. A run
 * that stays idle loses its hold, since those that wait may be using up all of the host's slots.
 */
export class StepQueue {
  readonly #waiting: WaitingStep[] = [];
  #holder: object | undefined;
  #busy = false;
  #timer: Timer | undefined;

  /** Runs `step` when no other owner holds the queue. With no owner, it runs next. */
  async run<T>(owner: object | undefined, step: () => Promise<T>): Promise<T> {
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
    clock.clearTimeout(this.#timer);
    const holder = this.#holder;
    const index = this.#waiting.findIndex(({ owner }) => !holder || !owner || owner === holder);
    if (index < 0) {
      this.#timer = clock.setTimeout(() => this.release(holder!), IDLE_LIMIT);
      return;
    }
    const [next] = this.#waiting.splice(index, 1) as [WaitingStep];
    this.#busy = true;
    this.#holder = next.owner ?? holder;
    next.start();
  }
}
