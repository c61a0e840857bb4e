import { AsyncLocalStorage } from 'node:async_hooks';
import fs from 'node:fs';
import type { AsyncContext, Platform } from './interface.js';
import { clock } from './node/clock.js';
import { sources } from './node/sources.js';
import { values } from './node/values.js';

/** What Node's loader looks up on node:fs at each call, taken before a test can replace it. */
const LOADER_CALLS = { readFileSync: fs.readFileSync, realpathSync: fs.realpathSync };

export const platform: Platform = {
  clock,
  values,
  sources,

  createAsyncContext<Value>(): AsyncContext<Value> {
    const storage = new AsyncLocalStorage<Value>();
    return {
      followsAwait: true,
      // Taken before the command watches it for the tests' own storages.
      run: storage.run.bind(storage),
      get: () => storage.getStore(),
    };
  },

  onStrayError(report) {
    // With --unhandled-rejections=strict, Node raises one rejection through both events.
    const onException: typeof report = (thrown, origin) => {
      if (
        origin !== 'unhandledRejection' ||
        !/--unhandled-rejections.strict/.test(`${process.execArgv} ${process.env['NODE_OPTIONS']}`)
      )
        report(thrown, origin);
    };
    const onRejection = (thrown: unknown): void => report(thrown, 'unhandledRejection');
    // Without a listener Node warns when such a rejection is handled later. It has been reported, or was meant.
    const onHandled = (): void => {};
    process
      .on('uncaughtException', onException)
      .on('unhandledRejection', onRejection)
      .on('rejectionHandled', onHandled);
    return () =>
      void process
        .off('uncaughtException', onException)
        .off('unhandledRejection', onRejection)
        .off('rejectionHandled', onHandled);
  },

  loadLazily(load) {
    const present = { readFileSync: fs.readFileSync, realpathSync: fs.realpathSync };
    const put = (calls: object): void =>
      Object.entries(calls).forEach(([name, call]) => Reflect.set(fs, name, call));
    put(LOADER_CALLS);
    try {
      return load();
    } finally {
      put(present);
    }
  },

  env: (name) => process.env[name],
  warn: (message) => process.emitWarning(message),
};
