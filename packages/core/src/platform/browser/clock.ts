import type { Clock, Timer } from '../interface.js';
import { page } from './page.js';

// Taken at import, before a test can fake them.
const { setTimeout, clearTimeout, MessageChannel } = page;
const now = performance.now.bind(performance);

interface PageTimer extends Timer {
  id: number;
}

const waiting: (() => void)[] = [];
let channel: InstanceType<typeof MessageChannel> | undefined;

/** A message, since a browser slows down a chain of timers. */
function nextTask(): Promise<void> {
  const { port1, port2 } = (channel ??= new MessageChannel());
  port1.onmessage = () => {
    waiting.shift()?.();
    // Outside a page, a port that listens would keep the process alive.
    if (waiting.length === 0) port1.onmessage = null;
  };
  port2.postMessage(undefined);
  return new Promise((resolve) => waiting.push(resolve));
}

export const clock: Clock = {
  now,
  setTimeout(callback, delay) {
    const timer: PageTimer = { id: setTimeout(callback, delay), unref: () => timer };
    return timer;
  },
  clearTimeout: (timer) => clearTimeout((timer as PageTimer | undefined)?.id),
  // The event for an unhandled rejection is a task too, which is queued behind the first of these.
  nextTurn: () => nextTask().then(nextTask),
};
