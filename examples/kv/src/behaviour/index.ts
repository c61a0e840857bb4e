import { role } from 'rolecall';
import { Basics } from './basics.js';
import { Expiry } from './expiry.js';
import { Iteration } from './iteration.js';
import { Persistence } from './persistence.js';
import { Sequences } from './sequences.js';

export { Copying } from './copying.js';
export { Basics, Expiry, Iteration, Persistence, Sequences };

/**
 * All that a store must do. Provide `store`, empty for each block, and switch on the capabilities that it
 * has: `ordered`, `expires` and `persistent`.
 *
 * @example
 * const MyStoreSuite = suite('MyStore')
 *   .with(StoreBehaviour)
 *   .has('store', () => new MyStore(), { scope: 'test' })
 *   .has('expires', () => true);
 */
export const StoreBehaviour = role('Store').with(Basics, Iteration, Expiry, Persistence, Sequences);
