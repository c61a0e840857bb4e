import { countDown, now } from './clock.js';

/** Gives the limit that is in force when `wanted` is asked for. */
export type ApplyLimit = (wanted: number, isRestart: boolean) => number;

/** The time limit of one call. It costs no timer unless the call has to be waited for. */
export class TimeLimit {
  readonly #wanted: number;
  readonly #apply: ApplyLimit;
  #ms: number;
  #since: number;
  #state: 'running' | 'paused' | 'stopped' = 'running';
  #onExpiry: (() => void) | undefined;
  #cancel: (() => void) | undefined;

  constructor(wanted: number, apply: ApplyLimit) {
    this.#wanted = wanted;
    this.#apply = apply;
    this.#ms = apply(wanted, false);
    this.#since = now();
  }

  get ms(): number {
    return this.#ms;
  }

  /** When the present count began. */
  get since(): number {
    return this.#since;
  }

  get isOver(): boolean {
    return this.#state === 'running' && now() - this.#since > this.#ms;
  }

  /** For work inside the call that has limits of its own. */
  pause(): void {
    if (this.#state !== 'running') return;
    this.#state = 'paused';
    this.#cancel?.();
  }

  /** Counts from the start again. */
  resume(): void {
    if (this.#state === 'stopped') return;
    this.#state = 'running';
    this.#since = now();
    if (this.#onExpiry) this.#arm();
  }

  /** Counts from the start again, up to another limit. Returns the limit in force. */
  restart(wanted = this.#wanted): number {
    if (this.#state !== 'stopped') this.#ms = this.#apply(wanted, true);
    if (this.#state === 'running') this.resume();
    return this.#ms;
  }

  onExpiry(callback: () => void): void {
    this.#onExpiry = callback;
    if (this.#state === 'running') this.#arm();
  }

  stop(): void {
    this.#state = 'stopped';
    this.#cancel?.();
  }

  #arm(): void {
    const left = (): number => this.#since + this.#ms - now();
    this.#cancel?.();
    this.#cancel = countDown(Math.ceil(left()), () => {
      if (this.#state !== 'running') return;
      // A timer may fire a little early.
      if (left() > 0 && this.#ms !== Infinity) this.#arm();
      else this.#onExpiry!();
    });
  }
}
