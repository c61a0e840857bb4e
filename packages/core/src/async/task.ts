/**
 * Work that may have to wait. A task yields only real promises, so one that never waits runs to its end
 * synchronously, and a synchronous block costs no promise at all.
 */
export type Task<T = void> = Generator<PromiseLike<unknown>, T, unknown>;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    ((typeof value === 'object' && value !== null) || typeof value === 'function') &&
    typeof (value as PromiseLike<unknown>).then === 'function'
  );
}

/** By its tag, which holds across realms. The function's source is never read. */
export function isAsyncFunction(fn: unknown): boolean {
  return Object.prototype.toString.call(fn) === '[object AsyncFunction]';
}

export function ignore(): void {}

/** Waits for `value` only if it is a promise. */
export function* awaited<T>(value: T | PromiseLike<T>): Task<T> {
  return isThenable(value) ? ((yield value) as T) : value;
}

/** Runs a task, and returns a promise only if it had to wait. */
export function drive<T>(task: Task<T>): T | Promise<T> {
  const step = task.next();
  return step.done ? step.value : resume(task, step.value);
}

async function resume<T>(task: Task<T>, first: PromiseLike<unknown>): Promise<T> {
  for (let waiting = first; ;) {
    let value: unknown;
    let rejected = false;
    try {
      value = await waiting;
    } catch (error) {
      value = error;
      rejected = true;
    }
    const step = rejected ? task.throw(value) : task.next(value);
    if (step.done) return step.value;
    waiting = step.value;
  }
}
