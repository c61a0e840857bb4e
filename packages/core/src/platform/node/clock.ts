import * as nodeTimers from 'node:timers';
import type { Clock } from '../interface.js';

// Taken at import, before a test can fake them.
const { setTimeout, clearTimeout, setImmediate, setInterval } = nodeTimers;
const { uptime } = process;

export const timers = { setTimeout, clearTimeout, setInterval };

const nodeClock: Clock = {
  now: () => uptime() * 1000,
  setTimeout,
  clearTimeout: clearTimeout as Clock['clearTimeout'],
  nextTurn: () => new Promise((resolve) => setImmediate(resolve)),
};

/** Bun's fake timers take over every clock. While they are on, time stands still until a real timer fires. */
function bunClock(): Clock {
  let time = 0;
  let behind = 0;
  let stopped = false;

  function now(): number {
    const real = nodeClock.now();
    const resumed = stopped;
    stopped = Object.hasOwn(globalThis.setTimeout ?? {}, 'clock');
    if (stopped) return time;
    if (resumed) behind = real - time;
    return (time = real - behind);
  }

  return {
    ...nodeClock,
    now,
    setTimeout(callback, delay = 0) {
      const due = now() + delay;
      return setTimeout(() => {
        if (now() < due && stopped) time = due;
        callback();
      }, delay);
    },
  };
}

export const clock: Clock = process.versions['bun'] ? bunClock() : nodeClock;
