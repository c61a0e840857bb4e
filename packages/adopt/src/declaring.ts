import type { RoleClass, Self } from 'rolecall';
import { declareBlocksOf, isDeclaring, whenIgnoringRejections } from './engine.js';

/** Calls `onPromise` for each new one, until the function that it returns is called. Only Node can tell. */
function watchPromises(onPromise: (promise: Promise<unknown>) => void): () => void {
  const { process } = globalThis as Partial<typeof globalThis>;
  // Bun warns that it has no hooks. v8.promiseHooks would cost the command a new worker.
  const hooks = process?.versions?.['bun'] ? undefined : process?.getBuiltinModule?.('async_hooks');
  const hook = hooks?.createHook({
    init: (_id, type, _trigger, resource) => type === 'PROMISE' && onPromise(resource as Promise<unknown>),
  });
  hook?.enable();
  return () => void hook?.disable();
}

/**
 * The time in which a suite declares its tests. Promises/A+ makes rejected promises then, which the process would
 * report long before a run starts. So they are handled as soon as the role is told to ignore its rejections.
 */
export class Declaring {
  readonly #Role: RoleClass<Self>;
  readonly #promises: WeakRef<Promise<unknown>>[] = [];
  readonly end: () => void;

  constructor(Role: RoleClass<Self>) {
    this.#Role = Role;
    this.end = watchPromises((promise) => isDeclaring(Role) && this.#promises.push(new WeakRef(promise)));
    whenIgnoringRejections(Role, () => {
      // A subclass may do work of its own when it gets a handler.
      for (const promise of this.#promises.splice(0).map((each) => each.deref()))
        if (promise?.constructor === Promise) promise.catch(() => {});
    });
  }

  call<Result>(declare: () => Result): Result {
    return declareBlocksOf(this.#Role, declare);
  }
}
