import { AsyncLocalStorage } from 'node:async_hooks';
import type { AsyncContext, Platform } from './interface.js';
import { clock } from './node/clock.js';
import { sources } from './node/sources.js';
import { values } from './node/values.js';

export const platform: Platform = {
  clock,
  values,
  sources,

  createAsyncContext<Value>(): AsyncContext<Value> {
    const storage = new AsyncLocalStorage<Value>();
    return {
      followsAwait: true,
      run: (value, call) => storage.run(value, call),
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

  env: (name) => process.env[name],
  warn: (message) => process.emitWarning(message),
};
