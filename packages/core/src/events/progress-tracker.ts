import type { BlockOutline, Event } from './events.js';
import type { BlockResult, Failure, Outcome, RunResult } from './results.js';

interface Open {
  description: string;
  blocks: readonly BlockOutline[];
  results: BlockResult[];
  setup: Outcome;
}

/** Follows a file's events, so that every block can still be reported once if the process dies. */
export class ProgressTracker {
  readonly #queued: { description: string; blocks: readonly BlockOutline[] }[] = [];
  #open: Open | undefined;
  #inBlock = false;

  /** The blocks of the run that is open, or else of the next. */
  get outline(): readonly BlockOutline[] {
    return (this.#open ?? this.#queued[0])?.blocks ?? [];
  }

  /** The results of the open run so far. */
  get results(): BlockResult[] {
    return this.#open?.results ?? [];
  }

  get description(): string | undefined {
    return this.#open?.description;
  }

  get running(): BlockOutline | undefined {
    return this.#inBlock ? this.outline[this.results.length] : undefined;
  }

  take(event: Event): void {
    if (event.type === 'block:start') {
      this.#inBlock = true;
    } else if (event.type === 'block:end') {
      this.#inBlock = false;
      this.#open!.results.push(event.block);
    } else if (event.type === 'run:queued') {
      this.#queued.push(event);
    } else if (event.type === 'run:dropped') {
      this.#queued.shift();
    } else if (event.type === 'run:start') {
      this.#queued.shift();
      this.#open = {
        description: event.description,
        blocks: event.blocks,
        results: [],
        setup: { assertions: [], errors: [] },
      };
    } else if (event.type === 'run:setup') {
      this.#open!.setup = event.outcome;
    } else if (event.type === 'run:end') {
      this.#open = undefined;
    }
  }

  /** The events that finish every run, now that `cause` has ended the process. Each must be given to `take`. */
  *abandon(cause: string): Generator<Event> {
    for (let first = true; this.#open || this.#queued.length > 0; first = false) {
      if (!this.#open) {
        const { description, blocks } = this.#queued[0]!;
        yield blocks.length === 0 ? { type: 'run:dropped' } : { type: 'run:start', description, blocks };
        if (!this.#open) continue;
      }
      const { description, blocks, results, setup } = this.#open as Open;
      const running = this.running;
      for (const block of blocks.slice(results.length)) {
        const message = `While the block "${block.name}" was running, ${cause}.`;
        const outcome =
          block === running
            ? { errors: [{ phase: 'block', message } satisfies Failure] }
            : { errors: [], reason: `not run: ${cause}` };
        yield {
          type: 'block:end',
          block: { ...block, status: 'fail', assertions: [], duration: 0, ...outcome },
        };
      }
      const own: Failure[] =
        first && !running
          ? [{ phase: 'uncaught', message: `Outside the blocks of "${description}", ${cause}.` }]
          : [];
      const run: RunResult = {
        ...setup,
        ok: false,
        description,
        blocks: results,
        errors: [...setup.errors, ...own],
        duration: 0,
      };
      yield { type: 'run:end', run };
    }
  }
}
