// The browser build takes each x.browser.ts in place of x.ts.
import { clock } from './browser/clock.js';
import { page, type PageErrorEvent } from './browser/page.js';
import { sources } from './browser/sources.js';
import { values } from './browser/values.js';
import type { AsyncContext, Platform } from './interface.js';

export const platform: Platform = {
  clock,
  values,
  sources,

  createAsyncContext<Value>(): AsyncContext<Value> {
    let current: Value | undefined;
    return {
      followsAwait: false,
      get: () => current,
      run(value, call) {
        const outer = current;
        current = value;
        try {
          return call();
        } finally {
          current = outer;
        }
      },
    };
  },

  onStrayError(report) {
    const listener = (event: PageErrorEvent): void => {
      // An image or a script that fails to load has an event of this name too.
      if (event.target !== page) return;
      event.preventDefault();
      if (event.type === 'unhandledrejection') report(event.reason, 'unhandledRejection');
      else report(event.error ?? new Error(event.message), 'uncaughtException');
    };
    const types = ['error', 'unhandledrejection'];
    for (const type of types) page.addEventListener(type, listener);
    return () => types.forEach((type) => page.removeEventListener(type, listener));
  },

  loadLazily: (load) => load(),
  env: (name) => new URLSearchParams(page.location?.search).get(name) ?? page.process?.env?.[name],
  warn: (message) => console.warn(message),
};
