import { timers } from 'rolecall/engine/process';
import { clock } from 'rolecall/engine/worker';

/** Whether the event loop, when it last ran dry, was given more to do by ending a wait that has no time limit. */
let revived = false;
process.on('beforeExit', () => (revived = clock.expireEndless()));

/** Resolves to true as soon as the event loop has nothing left to do, or to false after `limit` ms. */
export function drained(limit: number): Promise<boolean> & { cancel(): void } {
  let cancel!: () => void;
  const outcome = new Promise<boolean>((resolve) => {
    // Another turn of the loop, without which the process would now end.
    const onEmpty = (): void => void clock.nextTurn().then(() => (cancel(), resolve(!revived)));
    const timer = timers.setTimeout(() => (cancel(), resolve(false)), limit).unref();
    process.once('beforeExit', onEmpty);
    cancel = () => {
      timers.clearTimeout(timer);
      process.off('beforeExit', onEmpty);
    };
  });
  return Object.assign(outcome, { cancel });
}
