import type { Replacement } from './change.js';

const MB = 2 ** 20;
/** What earlier files may leave alive. */
const MOST_RETAINED = 300 * MB;
/** With garbage, and with what V8 does not count. */
const MOST_GROWTH = 700 * MB;

// Taken before a test can replace them.
const { memoryUsage, resourceUsage, getBuiltinModule } = process;
const { rss } = memoryUsage;

let collect: (() => void) | undefined;

function retained(): number {
  const { heapUsed, external } = memoryUsage();
  return heapUsed + external;
}

function collectGarbage(): void {
  if (!collect) {
    const { setFlagsFromString } = getBuiltinModule('node:v8');
    const wasExposed = 'gc' in globalThis;
    if (!wasExposed) setFlagsFromString('--expose-gc');
    collect = getBuiltinModule('node:vm').runInNewContext('gc') as () => void;
    if (!wasExposed) setFlagsFromString('--no-expose-gc');
  }
  collect();
}

/** Keeps a worker's growth within bounds. */
export class Memory {
  #start = { rss: 0, retained: 0 };
  #nextLook = 0;

  /** What the worker holds now does not count: preloaded modules, or a worker fixture. */
  accept(): void {
    this.#start = { rss: rss(), retained: retained() };
    this.#nextLook = this.#start.rss + MOST_RETAINED;
  }

  check(): Replacement | undefined {
    // The peak is much cheaper to ask for.
    if (resourceUsage().maxRSS * 1024 < this.#nextLook || rss() < this.#nextLook) return undefined;
    collectGarbage();
    const size = rss();
    this.#nextLook = Math.max(this.#nextLook, size + 50 * MB);
    if (retained() - this.#start.retained < MOST_RETAINED && size - this.#start.rss < MOST_GROWTH)
      return undefined;
    return {
      reason: 'the worker had grown too large',
      remedy: 'Make what is large a worker fixture, or --preload it.',
    };
  }
}
