import { platform } from '../platform/platform.js';
import type { difference as Difference } from '../values/difference.js';

/** Diffs are a fifth of the core and only a failure needs them, so the build keeps them in a file of their own. */
export const difference: typeof Difference = (actual, expected, options) =>
  (
    platform.loadLazily(() => require('../values/difference.js')) as { difference: typeof Difference }
  ).difference(actual, expected, options);
